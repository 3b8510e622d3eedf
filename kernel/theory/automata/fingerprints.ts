import type { Nfa } from "./nfa";
import { mix } from "./state-sets";

/**
 * A starting partition for minimising a trimmed DFA: per state, a block number from 0. It separates
 * accepting states from the others, and never separates equivalent states. States are grouped by a
 * hash of the words they accept up to about log n symbols, which in most automata separates nearly
 * all. A collision only leaves more for Hopcroft's algorithm to do. O(m log n), with sequential
 * memory access.
 */
export function fingerprintBlocks(dfa: Nfa): Int32Array {
  const bits = 32 - Math.clz32(dfa.stateCount);
  let [prints, spare] = [new Int32Array(dfa.accepting), new Int32Array(dfa.stateCount)];
  const weights = Int32Array.from(dfa.alphabet, (_, symbol) => mix(symbol, 0) | 1);
  for (let round = 0; round < bits; round++) {
    deepen(dfa, weights, prints, spare);
    [prints, spare] = [spare, prints];
  }
  return numberDistinct(prints, spare, 2 << bits);
}

/**
 * Whether all states of each block have the same moves, in the same order, into the same blocks.
 * Then no block can split. Blocks must be numbered in the order of their first states. Linear.
 */
export function isStable(dfa: Nfa, blocks: Int32Array): boolean {
  const { stateCount, firstMove, moveSymbol, moveTarget } = dfa;
  const firstStates = new Int32Array(stateCount);
  for (let state = 0, count = 0; state < stateCount; state++) {
    if (blocks[state] === count) {
      firstStates[count++] = state;
      continue;
    }
    const first = firstStates[blocks[state]];
    const shift = firstMove[first] - firstMove[state];
    if (firstMove[state + 1] + shift !== firstMove[first + 1]) return false;
    for (let move = firstMove[state]; move < firstMove[state + 1]; move++) {
      if (moveSymbol[move] !== moveSymbol[move + shift]) return false;
      if (blocks[moveTarget[move]] !== blocks[moveTarget[move + shift]]) return false;
    }
  }
  return true;
}

/** Hashes one symbol deeper. The lowest bit of a hash says exactly whether the state accepts. */
function deepen(dfa: Nfa, weights: Int32Array, prints: Int32Array, deeper: Int32Array): void {
  const { stateCount, accepting, firstMove, moveSymbol, moveTarget } = dfa;
  for (let state = 0, move = 0; state < stateCount; state++) {
    let sum = prints[state];
    for (const end = firstMove[state + 1]; move < end; move++) {
      sum = (sum + Math.imul(weights[moveSymbol[move]], ~prints[moveTarget[move]])) | 0;
    }
    sum = Math.imul(sum ^ (sum >>> 15), 0x85ebca6b);
    deeper[state] = (sum & ~1) | accepting[state];
  }
}

/** Numbers the distinct hashes in the order first seen, into `numbers`. `size` is a power of two. */
function numberDistinct(prints: Int32Array, numbers: Int32Array, size: number): Int32Array {
  // Open addressing; a slot is the first state with some hash, plus one.
  const slots = new Int32Array(size);
  for (let state = 0, count = 0; state < prints.length; state++) {
    let slot = (prints[state] >>> 1) & (size - 1);
    while (slots[slot] !== 0 && prints[slots[slot] - 1] !== prints[state])
      slot = (slot + 1) & (size - 1);
    if (slots[slot] === 0) slots[slot] = state + 1;
    numbers[state] = slots[slot] === state + 1 ? count++ : numbers[slots[slot] - 1];
  }
  return numbers;
}
