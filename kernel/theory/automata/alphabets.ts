import { EPSILON, type Nfa } from "./nfa";

/** The symbols of all the automata, matched by name, in the order first seen. */
export function jointAlphabet(...automata: readonly Pick<Nfa, "alphabet">[]): string[] {
  return [...new Set(automata.flatMap((nfa) => nfa.alphabet))];
}

/** The same automaton over `alphabet`, which holds its symbols in any order, and maybe more. */
export function overAlphabet(nfa: Nfa, alphabet: readonly string[]): Nfa {
  const numberOf = new Map(alphabet.map((name, symbol) => [name, symbol]));
  const numbers = nfa.alphabet.map((name) => numberOf.get(name)!);
  if (numbers.every((number, symbol) => number === symbol)) return { ...nfa, alphabet };
  const moveSymbol = nfa.moveSymbol.map((symbol) =>
    symbol === EPSILON ? symbol : numbers[symbol],
  );
  return { ...nfa, alphabet, moveSymbol };
}

/** The same automaton with its symbols sorted, so that searches go in dictionary order. */
export function withSortedAlphabet(nfa: Nfa): Nfa {
  return overAlphabet(nfa, nfa.alphabet.toSorted());
}
