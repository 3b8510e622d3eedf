import type { Annotations, Row, Table, View } from "./model";
import { mapBlocks } from "./traverse";

/** The body of a working as a stepper shows it at `step`, for a format that cannot change. */
export function atStep(view: View, step: number): View {
  const staged = (part: unknown): unknown => {
    if (typeof part !== "object" || part === null) return part;
    if (Array.isArray(part)) return part.map(staged);
    const { at, active, mark } = part as Annotations;
    const inner = Object.entries(part).map(([name, value]) => [
      name,
      name === "layout" || name === "detail" ? value : staged(value),
    ]);
    const lit =
      at !== undefined && at >= step
        ? at > step
          ? "future"
          : "newest"
        : active?.includes(step)
          ? "active"
          : undefined;
    // A conflict is marked from the last step that works on it.
    const isUnmarkedYet = mark === "conflict" && active?.some((later) => later > step);
    return {
      ...Object.fromEntries(inner),
      ...(lit && { lit }),
      ...(isUnmarkedYet && { mark: undefined }),
    };
  };
  return staged(view) as View;
}

/** Cuts each long table down to the rows round the first one that is lit. */
export function withTablesCut(view: View, mostLines: number, linesOf: (row: Row) => number): View {
  const cut = (table: Table): Table => {
    const { rows } = table;
    const findLit = (lit: string): number =>
      rows.findIndex((row) => JSON.stringify(row).includes(`"lit":"${lit}"`));
    const focus =
      [findLit("newest"), findLit("active"), findLit("future") - 1].find((index) => index >= 0) ??
      0;
    let [from, to, lines] = [focus, focus + 1, rows.length > 0 ? linesOf(rows[focus]) : 0];
    while (from > 0 && (lines += linesOf(rows[from - 1])) <= mostLines) from--;
    if (from > 0) lines -= linesOf(rows[from - 1]);
    while (to < rows.length && (lines += linesOf(rows[to])) <= mostLines) to++;
    const dots = (isCut: boolean): Row[] => (isCut ? [{ cells: [{ text: "⋮" }] }] : []);
    return {
      ...table,
      rows: [...dots(from > 0), ...rows.slice(from, to), ...dots(to < rows.length)],
    };
  };
  return mapBlocks(view, (block) => (block.kind === "table" ? cut(block) : block));
}
