import { enforceLimit } from "../core/limits";
import { reachableFrom } from "../core/graph";
import { overAlphabet, withSortedAlphabet } from "./alphabets";
import { ClosedSet } from "./closure";
import { acceptingStates, allStates, EPSILON, movesFrom, type Nfa, NfaBuilder } from "./nfa";
import { missingMoves } from "./properties";
import { unusedName } from "./state-names";
import { mergeStates, reversedMoves } from "./trim";

// In each construction here, the states of the operands come first, and added states last.

/** A copy of `nfa` to which `extend` adds moves, marks and at most one state, named `wanted`. */
function extended(nfa: Nfa, wanted: string, extend: (builder: NfaBuilder) => void): Nfa {
  const builder = new NfaBuilder(nfa.alphabet);
  builder.addCopy(nfa);
  extend(builder);
  const addedName = unusedName(nfa, wanted);
  const stateName = (state: number): string =>
    state < nfa.stateCount ? nfa.stateName(state) : addedName();
  return { ...builder.build(stateName), lexicon: nfa.lexicon };
}

/** Both automata with no moves between them and no start. Names that clash get primes. */
function together(left: Nfa, right: Nfa): Nfa {
  const builder = new NfaBuilder();
  builder.addCopy(left);
  const offset = builder.addCopy(right);
  for (const state of acceptingStates(left)) builder.markAccepting(state);
  for (const state of acceptingStates(right)) builder.markAccepting(offset + state);
  let names: string[] | undefined;
  const makeNames = (): string[] => {
    const [leftNames, rightNames] = [left, right].map((nfa) => allStates(nfa).map(nfa.stateName));
    const taken = new Set(leftNames);
    let primes = "";
    while (rightNames.some((name) => taken.has(name + primes))) primes += "'";
    return [...leftNames, ...rightNames.map((name) => name + primes)];
  };
  const stateName = (state: number): string => (names ??= makeNames())[state];
  return { ...builder.build(stateName), lexicon: left.lexicon ?? right.lexicon };
}

/** A new start state with an ε-move to each of `starts`. */
export function withNewStart(
  nfa: Nfa,
  starts: readonly number[] = nfa.starts,
  name: string = "s",
): Nfa {
  return extended(nfa, name, (builder) => {
    const start = builder.addState();
    builder.markStart(start);
    for (const state of starts) builder.addMove(start, EPSILON, state);
    for (const state of acceptingStates(nfa)) builder.markAccepting(state);
  });
}

export function union(left: Nfa, right: Nfa): Nfa {
  const rightStarts = right.starts.map((state) => state + left.stateCount);
  return withNewStart(together(left, right), [...left.starts, ...rightStarts]);
}

export function concatenation(left: Nfa, right: Nfa): Nfa {
  return extended(together(left, right), "", (builder) => {
    for (const state of left.starts) builder.markStart(state);
    for (const from of acceptingStates(left)) {
      for (const to of right.starts) builder.addMove(from, EPSILON, left.stateCount + to);
    }
    for (const state of acceptingStates(right)) builder.markAccepting(left.stateCount + state);
  });
}

export function star(nfa: Nfa): Nfa {
  return extended(nfa, "s", (builder) => {
    const start = builder.addState();
    builder.markStart(start);
    for (const from of [start, ...acceptingStates(nfa)]) {
      builder.markAccepting(from);
      for (const to of nfa.starts) builder.addMove(from, EPSILON, to);
    }
  });
}

/** Every move turned round, and start and accepting states exchanged. */
export function reversed(nfa: Nfa): Nfa {
  const accepting = new Uint8Array(nfa.stateCount);
  for (const state of nfa.starts) accepting[state] = 1;
  return { ...nfa, ...reversedMoves(nfa), starts: acceptingStates(nfa), accepting };
}

/** Sends missing moves to a new dead state, or to the only state if that does not accept. */
export function completed(nfa: Nfa, alphabet: readonly string[] = nfa.alphabet): Nfa {
  const wide = overAlphabet(nfa, alphabet);
  if (missingMoves(wide).next().done) return wide;
  return extended(wide, "∅", (builder) => {
    const isDead = nfa.stateCount === 1 && !nfa.accepting[0];
    const dead = isDead ? 0 : builder.addState();
    for (const { from, symbol } of missingMoves(wide)) builder.addMove(from, symbol, dead);
    for (const symbol of alphabet.keys()) builder.addMove(dead, symbol, dead);
    for (const state of nfa.starts) builder.markStart(state);
    for (const state of acceptingStates(nfa)) builder.markAccepting(state);
  });
}

/** The complement of a complete DFA. */
export function flipped(dfa: Nfa): Nfa {
  return { ...dfa, accepting: dfa.accepting.map((mark) => 1 - mark) };
}

/**
 * Each state takes over the symbol moves of its ε-closure, and accepts if a member of that does.
 * The states stay as they are. States × moves at worst.
 */
export function withoutEpsilon(nfa: Nfa): Nfa {
  const builder = new NfaBuilder(nfa.alphabet);
  const scratch = new ClosedSet(nfa);
  builder.addStates(nfa.stateCount);
  for (const state of nfa.starts) builder.markStart(state);
  const { firstMove, moveSymbol, moveTarget } = nfa;
  let visits = 0;
  for (const from of allStates(nfa)) {
    const closure = scratch.closureOf([from]);
    if (closure.some((member) => nfa.accepting[member])) builder.markAccepting(from);
    for (const member of closure) {
      for (let move = firstMove[member]; move < firstMove[member + 1]; move++, visits++) {
        if (moveSymbol[move] !== EPSILON) builder.addMove(from, moveSymbol[move], moveTarget[move]);
      }
    }
    enforceLimit("items", (visits += closure.length), "Removing the ε-moves");
  }
  return { ...builder.build(nfa.stateName, nfa.positions), lexicon: nfa.lexicon };
}

/** The states in breadth-first order, taking symbols alphabetically; unreachable ones last. */
export function searchOrder(nfa: Nfa): number[] {
  const sorted = withSortedAlphabet(nfa);
  const order = reachableFrom(nfa.starts, (state) =>
    movesFrom(sorted, state)
      .sort((a, b) => a.symbol - b.symbol)
      .map(({ to }) => to),
  );
  for (const state of allStates(nfa)) order.add(state);
  return [...order];
}

/** The same automaton with `order[i]` as its state `i`. */
export function reordered(nfa: Nfa, order: readonly number[]): Nfa {
  const numbers = new Int32Array(nfa.stateCount);
  order.forEach((state, index) => (numbers[state] = index));
  return mergeStates(nfa, numbers, Int32Array.from(order));
}
