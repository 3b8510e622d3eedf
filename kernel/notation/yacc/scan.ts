import { NotationError, type TextRange } from "../../theory/core/errors";
import { cited } from "../core/phrases";
import { matchAt } from "../core/spelling";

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
const BLANK = /[\s\u200B\uFEFF]+|\/\/.*|#line\b.*/y;

/** What matters in C, C++ and Java: braces, and the comments and literals that may hide them. */
const IN_CODE =
  /%\}|<%|%>|[{}]|\/\*|\/\/(?:\\\r?\n|.)*|\bR"(\w{0,16})\(|"(?:\\\r?\n|\\.|[^"\\\r\n])*"?|\b\d[\w']*|'(?:\\.|[^'\\\r\n]){1,10}'/g;

/** The tokens of the declarations and the rules. What follows the second `%%` is not looked at. */
export function scanYacc(source: string): Token[] {
  const tokens: Token[] = [];
  let separators = 0;
  for (let from = 0; from < source.length && separators < 2;) {
    const blank = matchAt(BLANK, source, from);
    if (blank !== undefined) from += blank.length;
    else if (source.startsWith("/*", from)) from = endOfComment(source, from);
    else if (source.startsWith("%{", from)) from = endOfCode(source, from, from + 2, true);
    else {
      const token = tokenAt(source, from);
      if (token.text !== "%%" || ++separators < 2) tokens.push(token);
      from = token.to;
    }
  }
  return tokens;
}

function tokenAt(source: string, from: number): Token {
  for (const [kind, pattern] of PATTERNS) {
    const text = matchAt(pattern, source, from);
    if (text !== undefined) return { kind, text, from, to: from + text.length };
  }
  const brace = matchAt(/(?:%\?\s*)?\{/y, source, from);
  if (brace)
    return {
      kind: "code",
      text: "",
      from,
      to: endOfCode(source, from, from + brace.length, false),
    };
  if (source[from] === "<") return { kind: "tag", text: "", from, to: endOfTag(source, from) };
  const character = String.fromCodePoint(source.codePointAt(from)!);
  const range = { from, to: from + character.length };
  if (/['"]/.test(character)) {
    throw new NotationError(
      source,
      range,
      "This quote is empty or not closed.",
      "Write a literal on one line, as in '+' or '\\''.",
    );
  }
  const fix =
    character === "}"
      ? "An action above has one closing brace too many."
      : "In a yacc file, a sign that is a terminal goes in single quotes, as in '+'.";
  throw new NotationError(source, range, `${cited(character)} cannot stand here.`, fix);
}

function unclosed(source: string, from: number, what: string, closer: string): Error {
  return new NotationError(
    source,
    { from, to: from + closer.length },
    `This ${what} is not closed.`,
    `End it with ${closer}.`,
  );
}

function endOfComment(source: string, from: number): number {
  const end = source.indexOf("*/", from + 2);
  if (end < 0) throw unclosed(source, from, "comment", "*/");
  return end + 2;
}

/** The prologue runs to `%}` whatever its braces, and other code to the brace that matches. */
function endOfCode(source: string, opening: number, from: number, prologue: boolean): number {
  let depth = 1;
  IN_CODE.lastIndex = from;
  for (let match; (match = IN_CODE.exec(source));) {
    const [text, rawDelimiter] = match;
    if (text === "/*") IN_CODE.lastIndex = endOfComment(source, match.index);
    else if (rawDelimiter !== undefined) {
      const end = source.indexOf(`)${rawDelimiter}"`, IN_CODE.lastIndex);
      if (end < 0) break;
      IN_CODE.lastIndex = end + rawDelimiter.length + 2;
    } else if (prologue) {
      if (text === "%}") return IN_CODE.lastIndex;
    } else if (text === "{" || text === "<%") depth++;
    else if ((text === "}" || text === "%}" || text === "%>") && --depth === 0)
      return IN_CODE.lastIndex;
  }
  throw prologue
    ? unclosed(source, opening, "prologue", "%}")
    : unclosed(source, opening, "block of code", "}");
}

/** A type may nest, as `<std::vector<int>>` does, and may run over several lines. */
function endOfTag(source: string, from: number): number {
  for (let at = from, depth = 0; at < source.length; at++) {
    if (source[at] === "<") depth++;
    else if (source[at] === ">" && source[at - 1] !== "-" && --depth === 0) return at + 1;
  }
  throw unclosed(source, from, "type", ">");
}
