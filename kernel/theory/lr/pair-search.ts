import type { BitSet } from "../core/bit-set";
import { traceBack } from "../core/graph";
import { MinHeap } from "../core/min-heap";
import { reportProgress } from "../core/progress";
import { isTerminal } from "../grammars/cfg";
import { addFirstOf, emptyLookaheads } from "../grammars/first-follow";
import { yieldLength } from "../grammars/shortest";
import { leftSide, rightSide, START_ITEM } from "../parsing/items";
import { ExampleTree } from "./example-tree";
import type { Walker } from "./walker";

/** One of the two derivations that the search extends until they yield the same string. */
interface Side {
  /** Its outermost item, with the dot moved back to the left end of what the two have in common. */
  readonly item: number;
  /** Its symbols after the conflict that the other side has not matched yet. */
  readonly rest: readonly number[];
}

type Move =
  | { readonly kind: "seed" | "left" | "match" }
  | { readonly kind: "erase"; readonly side: number }
  | { readonly kind: "climb"; readonly side: number; readonly item: number }
  | { readonly kind: "expand"; readonly side: number; readonly rule: number };

/** A search node: two derivations that diverge at a conflict, and the LR state at their left end. */
export interface Pair {
  readonly state: number;
  readonly sides: readonly Side[];
  /** The look-ahead of the conflict, until it has been matched. */
  readonly needs: number | undefined;
  /** The length of the shortest word for the symbols that the two have in common. */
  readonly common: number;
  readonly steps: number;
  readonly move: Move;
  readonly previous: Pair | undefined;
}

/** A pair's cost, from a lower bound on the sentence's length, and its steps and unmatched symbols. */
export type Priority = (length: number, effort: number) => number;

const REPORT_EVERY = 1 << 14;

/**
 * Looks for one string with two derivations that diverge at a conflict, after Isradisaikul and
 * Myers (2015), by best-first search. Both move backwards through the automaton together, each is
 * extended to enclosing rules, and their remaining symbols are expanded until they match. Two trees
 * of any sentence diverge at some conflict, so nothing is missed; but the search need not end.
 */
export class PairSearch {
  /** The pairs that have been tried, long ones counting more, as a measure of time and memory. */
  work = 0;
  private nextReport = REPORT_EVERY;
  private readonly queue = new MinHeap<Pair>();
  private readonly done = new Set<string>();
  private readonly firsts: BitSet[];

  constructor(
    private readonly walker: Walker,
    private readonly priority: Priority,
  ) {
    this.firsts = [0, 1].map(() => emptyLookaheads(walker.table.cfg));
  }

  seed(state: number, items: readonly [number, number], needs: number | undefined): void {
    const sides = items.map((item) => ({ item, rest: this.walker.rest(item, 0) }));
    const move = { kind: "seed" } as const;
    this.offer({ state, sides, needs, common: 0, steps: 0, move, previous: undefined });
  }

  /** The pairs in the order of their priority. The search goes on from each that has not `merged`. */
  *pairs(): Generator<Pair> {
    const { items } = this.walker.table;
    for (let pair = this.queue.pop(); pair; pair = this.queue.pop()) {
      // Once the dot is in front, only the left side of a rule matters.
      const [a, b] = pair.sides.map(
        ({ item, rest }) => `${items.dot[item] > 0 ? item : `^${leftSide(items, item)}`} ${rest}`,
      );
      const key = `${pair.state} ${pair.needs} ${a < b ? `${a} ${b}` : `${b} ${a}`}`;
      if (this.done.has(key)) continue;
      this.done.add(key);
      yield pair;
      if (pair.sides.every(({ rest }) => rest.length > 0)) this.workOnRests(pair);
      else if (!this.merged(pair)) this.widen(pair);
    }
  }

  /** Whether the two now derive the same string from the same nonterminal. */
  merged({ sides }: Pair): boolean {
    const { items } = this.walker.table;
    return (
      sides.every(({ item, rest }) => rest.length === 0 && items.dot[item] === 0) &&
      leftSide(items, sides[0].item) === leftSide(items, sides[1].item)
    );
  }

  /** A lower bound on the length of the pair's sentences. It is exact for a merged pair. */
  leastLength({ sides, common }: Pair): number {
    const { table, yields, contexts } = this.walker;
    let [left, right, whole] = [0, 0, 0];
    for (const { item, rest } of sides) {
      const rhs = rightSide(table.items, item);
      const before = yieldLength(yields, rhs.slice(0, table.items.dot[item]));
      const after = yieldLength(yields, rest);
      left = Math.max(left, before);
      right = Math.max(right, after);
      whole = Math.max(whole, before + after + (contexts.length[leftSide(table.items, item)] ?? 0));
    }
    return common + Math.max(whole, left + right);
  }

