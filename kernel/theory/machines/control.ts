import type { Positions } from "../core/positions";
import type { Lexicon } from "../words/input";

/** The finite control that every kind of machine has. States are indices into `states`. */
export interface Control {
  /** Distinct names. */
  readonly states: readonly string[];
  readonly starts: readonly number[];
  readonly accepting: ReadonlySet<number>;
  readonly positions?: Positions;
  /** How a text is cut into input symbols. */
  readonly lexicon?: Lexicon;
}

export interface Move {
  readonly from: number;
  readonly to: number;
}

/** Per state, the indices of the moves that leave it. */
export function movesByState(control: Control, moves: readonly Move[]): number[][] {
  const leaving = control.states.map((): number[] => []);
  moves.forEach((move, index) => leaving[move.from].push(index));
  return leaving;
}

/** Moves without repeats, grouped by the state they leave and otherwise in the order given. */
export function tidyMoves<Kind extends Move>(
  moves: readonly Kind[],
  label: (move: Kind) => readonly (readonly unknown[])[],
): Kind[] {
  const distinct = new Map<string, Kind>();
  for (const move of moves) {
    const key = `${move.from} ${move.to} ${label(move).join(" ")}`;
    if (!distinct.has(key)) distinct.set(key, move);
  }
  return [...distinct.values()].sort((a, b) => a.from - b.from);
}

/** Whether `part` occurs in `symbols` at `offset`. */
export function standsAt(
  part: readonly number[],
  symbols: ArrayLike<number>,
  offset: number,
): boolean {
  return part.every((symbol, index) => symbols[offset + index] === symbol);
}
