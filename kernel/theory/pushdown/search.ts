import { IntList } from "../core/int-list";
import { enforceLimit } from "../core/limits";
import { append, getOrAdd, memoized } from "../core/maps";
import { MinHeap } from "../core/min-heap";
import { reportProgress } from "../core/progress";
import { standsAt } from "../machines/control";
import { type Neighbours, neighboursIn } from "./hopeless-reductions";
import { acceptsIn, type Pushdown } from "./pushdown";

const ACTIVITY = "The search for a move sequence";
const NONE = -1;
/** What a settled item and a stack node count against the limit on items. Each `offer` counts 1. */
const ITEM_WEIGHT = 4;
const NODE_WEIGHT = 8;

export interface SearchResult {
  readonly accepted: boolean;
  /** The most symbols that any move sequence reads. */
  readonly read: number;
  /** The symbols that some move could have read next, there. */
  readonly expected: readonly number[];
  /** Whether the word would be accepted if it ended there. */
  readonly endExpected: boolean;
  /** The number of `moves`, which can be exponential in the size of the automaton. */
  readonly length: number;
  /** A shortest sequence that accepts; or else a shortest one that reads `read` symbols. */
  readonly moves: () => number[];
}

/** A node in a trie of the strings that a state's moves pop. The root is the state itself. */
interface Point {
  readonly id: number;
  readonly afterPop: Map<number, Point>;
  /** The moves that pop just this much, by the first symbol they read, or NONE. */
  readonly moves: Map<number, number[]>;
}

/** A node of the graph-structured stack. Each path from it to the bottom spells one stack. */
interface StackNode {
  readonly id: number;
  /** The fewest moves that build one of those stacks. That stack starts with the first edge. */
  readonly cost: number;
  readonly edges: StackEdge[];
  /** The items to pop along edges added later. Unset when the search leaves this input position. */
  waiting?: Settled[];
  /** Per symbol, the node below that pushes of several symbols share. Unset with `waiting`. */
  shared?: Map<number, StackNode>;
}

interface StackEdge {
  readonly symbol: number;
  readonly below: StackNode;
  /** The number of moves from the creation of `below` to this push, and their history. */
  readonly length: number;
  readonly history: number;
}

/** The machine is at `point`, or about to push for `move`, with the stacks of `node`. */
interface Item {
  readonly point?: Point;
  readonly move: number;
  readonly node: StackNode;
  /** The number of moves since `node` was created. They are the history `before`, then `after`. */
  readonly length: number;
  readonly before: number;
  readonly after: number;
}

interface Settled {
  readonly point: Point;
  readonly node: StackNode;
  readonly length: number;
  readonly history: number;
}

const pointsOf = memoized((pda: Pushdown): Point[] => {
  const points: Point[] = [];
  const add = (): Point =>
    points[points.push({ id: points.length, afterPop: new Map(), moves: new Map() }) - 1];
  pda.states.forEach(add);
  pda.moves.forEach(({ from, read, pop }, index) => {
    let point = points[from];
    for (const symbol of pop) point = getOrAdd(point.afterPop, symbol, add);
    append(point.moves, read[0] ?? NONE, index);
  });
  return points;
});

/**
 * Decides membership exactly, and finds a shortest move sequence. All reachable stacks are kept in
 * one graph, as in Lang (1974) and the post* saturation of pushdown systems, so an ε-loop that grows
 * the stack is only a cycle in it. Items are settled cheapest first, after Knuth (1977).
 * O(n³ log n) for a word of length n, and linear for a deterministic automaton.
 */
export function search(pda: Pushdown, symbols: Int32Array): SearchResult {
  return new Search(pda, symbols).run();
}

class Search {
  private readonly points: Point[];
  private readonly neighbours: Neighbours | undefined;
  private readonly bottom: StackNode = { id: 0, cost: 0, edges: [] };
  private nodeCount = 1;
  private work = 0;
  private settledCount = 0;
  /**
   * A history is a sequence of moves, coded as one number: NONE if empty, -2 - move for a single
   * move, or else the index of a pair in this list, whose two histories are concatenated.
   */
  private readonly histories = new IntList();
  /** Items for later places in the input. */
  private readonly ahead = new Map<number, Item[]>();
  private queue = new MinHeap<Item>();
  private shortest = new Map<number, number>();
  private tops = new Map<number, StackNode>();
  private open: StackNode[] = [];

  constructor(
    private readonly pda: Pushdown,
    private readonly symbols: Int32Array,
  ) {
    this.points = pointsOf(pda);
    this.neighbours = neighboursIn(pda);
  }

  run(): SearchResult {
    const { pda, symbols } = this;
    const start = { move: NONE, node: this.bottom, length: 0, before: NONE, after: NONE };
    this.ahead.set(0, [start]);
    let read = 0;
    let settled: Settled[] = [];
    for (let place = 0; this.ahead.size > 0; place++) {
      if (!this.ahead.has(place)) continue;
      read = place;
      settled = this.settle(place);
    }
    const inStates = settled.filter(({ point }) => point.id < pda.states.length);
    const final = inStates.find(({ point, node }) =>
      acceptsIn(pda, point.id, node === this.bottom),
    );
    const accepted = final !== undefined && read === symbols.length;
    const last = accepted ? final : inStates[0];
    const readable = new Set(settled.flatMap(({ point }) => [...point.moves.keys()]));
    return {
      accepted,
      read,
      expected: [...pda.alphabet.keys()].filter((symbol) => readable.has(symbol)),
      endExpected: final !== undefined,
      length: last.node.cost + last.length,
      moves: () => this.movesTo(last),
    };
  }

