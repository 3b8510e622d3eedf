import type { Row, Table } from "../../view/model";
import { cellPadding, fitTable, lineCount, type TablePart } from "../print/fit-table";
import type { Room } from "../print/room";
import { markSign } from "../signs";
import { latexStack, latexText, markedLatex } from "./text";
import { type PlacedCell, placeCells } from "../place-cells";

/** A table with more lines may run over several pages. */
const MOST_UNBROKEN_LINES = 30;
/** Computer Modern is wider than the faces that widths are estimated for. */
export const WIDER = 1.12;

const RAGGED = { left: "\\raggedright", center: "\\centering", right: "\\raggedleft" };

export function latexTable(table: Table, room: Room): string {
  const { scale, parts } = fitTable(table, room.width / room.fontSize / WIDER);
  const size = scale > 0.95 ? "" : scale > 0.87 ? "\\small" : "\\footnotesize";
  const caption =
    table.caption === undefined ? [] : [`{\\small ${latexText(table.caption)}}\\par\\nopagebreak`];
  const tables = parts
    .filter(({ widths }) => widths.length > 0)
    .map(
      (part) =>
        `{${size}\\setlength{\\tabcolsep}{${cellPadding(table)}em}%\n${partLatex(part)}\\par}`,
    );
  return [...caption, tables.join("\n\\medskip\n")].join("\n");
}

function partLatex(part: TablePart): string {
  const { table, widths, wraps } = part;
  const { style = "ruled", head = [] } = table;
  const bar = style === "grid" ? "|" : "";
  const alignment = (column: number): keyof typeof RAGGED => table.align?.[column] ?? "left";
  const letter = (column: number): "l" | "c" | "r" => alignment(column)[0] as "l" | "c" | "r";
  const paragraphColumn = (column: number, width: number): string =>
    `>{${RAGGED[alignment(column)]}\\arraybackslash}p{${(width * WIDER).toFixed(1)}em}`;

  const cellLatex = (placed: PlacedCell, row: Row, inHead: boolean): string => {
    const { cell, column, span, signed } = placed;
    const text = [cell.text, markSign(signed)];
    const mark = cell.mark ?? row.mark;
    const wrapped = wraps.slice(column, column + span).includes(true);
    const width = widths.slice(column, column + span).reduce((a, b) => a + b);
    let content = wrapped ? latexText(text) : latexStack(text, letter(column), "t");
    if (wrapped && mark) content = `\\parbox[t]{0.95\\linewidth}{\\raggedright ${content}}`;
    content = markedLatex(mark, content);
    if (span === 1) return content;
    const type = wrapped ? paragraphColumn(column, width) : inHead ? "c" : letter(column);
    return `\\multicolumn{${span}}{${column === 0 ? bar : ""}${type}${bar}}{${content}}`;
  };
  const rowLatex = (row: Row, inHead: boolean): string => {
    const placed = placeCells(row);
    const filled = placed.reduce((sum, { span }) => sum + span, 0);
    const cells = placed.map((cell) => cellLatex(cell, row, inHead));
    const line = [...cells, ...Array<string>(widths.length - filled).fill("")].join(" & ");
    if (style === "grid") return `${line} \\\\ \\hline`;
    return `${row.ruleAbove ? "\\midrule[0.2pt]\n" : ""}${line} \\\\`;
  };

  const columns = widths.map((width, column) =>
    wraps[column] ? paragraphColumn(column, width) : letter(column),
  );
  const ruled = (rule: string): string[] => (style === "ruled" ? [rule] : []);
  const isLong = lineCount(part) > MOST_UNBROKEN_LINES;
  const lines = [
    `{${bar}${columns.join(bar)}${bar}}`,
    ...(style === "grid" ? ["\\hline"] : ruled("\\toprule")),
    ...head.map((row) => rowLatex(row, true)),
    ...(head.length > 0 ? ruled("\\midrule") : []),
    ...(isLong && head.length > 0 ? ["\\endhead"] : []),
    ...table.rows.map((row) => rowLatex(row, false)),
    ...ruled("\\bottomrule"),
  ].join("\n");
  return isLong
    ? `\\begin{longtable}[l]${lines}\n\\end{longtable}`
    : `\\noindent\\nerodefit{\\begin{tabular}[t]${lines}\n\\end{tabular}}`;
}
