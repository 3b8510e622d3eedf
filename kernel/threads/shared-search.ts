import { EPSILON } from "../theory/automata/nfa";
import type { Moves } from "../theory/automata/trim";

/** Entries of {@link SharedSearch.control}. */
export enum Control {
  /** Configurations that are on offer or being searched from. The search ends at 0. */
  Pending,
  /** Goes up whenever an idle worker has reason to look again. */
  News,
  Failed,
  /** From here on, each entry is a configuration on offer plus one, or 0. */
  FirstOffer,
}

/** Entries of {@link SharedSearch.totals}. */
export enum Total {
  Steps,
  Forks,
}

/** One run of an NFA. The last three arrays lie in memory that all the workers share. */
export interface SharedSearch extends Moves {
  readonly symbols: Int32Array;
  /** A bit per configuration. The worker that sets it searches on from there. */
  readonly visited: Int32Array;
  readonly control: Int32Array;
  readonly totals: BigInt64Array;
}

/** What each worker does: takes configurations on offer until no one has any work left. */
export function takePart(search: SharedSearch): void {
  const { control } = search;
  for (;;) {
    const news = Atomics.load(control, Control.News);
    if (Atomics.load(control, Control.Pending) <= 0) return;
    let taken = 0;
    for (let slot = Control.FirstOffer; slot < control.length && taken === 0; slot++) {
      taken = Atomics.exchange(control, slot, 0);
    }
    if (taken === 0) {
      Atomics.wait(control, Control.News, news);
      continue;
    }
    try {
      searchFrom(search, taken - 1);
    } catch {
      Atomics.store(control, Control.Failed, 1);
    }
    if (Atomics.sub(control, Control.Pending, 1) === 1) {
      Atomics.notify(control, Control.Pending);
      announce(control);
    }
  }
}

function announce(control: Int32Array, workers: number = Infinity): void {
  Atomics.add(control, Control.News, 1);
  Atomics.notify(control, Control.News, workers);
}

/** Follows the first choice itself, and offers each further one to the other workers. */
function searchFrom(search: SharedSearch, origin: number): void {
  const { stateCount, firstMove, moveSymbol, moveTarget, symbols, visited, control } = search;
  const own = [origin];
  let [steps, forks] = [0, 0];
  for (let code = own.pop(); code !== undefined; code = own.pop()) {
    if (Atomics.or(visited, code >>> 5, 1 << code) & (1 << code)) continue;
    const state = code % stateCount;
    const read = (code - state) / stateCount;
    let choices = 0;
    for (let move = firstMove[state]; move < firstMove[state + 1]; move++) {
      const reads = read < symbols.length && moveSymbol[move] === symbols[read];
      if (!reads && moveSymbol[move] !== EPSILON) continue;
      const next = (reads ? read + 1 : read) * stateCount + moveTarget[move];
      if (choices++ === 0 || !offer(control, next)) own.push(next);
    }
    steps += choices;
    forks += Math.max(0, choices - 1);
  }
  Atomics.add(search.totals, Total.Steps, BigInt(steps));
  Atomics.add(search.totals, Total.Forks, BigInt(forks));
}

/** False if every slot is taken, in which case the other workers have enough to do. */
function offer(control: Int32Array, code: number): boolean {
  Atomics.add(control, Control.Pending, 1);
  for (let slot = Control.FirstOffer; slot < control.length; slot++) {
    if (Atomics.compareExchange(control, slot, 0, code + 1) !== 0) continue;
    announce(control, 1);
    return true;
  }
  Atomics.sub(control, Control.Pending, 1);
  return false;
}
