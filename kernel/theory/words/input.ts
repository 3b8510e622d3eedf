import { NerodeError, type TextRange } from "../core/errors";
import { type Lexer, lexerFor } from "./lexer";
import type { Pattern } from "./pattern-syntax";

/** A word going in: text, or its symbols one by one. */
export type WordInput = string | readonly string[];

/** A word coming out: its symbols, with `[]` for ε. */
export type Word = readonly string[];

/** How text is cut into terminals, beyond their literal spelling. It is saved as lines of text. */
export interface Lexicon {
  /** Terminals that stand for a class of texts, each with a regular expression. */
  readonly classes: readonly (Pattern & { name: string })[];
  /** Patterns to pass over, such as comments. So is space, unless the lexicon is `exact`. */
  readonly skip: readonly Pattern[];
  /**
   * Whether a text means just its characters: only `skip` is passed over, `ε` is a letter like any
   * other, and the name of a class does not stand for a token.
   */
  readonly exact?: boolean;
  /** A scanner in its notation, which cuts texts in place of all the above. */
  readonly scanner?: {
    readonly text: string;
    readonly cut: (source: string, alphabet: readonly string[]) => Input;
  };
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
  /** From a scanner: the same places as pairs of offsets, which are there without being made. */
  readonly bounds?: Int32Array;
}

/**
 * Cuts a word into symbols of `alphabet`, longest match first; of two equally long, a literal beats
 * a class and an earlier class a later one. Text that fits no symbol becomes an unknown token, so
 * that it is a rejection and not an error. Linear in the length of the word, patterns aside.
 *
 * The name of a class stands for a token of that class, as in `ident = number`. But in a text that
 * needs the patterns, such as `number = 1`, a name that fits a pattern is read by that pattern.
 */
export function readInput(word: WordInput, alphabet: readonly string[], lexicon?: Lexicon): Input {
  if (typeof word === "string" && lexicon?.scanner) return lexicon.scanner.cut(word, alphabet);
  const lexer = lexerFor(alphabet, lexicon);
  if (typeof word === "string") return cutText(word, lexer, lexicon === undefined);
  if (!Array.isArray(word)) throw new NerodeError(NO_WORD);
  const texts: string[] = [...word];
  const symbols = new Int32Array(texts.length);
  for (let index = 0; index < texts.length; index++) {
    const text = texts[index];
    if (typeof text !== "string") throw new NerodeError(NO_WORD);
    symbols[index] = lexer.symbolOf(text) ?? plainSymbol(text, lexer);
  }
  return { symbols, texts };
}

const NO_WORD = 'A word is text or an array of symbols, such as "ab" or ["a", "b"].';
const SPACE = /[\s\u200B]/;
const EMPTY_WORD = /^\s*[εϵλ]\s*$/;
const WORD_RUN = /[\p{L}\p{N}_]+/uy;

/** The symbol `a` for a PDF's `𝑎`, which the notations read as `a` too. */
function plainSymbol(text: string, lexer: Lexer): number {
  const isTypeset = !lexer.lexicon?.exact && /[ﬀ-ﬆℎ\u{1D400}-\u{1D7FF}]/u.test(text);
  return (isTypeset ? lexer.symbolOf(text.normalize("NFKC")) : undefined) ?? UNKNOWN_SYMBOL;
}

function cutText(source: string, lexer: Lexer, ignoreEpsilon: boolean): Input {
  const symbols: number[] = [];
  const texts: string[] = [];
  const ranges: TextRange[] = [];
  const classNames: [token: number, patternSymbol: number][] = [];
  const exact = lexer.lexicon?.exact;
  let usesPatterns = false;
  const respelled = lexer.respelled(source);
  for (let from = 0, to: number; from < source.length; from = to) {
    const pattern = lexer.classAt(source, from);
    const skipTo = lexer.skipAt(source, from);
    // A pattern that takes the text as it is comes before a sign that only looks like it.
    const literal = lexer.literalAt(pattern || skipTo > from ? source : respelled, from);
    to = Math.max(literal?.to ?? from, pattern?.to ?? from);
    if (skipTo > to) {
      to = skipTo;
      continue;
    }
    if (literal?.to === to) {
      if (pattern?.to === to && lexer.isClass(literal.symbol)) {
        classNames.push([symbols.length, pattern.symbol]);
      }
      symbols.push(literal.symbol);
    } else if (pattern) {
      usesPatterns = true;
      symbols.push(pattern.symbol);
    } else {
      const character = String.fromCodePoint(source.codePointAt(from)!);
      to = from + character.length;
      if (!exact && SPACE.test(character)) continue;
      if (ignoreEpsilon && character === "ε") continue;
      if (!exact && symbols.length === 0 && EMPTY_WORD.test(source)) continue;
      WORD_RUN.lastIndex = from;
      if (!exact && lexer.hasKeywords && WORD_RUN.test(source)) to = WORD_RUN.lastIndex;
      symbols.push(plainSymbol(source.slice(from, to), lexer));
    }
    texts.push(source.slice(from, to));
    ranges.push({ from, to });
  }
  if (usesPatterns) for (const [token, symbol] of classNames) symbols[token] = symbol;
  return { symbols: new Int32Array(symbols), texts, source, ranges };
}

/** A place in a text. Lines and columns count from 1, and a column is a character. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** The place of an offset in a text. Offsets must be asked for in ascending order. */
export class PlaceCounter implements Place {
  line = 1;
  column = 1;
  #offset = 0;

  constructor(private readonly source: string) {}

  moveTo(offset: number): this {
    const { source } = this;
    let { line, column } = this;
    for (let at = this.#offset; at < offset; at++) {
      const point = source.codePointAt(at)!;
      if (point > 0xffff) at++;
      const breaks = point === 10 || (point === 13 && source.charCodeAt(at + 1) !== 10);
      column = breaks ? 1 : column + 1;
      if (breaks) line++;
    }
    this.line = line;
    this.column = column;
    this.#offset = offset;
    return this;
  }
}

/** Where each token starts, in one pass over the text. A word that came as an array has no places. */
export function placesOf({ source = "", ranges = [] }: Input): Place[] {
  const counter = new PlaceCounter(source);
  return ranges.map(({ from }) => ({ line: counter.moveTo(from).line, column: counter.column }));
}

/** The line and column, from 1, at which a token starts; past the last token, where that one ends. */
export function placeOf(input: Input, token: number): Place | undefined {
  const { source, ranges } = input;
  if (source === undefined || ranges === undefined) return undefined;
  const offset = ranges[token]?.from ?? ranges.at(-1)?.to ?? 0;
  const lines = source.slice(0, offset).split(/\r\n|\r|\n/);
  return { line: lines.length, column: [...lines[lines.length - 1]].length + 1 };
}
