import { EPSILON, forEachMove, type Nfa, NfaBuilder } from "../automata/nfa";
import { NameTable } from "../core/names";
import { type Control, type Move, tidyMoves } from "./control";

/** A move of a finite automaton that reads any number of symbols. */
export interface SequenceMove extends Move {
  readonly read: readonly number[];
}

/** Builds an automaton. A move that reads several symbols passes through inner states. */
export function nfaWithSequences(
  control: Control,
  alphabet: readonly string[],
  moves: readonly SequenceMove[],
): Nfa {
  const builder = new NfaBuilder(alphabet);
  const names = new NameTable(control.states);
  builder.addStates(control.states.length);
  for (const state of control.starts) builder.markStart(state);
  for (const state of control.accepting) builder.markAccepting(state);
  const innerCounts = new Int32Array(control.states.length);
  for (const { from, read, to } of tidyMoves(moves, (move) => [move.read])) {
    let state = from;
    for (const symbol of read.slice(0, -1)) {
      names.addFresh(`${control.states[from]}.${++innerCounts[from]}`);
      builder.addMove(state, symbol, (state = builder.addState()));
    }
    builder.addMove(state, read.at(-1) ?? EPSILON, to);
  }
  const nfa = builder.build((state) => names.names[state], control.positions);
  const { lexicon, states } = control;
  return {
    ...nfa,
    ...(lexicon && { lexicon }),
    ...(nfa.stateCount > states.length && { firstInner: states.length }),
  };
}

/** The number of states without the inner ones; or of all, if an operation has changed those. */
export function drawnStateCount(nfa: Nfa): number {
  const { firstInner, stateCount, firstMove } = nfa;
  if (firstInner === undefined || firstInner >= stateCount) return stateCount;
  const entries = new Int32Array(stateCount);
  forEachMove(nfa, (from, symbol, to) => {
    entries[to] += symbol === EPSILON || from >= to ? 2 : 1;
  });
  for (const start of nfa.starts) entries[start] += 2;
  for (let state = firstInner; state < stateCount; state++) {
    const leaves =
      firstMove[state + 1] - firstMove[state] === 1 && nfa.moveSymbol[firstMove[state]] !== EPSILON;
    if (entries[state] !== 1 || !leaves || nfa.accepting[state]) return stateCount;
  }
  return firstInner;
}

/** The inverse of {@link nfaWithSequences}. */
export function sequencesOf(nfa: Nfa): { control: Control; moves: SequenceMove[] } {
  const count = drawnStateCount(nfa);
  const states = Array.from({ length: count }, (_, state) => nfa.stateName(state));
  const accepting = new Set([...states.keys()].filter((state) => nfa.accepting[state]));
  const moves: SequenceMove[] = [];
  forEachMove(nfa, (from, symbol, target) => {
    if (from >= count) return;
    const read = symbol === EPSILON ? [] : [symbol];
    let to = target;
    for (; to >= count; to = nfa.moveTarget[nfa.firstMove[to]]) {
      read.push(nfa.moveSymbol[nfa.firstMove[to]]);
    }
    moves.push({ from, read, to });
  });
  const { starts, positions, lexicon } = nfa;
  return { control: { states, starts, accepting, positions, lexicon }, moves };
}
