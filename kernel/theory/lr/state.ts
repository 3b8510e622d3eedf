import type { BitSet } from "../core/bit-set";
import type { Core } from "./lr0";

/** A state of an LR automaton of any kind. */
export interface LrState {
  readonly core: Core;
  /** Per symbol of the core, the state that it leads to; -1 if precedence has dropped that state. */
  readonly targets: Int32Array;
  /** In LALR(1) and LR(1), the look-aheads of each slot of the core. States may share sets. */
  readonly lookaheads?: readonly BitSet[];
  /** The terminals, as symbols, that precedence forbids to shift here. */
  readonly blocked?: ReadonlySet<number>;
}

/** Visits the moves of a state, except the shifts that precedence has removed. */
export function forEachOpenMove(
  { core, targets, blocked }: LrState,
  visit: (symbol: number, target: number) => void,
): void {
  for (let move = 0; move < core.symbols.length; move++) {
    if (!blocked?.has(core.symbols[move])) visit(core.symbols[move], targets[move]);
  }
}

/** The states that open moves reach from the start, in ascending order. */
export function reachableStates(states: readonly LrState[]): number[] {
  const reached = new Uint8Array(states.length);
  const queue = [0];
  const visit = (_: number, target: number): void => {
    if (!reached[target]) queue.push(target);
    reached[target] = 1;
  };
  reached[0] = 1;
  for (const state of queue) forEachOpenMove(states[state], visit);
  return queue.sort((a, b) => a - b);
}

/** The `kept` states alone, numbered anew. */
export function restrictedTo(states: readonly LrState[], kept: readonly number[]): LrState[] {
  const numbers = new Int32Array(states.length).fill(-1);
  kept.forEach((state, number) => (numbers[state] = number));
  return kept.map((state) => {
    return { ...states[state], targets: states[state].targets.map((target) => numbers[target]) };
  });
}