  /** Everything reachable at one place in the input, cheapest first. */
  private settle(place: number): Settled[] {
    this.shortest = new Map();
    this.tops = new Map();
    for (const item of this.ahead.get(place)!) this.offer(item);
    this.ahead.delete(place);
    const settled: Settled[] = [];
    for (let item = this.queue.pop(); item; item = this.queue.pop()) {
      const { point, node, length } = item;
      if (length > this.shortest.get(this.keyOf(item))!) continue;
      this.spend(point ? ITEM_WEIGHT : NODE_WEIGHT);
      if (++this.settledCount % 65536 === 0) reportProgress(ACTIVITY, place, "symbols");
      const history = this.concatenate(item.before, item.after);
      if (point) this.follow(settled[settled.push({ point, node, length, history }) - 1], place);
      else this.push(item, history);
    }
    for (const node of this.open.splice(0)) node.waiting = node.shared = undefined;
    return settled;
  }

  private keyOf({ point, move, node }: Item): number {
    const kinds = this.points.length + this.pda.moves.length + 1;
    return node.id * kinds + (point ? point.id : this.points.length + move + 1);
  }

  private spend(work: number): void {
    enforceLimit("items", (this.work += work), ACTIVITY);
  }

  private offer(item: Item): void {
    this.spend(1);
    const key = this.keyOf(item);
    const known = this.shortest.get(key);
    if (known !== undefined && known <= item.length) return;
    this.shortest.set(key, item.length);
    this.queue.push(item.node.cost + item.length, item);
  }

  private follow(from: Settled, place: number): void {
    const { point, node, length, history } = from;
    if (point.afterPop.size > 0) {
      node.waiting?.push(from);
      for (const edge of node.edges) this.pop(from, edge);
    }
    for (const first of [NONE, this.symbols[place]]) {
      for (const move of point.moves.get(first) ?? []) {
        const { read, push, to, role } = this.pda.moves[move];
        if (!standsAt(read, this.symbols, place)) continue;
        if (role === "reduce" && this.isHopeless(push[0], node, place)) continue;
        const target = push.length === 0 ? this.points[to] : undefined;
        const item = {
          point: target,
          move,
          node,
          length: length + 1,
          before: history,
          after: -2 - move,
        };
        const later = place + read.length;
        if (later === place) this.offer(item);
        else append(this.ahead, later, item);
      }
    }
  }

  private isHopeless(nonterminal: number, under: StackNode, place: number): boolean {
    const { neighbours } = this;
    if (!neighbours) return false;
    if (!neighbours.mayPrecede(nonterminal, this.symbols[place])) return true;
    // A node of the current input position may still get more edges.
    if (under.waiting) return false;
    return !under.edges.some(({ symbol }) => neighbours.mayLieOn(nonterminal, symbol));
  }

  private pop(from: Settled, edge: StackEdge): void {
    const point = from.point.afterPop.get(edge.symbol);
    if (!point) return;
    const length = edge.length + from.length;
    this.offer({
      point,
      move: NONE,
      node: edge.below,
      length,
      before: edge.history,
      after: from.history,
    });
  }

  /** The move NONE sets up the initial stack. */
  private push({ move, node: below, length }: Item, history: number): void {
    const { to, push } = this.pda.moves[move] ?? {
      to: this.pda.starts[0],
      push: this.pda.initialStack,
    };
    const cost = below.cost + length;
    if (!this.tops.has(to)) {
      const node = push.length === 0 ? below : this.newNode(cost);
      if (node !== below) this.tops.set(to, node);
      this.offer({
        point: this.points[to],
        move: NONE,
        node,
        length: 0,
        before: NONE,
        after: NONE,
      });
    }
    let node = this.tops.get(to)!;
    push.forEach((symbol, index) => {
      if (index === push.length - 1) return this.connect(node, { symbol, below, length, history });
      const shared = (node.shared ??= new Map());
      if (!shared.has(symbol)) {
        shared.set(symbol, this.newNode(cost));
        this.connect(node, { symbol, below: shared.get(symbol)!, length: 0, history: NONE });
      }
      node = shared.get(symbol)!;
    });
  }

  private newNode(cost: number): StackNode {
    const node = { id: this.nodeCount++, cost, edges: [], waiting: [], shared: undefined };
    this.spend(NODE_WEIGHT);
    this.open.push(node);
    return node;
  }

  private connect(node: StackNode, edge: StackEdge): void {
    node.edges.push(edge);
    for (const waiting of node.waiting!) this.pop(waiting, edge);
  }

  private concatenate(before: number, after: number): number {
    if (before === NONE || after === NONE) return before === NONE ? after : before;
    this.histories.push(before);
    this.histories.push(after);
    return this.histories.length / 2 - 1;
  }

  private movesTo({ node, length, history }: Settled): number[] {
    enforceLimit("items", node.cost + length, "Listing the move sequence");
    const pending = [history];
    for (let [edge] = node.edges; edge; [edge] = edge.below.edges) pending.push(edge.history);
    const moves: number[] = [];
    const pairs = this.histories.view();
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (next >= 0) pending.push(pairs[2 * next + 1], pairs[2 * next]);
      else if (next !== NONE) moves.push(-2 - next);
    }
    return moves;
  }
}
