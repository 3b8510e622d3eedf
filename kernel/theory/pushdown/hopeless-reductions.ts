import { memoized } from "../core/maps";
import { reachableFrom } from "../core/graph";
import type { Pushdown } from "./pushdown";

/** What may stand beside a nonterminal on the stack of a move sequence that accepts. */
export interface Neighbours {
  mayLieOn(nonterminal: number, under: number): boolean;
  /** `next` is an input symbol, or anything else where reading ends. */
  mayPrecede(nonterminal: number, next: number | undefined): boolean;
}

/** What can follow a symbol: some symbols, the end of the input, or anything, by way of an ε-rule. */
type Followers = { next: Set<number>; end: boolean; any: boolean };

/**
 * The bottom-up automaton of a grammar can reduce every phrase of the word, in place or not, and
 * those are quadratically many. Its rules tell which of them lead nowhere. Leaving those out changes
 * no result, since shifting alone reads any word in the fewest moves. Other automata give nothing.
 */
export const neighboursIn = memoized((pda: Pushdown): Neighbours | undefined => {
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
  const withFirsts = (symbols: number[]): Set<number> => reachableFrom(symbols, (s) => firstOf[s]);
  const following = (symbol: number): Followers => {
    const ended = [...reachableFrom([symbol], (each) => lastIn[each])];
    const next = withFirsts(ended.flatMap((each) => after[each]));
    return { next, end: ended.includes(start), any: fromNothing.some((each) => next.has(each)) };
  };
  const above: Set<number>[] = [];
  const followers: Followers[] = [];
  return {
    mayLieOn: (nonterminal, under) => (above[under] ??= withFirsts(after[under])).has(nonterminal),
    mayPrecede(nonterminal, symbol) {
      const { next, end, any } = (followers[nonterminal] ??= following(nonterminal));
      const terminal = shifted[symbol ?? -1];
      return any || (terminal === undefined ? end : next.has(terminal));
    },
  };
});
