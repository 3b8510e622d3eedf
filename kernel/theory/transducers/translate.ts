import { append, memoized } from "../core/maps";
import { standsAt } from "../machines/control";
import { type Input, readInput, type WordInput } from "../words/input";
import { initialOutput, outputOf, type Transducer } from "./transducer";

export interface Translation {
  readonly input: Input;
  /** The moves made, by index. */
  readonly moves: readonly number[];
  readonly output: readonly number[];
  /** The symbols read, and the state reached. */
  readonly read: number;
  readonly state: number;
  /** If the word could not be read to its end: the moves that applied there, none or several. */
  readonly stuck?: readonly number[];
}

const movesByFirstSymbol = memoized((machine: Transducer) => {
  const index = machine.states.map(() => new Map<number, number[]>());
  machine.moves.forEach(({ from, read }, move) => append(index[from], read[0], move));
  return index;
});

/** Runs a transducer for as long as exactly one move applies. Linear in the word and the output. */
export function translate(machine: Transducer, word: WordInput): Translation {
  const input = readInput(word, machine.alphabet, machine.lexicon);
  const index = movesByFirstSymbol(machine);
  const moves: number[] = [];
  const output = [...initialOutput(machine)];
  let [state] = machine.starts;
  let read = 0;
  while (read < input.symbols.length) {
    const fitting = (index[state].get(input.symbols[read]) ?? []).filter((move) =>
      standsAt(machine.moves[move].read, input.symbols, read),
    );
    if (fitting.length !== 1) return { input, moves, output, read, state, stuck: fitting };
    const move = machine.moves[fitting[0]];
    moves.push(fitting[0]);
    for (const symbol of outputOf(machine, move)) output.push(symbol);
    read += move.read.length;
    state = move.to;
  }
  return { input, moves, output, read, state };
}
