import { enforceLimit } from "../../theory/core/limits";
import { append, groupBy } from "../../theory/core/maps";
import type { Lexicon } from "../../theory/words/input";
import { matcherFor } from "../../theory/words/longest-match";
import type { Pattern } from "../../theory/words/pattern-syntax";
import { type Characters, overlap, unionOf } from "./characters";
import { patternOf, spellingOf } from "./print-shape";
import { rewritten } from "./rewrite-shape";
import { choice, firstOf, isNothing, NOTHING, type Shape } from "./shape";
import { literalOf, type TokenSource } from "./token-sources";

/** What a comparison of two tokens counts for against the limit `items`. */
const COMPARISON_WEIGHT = 4;

/**
 * ANTLR's tokens as terminals and patterns. Both lexers take the longest match, but they break a tie
 * differently: ANTLR by the order of the rules, ours for a literal, then a class, then skipped text.
 * So a pattern is left without the texts that it would win only here.
 */
export class Vocabulary {
  /** Rules that never make a token, each with the earlier rule that takes its text. */
  readonly shadowed = new Map<string, string>();
  /** Rules whose exact pattern would be too large. */
  readonly inexact = new Set<string>();
  private readonly sources: readonly TokenSource[];
  private readonly sourcesOf: ReadonlyMap<string | undefined, readonly TokenSource[]>;
  /** The tokens that are one fixed text, and so need no pattern. */
  private readonly literals = new Map<string, string>();
  private readonly terminals = new Map<string, string>();
  private readonly taken = new Set<string>();
  private comparisons = 0;

  constructor(sources: readonly TokenSource[]) {
    this.sources = sources.map((source) => ({ ...source, shape: this.exact(source, []) }));
    this.sourcesOf = groupBy(this.sources, ({ type }) => type);
    this.findLiterals();
    for (const text of this.literals.values()) this.taken.add(text);
  }

  isLiteral(type: string): boolean {
    return this.literals.has(type) || literalOf(type) !== undefined;
  }

  /** A token is named by its text if it has only one, and otherwise by its rule. */
  terminalOf(type: string): string {
    let name = this.literals.get(type) ?? this.terminals.get(type);
    if (name !== undefined) return name;
    for (name = literalOf(type) ?? type; this.taken.has(name);) name += "_";
    this.taken.add(name);
    this.terminals.set(type, name);
    return name;
  }

  /** The tokens that the parser does not use, and without which some text would be cut otherwise. */
  blockers(used: ReadonlySet<string>): string[] {
    const isKept = ({ type }: TokenSource): boolean => type === undefined || used.has(type);
    const starts = unionOf(this.sources.filter(isKept).map(({ shape }) => firstOf(shape)));
    const found: string[] = [];
    let laterStarts: Characters = [];
    for (const source of this.sources.toReversed()) {
      const { name, type, shape } = source;
      // A single character cannot be longer than an earlier rule's match.
      const rivals = shape.kind === "set" ? laterStarts : starts;
      if (isKept(source)) laterStarts = unionOf([laterStarts, firstOf(shape)]);
      else if (!this.shadowed.has(name) && overlap(firstOf(shape), rivals)) found.push(type!);
    }
    return [...new Set(found.reverse())];
  }

  lexicon(used: ReadonlySet<string>): Lexicon {
    const kept = this.sources.filter(
      ({ type }) => type === undefined || (used.has(type) && !this.literals.has(type)),
    );
    const ranks = new Map<string | undefined, number>([[undefined, Infinity]]);
    const shapes = new Map<string | undefined, Shape[]>();
    const skipped: TokenSource[] = [];
    kept.forEach((source, index) => {
      const { type, shape } = source;
      const isFirst = !ranks.has(type);
      if (isFirst) ranks.set(type, index);
      const earlier = type === undefined ? [] : isFirst ? skipped : kept.slice(0, index);
      this.count(earlier.length);
      const rivals = earlier.filter(
        (other) =>
          ranks.get(other.type)! > ranks.get(type)! &&
          overlap(firstOf(other.shape), firstOf(shape)),
      );
      const own = this.exact(source, rivals);
      if (isNothing(own) && rivals.length === 1) this.shadowed.set(source.name, rivals[0].name);
      append(shapes, type, own);
      if (type === undefined) skipped.push(source);
    });
    // Without a class, the name of a token that has no text would be read as its text.
    for (const type of used)
      if (!shapes.has(type) && !this.literals.has(type)) shapes.set(type, [NOTHING]);
    const skip = (shapes.get(undefined) ?? []).map(patternOf);
    shapes.delete(undefined);
    return {
      classes: [...shapes].map(([type, own]) => ({
        name: this.terminalOf(type!),
        ...patternOf(choice(own)),
      })),
      skip: [...new Map(skip.map((each) => [`${each.source}/${each.flags}`, each])).values()],
      exact: true,
    };
  }

  private exact({ name, shape }: TokenSource, rivals: readonly TokenSource[]): Shape {
    const others = rivals.map((rival) => rival.shape);
    const result = rewritten(shape, others);
    if (!result) this.inexact.add(name);
    return result ?? shape;
  }

  private count(comparisons: number): void {
    this.comparisons += comparisons * COMPARISON_WEIGHT;
    enforceLimit("items", this.comparisons, "Comparing the tokens");
  }

  private findLiterals(): void {
    const inOneCase = new Map<string, string>();
    const inAnyCase = new Map<string, string>();
    const patterns: { name: string; pattern: Pattern }[] = [];
    for (const { name, type, shape } of this.sources) {
      const spelling = spellingOf(shape);
      if (!spelling) {
        patterns.push({ name, pattern: patternOf(shape) });
        continue;
      }
      const { text } = spelling;
      const spellings = spelling.inAnyCase ? [text, text.toUpperCase()] : [text];
      this.count(patterns.length);
      const earlier =
        (spelling.inAnyCase ? undefined : inOneCase.get(text)) ??
        inAnyCase.get(text.toLowerCase()) ??
        patterns.find(({ pattern }) =>
          spellings.every((each) => matcherFor(pattern).endOfMatch(each, 0) === each.length),
        )?.name;
      if (earlier !== undefined) {
        this.shadowed.set(name, earlier);
        continue;
      }
      (spelling.inAnyCase ? inAnyCase : inOneCase).set(text, name);
      if (type !== undefined && !spelling.inAnyCase && this.sourcesOf.get(type)!.length === 1)
        this.literals.set(type, text);
    }
  }
}