  /** The two derivations of a pair. */
  replay(pair: Pair): ExampleTree[] {
    const [first, ...later] = traceBack(pair, ({ previous }) => previous);
    const trees = first.sides.map(({ item }) => new ExampleTree(this.walker, item));
    for (const { move } of later) {
      if (move.kind === "match") for (const tree of trees) tree.pass();
      else if (move.kind === "erase") trees[move.side].erase();
      else if (move.kind === "climb") trees[move.side].climb(move.item);
      else if (move.kind === "expand") trees[move.side].expand(move.rule);
    }
    return trees;
  }

  private workOnRests(pair: Pair): void {
    const { cfg } = this.walker.table;
    const [a, b] = pair.sides.map(({ rest }) => rest[0]);
    if (a === b && (pair.needs === undefined || isTerminal(cfg, a))) {
      const sides = pair.sides.map(({ item, rest }) => ({ item, rest: rest.slice(1) }));
      const common = pair.common + this.walker.yields.length[a];
      this.follow(pair, { kind: "match" }, { sides, common });
    }
    // Expanding either one would do; the one that can start with the other leaves the smaller trees.
    const secondFirst = isTerminal(cfg, a) || (!isTerminal(cfg, b) && this.walker.startsWith(b, a));
    for (const side of a === b ? [0, 1] : [Number(secondFirst)]) {
      const { item, rest } = pair.sides[side];
      for (const rule of cfg.rulesOf[rest[0]] ?? []) {
        const expanded = { item, rest: cfg.rules[rule].rhs.concat(rest.slice(1)) };
        this.follow(
          pair,
          { kind: "expand", side, rule },
          { sides: pair.sides.with(side, expanded) },
        );
      }
    }
  }

  /** One side has no symbols left: the other's must derive ε, or an enclosing rule adds more. */
  private widen(pair: Pair): void {
    const { items, sets } = this.walker.table;
    const inFront = pair.sides.map(({ item }) => items.dot[item] === 0);
    pair.sides.forEach(({ item, rest }, side) => {
      if (rest.length > 0 && sets.nullable[rest[0]]) {
        const sides = pair.sides.with(side, { item, rest: rest.slice(1) });
        this.follow(pair, { kind: "erase", side }, { sides });
      }
      if (inFront[side] && (rest.length === 0 || !inFront[1 - side])) this.climb(pair, side);
    });
    if (inFront.includes(true)) return;
    const sides = pair.sides.map(({ item, rest }) => ({ item: item - 1, rest }));
    const common = pair.common + this.walker.yields.length[items.next[sides[0].item]];
    for (const state of this.walker.predecessors[pair.state]) {
      this.follow(pair, { kind: "left" }, { state, sides, common });
    }
  }

  private climb(pair: Pair, side: number): void {
    const { item: inner, rest } = pair.sides[side];
    if (inner === START_ITEM) return;
    const lhs = leftSide(this.walker.table.items, inner);
    for (const item of this.walker.itemsExpecting(pair.state, lhs)) {
      const sides = pair.sides.with(side, { item, rest: rest.concat(this.walker.rest(item, 1)) });
      this.follow(pair, { kind: "climb", side, item }, { sides });
    }
  }

  private follow(previous: Pair, move: Move, changes: Partial<Pair>): void {
    const { state = previous.state, sides = previous.sides, common = previous.common } = changes;
    const needs = move.kind === "match" ? undefined : previous.needs;
    this.offer({ state, sides, needs, common, steps: previous.steps + 1, move, previous });
  }

  private offer(pair: Pair): void {
    const unmatched = pair.sides[0].rest.length + pair.sides[1].rest.length;
    this.work += 1 + (unmatched >> 3);
    if (this.work >= this.nextReport) {
      this.nextReport += REPORT_EVERY;
      reportProgress("Looking for a word with two trees", this.work, "steps");
    }
    if (!this.canAgree(pair)) return;
    const length = this.leastLength(pair);
    if (length === Infinity) return;
    this.queue.push(this.priority(length, pair.steps + unmatched), pair);
  }

  /** Whether both sides can go on with the same terminal, which must be `needs` if that is set. */
  private canAgree({ sides, needs }: Pair): boolean {
    const { cfg, sets } = this.walker.table;
    const [a, b] = this.firsts;
    const vanishes = this.firsts.map((first, side) => {
      first.words.fill(0);
      return addFirstOf(cfg, sets, sides[side].rest, 0, first);
    });
    if (needs !== undefined) return (vanishes[0] || a.has(needs)) && (vanishes[1] || b.has(needs));
    return vanishes.includes(true) || a.words.some((word, index) => word & b.words[index]);
  }
}
