import type { Position } from "../core/positions";
import type { Nfa } from "./nfa";

/** Moves by state, as in {@link Nfa}. */
export type Moves = Pick<Nfa, "stateCount" | "firstMove" | "moveSymbol" | "moveTarget">;

/** The moves turned round, by a counting sort. Linear. */
export function reversedMoves({ stateCount, firstMove, moveSymbol, moveTarget }: Moves): Moves {
  const first = new Int32Array(stateCount + 2);
  for (let move = 0; move < moveTarget.length; move++) first[moveTarget[move] + 2]++;
  for (let state = 2; state < first.length; state++) first[state] += first[state - 1];
  const symbols = new Int32Array(moveTarget.length);
  const sources = new Int32Array(moveTarget.length);
  for (let state = 0; state < stateCount; state++) {
    for (let move = firstMove[state]; move < firstMove[state + 1]; move++) {
      const place = first[moveTarget[move] + 1]++;
      symbols[place] = moveSymbol[move];
      sources[place] = state;
    }
  }
  return { stateCount, firstMove: first.subarray(0, -1), moveSymbol: symbols, moveTarget: sources };
}

/** Marks, in place, all that the marked states lead to. */
function spread({ stateCount, firstMove, moveTarget }: Moves, marked: Uint8Array): Uint8Array {
  const queue = new Int32Array(stateCount);
  let end = 0;
  for (let state = 0; state < stateCount; state++) if (marked[state]) queue[end++] = state;
  for (let i = 0; i < end && end < stateCount; i++) {
    for (let move = firstMove[queue[i]]; move < firstMove[queue[i] + 1]; move++) {
      if (marked[moveTarget[move]]) continue;
      marked[moveTarget[move]] = 1;
      queue[end++] = moveTarget[move];
    }
  }
  return marked;
}

/** Per state, 1 if some word leads to it. */
export function reachableStates(nfa: Nfa): Uint8Array {
  const marked = new Uint8Array(nfa.stateCount);
  for (const state of nfa.starts) marked[state] = 1;
  return spread(nfa, marked);
}

/** Per state, 1 if some word leads from it to an accepting state. The others are dead. */
export function liveStates(nfa: Nfa, reversed: Moves = reversedMoves(nfa)): Uint8Array {
  return spread(reversed, nfa.accepting.slice());
}

/** Per state, 1 if it is both reachable and live. */
export function usefulStates(nfa: Nfa, reversed?: Moves): Uint8Array {
  const useful = reachableStates(nfa);
  const live = liveStates(nfa, reversed);
  for (let state = 0; state < useful.length; state++) useful[state] &= live[state];
  return useful;
}

/** Without unreachable and dead states. The empty language keeps one start state. Linear. */
export function trim(nfa: Nfa): Nfa {
  return keepStates(nfa, usefulStates(nfa));
}

/** The states marked in `kept`, in their order, or a lone start state if none is. */
export function keepStates(nfa: Nfa, kept: Uint8Array): Nfa {
  if (nfa.stateCount > 0 && !kept.includes(0)) return nfa;
  const numbers = new Int32Array(nfa.stateCount).fill(-1);
  const originals: number[] = [];
  kept.forEach((keep, state) => {
    if (keep) numbers[state] = originals.push(state) - 1;
  });
  return mergeStates(nfa, numbers, Int32Array.from(originals));
}

/**
 * State `s` becomes `numbers[s]`, or is dropped if that is -1. New state `n` copies the moves, name
 * and acceptance of `originals[n]`. If no state is left, the result is one start state.
 */
export function mergeStates(nfa: Nfa, numbers: Int32Array, originals: Int32Array): Nfa {
  const stateCount = Math.max(1, originals.length);
  const accepting = new Uint8Array(stateCount);
  const firstMove = new Int32Array(stateCount + 1);
  const moveSymbol = new Int32Array(nfa.moveSymbol.length);
  const moveTarget = new Int32Array(nfa.moveSymbol.length);
  const positions = new Map<number, Position>();
  let moveCount = 0;
  for (let state = 0; state < originals.length; state++) {
    const original = originals[state];
    accepting[state] = nfa.accepting[original];
    for (let move = nfa.firstMove[original]; move < nfa.firstMove[original + 1]; move++) {
      if (numbers[nfa.moveTarget[move]] < 0) continue;
      moveSymbol[moveCount] = nfa.moveSymbol[move];
      moveTarget[moveCount++] = numbers[nfa.moveTarget[move]];
    }
    firstMove[state + 1] = moveCount;
    const position = nfa.positions?.get(original);
    if (position) positions.set(state, position);
  }
  const starts = nfa.starts.map((state) => numbers[state]).filter((state) => state >= 0);
  const { stateName } = nfa;
  const firstStart = nfa.starts.at(0);
  const loneName = (): string => (firstStart === undefined ? "q0" : stateName(firstStart));
  return {
    alphabet: nfa.alphabet,
    stateCount,
    starts: originals.length === 0 ? [0] : [...new Set(starts)],
    accepting,
    firstMove,
    moveSymbol: moveSymbol.subarray(0, moveCount),
    moveTarget: moveTarget.subarray(0, moveCount),
    stateName: originals.length === 0 ? loneName : (state) => stateName(originals[state]),
    positions: positions.size > 0 ? positions : undefined,
    lexicon: nfa.lexicon,
  };
}
