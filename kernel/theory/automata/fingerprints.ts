import type { Nfa } from "./nfa";
import { mix } from "./state-sets";

/**
 * A head start for minimising a trimmed DFA: blocks, numbered from 0, that part accepting states
 * from others and never part equivalent ones. Each state gets a hash of what it accepts up to about
 * log n symbols, which tells nearly all states of most automata apart. A collision only leaves more
 * for the exact algorithm to do. O(m log n), in passes that go through memory in order.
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
 * Whether all states of each block have the same moves, in the same order, into the same blocks. Then
 * no block can split. They must be numbered in the order of their first states. Linear.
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

/** The lowest bit of a print is the state's own mark, exactly. */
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

function numberDistinct(prints: Int32Array, numbers: Int32Array, size: number): Int32Array {
  // Open addressing; a slot is the first state with some print, plus one.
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
