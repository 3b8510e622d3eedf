import { cited } from "../core/phrases";
import type { Source } from "../core/source";
import { anyOf, BARS, EPSILONS } from "../core/spelling";
import type { RuleText } from "./rule-lines";

/** A sign at the end of a rule, set close to a symbol as in running text. */
const CLOSE_END = new RegExp(`(?<=[^\\s,.])(?<!${anyOf(BARS)})[,.]$`);
/** The same with any space before it, unless it is a whole alternative or ends an ellipsis. */
const ANY_END = new RegExp(`(?<=[^\\s.]\\s{0,40})(?<!${anyOf(BARS)}\\s{0,40})[,.;]$`);
const EMPTY_WORD = `(?:^|\\s|${anyOf(BARS)})${anyOf(EPSILONS)}`;
const EMPTY_WORD_AND_COMMA = new RegExp(`${EMPTY_WORD},$`);
const EMPTY_WORD_AND_SIGN = new RegExp(`${EMPTY_WORD} ?[,.;]$`);

/** The last line of a rule, without a comment that follows a comma. */
function lastLine({ right }: RuleText): Source {
  const line = right[right.length - 1];
  const comment = line.text.search(/(?<=,)\s+\/\/ *\p{L}{3}[^|]*$/u);
  return comment < 0 ? line : line.slice(0, comment);
}

const endOf = (rule: RuleText): string | undefined => CLOSE_END.exec(lastLine(rule).text)?.[0];
const anyEndOf = (rule: RuleText): string | undefined => ANY_END.exec(lastLine(rule).text)?.[0];

/** In `$S \to a$;` the sign stands outside the formula, whose dollars were removed. */
const endsAfterFormula = ({ typed, text }: Source): boolean =>
  /[^\\]\$.$/.test(typed.slice(-3)) && text.at(-2) !== "$";

/** What, beside the rules themselves, tells whether a sign at the end of one is a terminal. */
export interface Setting {
  readonly terminals?: readonly string[];
  readonly rulesInSet: boolean;
  /** Formulas are punctuated as part of a sentence, whatever the spaces. */
  readonly isLatex: boolean;
}

/**
 * Books set rules as a sentence or a list, with a comma or a full stop after each.
 * Gives the rules without those signs, if that is what they are.
 */
export function withoutPunctuation(rules: readonly RuleText[], setting: Setting): RuleText[] {
  const { terminals, rulesInSet, isLatex } = setting;
  const last = rules.length - 1;
  const isInside = (sign: string): boolean =>
    rules.some((rule) => {
      const text = [...rule.right.slice(0, -1), lastLine(rule)].map((line) => line.text).join(" ");
      return text.slice(0, -1).replaceAll("...", "").includes(sign) || text.endsWith(`| ${sign}`);
    });
  const unused = new Set([...",.;"].filter((sign) => !isInside(sign)));
  const sharesLine = (index: number): boolean =>
    index < last && rules[index + 1].place.lineNumber === lastLine(rules[index]).lineNumber;
  const allEndIn = (sign: string, end = endOf): boolean =>
    last > 0 && rules.slice(0, -1).every((rule, index) => end(rule) === sign || sharesLine(index));
  const lastEnd = last < 0 ? undefined : endOf(rules[last]);
  const isSentence =
    (allEndIn(",") && (lastEnd === "." || unused.has(","))) ||
    rules.some((rule) => EMPTY_WORD_AND_COMMA.test(lastLine(rule).text));
  const areSentences = allEndIn(".") && lastEnd === "." && unused.has(".");
  const separator = [...",;"].find((sign) => (rulesInSet || isLatex) && allEndIn(sign, anyEndOf));

  const told = new Set<string>();
  const isPunctuation = (rule: RuleText, index: number): boolean => {
    const sign = anyEndOf(rule);
    if (sign === undefined) return false;
    const parts = sign === separator && index < last;
    if (terminals && !terminals.includes(sign)) return true;
    if (terminals) return parts && rulesInSet;
    if (rulesInSet && (parts || (sign === "," && unused.has(sign)))) return true;
    if (isLatex && endsAfterFormula(lastLine(rule))) return true;
    const close = endOf(rule);
    const inProse =
      (isSentence && (close === "," || (close === "." && index === last))) ||
      (areSentences && close === ".") ||
      (isLatex && (sign === ";" ? parts && unused.has(sign) : parts || unused.has(sign)));
    if (inProse) told.add(sign);
    return inProse;
  };
  const bare = rules.map((rule, index) => {
    if (!isPunctuation(rule, index)) return rule;
    const line = lastLine(rule);
    const rest = line.slice(0, line.text.slice(0, -1).trimEnd().length);
    return { ...rule, right: [...rule.right.slice(0, -1), rest] };
  });
  if (told.size > 0) {
    const signs = [...told].map(cited).join(" or ");
    const quoted = [...told].map((sign) => `"${sign}"`).join(" or ");
    rules[0].place.notes.add(
      `A ${signs} that ends a rule is read as punctuation. For a terminal there, write ${quoted}.`,
    );
  }
  return bare;
}

/** The signs that end a rule and were left as terminals, although they look like punctuation. */
export function doubtfulEnds(rules: readonly RuleText[], spaced: boolean): Set<string> {
  const isList = rules.length > 1 && rules.slice(0, -1).every((rule) => anyEndOf(rule) === ",");
  return new Set(
    rules.flatMap((rule) => {
      const { text } = lastLine(rule);
      const doubtful =
        endOf(rule) === "," ||
        (endOf(rule) === "." && !spaced) ||
        (isList && anyEndOf(rules.at(-1)!) === ".");
      return doubtful || EMPTY_WORD_AND_SIGN.test(text) ? [text.at(-1)!] : [];
    }),
  );
}
