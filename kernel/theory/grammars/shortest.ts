import { enforceLimit } from "../core/limits";
import { MinHeap } from "../core/min-heap";
import { type Cfg, isTerminal } from "./cfg";
import type { DerivationTree } from "./derivation-tree";
import type { Occurrence } from "./first-follow";

export interface ShortestYields {
  /** Per symbol, the length of its shortest word, or Infinity if it is unproductive. */
  readonly length: Float64Array;
  /**
   * Per symbol, a tree for such a word; an unproductive symbol stays a leaf. The trees share their
   * subtrees, so one may be exponentially large when walked.
   */
  readonly tree: readonly DerivationTree[];
}

/** Knuth's generalisation of Dijkstra's algorithm (1977). O(size · log rules). */
export function shortestYields(cfg: Cfg): ShortestYields {
  const length = Float64Array.from(cfg.names, (_, s) => (isTerminal(cfg, s) ? 1 : Infinity));
  const tree = cfg.names.map((_, symbol): DerivationTree => ({ symbol, children: [] }));
  const waitingOn = cfg.rulesOf.map((): number[] => []);
  const unknown = new Int32Array(cfg.rules.length);
  const ready = new MinHeap<number>();
  const lengthOf = (rule: number): number => yieldLength({ length }, cfg.rules[rule].rhs);
  cfg.rules.forEach(({ rhs }, rule) => {
    for (const symbol of rhs) {
      if (isTerminal(cfg, symbol)) continue;
      waitingOn[symbol].push(rule);
      unknown[rule]++;
    }
    if (unknown[rule] === 0) ready.push(lengthOf(rule), rule);
  });
  for (let rule = ready.pop(); rule !== undefined; rule = ready.pop()) {
    const { lhs, rhs } = cfg.rules[rule];
    if (length[lhs] < Infinity) continue;
    // Lengths can double from rule to rule, and must not overflow into "unproductive".
    length[lhs] = Math.min(lengthOf(rule), Number.MAX_SAFE_INTEGER);
    tree[lhs] = { symbol: lhs, rule, children: rhs.map((symbol) => tree[symbol]) };
    for (const next of waitingOn[lhs]) if (--unknown[next] === 0) ready.push(lengthOf(next), next);
  }
  return { length, tree };
}

/** The length of the shortest word that a string of symbols derives. */
export function yieldLength(
  { length }: Pick<ShortestYields, "length">,
  symbols: readonly number[],
): number {
  return symbols.reduce((sum, symbol) => sum + length[symbol], 0);
}

/** A shortest word that `symbols` derive, as symbols. Unproductive symbols stay as they are. */
export function shortestWord(yields: ShortestYields, symbols: readonly number[]): number[] {
  const word: number[] = [];
  const pending = symbols.toReversed();
  for (let symbol = pending.pop(); symbol !== undefined; symbol = pending.pop()) {
    const { rule, children } = yields.tree[symbol];
    if (rule === undefined) word.push(symbol);
    else if (yields.length[symbol] > 0) {
      enforceLimit("items", word.length + yields.length[symbol], "Writing out a shortest word");
      for (let i = children.length - 1; i >= 0; i--) pending.push(children[i].symbol);
    }
  }
  return word;
}

export interface ShortestContexts {
  /** Per nonterminal A, the least |u| + |v| with S ⇒* u A v over terminals, or Infinity. */
  readonly length: Float64Array;
  /** Per nonterminal, its occurrence in the last rule of that derivation. */
  readonly parent: readonly (Occurrence | undefined)[];
}

/** Dijkstra's algorithm from the start symbol, over useful rules. O(size · log size). */
export function shortestContexts(cfg: Cfg, yields: ShortestYields): ShortestContexts {
  const length = new Float64Array(cfg.nonterminalCount).fill(Infinity);
  const parent = new Array<Occurrence | undefined>(cfg.nonterminalCount);
  const settled = new Uint8Array(cfg.nonterminalCount);
  const queue = new MinHeap<number>();
  length[cfg.start] = 0;
  for (let lhs: number | undefined = cfg.start; lhs !== undefined; lhs = queue.pop()) {
    if (settled[lhs]) continue;
    settled[lhs] = 1;
    for (const rule of cfg.rulesOf[lhs]) {
      const { rhs } = cfg.rules[rule];
      const whole = yieldLength(yields, rhs);
      if (whole === Infinity) continue;
      for (const [position, symbol] of rhs.entries()) {
        const around = length[lhs] + (whole - yields.length[symbol]);
        if (isTerminal(cfg, symbol) || around >= length[symbol]) continue;
        length[symbol] = around;
        parent[symbol] = { rule, position };
        queue.push(around, symbol);
      }
    }
  }
  return { length, parent };
}
