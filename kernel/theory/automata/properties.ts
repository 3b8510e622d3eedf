import { EPSILON, type Move, type Nfa, targetsOf } from "./nfa";

/** What keeps an automaton from being deterministic. */
export type Nondeterminism =
  | { readonly kind: "starts" }
  | { readonly kind: "epsilon"; readonly state: number; readonly targets: readonly number[] }
  | {
      readonly kind: "choice";
      readonly state: number;
      readonly symbol: number;
      readonly targets: readonly number[];
    };

/** The first cause, in the order of the states. A partial automaton is deterministic. Linear. */
export function findNondeterminism(nfa: Nfa): Nondeterminism | undefined {
  if (nfa.starts.length !== 1) return { kind: "starts" };
  const lastSeenIn = new Int32Array(nfa.alphabet.length).fill(-1);
  for (let state = 0; state < nfa.stateCount; state++) {
    for (let move = nfa.firstMove[state]; move < nfa.firstMove[state + 1]; move++) {
      const symbol = nfa.moveSymbol[move];
      if (symbol === EPSILON || lastSeenIn[symbol] === state) {
        const targets = targetsOf(nfa, state, symbol);
        return symbol === EPSILON
          ? { kind: "epsilon", state, targets }
          : { kind: "choice", state, symbol, targets };
      }
      lastSeenIn[symbol] = state;
    }
  }
  return undefined;
}

export function isDeterministic(nfa: Nfa): boolean {
  return findNondeterminism(nfa) === undefined;
}

export function hasEpsilonMoves(nfa: Nfa): boolean {
  return nfa.moveSymbol.includes(EPSILON);
}

/** Each state and symbol without a move, in order. States × symbols in all. */
export function* missingMoves(nfa: Nfa): Generator<Omit<Move, "to">, void> {
  const lastSeenIn = new Int32Array(nfa.alphabet.length).fill(-1);
  for (let from = 0; from < nfa.stateCount; from++) {
    for (let move = nfa.firstMove[from]; move < nfa.firstMove[from + 1]; move++) {
      if (nfa.moveSymbol[move] !== EPSILON) lastSeenIn[nfa.moveSymbol[move]] = from;
    }
    for (let symbol = 0; symbol < lastSeenIn.length; symbol++) {
      if (lastSeenIn[symbol] !== from) yield { from, symbol };
    }
  }
}

export function findMissingMove(nfa: Nfa): Omit<Move, "to"> | undefined {
  return missingMoves(nfa).next().value ?? undefined;
}
