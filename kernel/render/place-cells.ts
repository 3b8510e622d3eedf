import type { Cell, Mark, Row } from "../view/model";

export interface PlacedCell {
  readonly cell: Cell;
  readonly column: number;
  readonly span: number;
  /** The mark whose sign follows the text: the cell's own, or in the last cell that of the row. */
  readonly signed: Mark | undefined;
}

export function placeCells({ cells, mark }: Row): PlacedCell[] {
  let next = 0;
  return cells.map((cell, index) => {
    const span = cell.colSpan ?? 1;
    const signed = cell.mark ?? (index === cells.length - 1 ? mark : undefined);
    return { cell, column: (next += span) - span, span, signed };
  });
}
