import { matchAt, QUOTES } from "./spelling";

export interface Quoted {
  readonly name: string;
  /** The offset after the closing quote. */
  readonly to: number;
}

/** How a notation writes text in quotes. */
export interface Quoting {
  /** A sticky pattern for its escapes. The groups `hex` and `octal` hold a character's number. */
  readonly escape: RegExp;
  /** Called with the offset of a backslash that starts no escape. Without it, that is itself. */
  readonly refuse?: (offset: number) => never;
  /** A sticky pattern for one character in quotes that would otherwise need an escape. */
  readonly unescaped?: RegExp;
}

/** `"\"` and `'''` are how people write a backslash and an apostrophe. */
const UNESCAPED = /(?:"\\"|'\\'|'''|""")(?=$|[\s|)\]},;.])/y;
const NAMES: Quoting = { escape: /\\(?:u(?<hex>[\da-fA-F]{4})|[\\"'nrt])/y, unescaped: UNESCAPED };

/** A pattern, without groups, that finds names in double quotes, for passing over them. */
export const DOUBLE_QUOTED: string = String.raw`"\\"(?!\S)|(?<!\\)"(?:\\.|[^"\\\n])*"`;

/** A pattern, without groups, for quoted names, comments and pattern lines. It needs the flags `mu`. */
export const OUTSIDE_NOTATION: string = String.raw`${DOUBLE_QUOTED}|(?<![\p{L}\p{N}'])'[^'\n]{0,200}'|[“„‘][^”“’\n]{0,200}[”“’]|(?<!\S)\/\/.*|^[ \t]*%(?:token|skip).*`;

export const CONTROLS: ReadonlyMap<string, string> = new Map(
  Object.entries({ a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" }),
);
const LAST_CODE_POINT = 0x10ffff;

/** The number in an escape, if it has one. */
export function codeOf({ groups = {} }: RegExpExecArray): number | undefined {
  if (groups.octal) return parseInt(groups.octal, 8);
  return groups.hex ? parseInt(groups.hex.replace(/^[xuU{]/, ""), 16) : undefined;
}

/** What an escape stands for. A number past Unicode stays as typed. */
export function unescaped(escape: RegExpExecArray): string {
  const [typed, code] = [escape[0], codeOf(escape)];
  if (code === undefined) return CONTROLS.get(typed.slice(1)) ?? typed.slice(1);
  return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : typed;
}

/** The quoted name that opens at `from`, if it closes on the same line. */
export function quotedAt(text: string, from: number, quoting: Quoting = NAMES): Quoted | undefined {
  const closers = QUOTES.get(text[from]);
  if (closers === undefined) return undefined;
  if (quoting.unescaped && matchAt(quoting.unescaped, text, from))
    return { name: text[from + 1], to: from + 3 };
  let name = "";
  for (let at = from + 1; at < text.length && text[at] !== "\n" && text[at] !== "\r";) {
    if (closers.includes(text[at])) return { name, to: at + 1 };
    quoting.escape.lastIndex = at;
    const escape = text[at] === "\\" ? (quoting.escape.exec(text) ?? quoting.refuse?.(at)) : null;
    name += escape ? unescaped(escape) : text[at];
    at += escape?.[0].length ?? 1;
  }
  return undefined;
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
