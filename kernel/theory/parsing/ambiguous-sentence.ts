import { limits } from "../core/limits";
import type { Cfg } from "../grammars/cfg";
import type { DerivationTree } from "../grammars/derivation-tree";
import { counterexample } from "../lr/counterexample";
import { finishedTree } from "../lr/example-tree";
import { type Pair, PairSearch } from "../lr/pair-search";
import { LrTable } from "../lr/table";
import { Walker } from "../lr/walker";
import { leftSide } from "./items";

export type AmbiguitySearch =
  /** Two trees of one sentence. No ambiguous sentence has `checkedLength` symbols or fewer. */
  | { readonly found: "trees"; readonly trees: DerivationTree[]; readonly checkedLength: number }
  /** `exhausted` says that the budget ended the search before the length did. */
  | { readonly found: "nothing"; readonly checkedLength: number; readonly exhausted: boolean }
  | { readonly found: "proof" };

/** A queued pair of derivations takes about as much memory as this many table entries. */
const PAIR_SIZE = 100;
/** Conflicts that are tried one by one for any ambiguous sentence, when a shortest is out of reach. */
const CONFLICTS_TRIED = 10;
/** So large that the length decides the order, and the effort only breaks ties. */
const LENGTH_WEIGHT = 2 ** 24;

/**
 * A shortest sentence with two trees, by an A* search from the conflicts of the LALR(1) automaton,
 * ordered by a lower bound on the sentence's length. `cfg` must have no useless rule in `rulesOf`.
 * Exponential in the length at worst, and cut off by the limit on items.
 */
export function searchAmbiguity(cfg: Cfg, maxLength: number): AmbiguitySearch {
  const table = new LrTable(cfg, "lalr", false);
  const walker = Walker.of(table);
  const search = new PairSearch(walker, (length, effort) => length * LENGTH_WEIGHT + effort);
  for (const [state, first, second] of partingItems(walker)) {
    search.seed(state, [first, second], undefined);
  }
  for (const pair of search.pairs()) {
    const checkedLength = search.leastLength(pair) - 1;
    if (checkedLength < maxLength && search.merged(pair)) {
      return { found: "trees", trees: sentenceTrees(walker, search, pair), checkedLength };
    }
    const exhausted = checkedLength < maxLength;
    if (exhausted && search.work * PAIR_SIZE <= limits.items) continue;
    for (const conflict of exhausted ? table.conflicts.slice(0, CONFLICTS_TRIED) : []) {
      const { finding, readings } = counterexample(table, conflict);
      if (finding !== "ambiguous") continue;
      return { found: "trees", trees: readings.map(({ tree }) => tree), checkedLength };
    }
    return { found: "nothing", checkedLength: Math.min(checkedLength, maxLength), exhausted };
  }
  return { found: "proof" };
}

/** Every state and pair of its items that cause different actions on one look-ahead. */
function partingItems(walker: Walker): Iterable<[number, number, number]> {
  const { table } = walker;
  const partings = new Map<string, [number, number, number]>();
  for (const { state, terminal } of table.conflicts) {
    const behind = table
      .cell(state, terminal!)
      .actions.map((action) => walker.itemsBehind(state, terminal, action));
    behind.forEach(([second], index) => {
      for (const first of behind.slice(0, index).flat()) {
        partings.set(`${state} ${first} ${second}`, [state, first, second]);
      }
    });
  }
  return partings.values();
}

function sentenceTrees(walker: Walker, search: PairSearch, pair: Pair): DerivationTree[] {
  const { cfg, items } = walker.table;
  return search.replay(pair).map((example) => {
    let above = walker.contexts.parent[leftSide(items, pair.sides[0].item)];
    for (; above; above = walker.contexts.parent[cfg.rules[above.rule].lhs]) {
      example.climb(items.initial[above.rule] + above.position);
    }
    return finishedTree(walker, example.tree);
  });
}
