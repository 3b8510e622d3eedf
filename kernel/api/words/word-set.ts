import { readInput, type Word, type WordInput } from "../../theory/words/input";
import { wordSetView } from "../../view/words/word-set";
import { Explainable } from "../displayable";
import type { Origin } from "../value";

const keyOf = (word: Word): string => JSON.stringify(word);

/** A finite set of words. Each word is an array of symbols, with `[]` for ε. */
export class WordSet extends Explainable implements Iterable<Word> {
  readonly #words: readonly Word[];
  readonly #read: ((word: string) => Word) | undefined;
  #keys: Set<string> | undefined;
  #symbols: string[] | undefined;

  /** @internal `words` are distinct and in order. `read` cuts text as the set's source does. */
  constructor(words: Iterable<Word>, origin: Origin = {}, read?: (word: string) => Word) {
    super({
      view: () => wordSetView(this.#words, origin.notes),
      working: () => origin.working?.() ?? this.view(),
    });
    this.#words = Array.from(words, (word) => Object.freeze(word));
    this.#read = read;
  }

  /** The number of words. */
  get size(): number {
    return this.#words.length;
  }

  /** Whether the set holds a word, given as text or as an array of symbols. `""` is ε. */
  has(word: WordInput): boolean {
    this.#keys ??= new Set(this.#words.map(keyOf));
    if (typeof word !== "string") return this.#keys.has(keyOf(word));
    if (this.#read) return this.#keys.has(keyOf(this.#read(word)));
    this.#symbols ??= [...new Set(this.#words.flat())];
    return this.#keys.has(keyOf(readInput(word, this.#symbols).texts));
  }

  [Symbol.iterator](): Iterator<Word> {
    return this.#words[Symbol.iterator]();
  }
}
