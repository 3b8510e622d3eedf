import type { Word } from "../words/input";
import { ClosedSet } from "./closure";
import { acceptingStates, EPSILON, movesFrom, type Nfa } from "./nfa";
import { type Moves, reversedMoves } from "./trim";

/** Per state, the fewest symbols on a path to it from `sources`, or -1. Linear. */
export function distancesFrom(moves: Moves, sources: readonly number[]): Int32Array {
  const { firstMove, moveSymbol, moveTarget } = moves;
  const distances = new Int32Array(moves.stateCount).fill(-1);
  for (let level = [...sources], distance = 0; level.length > 0; distance++) {
    const next: number[] = [];
    for (const state of level) {
      if (distances[state] >= 0) continue;
      distances[state] = distance;
      for (let move = firstMove[state]; move < firstMove[state + 1]; move++) {
        (moveSymbol[move] === EPSILON ? level : next).push(moveTarget[move]);
      }
    }
    level = next;
  }
  return distances;
}

/** The shortest word from `sources` to `goals`, and of those the first in dictionary order. Linear. */
export function shortestWord(
  nfa: Nfa,
  sources: readonly number[] = nfa.starts,
  goals: readonly number[] = acceptingStates(nfa),
): Word | undefined {
  const remaining = distancesFrom(reversedMoves(nfa), goals);
  const lengths = sources.map((state) => remaining[state]).filter((length) => length >= 0);
  if (lengths.length === 0) return undefined;
  const scratch = new ClosedSet(nfa);
  const word: string[] = [];
  let states = sources;
  for (let left = lengths.reduce((a, b) => Math.min(a, b)); left > 0; left--) {
    const moves = scratch
      .closureOf(states)
      .flatMap((state) => movesFrom(nfa, state))
      .filter(({ symbol, to }) => symbol !== EPSILON && remaining[to] === left - 1);
    const name = moves.map(({ symbol }) => nfa.alphabet[symbol]).reduce((a, b) => (a < b ? a : b));
    word.push(name);
    states = moves.filter(({ symbol }) => nfa.alphabet[symbol] === name).map(({ to }) => to);
  }
  return word;
}
