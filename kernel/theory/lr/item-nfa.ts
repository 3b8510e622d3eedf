import { EPSILON, type Nfa, NfaBuilder } from "../automata/nfa";
import type { Listener } from "../core/listener";
import { NameTable } from "../core/names";
import { COMPLETE, expectsNonterminal, type Items, START_ITEM } from "../parsing/items";

/** The moves that leave one item: over its next symbol, and on ε to the items it predicts. */
export interface ItemMoves {
  readonly item: number;
  readonly predicts: readonly number[];
}

/**
 * The characteristic automaton: its states are the items, and it accepts the viable prefixes that
 * end in a handle. Its alphabet is the grammar's symbols, by the same numbers. The ε-moves can be
 * quadratic in the size of the grammar.
 */
export function itemNfa(
  items: Items,
  itemName: (item: number) => string,
  listen?: Listener<ItemMoves>,
): Nfa {
  const { cfg, next, initial } = items;
  const builder = new NfaBuilder(distinct(cfg.names));
  builder.addStates(items.count);
  builder.markStart(START_ITEM);
  for (let item = 0; item < items.count; item++) {
    if (next[item] === COMPLETE) builder.markAccepting(item);
    else builder.addMove(item, next[item], item + 1);
    const rules = expectsNonterminal(items, item) ? cfg.rulesOf[next[item]] : [];
    for (const rule of rules) builder.addMove(item, EPSILON, initial[rule]);
    listen?.({ item, predicts: rules.map((rule) => initial[rule]) });
  }
  let names: string[] | undefined;
  const allNames = (): string[] => distinct(Array.from(next, (_, item) => itemName(item)));
  return builder.build((item) => (names ??= allNames())[item]);
}

/** A terminal may be spelled like a nonterminal, and a rule may be typed twice. */
function distinct(names: readonly string[]): string[] {
  const table = new NameTable();
  for (const name of names) table.addFresh(name);
  return table.names;
}
