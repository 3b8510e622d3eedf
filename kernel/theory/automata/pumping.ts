import { enforceLimit } from "../core/limits";
import { ClosedSet, moveSet } from "./closure";
import type { Configuration } from "./configurations";
import { isLanguageFinite } from "./loops";
import type { Nfa } from "./nfa";
import { reversed } from "./operations";

/** The path is in `state` after `from` symbols, and again after `to`. */
export interface Repetition {
  readonly state: number;
  readonly from: number;
  readonly to: number;
}

/**
 * The first state that a path visits twice, with a symbol read in between. By the pigeonhole
 * principle it comes within as many symbols as there are states. Linear.
 */
export function firstRepetition(path: readonly Configuration[]): Repetition | undefined {
  const firstAt = new Map<number, number>();
  for (const { state, read } of path) {
    const from = firstAt.get(state) ?? read;
    if (from < read) return { state, from, to: read };
    firstAt.set(state, from);
  }
  return undefined;
}

/** A cut of a word into x, y and z, in which y is the symbols from `from` to below `to`. */
export interface Cut {
  readonly from: number;
  readonly to: number;
  /** For each i from 0, the states after xyⁱ. The last of these sets repeats an earlier one. */
  readonly rounds: readonly (readonly number[])[];
}

/**
 * Every cut of a word for which xyⁱz is accepted for all i ≥ 0, shortest xy first, and then
 * shortest y. The run need not have a loop: y may lead on to other states, as long as each accepts
 * z. Tries the quadratically many cuts, and repeats each y until a set of states recurs.
 */
export function* pumpingCuts(nfa: Nfa, word: Int32Array): Generator<Cut> {
  let work = 0;
  const spend = (states: readonly number[]): void =>
    enforceLimit("items", (work += 1 + states.length), "Trying each way to cut the word");
  const setsAlong = (automaton: Nfa, closed: ClosedSet, symbols: Int32Array): number[][] => {
    const sets = [closed.closureOf(automaton.starts)];
    for (const symbol of symbols) {
      const states = sets[sets.length - 1];
      spend(states);
      sets.push(closed.closureOf(moveSet(automaton, states, symbol)));
    }
    return sets;
  };
  const closed = new ClosedSet(nfa);
  const backwards = reversed(nfa);
  const afterPrefix = setsAlong(nfa, closed, word);
  const beforeSuffix = setsAlong(backwards, new ClosedSet(backwards), word.toReversed()).reverse();
  for (let to = 1; to <= word.length; to++) {
    // Once only finitely many words can follow, no later y pumps. The test is slow, so it is rare.
    const isPowerOfTwo = (to & (to - 1)) === 0;
    if (isPowerOfTwo && isLanguageFinite({ ...nfa, starts: afterPrefix[to] })) return;
    const acceptingZ = new Set(beforeSuffix[to]);
    const acceptsZ = (states: readonly number[]): boolean => {
      spend(states);
      return states.some((state) => acceptingZ.has(state));
    };
    for (let from = to - 1; from >= 0; from--) {
      if (!acceptsZ(afterPrefix[from])) continue;
      const rounds = [afterPrefix[from]];
      const seen = new Set<string>();
      let states = afterPrefix[from];
      while (acceptsZ(states) && !seen.has(states.join())) {
        seen.add(states.join());
        states = setsAlong({ ...nfa, starts: states }, closed, word.subarray(from, to)).pop()!;
        rounds.push(states);
      }
      if (seen.has(states.join())) yield { from, to, rounds };
    }
  }
}
