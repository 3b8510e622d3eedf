import type { BitSet } from "../core/bit-set";
import { addFirstOf, emptyLookaheads, type FirstSets } from "../grammars/first-follow";
import { expectsNonterminal, type Items, rightSide } from "../parsing/items";
import type { Core } from "./lr0";

/** How look-aheads pass between the slots of one core (see `slotOf`), and on to its successors. */
export interface CoreFlow {
  /** Per slot, the look-aheads that the closure itself produces. Do not change these sets. */
  readonly own: BitSet[];
  /** Per slot, the slots of the same core whose look-aheads it inherits. */
  readonly includes: number[][];
  /** For each move in turn and each kernel item of its target, the slot that it comes from. */
  readonly sources: Int32Array;
}

/** Gives the flow of a core, with at most one set union per item of its closure. */
export function flowFinder(
  items: Items,
  sets: FirstSets,
  cores: readonly Core[],
): (core: Core) => CoreFlow {
  const { cfg, next, initial, dot } = items;
  const none = emptyLookaheads(cfg);
  const firstAfter = new Array<BitSet | undefined>(items.count);
  const nullableAfter = new Uint8Array(items.count);
  for (let item = 0; item < items.count; item++) {
    if (!expectsNonterminal(items, item)) continue;
    const rhs = rightSide(items, item);
    const first = dot[item] + 1 < rhs.length ? emptyLookaheads(cfg) : undefined;
    nullableAfter[item] = Number(!first || addFirstOf(cfg, sets, rhs, dot[item] + 1, first));
    firstAfter[item] = first;
  }
  const slotOfItem = new Int32Array(items.count);
  const slotOfSymbol = new Int32Array(cfg.nonterminalCount);

  return ({ kernel, predicted, targets }) => {
    const own = new Array<BitSet>(kernel.length + predicted.length).fill(none);
    const includes = own.map((): number[] => []);
    let moving = 0;
    const visit = (item: number, slot: number): void => {
      slotOfItem[item] = slot;
      const symbol = next[item];
      if (symbol < 0) return;
      moving++;
      if (symbol >= cfg.nonterminalCount) return;
      const target = slotOfSymbol[symbol];
      if (nullableAfter[item]) includes[target].push(slot);
      const first = firstAfter[item];
      if (first === undefined) return;
      if (own[target] === none) own[target] = first.clone();
      else own[target].addAll(first);
    };
    predicted.forEach((symbol, index) => (slotOfSymbol[symbol] = kernel.length + index));
    kernel.forEach(visit);
    for (const symbol of predicted) {
      for (const rule of cfg.rulesOf[symbol]) visit(initial[rule], slotOfSymbol[symbol]);
    }
    const sources = new Int32Array(moving);
    moving = 0;
    for (const target of targets) {
      for (const item of cores[target].kernel) sources[moving++] = slotOfItem[item - 1];
    }
    return { own, includes, sources };
  };
}
