import { traceBack } from "../core/graph";
import { enforceLimit } from "../core/limits";
import type { DerivationTree } from "../grammars/derivation-tree";
import type { Occurrence } from "../grammars/first-follow";
import { sidesOf } from "../grammars/partial-trees";
import type { PrefixSearch } from "../grammars/prefix-search";
import { type ShortestYields, shortestYields, yieldLength } from "../grammars/shortest";
import { searchFor } from "../grammars/why";
import type { LlConflict, LlTable } from "./table";

/** A sentence for which the parser must choose `rule` when it has read `read` and sees `rest`. */
export interface ConflictExample {
  readonly rule: number;
  readonly read: readonly number[];
  readonly rest: readonly number[];
}

const CACHED_SEARCHES = 64;
/** The tokens kept on each side of the look-ahead, which is more than any display shows. */
const NEAR = 64;

/** Finds short sentences that lead an LL parser into its conflicts. */
export class ConflictExamples {
  private readonly yields: ShortestYields;
  private readonly searches = new Map<string, PrefixSearch>();

  constructor(private readonly table: LlTable) {
    this.yields = shortestYields(table.cfg);
  }

  /**
   * One example per rule, from one and the same configuration if that can be found; in a strong
   * table there may be none. A useless rule has no example. A shortest sentence can be
   * exponentially long, so only `reach` tokens are given on each side of the look-ahead.
   */
  of({ kind, row, lookahead, rules }: LlConflict, reach: number = NEAR): ConflictExample[] {
    if (kind === "left-recursion") return [];
    const { cfg, k } = this.table;
    const search = this.search(lookahead);
    const exampleAt = (
      path: readonly Occurrence[] | undefined,
      rule: number,
    ): ConflictExample[] => {
      if (!path) return [];
      const { left, right } = sidesOf(cfg, path);
      const trees = search.derive([...cfg.rules[rule].rhs, ...right]);
      if (!trees || yieldLength(this.yields, left) === Infinity) return [];
      const before = left.map((symbol) => this.yields.tree[symbol]);
      const read = this.tokensOf(before, "last", reach).reverse();
      return [{ rule, read, rest: this.tokensOf(trees, "first", k + reach) }];
    };
    const paths = rules.map((rule) => search.contextOf(row.nonterminal, cfg.rules[rule].rhs));
    const toRow = traceBack(row.parent, (place) => place.row.parent);
    for (const path of row.context ? [...paths, toRow] : paths) {
      const examples = rules.flatMap((rule) => exampleAt(path, rule));
      if (examples.length === rules.length) return examples;
    }
    return rules.flatMap((rule, index) => exampleAt(paths[index], rule));
  }

  /** Up to `most` leaves of some trees, from one end inwards. */
  private tokensOf(
    trees: readonly DerivationTree[],
    end: "first" | "last",
    most: number,
  ): number[] {
    const { tree: shortest, length } = this.yields;
    const tokens: number[] = [];
    const pending = end === "first" ? trees.toReversed() : [...trees];
    for (let node = pending.pop(); node && tokens.length < most; node = pending.pop()) {
      const { symbol, rule, children } = node;
      if (rule === undefined) tokens.push(symbol);
      if (node === shortest[symbol] && length[symbol] === 0) continue;
      const toCome = node === shortest[symbol] && rule !== undefined ? length[symbol] : 0;
      enforceLimit("items", Math.min(most, tokens.length + toCome), "Writing out an example");
      for (const child of end === "first" ? children.toReversed() : children) pending.push(child);
    }
    return tokens;
  }

  private search(lookahead: string): PrefixSearch {
    if (!this.searches.has(lookahead)) {
      if (this.searches.size === CACHED_SEARCHES) this.searches.clear();
      this.searches.set(lookahead, searchFor(this.table.sets, lookahead, this.yields));
    }
    return this.searches.get(lookahead)!;
  }
}
