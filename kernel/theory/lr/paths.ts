import { traceBack } from "../core/graph";
import { MinHeap } from "../core/min-heap";
import { yieldLength } from "../grammars/shortest";
import { leftSide, START_ITEM } from "../parsing/items";
import type { Walker } from "./walker";

/** Longer than any example, so that an unproductive symbol is used only where nothing else will do. */
const UNPRODUCTIVE_LENGTH = 1e9;

/** A node of the backward search. `later` links towards the state at which it began. */
interface Lane {
  readonly state: number;
  /** The items, moved back to this state, whose look-ahead `terminal` is not yet accounted for. */
  readonly open: readonly number[];
  readonly later: Lane | undefined;
  readonly length: number;
}

/**
 * The states of a shortest viable prefix that ends in `state` and after which each of `needy` is
 * valid with `terminal` as its look-ahead, in the sense of canonical LR(1). The search goes
 * backwards, breadth first, over at most states · kernel items^|needy| lanes.
 */
export function pathWithLookahead(
  walker: Walker,
  state: number,
  needy: readonly number[],
  terminal: number,
): number[] | undefined {
  const lanes: Lane[] = [];
  const seen = new Set<string>();
  let best: Lane | undefined;
  const total = (lane: Lane): number => lane.length + walker.distance[lane.state];
  const reach = (at: number, moved: readonly number[], later?: Lane): void => {
    const choices = moved.reduce<number[][]>(
      (all, item) => {
        const holders = holdersOf(walker, at, item, terminal);
        return holders ? all.flatMap((open) => holders.map((each) => [...open, each])) : all;
      },
      [[]],
    );
    for (const open of choices) {
      const lane = { state: at, open, later, length: later ? later.length + 1 : 0 };
      const key = `${at} ${open}`;
      if (open.length === 0 && (!best || total(lane) < total(best))) best = lane;
      if (open.length > 0 && !seen.has(key)) lanes.push(lane);
      seen.add(key);
    }
  };
  reach(state, needy);
  for (const lane of lanes) {
    if (best && total(lane) >= total(best)) continue;
    const moved = lane.open.map((item) => item - 1);
    for (const earlier of walker.predecessors[lane.state]) reach(earlier, moved, lane);
  }
  if (!best) return undefined;
  const path = walker.shortestPath(best.state);
  for (let lane = best.later; lane; lane = lane.later) path.push(lane.state);
  return path;
}

/** The kernel items that `item` inherits look-aheads from; undefined if the closure gives `terminal`. */
function holdersOf(
  walker: Walker,
  state: number,
  item: number,
  terminal: number,
): number[] | undefined {
  const { items } = walker.table;
  if (items.dot[item] > 0) return [item];
  if (item === START_ITEM) return walker.supplies(item, terminal) === "yes" ? undefined : [];
  const holders: number[] = [];
  const wanted = new Set([leftSide(items, item)]);
  for (const symbol of wanted) {
    for (const parent of walker.itemsExpecting(state, symbol)) {
      const supply = walker.supplies(parent, terminal);
      if (supply === "yes") return undefined;
      if (supply === "no") continue;
      if (items.dot[parent] > 0) holders.push(parent);
      else wanted.add(leftSide(items, parent));
    }
  }
  return holders;
}

interface Climb {
  readonly item: number;
  /** The index in the path of the state in which the item's rule begins. */
  readonly from: number;
  readonly needs: number | undefined;
  readonly cost: number;
  readonly below: Climb | undefined;
}

/**
 * Why `item` is valid at the end of a path: the items above it, up to the start item, each expecting
 * the left side of the one before. With a `terminal`, that can come next after the item's rule.
 * Dijkstra's algorithm, for a short sentence.
 */
export function itemsAbove(
  walker: Walker,
  path: readonly number[],
  item: number,
  terminal?: number,
): number[] {
  const { items } = walker.table;
  const queue = new MinHeap<Climb>();
  const done = new Set<string>();
  const from = path.length - 1 - items.dot[item];
  let climb: Climb = { item, from, needs: terminal, cost: 0, below: undefined };
  for (; leftSide(items, climb.item) >= 0; climb = queue.pop()!) {
    const lhs = leftSide(items, climb.item);
    const key = `${climb.from} ${lhs} ${climb.needs}`;
    if (done.has(key)) continue;
    done.add(key);
    for (const parent of walker.itemsExpecting(path[climb.from], lhs)) {
      const supply = climb.needs === undefined ? "yes" : walker.supplies(parent, climb.needs);
      if (supply === "no") continue;
      const length = yieldLength(walker.yields, walker.rest(parent, 1));
      const cost = climb.cost + 1 + 2 * Math.min(length, UNPRODUCTIVE_LENGTH);
      const needs = supply === "yes" ? undefined : climb.needs;
      queue.push(cost, {
        item: parent,
        from: climb.from - items.dot[parent],
        needs,
        cost,
        below: climb,
      });
    }
  }
  const [, ...above] = traceBack(climb, ({ below }) => below);
  return above.map((each) => each.item);
}
