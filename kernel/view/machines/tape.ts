import { row, table } from "../blocks";
import type { Cell, Span, Table, Text } from "../model";
import { muted, terminal } from "../text";

const WINDOW = 25;
/** A notebook saves the tape anew for every step, so a long run shows less of it. */
export const LONG_RUN = 60;
const LONG_RUN_WINDOW = 9;

const styled = (symbol: string | Span): Span =>
  typeof symbol === "string" ? terminal(symbol) : symbol;

export interface TapeOptions {
  /** Written before the cells, such as "input". */
  readonly label?: Text;
  /** Whether the cells before the head are set quietly, as they have been read. True by default. */
  readonly consumes?: boolean;
  /** The length of the run that this is one step of. */
  readonly steps?: number;
}

/**
 * A tape as one row of boxes, with the cell at `head` marked. A head just past the end stands on
 * an empty cell, which is always drawn so that the tape keeps its width. Of a long tape, only the
 * part around the head is shown. Without a head, it is the end that is shown.
 */
export function tapeView(
  symbols: readonly (string | Span)[],
  head: number | undefined,
  { label, consumes = true, steps = 0 }: TapeOptions = {},
): Table {
  const length = symbols.length + (consumes || head === symbols.length ? 1 : 0);
  const window = steps > LONG_RUN ? LONG_RUN_WINDOW : WINDOW;
  const from = Math.max(0, Math.min((head ?? length) - (window >> 1), length - window));
  const to = Math.min(length, from + window);
  const cells: Cell[] = [];
  for (let index = from; index < to; index++) {
    const content: Text = index < symbols.length ? styled(symbols[index]) : "\u00a0";
    const isRead = consumes && head !== undefined && index < head;
    cells.push({ text: isRead ? muted(content) : content, ...(index === head && { mark: "new" }) });
  }
  if (from > 0) cells.unshift({ text: "…" });
  if (to < length) cells.push({ text: "…" });
  if (label !== undefined) cells.unshift({ text: muted(label) });
  return table(undefined, [row(cells)], {
    style: "grid",
    ...(label !== undefined && { rowHeaders: 1 }),
  });
}
