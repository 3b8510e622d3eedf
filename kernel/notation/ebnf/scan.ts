import { NotationError, type TextRange } from "../../theory/core/errors";
import { enforceLimit } from "../../theory/core/limits";
import { INVISIBLE, type Line } from "../core/source";
import { quotedAt, quotedNonterminalAt } from "../core/quoted";
import { anyOf, ARROWS, BARS, matchAt, QUOTES, withPlainPrimes } from "../core/spelling";

export interface Token extends TextRange {
  /** A `name` has no quotes, and an `exact` one is a nonterminal in `<"…">`. A `class` is `[0-9]`. */
  readonly kind: "name" | "exact" | "quoted" | "class" | "sign";
  readonly text: string;
  readonly spaceBefore: boolean;
  readonly startsLine: boolean;
}

const NAME =
  /[\p{L}\p{N}_][\p{L}\p{N}\p{M}_]*(?:-(?=\p{L}[\p{L}\p{N}])[\p{L}\p{N}\p{M}_]+)*|<\p{L}[^<>|"]*(?<!\s)>|⟨\p{L}[^⟨⟩|"]*(?<!\s)⟩/uy;
const PRIMES = /['′’]+/y;
const BAR = new RegExp(anyOf(BARS), "y");
const SIGN = new RegExp(
  `${anyOf(ARROWS)}|\\\\[a-zA-Z]+|[<>=!:]=|\\.{2,3}|[^](?:\\p{M}|\\u200D[^])*`,
  "uy",
);
const SPECIAL_SEQUENCE = /\?\s+([^?]*[^?\s])\s+\?/y;
const CLASS = /\[(?:[^\s[\]"'|]*(?:\d-\d|[a-z]-[a-z]|[A-Z]-[A-Z])[^\s[\]"'|]*|[+*/<>=-]{2,})\]/y;
const LONGEST_CLASS = 200;
const COMMENT_ENDS: ReadonlyMap<string, string> = new Map([
  ["(*", "*)"],
  ["/*", "*/"],
]);

/** Cuts the lines of an EBNF text into tokens, leaving out comments. */
export function scanEbnf(source: string, lines: readonly Line[]): Token[] {
  const tokens: Token[] = [];
  let alternatives = 0;
  let comment: { end: string; range: TextRange } | undefined;
  for (const typed of lines) {
    const line = typed.replace(INVISIBLE, () => "");
    const { text } = line;
    let [spaceBefore, startsLine] = [true, true];
    for (let at = 0; at < text.length;) {
      const opening = text.slice(at, at + 2);
      if (comment) {
        const end = text.indexOf(comment.end, at);
        if (end < 0) break;
        [at, comment, spaceBefore] = [end + 2, undefined, true];
      } else if (/\s/.test(text[at])) {
        [at, spaceBefore] = [at + 1, true];
      } else if (opening === "//" || (text[at] === "#" && (startsLine || opening === "# "))) {
        break;
      } else if (COMMENT_ENDS.has(opening)) {
        comment = { end: COMMENT_ENDS.get(opening)!, range: line.range(at, at + 2) };
        at += 2;
      } else {
        const [kind, content, to] = tokenAt(line, at, tokens.at(-1));
        if (kind === "sign" && /^[|=]$/.test(content))
          enforceLimit("rules", ++alternatives, "Reading the EBNF");
        tokens.push({ kind, text: content, spaceBefore, startsLine, ...line.range(at, to) });
        [at, spaceBefore, startsLine] = [to, false, false];
      }
    }
  }
  if (comment) {
    throw new NotationError(
      source,
      comment.range,
      "This comment is not closed.",
      `End it with ${comment.end}. If these are terminals, put each in quotes.`,
    );
  }
  return tokens;
}

function tokenAt(
  line: Line,
  at: number,
  previous?: Token,
): [Token["kind"], text: string, to: number] {
  const { text } = line;
  const exact = quotedNonterminalAt(text, at);
  if (exact) return ["exact", exact.name, exact.to];
  if (QUOTES.has(text[at])) {
    const quoted = quotedAt(text, at);
    if (quoted) return ["quoted", quoted.name, quoted.to];
    throw line.error("This quote is not closed.", "Close it on the same line.", at, at + 1);
  }
  const name = matchAt(NAME, text, at);
  if (name !== undefined) {
    const end = at + name.length;
    const opensQuote = /^(?:[^\s|']+|\|)$/.test(quotedAt(text.slice(end, end + 40), 0)?.name ?? "");
    const primed = name + (opensQuote ? "" : (matchAt(PRIMES, text, end) ?? ""));
    return ["name", withPlainPrimes(primed), at + primed.length];
  }
  const characterClass = text[at] === "[" && matchAt(CLASS, text.slice(at, at + LONGEST_CLASS), 0);
  if (characterClass) return ["class", characterClass, at + characterClass.length];
  const startsFactor = previous?.kind === "sign" && !/^[)\]}*+?]$/.test(previous.text);
  const special = startsFactor && matchAt(SPECIAL_SEQUENCE, text, at);
  if (special) return ["quoted", special.slice(1, -1).trim(), at + special.length];
  const bar = matchAt(BAR, text, at);
  const sign = bar ?? matchAt(SIGN, text, at)!;
  return ["sign", bar ? "|" : sign, at + sign.length];
}
