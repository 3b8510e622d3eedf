import { enforceLimit } from "../core/limits";
import { getOrAdd, groupBy } from "../core/maps";
import { chain, type Expression, repeat, symbols } from "../regex/expression";
import {
  type CharacterSet,
  type Partition,
  partitionOf,
  setOfCharacters,
  setOfRanges,
} from "../words/characters";
import { differenceOf } from "./difference";
import { boundsOf, type EbnfExpression, type EbnfRule, type EbnfSymbol, symbolsIn } from "./ebnf";

/** Per place in a terminal, the characters that may stand there. A name or prose has none to give. */
export function charactersOf(symbol: EbnfSymbol): readonly CharacterSet[] | undefined {
  if (symbol.kind === "nonterminal" || symbol.opaque) return undefined;
  return symbol.characters ?? [...symbol.name].map(setOfCharacters);
}

/**
 * Gives the parts of a grammar that use no recursion as regular expressions. Their symbols are the
 * numbers of the blocks of `partition`.
 */
export class RegularParts {
  readonly partition: Partition;
  private readonly rulesOf: ReadonlyMap<string, readonly EbnfRule[]>;
  private readonly named = new Map<string, Expression | undefined>();
  private readonly differences = new Map<EbnfExpression, Expression | undefined>();

  constructor(rules: readonly EbnfRule[]) {
    const leaves = rules.flatMap(({ body }) => symbolsIn(body));
    this.partition = partitionOf(leaves.flatMap((leaf) => charactersOf(leaf) ?? []));
    this.rulesOf = groupBy(rules, ({ name }) => name);
  }

  /** The characters of some symbols of an expression. */
  setOf(names: readonly string[]): CharacterSet {
    return setOfRanges(names.flatMap((name) => this.partition.blocks[Number(name)]));
  }

  /** Undefined if the rules for this name reach a recursion, a look-ahead or an opaque terminal. */
  ofName(name: string, depth: number = 0): Expression | undefined {
    if (this.named.has(name)) return this.named.get(name);
    // A rule that comes back to itself finds this entry.
    this.named.set(name, undefined);
    const parts = this.rulesOf.get(name)!.map(({ body }) => body);
    const expression = this.of({ kind: "choice", parts }, depth);
    this.named.set(name, expression);
    return expression;
  }

  of(expression: EbnfExpression, depth: number = 0): Expression | undefined {
    enforceLimit("nesting", depth, "Putting the rules into each other");
    if ("name" in expression) {
      if (expression.kind === "nonterminal") return this.ofName(expression.name, depth);
      const sets = expression.lookahead ? undefined : charactersOf(expression);
      const places = sets?.map((set) => symbols(this.partition.blocksOf(set).map(String)));
      return places && chain("concat", places);
    }
    if ("body" in expression) {
      const body = this.of(expression.body, depth + 1);
      return body && (expression.kind === "group" ? body : repeat(body, ...boundsOf(expression)));
    }
    const combined = (combine: (parts: Expression[]) => Expression): Expression | undefined => {
      const parts = expression.parts.map((part) => this.of(part, depth + 1));
      return parts.includes(undefined) ? undefined : combine(parts as Expression[]);
    };
    if (expression.kind === "sequence") return combined((parts) => chain("concat", parts));
    if (expression.kind === "choice") return combined(unionOf);
    return getOrAdd(this.differences, expression, () =>
      combined(([kept, removed]) => differenceOf(kept, removed)),
    );
  }
}

/** A choice of single characters is one set of them. */
function unionOf(parts: readonly Expression[]): Expression {
  const names = parts.flatMap((part) => (part.kind === "symbols" ? part.names : []));
  const others = parts.filter((part) => part.kind !== "symbols");
  return chain("union", names.length > 0 ? [symbols([...new Set(names)]), ...others] : others);
}
