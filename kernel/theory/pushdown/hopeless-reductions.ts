import { perMachine } from "../machines/control";
import type { Pushdown } from "./pushdown";

/** What may stand beside a nonterminal on the stack of a move sequence that accepts. */
export interface Neighbours {
  mayLieOn(nonterminal: number, under: number): boolean;
  /** `next` is an input symbol, or anything else where reading ends. */
  mayPrecede(nonterminal: number, next: number | undefined): boolean;
}

function memoised<Value>(compute: (symbol: number) => Value): (symbol: number) => Value {
  const known: Value[] = [];
  return (symbol) => (known[symbol] ??= compute(symbol));
}

function closure(start: Iterable<number>, next: readonly (readonly number[])[]): Set<number> {
  const found = new Set(start);
  for (const symbol of found) for (const other of next[symbol]) found.add(other);
  return found;
}

/**
 * The bottom-up automaton of a grammar can reduce every phrase of the word, in place or not, and
 * those are quadratically many. Its rules tell which of them lead nowhere. Leaving those out changes
 * no result, since shifting alone reads any word in the fewest moves. Other automata give nothing.
 */
export const neighboursIn = perMachine((pda: Pushdown): Neighbours | undefined => {
  const { moves, stackAlphabet } = pda;
  if (!moves.every(({ role }) => ["shift", "reduce", "accept"].includes(role ?? ""))) return;
  const [after, firstOf, lastIn] = [0, 1, 2].map(() => stackAlphabet.map((): number[] => []));
  const fromNothing: number[] = [];
  const shifted: number[] = [];
  let start = -1;
  for (const { role, read, pop, push } of moves) {
    if (role === "shift") shifted[read[0]] = push[0];
    else if (role === "accept") start = pop[0];
    else if (pop.length === 0) fromNothing.push(push[0]);
    else {
      firstOf[push[0]].push(pop[pop.length - 1]);
      lastIn[pop[0]].push(push[0]);
    }
    for (let depth = 1; depth < pop.length; depth++) after[pop[depth]].push(pop[depth - 1]);
  }
  const above = memoised((symbol) => closure(after[symbol], firstOf));
  const following = memoised((symbol) => {
    const ended = [...closure([symbol], lastIn)];
    const next = closure(
      ended.flatMap((each) => after[each]),
      firstOf,
    );
    return { next, end: ended.includes(start), any: fromNothing.some((each) => next.has(each)) };
  });
  return {
    mayLieOn: (nonterminal, under) => above(under).has(nonterminal),
    mayPrecede(nonterminal, symbol) {
      const { next, end, any } = following(nonterminal);
      const terminal = shifted[symbol ?? -1];
      return any || (terminal === undefined ? end : next.has(terminal));
    },
  };
});
