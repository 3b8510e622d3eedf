import type { Cell, Row, Table } from "../../view/model";
import { code } from "../../view/text";
import { type Element, isElement, type Prose, type ProseNode } from "../prose/model";

export interface ProseCell extends Cell {
  readonly prose?: Prose;
}

/** Text of about the size that a node takes when it is set. */
function standIn(node: ProseNode): Cell["text"] {
  if (typeof node === "string") return node.replace(/\s+/g, " ");
  if (node.kind === "image") {
    const size = Math.ceil((node.width?.amount ?? 120) / 14);
    return "m".repeat(size) + "\n".repeat(size);
  }
  if (node.kind === "formula") {
    const signs = node.markup?.replace(/<annotation[^]*|<[^>]*>/g, "").replace(/&\w+;/g, "<");
    return signs?.replace(/[=→⇒∈∣+<≤∪]/g, " $& ") ?? code(node.source);
  }
  if (node.tag === "br") return "\n";
  const inside = node.children.map(standIn);
  return node.tag === "code" ? { text: inside, style: "code" } : inside;
}

/** An HTML table as a view's, so that it is fitted to the page in the same way. */
export function toViewTable(table: Element): Table {
  const rowsOf = ({ children }: Element): Element[] =>
    children.flatMap((node) => {
      if (isElement(node, "thead", "tbody")) return rowsOf(node);
      return isElement(node, "tr") ? [node] : [];
    });
  const cellsOf = ({ children }: Element): Element[] =>
    children.filter((node) => isElement(node, "td", "th"));
  const sourceRows = rowsOf(table);

  const align: NonNullable<Element["align"]>[] = [];
  const coveredUntil: number[] = [];
  const rows = sourceRows.map((row, index): Row => {
    const cells: ProseCell[] = [];
    let column = 0;
    for (const cell of cellsOf(row)) {
      for (; coveredUntil[column] > index; column++) cells.push({ text: "" });
      const { colSpan = 1, rowSpan = 1, children } = cell;
      if (cell.align && colSpan === 1) align[column] ??= cell.align;
      const prose = cell.tag === "th" ? [{ ...cell, tag: "strong" } as const] : children;
      cells.push({ text: children.map(standIn), colSpan, prose });
      for (const end = column + colSpan; column < end; column++)
        coveredUntil[column] = index + rowSpan;
    }
    return { cells };
  });
  const firstOfBody = sourceRows.findIndex((row) => cellsOf(row).some(({ tag }) => tag === "td"));
  const headRows = firstOfBody < 0 ? 0 : firstOfBody;
  return {
    kind: "table",
    head: rows.slice(0, headRows),
    rows: rows.slice(headRows),
    align: Array.from(align, (alignment) => alignment ?? "left"),
  };
}
