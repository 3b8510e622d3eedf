import { NerodeError } from "../core/errors";
import { enforceLimit } from "../core/limits";
import { EPSILON, type Nfa } from "./nfa";
import type { Outcome } from "./simulate";

/** A state, and how many symbols have been read. As a number it is `read × stateCount + state`. */
export interface Configuration {
  readonly state: number;
  readonly read: number;
}

/** The symbol that is read between two successive configurations of a path, or `EPSILON`. */
export function symbolBetween(from: Configuration, to: Configuration, word: Int32Array): number {
  return to.read > from.read ? word[from.read] : EPSILON;
}

/** How many 32-bit words a bit set of all configurations takes. Throws if that is too many. */
export function configurationWords(nfa: Nfa, wordLength: number): number {
  const count = nfa.stateCount * (wordLength + 1);
  enforceLimit("items", count / 32, "Keeping track of the configurations");
  if (count < 2 ** 31 - 1) return Math.ceil(count / 32);
  throw new NerodeError(
    'There are too many configurations to search. Use { method: "state-sets" }.',
  );
}

/** How a search ended, from the configurations that it visited. */
export function outcomeOf(
  nfa: Nfa,
  wordLength: number,
  visited: Int32Array,
  steps: number,
): Outcome {
  const index = visited.findLastIndex((word) => word !== 0);
  if (index < 0) return { accepted: false, read: 0, lastStates: [], steps };
  const read = Math.floor((index * 32 + 31 - Math.clz32(visited[index])) / nfa.stateCount);
  const lastStates: number[] = [];
  for (let state = 0, bit = read * nfa.stateCount; state < nfa.stateCount; state++, bit++) {
    if (visited[bit >>> 5] & (1 << bit)) lastStates.push(state);
  }
  const accepted = read === wordLength && lastStates.some((state) => nfa.accepting[state]);
  return { accepted, read, lastStates, steps };
}
