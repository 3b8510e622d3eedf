import type { TextRange } from "../core/errors";

/** A word going in: text, or its symbols one by one. */
export type WordInput = string | readonly string[];

/** A word coming out: its symbols, with `[]` for ε. */
export type Word = readonly string[];

/** How text is cut into terminals, beyond their literal spelling. Plain data, so it can be saved. */
export interface Lexicon {
  /** Terminals that stand for a class of texts, each with a regular expression. */
  readonly classes: readonly { name: string; source: string; flags: string }[];
  /** Patterns to pass over, such as comments. Space is always passed over. */
  readonly skip: readonly { source: string; flags: string }[];
}

/** The symbol of a token that is not in the alphabet. It matches no move, ε-moves included. */
export const UNKNOWN_SYMBOL = -2;

/** A word cut into tokens. Every parser and machine takes one. */
export interface Input {
  /** Per token, its index in the alphabet, or {@link UNKNOWN_SYMBOL}. */
  readonly symbols: Int32Array;
  /** Per token, the text that it matched. */
  readonly texts: readonly string[];
  /** The text that was cut, if the word came as text. */
  readonly source?: string;
  /** Per token, its place in `source`. */
  readonly ranges?: readonly TextRange[];
}

/**
 * Cuts a word into symbols of `alphabet`, longest match first. Text that fits no symbol becomes
 * an unknown token, so that it is a rejection and not an error.
 */
export function readInput(word: WordInput, alphabet: readonly string[], lexicon?: Lexicon): Input {
  void lexicon;
  const ids = new Map(alphabet.map((name, id) => [name, id]));
  const toSymbols = (texts: readonly string[]): Int32Array =>
    Int32Array.from(texts, (text) => ids.get(text) ?? UNKNOWN_SYMBOL);
  if (typeof word !== "string") return { symbols: toSymbols(word), texts: word };
  const longestFirst = alphabet.filter(Boolean).sort((a, b) => b.length - a.length);
  const texts: string[] = [];
  const ranges: TextRange[] = [];
  for (let from = 0, to: number; from < word.length; from = to) {
    const text =
      longestFirst.find((name) => word.startsWith(name, from)) ??
      String.fromCodePoint(word.codePointAt(from)!);
    to = from + text.length;
    if (!ids.has(text) && /\s|ε/.test(text)) continue;
    texts.push(text);
    ranges.push({ from, to });
  }
  return { symbols: toSymbols(texts), texts, source: word, ranges };
}
