import type { Token } from "./scan";

const CONTROLS: ReadonlyMap<string, string> = new Map(
  Object.entries({ a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" }),
);
const ESCAPE = /\\(?:([0-7]{1,3})|(x[\da-fA-F]+|u[\da-fA-F]{4}|U[\da-fA-F]{8})|(.))/gu;
const LAST_CODE_POINT = 0x10ffff;

const isString = (token: Token): boolean => token.text[0] !== "'";

/** What stands between the quotes, which may be wrapped as `_("…")`. */
const spellingOf = ({ text }: Token): string =>
  text[0] === "_" ? text.slice(3, -2) : text.slice(1, -1);

const codeOf = (octal: string | undefined, hex: string | undefined): number =>
  octal ? parseInt(octal, 8) : parseInt(hex!.slice(1), 16);

/** The text that a literal stands for, with C's escapes undone. A number past Unicode stays as typed. */
export function contentOf(token: Token): string {
  return spellingOf(token).replace(ESCAPE, (typed, octal?: string, hex?: string, sign?: string) => {
    if (sign !== undefined) return CONTROLS.get(sign) ?? sign;
    const code = codeOf(octal, hex);
    return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : typed;
  });
}

/** The content in its own kind of quotes. */
export const quotedContentOf = (token: Token): string =>
  isString(token) ? `"${contentOf(token)}"` : `'${contentOf(token)}'`;

/**
 * What tells tokens apart: `a`, `'a'` and `"a"` are three. As in Bison, `'\x61'` is `'a'`, but
 * strings are the same only if they are spelled the same.
 */
export function keyOf(token: Token): string {
  if (token.kind === "name") return token.text;
  return isString(token) ? `"${spellingOf(token)}"` : quotedContentOf(token);
}

/** Bison takes only C's escapes, for the bytes 1 to 255, and one byte between single quotes. */
export function bisonTakes(literal: Token): boolean {
  const spelling = spellingOf(literal);
  for (const [, octal, hex, sign] of spelling.matchAll(ESCAPE)) {
    const isValid = sign
      ? CONTROLS.has(sign) || `"'?\\`.includes(sign)
      : codeOf(octal, hex) >= 1 && codeOf(octal, hex) <= 255;
    if (!isValid) return false;
  }
  return isString(literal) || /^\p{ASCII}$/u.test(spelling.replace(ESCAPE, "e"));
}
