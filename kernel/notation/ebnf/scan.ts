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
  /** A `name` has no quotes, and an `exact` one is a nonterminal in `<"…">`. A `class` is `[0-9]`. */
  readonly kind: "name" | "exact" | "quoted" | "class" | "sign";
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
const CLASS = /\[(?:[^\s[\]"'|]*(?:\d-\d|[a-z]-[a-z]|[A-Z]-[A-Z])[^\s[\]"'|]*|[+*/<>=-]{2,})\]/y;
const LONGEST_CLASS = 200;

/** Cuts the lines of an EBNF text into tokens, leaving out comments. */
export function scanEbnf(lines: readonly Source[]): Token[] {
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
        const [kind, content] = nextToken(cursor, tokens.at(-1));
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
  if (!cursor.sees(startsLine ? /\/\/|#/y : /\/\/|# /y)) return false;
  return cursor.source.slice(cursor.offset, cursor.offset + 1).typed !== "\\#";
}

function nextToken(cursor: Cursor, previous?: Token): [Token["kind"], text: string] {
  const ahead = (length: number): string =>
    cursor.source.text.slice(cursor.offset, cursor.offset + length);
  const exact = cursor.takeQuotedNonterminal();
  if (exact !== undefined) return ["exact", exact];
  const quoted = cursor.takeQuoted();
  if (quoted !== undefined) return ["quoted", quoted];
  const name = cursor.take(NAME)?.[0];
  if (name !== undefined) {
    const opensQuote = /^(?:[^\s|']+|\|)$/.test(quotedAt(ahead(40), 0)?.name ?? "");
    const primes = opensQuote ? "" : (cursor.take(PRIME_RUN)?.[0] ?? "");
    return ["name", withPlainPrimes(name + primes)];
  }
  if (ahead(1) === "[" && matchAt(CLASS, ahead(LONGEST_CLASS), 0))
    return ["class", cursor.take(CLASS)![0]];
  const startsFactor = previous?.kind === "sign" && !/^[)\]}*+?]$/.test(previous.text);
  const special = startsFactor && cursor.take(SPECIAL_SEQUENCE);
  if (special) return ["quoted", special[1].trim()];
  return ["sign", cursor.take(BAR) ? "|" : cursor.take(SIGN)![0]];
}
