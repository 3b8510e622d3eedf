import type { Configuration } from "./configurations";

/** The path is in `state` after `from` symbols, and again after `to`. */
export interface Repetition {
  readonly state: number;
  readonly from: number;
  readonly to: number;
}

/**
 * The first return of a path to a state, with a symbol read in between. By the pigeonhole principle
 * it comes within as many symbols as there are states. Linear.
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
