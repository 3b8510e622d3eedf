import type { Cfg } from "../grammars/cfg";

/** What stands after the dot of a complete item. */
export const COMPLETE = -1;
/** The number of the added rule S′ → S, which the grammar itself does not hold. */
export const ADDED_RULE = -1;
/** S′ → • S */
export const START_ITEM = 0;
/** S′ → S • */
export const ACCEPT_ITEM = 1;

/** The items of a grammar and its added start rule, numbered so that moving the dot adds 1. */
export interface Items {
  readonly cfg: Cfg;
  readonly count: number;
  /** Per rule, its item with the dot in front. */
  readonly initial: Int32Array;
  readonly rule: Int32Array;
  /** Per item, the number of symbols before the dot. */
  readonly dot: Int32Array;
  /** Per item, the symbol after the dot, or {@link COMPLETE}. */
  readonly next: Int32Array;
}

/** Linear in the size of the grammar. */
export function itemsOf(cfg: Cfg): Items {
  const count = cfg.rules.reduce((sum, { rhs }) => sum + rhs.length + 1, 2);
  const initial = new Int32Array(cfg.rules.length);
  const rule = new Int32Array(count).fill(ADDED_RULE);
  const dot = new Int32Array(count);
  const next = new Int32Array(count).fill(COMPLETE);
  next[START_ITEM] = cfg.start;
  dot[ACCEPT_ITEM] = 1;
  let item = 2;
  cfg.rules.forEach(({ rhs }, index) => {
    initial[index] = item;
    for (let position = 0; position <= rhs.length; position++, item++) {
      rule[item] = index;
      dot[item] = position;
      if (position < rhs.length) next[item] = rhs[position];
    }
  });
  return { cfg, count, initial, rule, dot, next };
}

/** The left side of an item's rule, or -1 for the added rule. */
export function leftSide({ cfg, rule }: Items, item: number): number {
  return rule[item] === ADDED_RULE ? -1 : cfg.rules[rule[item]].lhs;
}

/** The whole right side of an item's rule. */
export function rightSide({ cfg, rule }: Items, item: number): readonly number[] {
  return rule[item] === ADDED_RULE ? [cfg.start] : cfg.rules[rule[item]].rhs;
}

export function expectsNonterminal({ cfg, next }: Items, item: number): boolean {
  return next[item] !== COMPLETE && next[item] < cfg.nonterminalCount;
}
