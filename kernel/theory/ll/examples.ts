import type { Occurrence } from "../grammars/first-follow";
import { frontierOf, sidesOf } from "../grammars/partial-trees";
import type { PrefixSearch } from "../grammars/prefix-search";
import {
  type ShortestYields,
  shortestWord,
  shortestYields,
  yieldLength,
} from "../grammars/shortest";
import { searchFor } from "../grammars/why";
import type { LlConflict, LlRow, LlTable } from "./table";

/** A sentence for which the parser must choose `rule` when it has read `read` and sees `rest`. */
export interface ConflictExample {
  readonly rule: number;
  readonly read: readonly number[];
  readonly rest: readonly number[];
}

const CACHED_SEARCHES = 64;

/** Finds short sentences that lead an LL parser into its conflicts. */
export class ConflictExamples {
  private readonly yields: ShortestYields;
  private readonly searches = new Map<string, PrefixSearch>();

  constructor(private readonly table: LlTable) {
    this.yields = shortestYields(table.cfg);
  }

  /**
   * One example per rule, from one and the same configuration if that can be found; in a strong
   * table there may be none. A useless rule has no example.
   */
  of({ kind, row, lookahead, rules }: LlConflict): ConflictExample[] {
    if (kind === "left-recursion") return [];
    const { cfg } = this.table;
    const search = this.search(lookahead);
    const exampleAt = (
      path: readonly Occurrence[] | undefined,
      rule: number,
    ): ConflictExample[] => {
      if (!path) return [];
      const { left, right } = sidesOf(cfg, path);
      const trees = search.derive([...cfg.rules[rule].rhs, ...right]);
      if (!trees || yieldLength(this.yields, left) === Infinity) return [];
      return [{ rule, read: shortestWord(this.yields, left), rest: frontierOf(trees) }];
    };
    const paths = rules.map((rule) => search.contextOf(row.nonterminal, cfg.rules[rule].rhs));
    for (const path of row.context ? [...paths, pathTo(row)] : paths) {
      const examples = rules.flatMap((rule) => exampleAt(path, rule));
      if (examples.length === rules.length) return examples;
    }
    return rules.flatMap((rule, index) => exampleAt(paths[index], rule));
  }

  private search(lookahead: string): PrefixSearch {
    if (!this.searches.has(lookahead)) {
      if (this.searches.size === CACHED_SEARCHES) this.searches.clear();
      this.searches.set(lookahead, searchFor(this.table.sets, lookahead, this.yields));
    }
    return this.searches.get(lookahead)!;
  }
}

function pathTo(row: LlRow): Occurrence[] {
  const path: Occurrence[] = [];
  for (let place = row.parent; place; place = place.row.parent) path.push(place);
  return path.reverse();
}
