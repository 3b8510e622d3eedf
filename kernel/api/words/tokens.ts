import { scannerKind, scannerParts } from "../../kinds/scanners";
import { cited, citedList } from "../../notation/core/phrases";
import { didYouMean } from "../../notation/core/near-names";
import { NerodeError } from "../../theory/core/errors";
import { patternSource } from "../../theory/regex/pattern-source";
import {
  type Input,
  type Lexicon,
  PlaceCounter,
  placesOf,
  UNKNOWN_SYMBOL,
} from "../../theory/words/input";
import { mergeLexicons } from "../../theory/words/lexer";
import { type CutText, tokensView, tokensWorking } from "../../view/words/tokens";
import { requireOptions } from "../arguments";
import type { Views } from "../displayable";
import type { Regex } from "../regex/regex";
import { Run } from "../run";
import type { Scanner } from "../scanners/scanner";
import { Value } from "../value";

/** The pattern of each terminal that stands for a class of texts, such as `{ number: /[0-9]+/ }`. */
export type TokenClasses = Readonly<Record<string, RegExp>>;

/** What cuts a text into tokens: a pattern or an expression for each class, or a whole scanner. */
export type TokenSource = Readonly<Record<string, RegExp | Regex>> | Scanner;

/** What else there is to say about cutting text into tokens. */
export interface TokenOptions {
  /** Text to pass over between tokens, such as comments. Space is always passed over. */
  skip?: RegExp | Regex | readonly (RegExp | Regex)[];
}

/** A piece of a text, and the terminal that it stands for. */
export interface Token {
  /** Undefined if the text fits no terminal. */
  readonly terminal: string | undefined;
  readonly text: string;
  /** Counted from 1. */
  readonly line: number;
  /** In characters, counted from 1. */
  readonly column: number;
}

/** What all of the language's own iterators inherit from. */
const ITERATOR = Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object;

/** A text, cut into tokens. It is `ok` if every piece fits a terminal. */
export class Tokens extends Run implements Iterable<Token> {
  /** The number of tokens. */
  readonly size: number;
  readonly #input: Input;
  readonly #alphabet: readonly string[];

  /** @internal */
  constructor(input: Input, alphabet: readonly string[], views: Partial<Views> = {}) {
    const at = input.symbols.indexOf(UNKNOWN_SYMBOL);
    const stop = at < 0 ? undefined : { at, expected: [...alphabet.keys()], endExpected: true };
    const cut = (): CutText => ({ input, alphabet, places: placesOf(input) });
    super(input, alphabet, stop, {
      view: () => tokensView(cut()),
      working: () => tokensWorking(cut()),
      ...views,
    });
    this.size = input.symbols.length;
    this.#input = input;
    this.#alphabet = alphabet;
  }

  [Symbol.iterator](): Iterator<Token> {
    const [input, alphabet] = [this.#input, this.#alphabet];
    const { symbols, source = "" } = input;
    const bounds =
      input.bounds ?? Int32Array.from((input.ranges ?? []).flatMap(({ from, to }) => [from, to]));
    const counter = new PlaceCounter(source);
    let token = 0;
    const iterator: IterableIterator<Token> = Object.create(ITERATOR);
    iterator.next = () => {
      if (2 * token >= bounds.length) return { done: true, value: undefined };
      const { line, column } = counter.moveTo(bounds[2 * token]);
      const text = source.slice(bounds[2 * token], bounds[2 * token + 1]);
      const symbol = symbols[token++];
      return {
        done: false,
        value: { terminal: symbol < 0 ? undefined : alphabet[symbol], text, line, column },
      };
    };
    return iterator;
  }
}

/** @internal A lexicon with a user's patterns added, once they are checked against the alphabet. */
export function lexiconWith(
  earlier: Lexicon | undefined,
  alphabet: readonly string[],
  classes: TokenSource,
  options: TokenOptions,
): Lexicon | undefined {
  if (classes instanceof Value && classes.kind === scannerKind) {
    requireOptions(options);
    return { classes: [], skip: [], scanner: scannerParts().asCutter(classes.data) };
  }
  if (
    typeof classes !== "object" ||
    classes === null ||
    Symbol.iterator in classes ||
    isRegExp(classes) ||
    classes instanceof Value
  ) {
    throw new NerodeError("Give each class by its name, as in withTokens({ number: /[0-9]+/ }).");
  }
  requireOptions(options, "skip");
  const named = Object.entries(classes).map(([name, pattern]) => {
    if (alphabet.includes(name))
      return { name, ...plainPattern(`The class ${cited(name)}`, pattern) };
    const hint =
      didYouMean(name, alphabet) ||
      (alphabet.length > 0 ? ` The terminals are ${citedList(alphabet)}.` : "");
    throw new NerodeError(
      `${cited(name)} is not a terminal here, so it cannot have a pattern.${hint}`,
    );
  });
  const skip = [options.skip ?? []].flat().map((pattern) => plainPattern("skip", pattern));
  return mergeLexicons(earlier, { classes: named, skip });
}

/** A cell's regular expressions come from another realm, where `instanceof` fails. */
function isRegExp(value: unknown): value is RegExp {
  return Object.prototype.toString.call(value) === "[object RegExp]";
}

function plainPattern(what: string, pattern: unknown): Lexicon["skip"][number] {
  if (isRegExp(pattern)) return { source: pattern.source, flags: pattern.flags };
  if (pattern instanceof Value && pattern.kind.name === "regex")
    return { source: patternSource((pattern as Regex).tree.root), flags: "u" };
  throw new NerodeError(`${what} needs a regular expression between slashes, such as /[0-9]+/.`);
}
