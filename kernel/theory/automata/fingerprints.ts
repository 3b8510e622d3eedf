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
  for (let round = 0; round < bits; round++) {
    deepen(dfa, prints, spare);
    [prints, spare] = [spare, prints];
  }
  return numberDistinct(prints, spare, 2 << bits);
}

/** The lowest bit of a print is the state's own mark, exactly. */
function deepen(dfa: Nfa, prints: Int32Array, deeper: Int32Array): void {
  const { stateCount, accepting, firstMove, moveSymbol, moveTarget } = dfa;
  for (let state = 0, move = 0; state < stateCount; state++) {
    let sum = prints[state];
    for (const end = firstMove[state + 1]; move < end; move++) {
      sum = (sum + mix(moveSymbol[move], prints[moveTarget[move]])) | 0;
    }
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
