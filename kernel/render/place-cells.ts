import type { Cell, Row } from "../view/model";

export interface PlacedCell {
  readonly cell: Cell;
  readonly column: number;
  readonly span: number;
}

export function placeCells({ cells }: Row): PlacedCell[] {
  let next = 0;
  return cells.map((cell) => {
    const span = cell.colSpan ?? 1;
    return { cell, column: (next += span) - span, span };
  });
}
