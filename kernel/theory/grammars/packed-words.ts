import { NerodeError } from "../core/errors";
import { formatCount } from "../core/limits";
import type { Cfg } from "./cfg";

const MOST_TERMINALS = 0xfffe;

/** The order of terminals in every set: signs, then digits and letters by code point. */
export function compareNames(a: string, b: string): number {
  const isWord = (name: string): number => Number(/^[\p{L}\p{N}]/u.test(name));
  return isWord(a) - isWord(b) || (a < b ? -1 : Number(a > b));
}

/** Packs words into strings, one character per terminal, so that `Set` and `sort` work on them. */
export class WordPacker {
  private readonly symbolAt: number[];
  private readonly letters: string[] = [];

  constructor(cfg: Cfg) {
    this.symbolAt = [...cfg.names.keys()]
      .slice(cfg.nonterminalCount)
      .sort((a, b) => compareNames(cfg.names[a], cfg.names[b]));
    if (this.symbolAt.length > MOST_TERMINALS) {
      throw new NerodeError(
        `Sets of words take at most ${formatCount(MOST_TERMINALS)} terminals. Replace long lists of terminals by a token class.`,
      );
    }
    this.symbolAt.push(cfg.names.length);
    this.symbolAt.forEach((symbol, code) => (this.letters[symbol] = String.fromCharCode(code)));
  }

  /** The character of a terminal symbol, or of `cfg.names.length` for the end of the input. */
  letter(symbol: number): string {
    return this.letters[symbol];
  }

  pack(symbols: readonly number[]): string {
    return symbols.map((symbol) => this.letters[symbol]).join("");
  }

  unpack(word: string): number[] {
    const symbols = new Array<number>(word.length);
    for (let i = 0; i < word.length; i++) symbols[i] = this.symbolAt[word.charCodeAt(i)];
    return symbols;
  }
}
