import { Cursor } from "../core/cursor";
import type { Source } from "../core/source";
import { SPACES } from "../core/spelling";

export interface W3cToken {
  /** A `class` may be a single `#x20`. A `label` is a rule's number, and `spacing` a `ws:` comment. */
  readonly kind: "name" | "string" | "class" | "label" | "spacing" | "section" | "sign";
  readonly text: string;
  readonly place: Source;
}

const NAME = String.raw`[\p{L}_][\p{L}\p{N}\p{M}_]*(?:[-.][\p{L}\p{N}\p{M}_]+)*|<\p{L}[\p{L}\p{N}_ -]*>`;

/** In the order tried. What has no kind is passed over. */
const PIECES: readonly (readonly [W3cToken["kind"] | undefined, RegExp])[] = [
  [undefined, SPACES],
  ["name", new RegExp(`${NAME}|@pass\\b`, "uy")],
  ["string", /"[^"\r\n]*"|'[^'\r\n]*'/y],
  ["label", new RegExp(String.raw`\[\d+[a-zA-Z]{0,3}\](?=[^\S\r\n]*(?:${NAME})\s*::=)`, "uy")],
  ["class", /\[[^\]\r\n]*\]|#x[\da-fA-F]+/y],
  ["spacing", /\/\*\s*ws\s*:\s*(?:explicit|definition)\s*\*\//y],
  [undefined, /\/\/.*|#.*/y],
  ["section", /<\?TOKENS\?>|@terminals\b/y],
];
const SIGN = /::=|\*\*|\+\+|<<|>>|\\\\|==|\^(?:\p{L}[\p{L}\p{N}_]*)?|[^]/uy;
const CONSTRAINT = /\[\s*(?:WFC|VC|NSC)\s*:[^[\]]*\]/iy;
const CLOSERS: Readonly<Record<string, string>> = { "/*": "*/", "(*": "*)", "<?": "?>" };

/** Cuts a text in the W3C's EBNF into tokens, without its comments and a parser generator's code. */
export function scanW3c(source: Source): W3cToken[] {
  const cursor = new Cursor(source);
  const tokens: W3cToken[] = [];
  while (cursor.offset < source.text.length && !cursor.sees(/<\?ENCORE\?>/y)) {
    const from = cursor.offset;
    if (cursor.take(CONSTRAINT)) {
      source.notes.add(
        "Constraints such as [ WFC: … ] and [ VC: … ] are stated in prose, and are not checked.",
      );
      continue;
    }
    const piece = PIECES.find(([, pattern]) => cursor.take(pattern));
    const opener = piece ? undefined : cursor.take(/\/\*|\(\*|<\?/y)?.[0];
    if (opener !== undefined) {
      if (cursor.takeThrough(CLOSERS[opener])) continue;
      throw cursor
        .since(from)
        .error(`This ${opener} is not closed.`, `End it with ${CLOSERS[opener]}.`);
    }
    if (!piece) requireClosed(cursor.take(SIGN)![0], cursor.since(from));
    const kind = piece ? piece[0] : "sign";
    const place = cursor.since(from);
    if (kind) tokens.push({ kind, text: place.text, place });
  }
  return tokens;
}

function requireClosed(sign: string, place: Source): void {
  if (sign === "[")
    throw place.error("This class is not closed.", "Close it with ] on the same line.");
  if (sign === '"' || sign === "'") {
    throw place.error(
      "This quote is not closed.",
      `Close it on the same line. The W3C's EBNF has no escapes: write a quote as '"' or "'".`,
    );
  }
}
