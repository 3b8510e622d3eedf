import type { Listener } from "../core/listener";
import { type Input, readInput, type WordInput } from "../words/input";
import { ClosedSet } from "./closure";
import type { Nfa } from "./nfa";

/** How a run ended. All ways of running agree on all of it but `steps`. */
export interface Outcome {
  readonly accepted: boolean;
  /** The most symbols that any path could read. */
  readonly read: number;
  /** The states of the paths that read that many, ascending. */
  readonly lastStates: readonly number[];
  /** The moves that were followed, ε-moves included. */
  readonly steps: number;
}

/** After `read` symbols: the targets of the last symbol's moves, and their ε-closure. */
export interface SimulationStep {
  readonly read: number;
  readonly moved: readonly number[];
  readonly states: readonly number[];
}

export function inputFor(nfa: Nfa, word: WordInput): Input {
  return readInput(word, nfa.alphabet, nfa.lexicon);
}

// Cached per automaton: making a set takes time linear in the automaton, far more than a short run.
const scratchSets = new WeakMap<Nfa, ClosedSet>();

/** Runs by tracking the set of states, after Thompson (1968). O(moves × symbols read). */
export function simulate(
  nfa: Nfa,
  symbols: Int32Array,
  listen?: Listener<SimulationStep>,
): Outcome {
  const { firstMove, moveSymbol, moveTarget } = nfa;
  const scratch = scratchSets.get(nfa) ?? new ClosedSet(nfa);
  // Taken out while in use, so that an interrupted run leaves no half-filled set behind.
  scratchSets.delete(nfa);
  let moved = nfa.starts;
  let steps = 0;
  for (let read = 0; ; read++) {
    const states = scratch.closureOf(moved);
    listen?.({ read, moved, states });
    const targets: number[] = [];
    for (const state of states) {
      for (let move = firstMove[state]; move < firstMove[state + 1]; move++) {
        const reads = read < symbols.length && moveSymbol[move] === symbols[read];
        if (reads) targets.push(moveTarget[move]);
        if (reads || moveSymbol[move] < 0) steps++;
      }
    }
    if (targets.length === 0) {
      scratchSets.set(nfa, scratch);
      const accepted = read === symbols.length && states.some((state) => nfa.accepting[state]);
      return { accepted, read, lastStates: states, steps };
    }
    moved = targets;
  }
}

export function accepts(nfa: Nfa, word: WordInput): boolean {
  return simulate(nfa, inputFor(nfa, word).symbols).accepted;
}
