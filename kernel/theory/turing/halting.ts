import { enforceLimit } from "../core/limits";
import { freshName } from "../core/names";
import { moveFinder, OTHER, type Shift, tidyTuring, type Turing, type TuringMove } from "./turing";

/** The accepting states that moves leave. */
export function acceptingWithMoves({ accepting, moves }: Turing): number[] {
  return [...new Set(moves.map((move) => move.from))].filter((state) => accepting.has(state));
}

/**
 * Takes a machine that runs on through its accepting states, and accepts if it halts in one. Gives
 * one that accepts the same words by entering a state: where no move applies in such a state, it
 * goes to a new accepting state, which is the last. Exponential in the number of tapes.
 */
export function acceptingOnEntry(machine: Turing): Turing {
  const passed = acceptingWithMoves(machine);
  if (passed.length === 0) return machine;
  const { states, tapes, tapeAlphabet } = machine;
  const symbols = [...tapeAlphabet.keys()];
  const size = passed.length * (symbols.length + 1) * symbols.length ** (tapes - 1);
  enforceLimit("items", 20 * tapes * size, "Adding a move for each way to halt");
  let reads = [...symbols, OTHER].map((symbol) => [symbol]);
  for (let tape = 1; tape < tapes; tape++)
    reads = reads.flatMap((read) => symbols.map((symbol) => [...read, symbol]));
  const find = moveFinder(machine);
  const shift = new Array<Shift>(tapes).fill(0);
  const to = states.length;
  const added = passed.flatMap((from) =>
    reads
      .filter((read) => find(from, (tape) => read[tape]).length === 0)
      .map((read): TuringMove => ({ from, to, read, write: read, shift })),
  );
  const accepting = new Set([...machine.accepting, to]);
  for (const state of passed) accepting.delete(state);
  return tidyTuring({
    ...machine,
    states: [...states, freshName("accept", (name) => states.includes(name))],
    accepting,
    otherName: machine.otherName ?? freshName("other", (name) => tapeAlphabet.includes(name)),
    moves: [...machine.moves, ...added],
  });
}
