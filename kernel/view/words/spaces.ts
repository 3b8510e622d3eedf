import type { Input } from "../../theory/words/input";
import { note } from "../blocks";
import type { View } from "../model";

/** An alphabet this large is that of a text, such as the digits, and not that of an exercise. */
const SMALLEST_TEXT_ALPHABET = 10;
const CHARACTER = /^[\p{L}\p{N}]$/u;

/**
 * A note for a word such as `12 34`, which is run as 1234. There is none for `a b a`, where every
 * symbol is set apart, nor where the symbols are tokens, as in `id + id`.
 */
export function spacesNote({ symbols, ranges = [] }: Input, alphabet: readonly string[]): View {
  const isCharacter = (token: number): boolean => CHARACTER.test(alphabet[symbols[token]] ?? "");
  let [parted, joined] = [false, false];
  for (let token = 1; token < ranges.length; token++) {
    if (!isCharacter(token - 1) || !isCharacter(token)) continue;
    if (ranges[token - 1].to < ranges[token].from) parted = true;
    else joined = true;
  }
  if (!parted || !(joined || alphabet.length >= SMALLEST_TEXT_ALPHABET)) return [];
  return [
    note(
      'Spaces only part symbols, so this is read as one word without them. For a space as a symbol, put " " in the alphabet.',
    ),
  ];
}
