import { codeOf, CONTROLS, unescaped } from "../core/quoted";
import { Source } from "../core/source";
import type { Token } from "./scan";

const ESCAPE = /\\(?:(?<octal>[0-7]{1,3})|(?<hex>x\p{AHex}+|u\p{AHex}{4}|U\p{AHex}{8})|.)/gu;

const isString = (token: Token): boolean => token.text[0] !== "'";

/** What stands between the quotes, which may be wrapped as `_("…")`. */
const spellingOf = ({ text }: Token): string =>
  text[0] === "_" ? text.slice(3, -2) : text.slice(1, -1);

/** The text that a literal stands for, with C's escapes undone. */
export function contentOf(token: Token): string {
  const spelling = spellingOf(token);
  return spelling.includes("\\") ? Source.of(spelling).replace(ESCAPE, unescaped).text : spelling;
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
  for (const escape of spelling.matchAll(ESCAPE)) {
    const [sign, code] = [escape[0].slice(1), codeOf(escape)];
    const isValid =
      code === undefined ? CONTROLS.has(sign) || `"'?\\`.includes(sign) : code >= 1 && code <= 255;
    if (!isValid) return false;
  }
  return isString(literal) || /^\p{ASCII}$/u.test(spelling.replace(ESCAPE, "e"));
}
