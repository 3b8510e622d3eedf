import { stronglyConnectedComponents } from "../core/components";
import { enforceLimit } from "../core/limits";
import type { Listener } from "../core/listener";
import { type Nfa, successorLists } from "./nfa";

/** Per state, how many words of this length it accepts. */
export interface CountingStep {
  readonly length: number;
  readonly counts: readonly bigint[];
}

/** The number of words of one length. In a DFA, words are paths. O(length × moves) additions. */
export function countWords(dfa: Nfa, length: number, listen?: Listener<CountingStep>): bigint {
  let counts = Array.from(dfa.accepting, BigInt);
  listen?.({ length: 0, counts });
  for (let done = 1, work = 0; done <= length; done++) {
    // The numbers grow with the length, and so does the cost of adding them.
    enforceLimit(
      "items",
      (work += (dfa.moveTarget.length + dfa.stateCount) * (1 + done / 4096)),
      "Counting the words",
    );
    const shorter = counts;
    counts = new Array<bigint>(shorter.length).fill(0n);
    for (let state = 0; state < shorter.length; state++) {
      for (let move = dfa.firstMove[state]; move < dfa.firstMove[state + 1]; move++) {
        const count = shorter[dfa.moveTarget[move]];
        if (count !== 0n) counts[state] += count;
      }
    }
    listen?.({ length: done, counts });
    if (counts.every((count) => count === 0n)) break;
  }
  return counts[dfa.starts[0]];
}

/** The number of all words of a trimmed DFA without a cycle. One addition per move. */
export function countAllWords(dfa: Nfa): bigint {
  const successors = successorLists(dfa);
  const counts = Array.from(dfa.accepting, BigInt);
  for (const [state] of stronglyConnectedComponents(successors)) {
    for (const to of successors[state]) counts[state] += counts[to];
  }
  return counts[dfa.starts[0]];
}
