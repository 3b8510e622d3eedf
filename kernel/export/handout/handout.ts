import { type Cell, hasTag } from "../../notebook/notebook";
import type { Warn } from "../prose/model";
import { type Line, markRegions } from "./regions";
import { tracebackCensor } from "./tracebacks";

const isNbgraderSolution = ({ metadata }: Cell): boolean =>
  Boolean((metadata.nbgrader as { solution?: unknown } | null | undefined)?.solution);

export const isSolution = (cell: Cell): boolean =>
  hasTag(cell, "solution") || isNbgraderSolution(cell);

/** What students may see of a cell: the same object if that is all of it. */
function remainderOf(cell: Cell, lines: readonly Line[]): Cell | undefined {
  if (hasTag(cell, "solution")) return undefined;
  // As in nbgrader, the lines around a marked region are the frame of the task.
  if (isNbgraderSolution(cell) && !lines.some((line) => line.isSolution)) return undefined;
  if (lines.every(({ fate }) => fate === "kept")) return cell;
  if (!lines.some(({ fate, text }) => fate === "kept" && text.trim() !== "")) return undefined;
  const source = lines
    .filter(({ fate }) => fate !== "cut")
    .map(({ fate, text }) => (fate === "gap" ? text.replace(/\S.*/s, "…") : text))
    .join("\n");
  // The outputs came from the code that is cut.
  return { ...cell, source, outputs: [] };
}

export interface Handout {
  /** In the notebook's order, with `undefined` for a cell that is left out whole. */
  readonly cells: readonly (Cell | undefined)[];
  readonly leavesOutAny: boolean;
}

/** The cells without their solutions, hidden tests and mark schemes. */
export function handoutOf(cells: readonly Cell[], warn: Warn): Handout {
  const lines = markRegions(cells, (index, message) => warn(`cell ${index + 1}: ${message}`));
  const remainders = cells.map((cell, index) => remainderOf(cell, lines[index]));
  const secret = cells.filter((cell, index) => remainders[index] !== cell);
  const censor = tracebackCensor(
    secret,
    remainders.filter((cell) => cell !== undefined),
  );
  return {
    cells: remainders.map((cell) => cell && { ...cell, outputs: cell.outputs?.map(censor) }),
    leavesOutAny: secret.length > 0,
  };
}
