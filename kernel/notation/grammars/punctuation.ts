import type { Source } from "../core/source";
import { anyOf, BARS, EPSILONS } from "../core/spelling";
import type { RuleText } from "./rule-lines";

/** A sign at the end of a rule, set close to a symbol as in running text. */
const CLOSE_END = new RegExp(`(?<=[^\\s,.])(?<!${anyOf(BARS)})[,.]$`);
const EMPTY_WORD = `(?:^|\\s|${anyOf(BARS)})${anyOf(EPSILONS)}`;
const EMPTY_WORD_AND_COMMA = new RegExp(`${EMPTY_WORD},$`);
const EMPTY_WORD_AND_SIGN = new RegExp(`${EMPTY_WORD} ?[,.;]$`);

const lastLine = ({ right }: RuleText): Source => right[right.length - 1];
const endOf = (rule: RuleText): string | undefined => CLOSE_END.exec(lastLine(rule).text)?.[0];

/**
 * Some books set rules as one sentence, with a comma after each and a full stop after the last.
 * Gives the rules without those signs, if that is what they are.
 */
export function withoutPunctuation(rules: readonly RuleText[]): RuleText[] {
  const last = rules.length - 1;
  const isSentence =
    last > 0 &&
    rules.every((rule, index) =>
      index === last
        ? endOf(rule) === "."
        : endOf(rule) === "," || rules[index + 1].place.lineNumber === lastLine(rule).lineNumber,
    );
  if (!isSentence && !rules.some((rule) => EMPTY_WORD_AND_COMMA.test(lastLine(rule).text)))
    return [...rules];
  rules[0].place.notes.add(
    'The commas and the full stop that end rules are read as punctuation. For a terminal there, write "," or ".".',
  );
  return rules.map((rule, index) => {
    if (endOf(rule) !== "," && !(index === last && endOf(rule) === ".")) return rule;
    const line = lastLine(rule);
    return { ...rule, right: [...rule.right.slice(0, -1), line.slice(0, line.text.length - 1)] };
  });
}

/** The signs that end a rule and were left as terminals, although they look like punctuation. */
export function doubtfulEnds(rules: readonly RuleText[], spaced: boolean): Set<string> {
  return new Set(
    rules.flatMap((rule) => {
      const { text } = lastLine(rule);
      const doubtful = endOf(rule) === "," || (endOf(rule) === "." && !spaced);
      return doubtful || EMPTY_WORD_AND_SIGN.test(text) ? [text.at(-1)!] : [];
    }),
  );
}
