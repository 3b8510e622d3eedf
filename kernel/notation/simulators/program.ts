import { enforceLimit } from "../../theory/core/limits";
import { freshName, NameTable } from "../../theory/core/names";
import type { Control } from "../../theory/machines/control";
import { acceptingOnEntry, acceptingWithMoves } from "../../theory/turing/halting";
import { OTHER, tidyTuring, type Turing, type TuringMove } from "../../theory/turing/turing";
import { citedList } from "../core/phrases";

/** Collects the moves of a Turing machine that another tool describes. */
export class Program {
  readonly symbols: NameTable;
  private readonly moves: TuringMove[] = [];

  constructor(blank: string) {
    this.symbols = new NameTable([blank]);
  }

  /** All that the first tape may hold, once every symbol has been named. */
  get anySymbol(): number[] {
    return [...this.symbols.names.keys(), OTHER];
  }

  add(move: TuringMove): void {
    this.moves.push(move);
    enforceLimit("items", 20 * move.read.length * this.moves.length, "Spelling out the moves");
  }

  machine(control: Control): Turing {
    const { moves, symbols } = this;
    enforceLimit("states", control.states.length, "Reading the machine");
    return tidyTuring({
      ...control,
      tapes: moves[0]?.read.length ?? 1,
      tapeAlphabet: symbols.names,
      ...(moves.some(({ read }) => read[0] === OTHER) && {
        otherName: freshName("other", (name) => symbols.find(name) !== undefined),
      }),
      moves,
    });
  }
}

/** For a tool whose machines do not stop at an accepting state, but accept if they halt in one. */
export function withAcceptanceByHalting(machine: Turing, tool: string, notes: Set<string>): Turing {
  const result = acceptingOnEntry(machine);
  if (result === machine) return machine;
  const passed = citedList(acceptingWithMoves(machine).map((state) => machine.states[state]));
  notes.add(
    `In ${tool} the machine runs on through ${passed}, and accepts only if it halts there. Here it then moves to the added state ${citedList(result.states.slice(-1))}.`,
  );
  return result;
}
