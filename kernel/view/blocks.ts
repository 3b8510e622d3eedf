import { formatCount, howToRaise, limits } from "../theory/core/limits";
import { advice } from "./audience";
import type { Annotations, Cell, Heading, Paragraph, Row, Steps, Table, Text, View } from "./model";
import { code, isTextList, text } from "./text";

export const paragraph = (text: Text): Paragraph => ({ kind: "paragraph", text });
export const note = (text: Text): Paragraph => ({ kind: "paragraph", text, tone: "note" });
export const warning = (text: Text): Paragraph => ({ kind: "paragraph", text, tone: "warning" });
export const heading = (text: Text): Heading => ({ kind: "heading", text });

export function verdict(ok: boolean, text: Text): Paragraph {
  return { kind: "paragraph", text, tone: ok ? "success" : "failure" };
}

/** A table row. A span without a `style` becomes a cell, so its annotations cover the whole cell. */
export function row(
  cells: readonly (Text | Cell)[],
  extras: Annotations & Pick<Row, "ruleAbove"> = {},
): Row {
  const isCell = (cell: Text | Cell): cell is Cell =>
    typeof cell !== "string" && !isTextList(cell) && !("style" in cell);
  return { cells: cells.map((cell) => (isCell(cell) ? cell : { text: cell })), ...extras };
}

export function table(
  head: readonly (Text | Cell)[] | undefined,
  rows: readonly Row[],
  extras: Omit<Table, "kind" | "rows"> = {},
): Table {
  return { kind: "table", ...(head && { head: [row(head)] }), rows, ...extras };
}

type DisplayLimit = "diagramNodes" | "tableRows" | "shownSteps";

/** Says that only `shown` of `total` things are shown, and how to see more. Empty if all are. */
export function omissionNote(
  limit: DisplayLimit,
  total: number,
  things: string,
  shown: number = limits[limit],
): View {
  if (total <= shown) return [];
  const counts = `${formatCount(shown)} of ${formatCount(total)} ${things}`;
  return [
    note(
      text`The first ${counts} are shown.${advice(text` To see more, run ${raiseLimit(limit, total)}.`)}`,
    ),
  ];
}

/** Like {@link omissionNote}, where the total is not known as the rest was not computed. */
export function cutOffNote(limit: DisplayLimit, things: string, shown = limits[limit]): Paragraph {
  const more = advice(text` To see more, run ${raiseLimit(limit, Infinity)}.`);
  return note(["The first ", String(shown), ` ${things} are shown.`, more]);
}

/** A working whose steps are one sentence each. */
export function stepsBlock(sentences: readonly Text[], body: View): Steps {
  return { kind: "steps", steps: sentences.map((text) => ({ text })), body };
}

/** Rewrites an {@link omissionNote} to give only the total, for a display that is shortened again. */
export function withoutShownCount(sentence: string): string {
  return sentence.replace(/^The first [\d,]+ of (.+) are shown\./, "There are $1 in all.");
}

/** The call that raises a display limit towards `needed`. */
export function raiseLimit(limit: DisplayLimit, needed: number): Text {
  const tenfold = limits[limit] * 10;
  return code(howToRaise(limit, needed > limits[limit] ? Math.min(needed, tenfold) : tenfold));
}

/** Stands in for a diagram with more nodes than the limit. */
export function tooLargeToDraw(total: number, things: string): Paragraph {
  const size = `${formatCount(total)} ${things}`;
  // Far past the limit, no picture could be read, so we do not lead the reader to ask for one.
  const way =
    total <= 10 * limits.diagramNodes
      ? text`; to raise that, run ${raiseLimit("diagramNodes", total)}`
      : text`, by the limit ${code("diagramNodes")}`;
  return note(
    text`With ${size}, this is not drawn. Diagrams go up to ${limits.diagramNodes}${advice(way)}.`,
  );
}
