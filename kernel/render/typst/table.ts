import type { Cell, Row, Table } from "../../view/model";
import { cellPadding, fitTable, lineCount, rowLines, type TablePart } from "../print/fit-table";
import type { Room } from "../print/room";
import { markSign } from "../signs";
import { array, call, NOTHING, sequence, string } from "./syntax";
import { marked, typstText } from "./text";
import { placeCells } from "../place-cells";

/** A table or a row of up to this many lines stays on one page. */
const MOST_UNBROKEN_LINES = 16;
const BARE_INSET = 0.3;

export interface TableOptions {
  /** In place of the table's own. */
  readonly caption?: string;
  /** For cells that hold more than a view can. Their `text` then only serves to measure them. */
  readonly contentOf?: (cell: Cell) => string;
}

export function typstTable(table: Table, room: Room, options: TableOptions = {}): string {
  const { scale, parts } = fitTable(table, room.width / room.fontSize);
  const caption = options.caption ?? (table.caption && typstText(table.caption));

  const blocks = parts.map((part, index) => {
    const title = index === 0 ? caption : string(`Continued, part ${index + 1} of ${parts.length}`);
    const content = sequence([
      title ? `block(sticky: true, below: 0.6em, legend(${title}))` : NOTHING,
      call("text", { size: `${scale.toFixed(3)}em` }, partContent(part, options)),
    ]);
    const settings = {
      breakable: lineCount(part) > MOST_UNBROKEN_LINES,
      spacing: "1.2em",
      // Without rules, its first line is level with the text beside it.
      inset: table.style === "bare" ? `(y: -${BARE_INSET}em)` : undefined,
    };
    return call("block", settings, content);
  });
  return sequence(blocks, "\n");
}

function partContent(part: TablePart, { contentOf }: TableOptions): string {
  const { table, widths, wraps } = part;
  if (widths.length === 0) return NOTHING;
  const { style = "ruled", head = [] } = table;
  const padding = cellPadding(table);

  const rowCells = (row: Row, inHead: boolean): string[] => {
    const placed = placeCells(row);
    const lines = rowLines(row, part);
    const staysWhole = lines > 1 && lines <= MOST_UNBROKEN_LINES;
    const cells = placed.map(({ cell, span, signed }, index) => {
      const lit = row.lit === "future" ? row.lit : (cell.lit ?? row.lit);
      const mark = lit === "future" ? undefined : (cell.mark ?? row.mark);
      const text = contentOf?.(cell) ?? typstText([cell.text, markSign(signed)]);
      const isFramed = mark === "conflict" || mark === "wrong";
      const frame = `0.9pt + mark-colors.at(${string(mark ?? "")})`;
      const rowFrame = [`y: ${frame}`];
      if (index === 0) rowFrame.push(`left: ${frame}`);
      if (index === placed.length - 1) rowFrame.push(`right: ${frame}`);
      const settings = {
        colspan: span > 1 ? span : undefined,
        align: inHead && span > 1 ? "center" : undefined,
        fill: isFramed
          ? `tint(${string(mark)})`
          : lit && lit !== "future"
            ? `lit-colors.${lit}.lighten(82%)`
            : undefined,
        stroke: isFramed ? (cell.mark ? frame : `(${rowFrame.join(", ")})`) : undefined,
        breakable: staysWhole ? false : undefined,
      };
      const content = lit === "future" ? `hide(${text})` : isFramed ? text : marked(mark, text);
      const isPlain = Object.values(settings).every((value) => value === undefined);
      return isPlain ? content : call("table.cell", settings, content);
    });
    const filled = placed.reduce((sum, { span }) => sum + span, 0);
    const rule = row.ruleAbove ? ["table.hline(stroke: hairline)"] : [];
    return [...rule, ...cells, ...Array<string>(widths.length - filled).fill(NOTHING)];
  };

  const heavyRule = style === "ruled" ? ["table.hline(stroke: 0.8pt)"] : [];
  const headRule = style === "bare" ? [] : ["table.hline(stroke: 0.5pt)"];
  const header = [...heavyRule, ...head.flatMap((row) => rowCells(row, true)), ...headRule];
  const settings = {
    columns: array(
      widths.map((width, index) =>
        wraps[index] ? `${(width + 2 * padding).toFixed(2)}em` : "auto",
      ),
    ),
    align: array(widths.map((_, index) => table.align?.[index] ?? "left")),
    inset: `(x: ${padding}em, y: ${style === "bare" ? BARE_INSET : 0.42}em)`,
    stroke: style === "grid" ? "hairline" : "none",
  };
  return call(
    "table",
    settings,
    ...(head.length > 0 ? [call("table.header", {}, ...header)] : heavyRule),
    ...table.rows.map((row) => `\n${rowCells(row, false).join(", ")}`),
    ...heavyRule,
  );
}
