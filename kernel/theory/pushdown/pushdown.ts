import type { Conventions } from "../core/conventions";
import { type Control, type Move, tidyMoves } from "../machines/control";
import { findRivals, type Rivals } from "../machines/rivals";

/** When a pushdown automaton that has read its input accepts; `"both"` asks for the two at once. */
export type Acceptance = "final-state" | "empty-stack" | "both";

export const ACCEPTANCES: readonly Acceptance[] = ["final-state", "empty-stack", "both"];

/** Strings of stack symbols have the top first, whichever way they are written. */
export interface PushdownMove extends Move {
  readonly read: readonly number[];
  readonly pop: readonly number[];
  readonly push: readonly number[];
  /** What the move does for the grammar that the automaton was built from. */
  readonly role?: "expand" | "match" | "shift" | "reduce" | "accept";
}

/** A pushdown automaton with one start state. A move may pop any number of symbols. */
export interface Pushdown extends Control {
  readonly alphabet: readonly string[];
  readonly stackAlphabet: readonly string[];
  readonly moves: readonly PushdownMove[];
  readonly initialStack: readonly number[];
  readonly acceptBy: Acceptance;
  readonly stackTop: Conventions["stackTop"];
}

export function tidyPushdown(pda: Pushdown): Pushdown {
  return { ...pda, moves: tidyMoves(pda.moves, ({ read, pop, push }) => [read, pop, push]) };
}

/** Converts a string of stack symbols between top-first order and the order in which it is written. */
export function asWritten<Item>(
  top: Pushdown["stackTop"],
  symbols: readonly Item[],
): readonly Item[] {
  return top === "left" ? symbols : [...symbols].reverse();
}

/** Whether the automaton accepts, once it has read its input. */
export function acceptsIn(pda: Pushdown, state: number, stackIsEmpty: boolean): boolean {
  return (
    (pda.acceptBy === "empty-stack" || pda.accepting.has(state)) &&
    (pda.acceptBy === "final-state" || stackIsEmpty)
  );
}

/** Pairs of moves that can apply at once. Empty exactly if the automaton is deterministic. */
export function pushdownRivals(pda: Pushdown): Rivals[] {
  return findRivals(pda.moves, (move) => [move.read, move.pop]);
}
