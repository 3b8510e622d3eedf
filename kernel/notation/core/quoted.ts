import { matchAt, QUOTES } from "./spelling";

export interface Quoted {
  readonly name: string;
  /** The offset after the closing quote. */
  readonly to: number;
}

const ESCAPE = /\\(?:u[0-9a-fA-F]{4}|[\\"'nrt])/y;
const CONTROLS: ReadonlyMap<string, string> = new Map([
  ["n", "\n"],
  ["r", "\r"],
  ["t", "\t"],
]);

/** `"\"` and `'''` are how people write a backslash and an apostrophe. */
const UNESCAPED = /(?:"\\"|'\\'|'''|""")(?=$|[\s|)\]},;.])/y;

/** The quoted name that opens at `from`, if it closes on the same line. */
export function quotedAt(text: string, from: number): Quoted | undefined {
  const closers = QUOTES.get(text[from]);
  if (closers === undefined) return undefined;
  if (matchAt(UNESCAPED, text, from)) return { name: text[from + 1], to: from + 3 };
  let name = "";
  for (let at = from + 1; at < text.length && text[at] !== "\n" && text[at] !== "\r";) {
    if (closers.includes(text[at])) return { name, to: at + 1 };
    const escape = text[at] === "\\" ? matchAt(ESCAPE, text, at) : undefined;
    name += escape === undefined ? text[at] : unescaped(escape);
    at += escape?.length ?? 1;
  }
  return undefined;
}

function unescaped(escape: string): string {
  if (escape.length > 2) return String.fromCharCode(parseInt(escape.slice(2), 16));
  return CONTROLS.get(escape[1]) ?? escape[1];
}

/** `<"any name">` is the nonterminal of just that name. */
export function quotedNonterminalAt(text: string, from: number): Quoted | undefined {
  const quoted = text.startsWith('<"', from) ? quotedAt(text, from + 1) : undefined;
  return quoted && text[quoted.to] === ">" ? { name: quoted.name, to: quoted.to + 1 } : undefined;
}

/** A name in quotes, in a form that {@link quotedAt} reads back whatever it holds. */
export function quote(name: string): string {
  const escaped = JSON.stringify(name)
    .slice(1, -1)
    .replace(/\\./g, (escape) => ({ "\\b": "\b", "\\f": "\f" })[escape] ?? escape)
    .replace(/^ (?= *[^ ])|(?! |\u200D)[\p{Cc}\p{Cf}\p{Z}]/gu, unicodeEscapes)
    .replace(/^\\"(?=[\s|)\]},;.])/, () => unicodeEscapes('"'));
  return `"${escaped}"`;
}

export const quoteNonterminal = (name: string): string => `<${quote(name)}>`;

function unicodeEscapes(character: string): string {
  return character.replace(
    /[^]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
