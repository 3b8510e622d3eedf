/**
 * All Typst that we write is in code mode, and text enters it through {@link string} alone. So no
 * user's text is ever parsed as markup.
 */

export function string(text: string): string {
  const escape = (character: string): string => `\\u{${character.codePointAt(0)!.toString(16)}}`;
  return `"${text.replace(/\p{Cs}/gu, "\ufffd").replace(/["\\\p{Cc}\p{Zl}\p{Zp}]/gu, escape)}"`;
}

export const points = (length: number): string => `${Number(length.toFixed(2))}pt`;

export const array = (items: readonly string[]): string =>
  `(${items.join(", ")}${items.length === 1 ? "," : ""})`;

/** Pieces of content one after another. */
export function sequence(pieces: readonly string[], separator: "; " | "\n" = "; "): string {
  const present = pieces.filter((piece) => piece !== NOTHING);
  return present.length > 1 ? `{${present.join(separator)}}` : (present[0] ?? NOTHING);
}

export const NOTHING = "[]";

type Named = Readonly<Record<string, string | number | boolean | undefined>>;

/** `name(key: value, …, positional, …)`, leaving out the undefined keys. */
export function call(name: string, named: Named, ...positional: string[]): string {
  const settings = Object.entries(named).flatMap(([key, value]) =>
    value === undefined ? [] : [`${key}: ${value}`],
  );
  return `${name}(${[...settings, ...positional].join(", ")})`;
}

const LONG_WORD = /\S{24,}/gu;
/** A space of no width at all would be dropped. */
const MAY_BREAK = "h(0.01pt)";
const BREAK_POINTS = /[^,+|;]{0,19}[,+|;]|.{1,20}/gu;

/** A string in which even a very long word can break at the end of a line. */
export function breakable(text: string): string {
  const pieces: string[] = [];
  let done = 0;
  for (const { 0: word, index } of text.matchAll(LONG_WORD)) {
    let end = index;
    for (const part of word.match(BREAK_POINTS)!.slice(0, -1)) {
      end += part.length;
      pieces.push(string(text.slice(done, end)), MAY_BREAK);
      done = end;
    }
  }
  return sequence([...pieces, string(text.slice(done))]);
}
