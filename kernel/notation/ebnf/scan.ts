import { enforceLimit } from "../../theory/core/limits";
import { Cursor } from "../core/cursor";
import { quotedAt } from "../core/quoted";
import type { Source } from "../core/source";
import {
  anyOf,
  ARROWS,
  BARS,
  INVISIBLE,
  matchAt,
  PRIMES,
  SPACES,
  withPlainPrimes,
} from "../core/spelling";

export interface Token {
  /**
   * A `name` has no quotes, and an `exact` one is a nonterminal in `<"…">`. A `class` is `[0-9]`,
   * `characters` are `[^"]` or `#x20`, and the `section` is `<?TOKENS?>`.
   */
  readonly kind: "name" | "exact" | "quoted" | "class" | "characters" | "section" | "sign";
  readonly text: string;
  readonly place: Source;
  readonly spaceBefore: boolean;
  readonly startsLine: boolean;
}

const NAME =
  /[\p{L}\p{N}_][\p{L}\p{N}\p{M}_]*(?:-(?=\p{L}[\p{L}\p{N}])[\p{L}\p{N}\p{M}_]+)*|<\p{L}[^<>|"]*(?<!\s)>|⟨\p{L}[^⟨⟩|"]*(?<!\s)⟩/uy;
const PRIME_RUN = new RegExp(`[${PRIMES}]+`, "y");
const BAR = new RegExp(anyOf(BARS), "y");
const SIGN = new RegExp(
  `${anyOf(ARROWS)}|\\\\[a-zA-Z]+|[<>=!:]=|\\.{2,3}|[^](?:\\p{M}|\\u200D[^])*`,
  "uy",
);
const SPECIAL_SEQUENCE = /\?\s+([^?]*[^?\s])\s+\?/y;
/** A postfix sign as LaTeX raises it, or as a PDF gives it. */
const SUPERSCRIPT = /(?<=\S)(?:\^([*+?])|\^\{ *([*+?]) *\}|⁺|∗(?![\p{L}\p{N}(]))/uy;
const CLASS = /\[(?:[^\s[\]"'|]*(?:\d-\d|[a-z]-[a-z]|[A-Z]-[A-Z])[^\s[\]"'|]*|[+*/<>=-]{2,})\]/y;
const LONGEST_CLASS = 200;
const CODE = /#x[\da-fA-F]+(?![\p{L}\p{N}])/uy;
/** A backslash escapes the closing bracket only if another one closes the class. */
const BRACKETS = /\[(?:\\\](?=[^\s[\]]*\])|\\\\|[^\]])+\]/y;
const BEYOND_RANGES = /^\[\^.+\]|#x[\da-fA-F]+-?#x|\\[nrtdsw](?![a-z])/;
/** Such as `[^ exponent]`, `["\n"]` and `[arg-list]`. */
const LIKE_OPTION =
  /^\[\^? *(["'])[^"']+\1|^\[\^ +(?:\p{L}[\p{L}\p{N}_]* *\]|[(<])|\p{L}{3}-\p{Ll}{3}|\| | \|/u;

/** Whether a text is a class of the simple kind, such as `[a-z_]`, that is just a choice of terminals. */
export const isPlainClass = (text: string): boolean => matchAt(CLASS, text, 0) === text;

/** Whether some name in a class has a rule, so that the brackets are an option after all. */
export function holdsRule(text: string, names: ReadonlySet<string>): boolean {
  const words = text.match(/<[^<>]+>|[\p{L}\p{N}_]+(?:-[\p{L}\p{N}_]+)*/gu) ?? [];
  const isAlone = (word: string): boolean => text.replace(/[[\]^ ]/g, "") === word;
  return words.some((word) => names.has(word) && (word.length > 1 || isAlone(word)));
}

/** Cuts the lines of an EBNF text into tokens, leaving out comments. `names` are those with rules. */
export function scanEbnf(
  lines: readonly Source[],
  names: ReadonlySet<string> = new Set(),
): Token[] {
  const tokens: Token[] = [];
  let alternatives = 0;
  let comment: { end: string; place: Source } | undefined;
  for (const line of lines) {
    const cursor = new Cursor(line.replace(INVISIBLE, ""));
    const { text } = cursor.source;
    let [spaceBefore, startsLine] = [true, true];
    while (cursor.offset < text.length) {
      const from = cursor.offset;
      if (comment) {
        if (!cursor.takeThrough(comment.end)) break;
        [comment, spaceBefore] = [undefined, true];
      } else if (cursor.take(SPACES)) {
        spaceBefore = true;
      } else if (startsComment(cursor, startsLine)) {
        break;
      } else if (cursor.take(/[(/]\*/y)) {
        comment = { end: text[from] === "(" ? "*)" : "*/", place: cursor.since(from) };
      } else {
        const [kind, content] = nextToken(cursor, names, tokens.at(-1));
        if (kind === "sign" && /^[|=]$/.test(content))
          enforceLimit("rules", ++alternatives, "Reading the EBNF");
        tokens.push({ kind, text: content, place: cursor.since(from), spaceBefore, startsLine });
        spaceBefore = startsLine = false;
      }
    }
  }
  if (comment === undefined) return tokens;
  const fix = `End it with ${comment.end}. If these are terminals, put each in quotes.`;
  throw comment.place.error("This comment is not closed.", fix);
}

/** LaTeX's `\#` is a terminal. */
function startsComment(cursor: Cursor, startsLine: boolean): boolean {
  if (!cursor.sees(startsLine ? /\/\/|#/y : /\/\/|# /y) || cursor.sees(CODE)) return false;
  return cursor.source.slice(cursor.offset, cursor.offset + 1).typed !== "\\#";
}

function nextToken(
  cursor: Cursor,
  names: ReadonlySet<string>,
  previous?: Token,
): [Token["kind"], text: string] {
  const ahead = (length: number): string =>
    cursor.source.text.slice(cursor.offset, cursor.offset + length);
  const exact = cursor.takeQuotedNonterminal();
  if (exact !== undefined) return ["exact", exact];
  // Wirth doubles a quote within quotes.
  const doubled = cursor.take(/""""(?!")|''''(?!')/y);
  if (doubled) return ["quoted", doubled[0][0]];
  const quoted = cursor.takeQuoted();
  if (quoted !== undefined) return ["quoted", quoted];
  const name = cursor.take(NAME)?.[0];
  if (name !== undefined) {
    const opensQuote = /^(?:[^\s|']+|\|)$/.test(quotedAt(ahead(40), 0)?.name ?? "");
    const primes = opensQuote ? "" : (cursor.take(PRIME_RUN)?.[0] ?? "");
    return ["name", withPlainPrimes(name + primes)];
  }
  if (cursor.sees(CODE)) return ["characters", cursor.take(CODE)![0]];
  if (cursor.take(/<\?TOKENS\?>/y)) return ["section", ""];
  const brackets = ahead(1) === "[" ? matchAt(BRACKETS, ahead(LONGEST_CLASS), 0) : undefined;
  const kind = brackets === undefined ? undefined : kindOfClass(brackets, names);
  if (kind) {
    cursor.offset += brackets!.length;
    return [kind, brackets!];
  }
  const startsFactor = previous?.kind === "sign" && !/^[)\]}*+?]$/.test(previous.text);
  const raised = !startsFactor && cursor.take(SUPERSCRIPT);
  if (raised) return ["sign", raised[1] ?? raised[2] ?? (raised[0] === "⁺" ? "+" : "*")];
  const special = startsFactor && cursor.take(SPECIAL_SEQUENCE);
  if (special) return ["quoted", special[1].trim()];
  return ["sign", cursor.take(BAR) ? "|" : cursor.take(SIGN)![0]];
}

function kindOfClass(text: string, names: ReadonlySet<string>): Token["kind"] | undefined {
  if (LIKE_OPTION.test(text) || holdsRule(text, names)) return undefined;
  if (isPlainClass(text)) return /^\[\^|\\|#x/.test(text) ? "characters" : "class";
  return BEYOND_RANGES.test(text) && !text.includes("[", 2) ? "characters" : undefined;
}
