import { enforceLimit } from "../core/limits";
import { getOrAdd } from "../core/maps";
import type { Expression } from "../regex/expression";
import {
  type CharacterSet,
  isVisible,
  membersOf,
  nameOfSet,
  patternOfSet,
  setOfCharacters,
  sizeOf,
} from "../words/characters";
import type { Lexicon } from "../words/input";
import type { EbnfExpression, EbnfSymbol } from "./ebnf";
import { charactersOf, type RegularParts } from "./regular-parts";

/** A block up to this size is a terminal for each character, so that its words can be listed. */
const MOST_SINGLES = 128;
/** Where small blocks hold more than this, as with tables of Unicode, only those in ASCII are split. */
const MOST_SINGLES_IN_ALL = 400;
/** Up to this many optional rounds are nested, which keeps a grammar LL(1). */
const MOST_NESTED_ROUNDS = 16;

export const sequenceOf = (parts: readonly EbnfExpression[]): EbnfExpression =>
  parts.length === 1 ? parts[0] : { kind: "sequence", parts };
const optionOf = (body: EbnfExpression): EbnfExpression => ({
  kind: "option",
  body,
  postfix: false,
});

/** From 0 to `most` rounds, with one way to match each number. The depth is logarithmic. */
function upTo(most: number, body: EbnfExpression): EbnfExpression {
  if (most === 1) return optionOf(body);
  if (most <= MOST_NESTED_ROUNDS || most % 2 === 0)
    return optionOf(sequenceOf([body, upTo(most - 1, body)]));
  return sequenceOf([upTo((most - 1) / 2, sequenceOf([body, body])), optionOf(body)]);
}

/** Rewrites classes, counts and exceptions in the plain brackets of EBNF. */
export class Expander {
  /** The exceptions of which only the left side could be kept. */
  readonly inexact = new Set<EbnfExpression>();
  private readonly patterns = new Map<string, string>();
  private readonly blockTerminals = new Map<number, string[]>();
  private size = 0;
  private readonly lastSingle: number;

  constructor(private readonly regular: RegularParts) {
    const small = regular.partition.blocks.filter((set) => sizeOf(set) <= MOST_SINGLES);
    this.lastSingle = sizeOf(small.flat()) > MOST_SINGLES_IN_ALL ? 0x7f : Infinity;
  }

  /** The terminals made so far that are not their own text. */
  get classes(): Lexicon["classes"] {
    return [...this.patterns].map(([name, source]) => ({ name, source, flags: "u" }));
  }

  /** `leaf` says what a symbol becomes. */
  expand(expression: EbnfExpression, leaf: (symbol: EbnfSymbol) => EbnfExpression): EbnfExpression {
    this.grow(1);
    if ("name" in expression) return leaf(expression);
    if (expression.kind === "except") {
      const rest = this.regular.of(expression);
      if (rest) return { kind: "group", body: this.expand(this.asEbnf(rest), leaf) };
      this.inexact.add(expression);
      return this.expand(expression.parts[0], leaf);
    }
    if ("parts" in expression)
      return { kind: expression.kind, parts: expression.parts.map((x) => this.expand(x, leaf)) };
    const before = this.size;
    const body = this.expand(expression.body, leaf);
    if (expression.kind !== "repeat") return { ...expression, body };
    const { min, max } = expression;
    this.grow((this.size - before) * (max === Infinity ? min : Math.max(0, max - 1)));
    const rounds = Array<EbnfExpression>(min).fill(body);
    if (max === Infinity) rounds.push({ kind: "star", body, postfix: false });
    else if (max > min) rounds.push(upTo(max - min, body));
    return sequenceOf(rounds);
  }

  /** A terminal as a run of terminals for single characters. An opaque one matches no text. */
  byCharacters(symbol: EbnfSymbol): EbnfExpression {
    const sets = charactersOf(symbol);
    if (sets) return sequenceOf(sets.map((set) => this.oneOf(set)));
    if (symbol.kind === "nonterminal") return symbol;
    // A name of one letter would be the terminal for that letter.
    const name = [...symbol.name].length === 1 ? `<${symbol.name}>` : symbol.name;
    this.patterns.set(name, "[]");
    return { ...symbol, name };
  }

  private grow(amount: number): void {
    enforceLimit("expressionSize", (this.size += amount), "Writing out the classes and counts");
  }

  private oneOf(set: CharacterSet): EbnfExpression {
    const parts = this.regular.partition
      .blocksOf(set)
      .flatMap((block) => getOrAdd(this.blockTerminals, block, () => this.terminalsOf(block)))
      .sort()
      .map((name): EbnfExpression => ({ kind: "terminal", name, bare: this.patterns.has(name) }));
    this.grow(parts.length);
    if (parts.length === 1) return parts[0];
    const shorthand = parts.length > 2 ? nameOfSet(set) : undefined;
    return { kind: "group", body: { kind: "choice", parts }, shorthand };
  }

  private terminalsOf(block: number): string[] {
    const set = this.regular.partition.blocks[block];
    const isSmall =
      sizeOf(set) === 1 || (sizeOf(set) <= MOST_SINGLES && set[0][0] <= this.lastSingle);
    const members = isSmall ? membersOf(set) : undefined;
    const standsAlone = (each: string): boolean => isVisible(each) || " \t\n\r".includes(each);
    const singles = members?.filter(standsAlone) ?? [];
    if (singles.length === members?.length) return singles;
    const rest =
      singles.length > 0 ? setOfCharacters(members!.filter((x) => !standsAlone(x))) : set;
    const name = nameOfSet(rest);
    this.patterns.set(name, patternOfSet(rest));
    return [...singles, name];
  }

  private asEbnf(expression: Expression): EbnfExpression {
    if (expression.kind === "repeat") {
      const { min, max, body } = expression;
      return { kind: "repeat", min, max, body: this.asEbnf(body), typed: "" };
    }
    if (expression.kind === "symbols") {
      const parts = expression.names.map((name): EbnfExpression => ({
        kind: "terminal",
        name,
        characters: [this.regular.setOf([name])],
      }));
      return { kind: "group", body: { kind: "choice", parts } };
    }
    const parts = expression.parts.map((part) => this.asEbnf(part));
    return expression.kind === "concat"
      ? sequenceOf(parts)
      : { kind: "group", body: { kind: "choice", parts } };
  }
}
