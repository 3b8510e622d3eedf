import { limits } from "../../theory/core/limits";
import { type Control, type Move, movesByState } from "../../theory/machines/control";
import { NO_MOVE } from "../automata/table";
import { omissionNote, row, table } from "../blocks";
import type { Alignment, Text, View } from "../model";
import { join } from "../text";
import { stateOf } from "./phrases";

export interface TableParts<Kind> {
  readonly column: (read: readonly number[]) => Text;
  readonly entry: (move: Kind) => Text;
  /** Orders the columns by the symbols that they read. By default, as in the alphabet. */
  readonly place?: (symbol: number) => number;
  /** A last column with something about each state. */
  readonly last?: { readonly head: Text; readonly text: (state: number) => Text };
}

/** A row for each state and a column for whatever a move reads. */
export function moveTable<Kind extends Move & { readonly read: readonly number[] }>(
  control: Control,
  moves: readonly Kind[],
  { column, entry, last, place = (symbol) => symbol }: TableParts<Kind>,
): View {
  const reads = [...new Map(moves.map(({ read }) => [read.join(), read]))];
  const columns = reads
    .sort(([, a], [, b]) => place(a[0]) - place(b[0]))
    .slice(0, limits.tableRows);
  const rows = movesByState(control, moves)
    .slice(0, limits.tableRows)
    .map((own, state) => {
      const entries = new Map<string, Text[]>(columns.map(([key]) => [key, []]));
      for (const move of own) entries.get(moves[move].read.join())?.push(entry(moves[move]));
      const marks =
        (control.starts.includes(state) ? "→" : "") + (control.accepting.has(state) ? "*" : "");
      const cells = [...entries.values()].map((all) =>
        all.length > 0 ? join(all, "\n") : NO_MOVE,
      );
      return row([marks, stateOf(control, state), ...cells, ...(last ? [last.text(state)] : [])]);
    });
  const head = [
    "",
    "state",
    ...columns.map(([, read]) => column(read)),
    ...(last ? [last.head] : []),
  ];
  const align = head.map((_, index): Alignment =>
    index === 0 ? "right" : index === 1 ? "left" : "center",
  );
  return [
    table(head, rows, { align, rowHeaders: 2 }),
    ...omissionNote("tableRows", control.states.length, "states"),
    ...omissionNote("tableRows", reads.length, "columns"),
  ];
}
