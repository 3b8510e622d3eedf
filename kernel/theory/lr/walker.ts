import { getOrAdd, groupBy, memoized } from "../core/maps";
import { reachableFrom, traceBack } from "../core/graph";
import { addFirstOf, emptyLookaheads, endOfInput } from "../grammars/first-follow";
import {
  type ShortestContexts,
  shortestContexts,
  type ShortestYields,
  shortestYields,
} from "../grammars/shortest";
import { rightSide, START_ITEM } from "../parsing/items";
import { closureOf, type Core } from "./lr0";
import { forEachOpenMove } from "./state";
import type { Action, LrTable } from "./table";

/** What the searches for examples need in order to go backwards through an LR automaton. */
export class Walker {
  readonly yields: ShortestYields;
  readonly contexts: ShortestContexts;
  /** Per state, those with a move to it. The first lies on a shortest path from the start. */
  readonly predecessors: number[][];
  /** Per state, the length of that path. */
  readonly distance: Int32Array;
  private readonly expecting = new Map<Core, Map<number, number[]>>();
  private readonly leftCorners = new Map<number, Set<number>>();

  static readonly of = memoized((table: LrTable) => new Walker(table));

  private constructor(readonly table: LrTable) {
    this.yields = shortestYields(table.cfg);
    this.contexts = shortestContexts(table.cfg, this.yields);
    this.predecessors = table.states.map(() => []);
    this.distance = new Int32Array(table.states.length);
    const queue = [0];
    for (const state of queue) {
      forEachOpenMove(table.states[state], (_, target) => {
        if (this.predecessors[target].push(state) > 1) return;
        this.distance[target] = this.distance[state] + 1;
        queue.push(target);
      });
    }
  }

  /** The items of a state with `symbol` after the dot. */
  itemsExpecting(state: number, symbol: number): readonly number[] {
    const { items, states } = this.table;
    const { core } = states[state];
    const bySymbol = getOrAdd(this.expecting, core, () =>
      groupBy(closureOf(items, core), (item) => items.next[item]),
    );
    return bySymbol.get(symbol) ?? [];
  }

  /** The items of a state that cause `action` on the look-ahead `terminal`. */
  itemsBehind(state: number, terminal: number | undefined, action: Action): readonly number[] {
    if (action.kind !== "shift") return [this.table.itemOf(action)];
    return this.itemsExpecting(state, this.table.cfg.nonterminalCount + terminal!);
  }

  /** The states of a shortest path from the start to `state`, both included. */
  shortestPath(state: number): number[] {
    return traceBack(state, (at) => (at === 0 ? undefined : this.predecessors[at][0]));
  }

  /** The symbols of an item's rule from `skip` places after the dot on. */
  rest(item: number, skip: number): number[] {
    const { items } = this.table;
    return rightSide(items, item).slice(items.dot[item] + skip);
  }

  /** For A → α • B β: "yes" if β can start with `terminal`, or else "passes" if β is nullable. */
  supplies(item: number, terminal: number): "yes" | "passes" | "no" {
    const { cfg, sets } = this.table;
    if (item === START_ITEM) return terminal === endOfInput(cfg) ? "yes" : "no";
    const first = emptyLookaheads(cfg);
    const nullable = addFirstOf(cfg, sets, this.rest(item, 1), 0, first);
    return first.has(terminal) ? "yes" : nullable ? "passes" : "no";
  }

  /** Whether `outer` can start with `inner`, by first symbols of rules. */
  startsWith(outer: number, inner: number): boolean {
    const { cfg } = this.table;
    const headsOf = (symbol: number): number[] =>
      (cfg.rulesOf[symbol] ?? []).flatMap((rule) => cfg.rules[rule].rhs.slice(0, 1));
    return getOrAdd(this.leftCorners, outer, () => reachableFrom([outer], headsOf)).has(inner);
  }
}
