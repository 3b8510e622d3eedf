import { type Control, type Move, tidyMoves } from "../machines/control";
import { findRivals, type Rivals } from "../machines/rivals";

export interface TransducerMove extends Move {
  /** At least one symbol. */
  readonly read: readonly number[];
  /** Empty in a Moore machine. */
  readonly output: readonly number[];
}

/** A Mealy or a Moore machine, with one start state. An output is a word, and may be empty. */
export interface Transducer extends Control {
  readonly alphabet: readonly string[];
  readonly outputAlphabet: readonly string[];
  readonly moves: readonly TransducerMove[];
  /** Per state, what it writes when it is entered. Only a Moore machine has them. */
  readonly stateOutputs?: readonly (readonly number[])[];
}

export function tidyTransducer(machine: Transducer): Transducer {
  return { ...machine, moves: tidyMoves(machine.moves, ({ read, output }) => [read, output]) };
}

/** What is written when a move is made. */
export function outputOf(machine: Transducer, move: TransducerMove): readonly number[] {
  return machine.stateOutputs?.[move.to] ?? move.output;
}

/** What is written before anything is read. */
export function initialOutput(machine: Transducer): readonly number[] {
  return machine.stateOutputs?.[machine.starts[0]] ?? [];
}

/** Pairs of moves that can apply at once. Empty exactly if the machine is deterministic. */
export function transducerRivals(machine: Transducer): Rivals[] {
  return findRivals(machine.moves, (move) => [move.read]);
}
