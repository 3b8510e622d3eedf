import { enforceLimit } from "../core/limits";
import { append } from "../core/maps";
import type { Input } from "../words/input";
import { COMPLETE, expectsNonterminal, type Items, leftSide, START_ITEM } from "./items";

/** One way in which an entry of the chart is reached. */
export interface ChartCause {
  readonly step: "start" | "predict" | "scan" | "complete";
  /** For a completion: the entry that waited, then the complete one. */
  readonly parents: readonly ChartEntry[];
}

export interface ChartEntry {
  /** Counted from 1 through the whole chart. */
  readonly number: number;
  readonly set: number;
  readonly item: number;
  readonly origin: number;
  /** The first cause added the entry. Any others are further completions that yield it. */
  readonly causes: ChartCause[];
}

/**
 * The sets of Earley's algorithm as a textbook has them, with no look-ahead and no short cut, up to
 * the last that is not empty. An item that waits for a nonterminal which was already completed at
 * the same position is moved on at once, which keeps ε-rules right. Cubic in the word at worst.
 */
export function* earleySets(items: Items, input: Input): Generator<readonly ChartEntry[]> {
  const { cfg, next, initial } = items;
  const waiting: Map<number, ChartEntry[]>[] = [];
  let entries = 0;
  let size = 0;
  let seeds: [item: number, origin: number, cause: ChartCause][] = [
    [START_ITEM, 0, { step: "start", parents: [] }],
  ];
  for (let set = 0; seeds.length > 0; set++) {
    const found = new Map<number, ChartEntry>();
    const emptyHere = new Map<number, ChartEntry[]>();
    const add = (item: number, origin: number, cause: ChartCause): void => {
      // An entry with its cause takes about as much memory as eight numbers in a table.
      enforceLimit("items", (size += 8), "Earley's chart");
      const key = origin * items.count + item;
      if (found.has(key)) found.get(key)!.causes.push(cause);
      else found.set(key, { number: ++entries, set, item, origin, causes: [cause] });
    };
    const complete = (waiter: ChartEntry, done: ChartEntry): void =>
      add(waiter.item + 1, waiter.origin, { step: "complete", parents: [waiter, done] });
    waiting.push(new Map());
    for (const seed of seeds) add(...seed);
    seeds = [];
    for (const entry of found.values()) {
      const symbol = next[entry.item];
      if (symbol === COMPLETE) {
        const lhs = leftSide(items, entry.item);
        if (entry.origin === set) append(emptyHere, lhs, entry);
        for (const waiter of waiting[entry.origin].get(lhs) ?? []) complete(waiter, entry);
      } else if (expectsNonterminal(items, entry.item)) {
        const rules = append(waiting[set], symbol, entry) === 1 ? cfg.rulesOf[symbol] : [];
        for (const rule of rules) add(initial[rule], set, { step: "predict", parents: [entry] });
        for (const done of emptyHere.get(symbol) ?? []) complete(entry, done);
      } else if (symbol - cfg.nonterminalCount === input.symbols[set]) {
        seeds.push([entry.item + 1, entry.origin, { step: "scan", parents: [entry] }]);
      }
    }
    yield [...found.values()];
  }
}
