import type { BitSet } from "../core/bit-set";
import { addFirstOf, emptyLookaheads, endOfInput, type FirstSets } from "../grammars/first-follow";
import { COMPLETE, expectsNonterminal, type Items, rightSide } from "../parsing/items";
import type { Core } from "./lr0";

/** How look-aheads pass between the slots of one core (see `slotOf`) by its closure. */
export interface ClosureFlow {
  /** Per slot, the look-aheads that the closure itself produces. Do not change these sets. */
  readonly own: BitSet[];
  /** Per slot, the slots of the same core whose look-aheads it inherits. */
  readonly includes: number[][];
}

/** Computes the look-aheads that closures generate and propagate, for LALR(1) and LR(1). */
export class LookaheadFlow {
  /** The empty set, shared so that it can be recognised by identity. */
  readonly none: BitSet;
  /** The set that holds only the end of the input: the look-ahead of the start item. */
  readonly end: BitSet;
  /** Per item that expects a nonterminal: First of what follows that, and whether it is nullable. */
  private readonly firstAfter: BitSet[];
  private readonly nullableAfter: Uint8Array;
  /** Per nonterminal, its initial items that expect a nonterminal. */
  private readonly predicting: number[][];
  /** Per item, its index in `slotAt`. The initial items of one nonterminal share an index. */
  private readonly placeOf: Int32Array;
  /** Per such index, the slot in the core last passed to `enter`. */
  private readonly slotAt: Int32Array;

  constructor(
    private readonly items: Items,
    sets: FirstSets,
  ) {
    const { cfg, next, initial, dot } = items;
    this.none = emptyLookaheads(cfg);
    this.end = emptyLookaheads(cfg);
    this.end.add(endOfInput(cfg));
    this.firstAfter = new Array<BitSet>(items.count).fill(this.none);
    this.nullableAfter = new Uint8Array(items.count).fill(1);
    this.placeOf = next.map((_, item) => cfg.nonterminalCount + item);
    this.slotAt = new Int32Array(cfg.nonterminalCount + items.count);
    cfg.rules.forEach(({ lhs }, rule) => (this.placeOf[initial[rule]] = lhs));
    this.predicting = cfg.rulesOf.map((rules) =>
      rules.map((rule) => initial[rule]).filter((item) => expectsNonterminal(items, item)),
    );
    for (let item = 0; item < items.count; item++) {
      if (!expectsNonterminal(items, item) || next[item + 1] === COMPLETE) continue;
      const first = (this.firstAfter[item] = emptyLookaheads(cfg));
      const vanishes = addFirstOf(cfg, sets, rightSide(items, item), dot[item] + 1, first);
      this.nullableAfter[item] = Number(vanishes);
    }
  }

  /** Selects the core for the calls of `sourceOf` and `closureFlow` that follow. */
  enter({ kernel, predicted }: Core): void {
    const { slotAt, placeOf } = this;
    for (let slot = 0; slot < kernel.length; slot++) slotAt[placeOf[kernel[slot]]] = slot;
    for (let each = 0; each < predicted.length; each++)
      slotAt[predicted[each]] = kernel.length + each;
  }

  /** The slot from which a kernel item of a successor takes its look-aheads. */
  sourceOf(moved: number): number {
    return this.slotAt[this.placeOf[moved - 1]];
  }

  /** At most one set union per item of the closure. */
  closureFlow({ kernel, predicted }: Core): ClosureFlow {
    const own = new Array<BitSet>(kernel.length + predicted.length).fill(this.none);
    const flow = { own, includes: own.map((): number[] => []) };
    const shared = new Uint8Array(own.length);
    const visit = (item: number, slot: number): void => {
      const target = this.slotAt[this.items.next[item]];
      const first = this.firstAfter[item];
      if (this.nullableAfter[item]) flow.includes[target].push(slot);
      if (first === this.none) return;
      if (own[target] === this.none) {
        own[target] = first;
        shared[target] = 1;
        return;
      }
      if (shared[target]) own[target] = own[target].clone();
      shared[target] = 0;
      own[target].addAll(first);
    };
    kernel.forEach((item, slot) => expectsNonterminal(this.items, item) && visit(item, slot));
    for (const symbol of predicted) {
      for (const item of this.predicting[symbol]) visit(item, this.slotAt[symbol]);
    }
    return flow;
  }
}
