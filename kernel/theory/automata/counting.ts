import { stronglyConnectedComponents } from "../core/components";
import { enforceLimit } from "../core/limits";
import type { Listener } from "../core/listener";
import { allStates, type Nfa } from "./nfa";

/** Per state, how many words of this length it accepts. */
export interface CountingStep {
  readonly length: number;
  readonly counts: readonly bigint[];
}

const targetsFrom = (dfa: Nfa, state: number): Int32Array =>
  dfa.moveTarget.subarray(dfa.firstMove[state], dfa.firstMove[state + 1]);

/** The number of words of one length. In a DFA, words are paths. O(length × moves) additions. */
export function countWords(dfa: Nfa, length: number, listen?: Listener<CountingStep>): bigint {
  let counts = Array.from(dfa.accepting, BigInt);
  listen?.({ length: 0, counts });
  for (let done = 1, work = 0; done <= length; done++) {
    // The numbers grow with the length, and so does the cost of adding them.
    enforceLimit(
      "items",
      (work += (dfa.moveTarget.length + 1) * (1 + done / 4096)),
      "Counting the words",
    );
    const shorter = counts;
    counts = shorter.map((_, state) =>
      targetsFrom(dfa, state).reduce((sum, to) => sum + shorter[to], 0n),
    );
    listen?.({ length: done, counts });
    if (counts.every((count) => count === 0n)) break;
  }
  return counts[dfa.starts[0]];
}

/** The number of all words of a trimmed DFA without a cycle. Linear in additions. */
export function countAllWords(dfa: Nfa): bigint {
  const successors = allStates(dfa).map((state) => targetsFrom(dfa, state));
  const counts = Array.from(dfa.accepting, BigInt);
  for (const [state] of stronglyConnectedComponents(successors)) {
    for (const to of successors[state]) counts[state] += counts[to];
  }
  return counts[dfa.starts[0]];
}
