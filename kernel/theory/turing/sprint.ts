import type { Tape } from "./tape";
import { moveFinder, OTHER, type Turing } from "./turing";

const MOST_CELLS = 1 << 20;

/** Makes up to `most` moves, and stops early in `watched` or where the table has no entry. */
export type Sprint = (
  configuration: { state: number; readonly tapes: readonly Tape[] },
  most: number,
  watched: { readonly state: number; readonly tapes: readonly Tape[] },
) => number;

/**
 * A tight loop for a deterministic machine with one tape. It leaves to its caller all that is rare:
 * halting, stepping onto a new cell, and comparing with an earlier configuration.
 */
export function sprinter(machine: Turing, symbolCount: number): Sprint | undefined {
  const size = machine.states.length * symbolCount;
  if (machine.tapes > 1 || size > MOST_CELLS) return undefined;
  // Per state and symbol: the row of the next state, or -1; what is written; the shift.
  const [rows, writes, shifts] = [
    new Int32Array(size).fill(-1),
    new Int32Array(size),
    new Int32Array(size),
  ];
  const find = moveFinder(machine);
  for (let cell = 0; cell < size; cell++) {
    const [state, symbol] = [Math.floor(cell / symbolCount), cell % symbolCount];
    const move = machine.moves[find(state, () => symbol)[0]];
    if (!move || machine.accepting.has(state)) continue;
    rows[cell] = move.to * symbolCount;
    writes[cell] = move.write[0] === OTHER ? symbol : move.write[0];
    shifts[cell] = move.shift[0];
  }
  return (configuration, most, watched) => {
    const [tape] = configuration.tapes;
    const { cells, origin } = tape;
    const first = origin + tape.first;
    const last = origin + tape.last;
    const watchedRow = watched.state * symbolCount;
    const watchedHead = origin + watched.tapes[0].head;
    let head = origin + tape.head;
    let row = configuration.state * symbolCount;
    let steps = 0;
    for (; steps < most; steps++) {
      const cell = (row + cells[head]) | 0;
      const next = (head + shifts[cell]) | 0;
      if (
        rows[cell] < 0 ||
        next < first ||
        next > last ||
        (head === watchedHead && row === watchedRow)
      )
        break;
      cells[head] = writes[cell];
      row = rows[cell];
      head = next;
    }
    tape.head = head - origin;
    configuration.state = row / symbolCount;
    return steps;
  };
}
