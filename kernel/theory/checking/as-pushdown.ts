import { acceptingStates, allStates, EPSILON, movesFrom, type Nfa } from "../automata/nfa";
import type { Pushdown } from "../pushdown/pushdown";

/** A finite automaton as a pushdown automaton that has no stack symbols, and all its start states. */
export function asPushdown(nfa: Nfa): Pushdown {
  const moves = allStates(nfa).flatMap((state) => movesFrom(nfa, state));
  return {
    states: allStates(nfa).map(nfa.stateName),
    starts: nfa.starts,
    accepting: new Set(acceptingStates(nfa)),
    lexicon: nfa.lexicon,
    alphabet: nfa.alphabet,
    stackAlphabet: [],
    initialStack: [],
    acceptBy: "final-state",
    stackTop: "left",
    moves: moves.map(({ from, symbol, to }) => {
      return { from, to, read: symbol === EPSILON ? [] : [symbol], pop: [], push: [] };
    }),
  };
}
