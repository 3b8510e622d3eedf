import type { TextRange } from "../../theory/core/errors";
import { Cursor } from "../core/cursor";
import { cited } from "../core/phrases";
import type { Source } from "../core/source";
import { SPACES } from "../core/spelling";

export interface Token extends TextRange {
  /** `code` is anything in braces, a `tag` is `<type>`, and a `reference` is `[name]`. */
  readonly kind:
    "name" | "literal" | "directive" | "number" | "code" | "tag" | "reference" | "sign";
  /** As typed. It is empty for code. */
  readonly text: string;
}

const PATTERNS: readonly [Token["kind"], RegExp][] = [
  ["literal", /_\("(?:\\.|[^"\\\r\n])*"\)/y],
  ["name", /[\p{L}_.][\p{L}\p{N}_.-]*/uy],
  ["sign", /%%|[:|;=,]/y],
  ["literal", /'(?:\\.|[^'\\\r\n])+'|"(?:\\.|[^"\\\r\n])*"/y],
  ["directive", /%[a-zA-Z][\w-]*/y],
  ["number", /0[xX][\da-fA-F]+|\d+/y],
  ["reference", /\[\s*[\p{L}_.][\p{L}\p{N}_.-]*\s*\]/uy],
];
/** What is passed over, or opens a comment or the prologue. */
const BLANK = new RegExp(String.raw`${SPACES.source}|//.*|#line\b.*|/\*|%\{`, "y");

/** What matters in C, C++ and Java: braces, and the comments and literals that may hide them. */
const IN_CODE =
  /%\}|<%|%>|[{}]|\/\*|\/\/(?:\\\r?\n|.)*|\bR"(\w{0,16})\(|"(?:\\\r?\n|\\.|[^"\\\r\n])*"?|\b\d[\w']*|'(?:\\.|[^'\\\r\n]){1,10}'/g;

/** The tokens of the declarations and the rules. What follows the second `%%` is not looked at. */
export function scanYacc(source: Source): Token[] {
  const cursor = new Cursor(source);
  const tokens: Token[] = [];
  for (let separators = 0; cursor.offset < source.text.length && separators < 2;) {
    const from = cursor.offset;
    const blank = cursor.take(BLANK)?.[0];
    if (blank === "/*") passComment(cursor);
    else if (blank === "%{") passCode(cursor, from, true);
    else if (blank === undefined) {
      const [kind, text] = nextToken(cursor);
      if (text !== "%%" || ++separators < 2) tokens.push({ kind, text, from, to: cursor.offset });
    }
  }
  return tokens;
}

function nextToken(cursor: Cursor): [Token["kind"], text: string] {
  const from = cursor.offset;
  for (const [kind, pattern] of PATTERNS) {
    const match = cursor.take(pattern);
    if (match) return [kind, match[0]];
  }
  if (cursor.take(/(?:%\?\s*)?\{/y)) {
    passCode(cursor, from, false);
    return ["code", ""];
  }
  const character = cursor.take(/[^]/uy)![0];
  if (character === "<") {
    passTag(cursor, from);
    return ["tag", ""];
  }
  if (/['"]/.test(character)) {
    const fix = "Write a literal on one line, as in '+' or '\\''.";
    throw cursor.since(from).error("This quote is empty or not closed.", fix);
  }
  const fix =
    character === "}"
      ? "An action above has one closing brace too many."
      : "In a yacc file, a sign that is a terminal goes in single quotes, as in '+'.";
  throw cursor.since(from).error(`${cited(character)} cannot stand here.`, fix);
}

function unclosed({ source }: Cursor, from: number, what: string, closer: string): Error {
  const opening = source.slice(from, from + closer.length);
  return opening.error(`This ${what} is not closed.`, `End it with ${closer}.`);
}

function passComment(cursor: Cursor): void {
  if (!cursor.takeThrough("*/")) throw unclosed(cursor, cursor.offset - 2, "comment", "*/");
}

/** The prologue runs to `%}` whatever its braces, and other code to the brace that matches. */
function passCode(cursor: Cursor, opening: number, prologue: boolean): void {
  for (let match, depth = 1; (match = cursor.take(IN_CODE));) {
    const [text, rawDelimiter] = match;
    if (text === "/*") passComment(cursor);
    else if (rawDelimiter !== undefined) {
      if (!cursor.takeThrough(`)${rawDelimiter}"`)) break;
    } else if (prologue) {
      if (text === "%}") return;
    } else if (text === "{" || text === "<%") depth++;
    else if ((text === "}" || text === "%}" || text === "%>") && --depth === 0) return;
  }
  throw prologue
    ? unclosed(cursor, opening, "prologue", "%}")
    : unclosed(cursor, opening, "block of code", "}");
}

/** A type may nest, as `<std::vector<int>>` does, and may run over several lines. */
function passTag(cursor: Cursor, opening: number): void {
  for (let match, depth = 1; (match = cursor.take(/<|(?<!-)>/g));)
    if ((depth += match[0] === "<" ? 1 : -1) === 0) return;
  throw unclosed(cursor, opening, "type", ">");
}
