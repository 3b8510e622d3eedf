import { memoized } from "../core/maps";
import { reachableFrom } from "../core/graph";
import type { Pushdown } from "./pushdown";

/** Necessary conditions, in an accepting run, on what is under a nonterminal and what is read next. */
export interface Neighbours {
  mayLieOn(nonterminal: number, under: number): boolean;
  /** `next` is the next input symbol. Any other value counts as the end of the input. */
  mayPrecede(nonterminal: number, next: number | undefined): boolean;
}

/** What can follow a symbol: some symbols, the end of the input, or anything, by way of an ε-rule. */
type Followers = { next: Set<number>; end: boolean; any: boolean };

/**
 * Prunes the search on a grammar's bottom-up automaton, which could otherwise reduce every
 * substring that a nonterminal derives: quadratically many. The rules show which reductions cannot
 * lead to acceptance. Skipping those changes no result, not even for a rejected word, since shifts
 * alone read any word in the fewest moves. Undefined for other automata.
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
