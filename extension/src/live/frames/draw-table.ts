import type { Drawing, Shape, ShapeGroup } from "../../../../kernel/render/drawing";
import { framed, labelLines } from "../../../../kernel/render/figures/geometry";
import { linesSize } from "../../../../kernel/render/measure";
import { type PlacedCell, placeCells } from "../../../../kernel/render/place-cells";
import { splitLines } from "../../../../kernel/render/runs";
import { markSign } from "../../../../kernel/render/signs";
import type { Point, Table, Text } from "../../../../kernel/view/model";

const ANCHORS = { left: "start", center: "middle", right: "end" } as const;
const ROW_PADDING = 4;

interface MeasuredCell extends PlacedCell {
  readonly lines: Text[];
  readonly size: Point;
}

/** A table as lines and labels, so that its SVG opens in any drawing program. */
export function drawTable(table: Table): Drawing {
  const { head = [], style = "ruled" } = table;
  const padding = style === "bare" ? 3 : 9;
  const rows = [...head, ...table.rows];
  const placed = rows.map((row) => placeCells(row).map(measureCell));
  const edges = columnEdges(placed.flat(), padding);
  const groups: ShapeGroup[] = [];
  const line = (faint: boolean, ...points: Point[]): Shape => ({ kind: "line", points, faint });
  const rule = (y: number, faint: boolean): void =>
    void groups.push({ shapes: [line(faint, [0, y], [edges.at(-1)!, y])] });
  let top = 0;
  placed.forEach((cells, row) => {
    const bottom = top + Math.max(0, ...cells.map(({ size }) => size[1])) + ROW_PADDING;
    if (style !== "bare" && (row === 0 || row === head.length)) rule(top, false);
    else if (style === "grid" || rows[row].ruleAbove) rule(top, true);
    for (const { lines, cell, column, span } of cells) {
      const [left, right] = [edges[column], edges[column + span]];
      const align = row < head.length && span > 1 ? "center" : (table.align?.[column] ?? "left");
      const x = { left: left + padding, center: (left + right) / 2, right: right - padding }[align];
      const shapes = labelLines(lines, [x, (top + bottom) / 2], ANCHORS[align]);
      groups.push({ shapes, annotations: { mark: cell.mark ?? rows[row].mark } });
      if (style === "grid" && column > 0) {
        groups.push({ shapes: [line(true, [left, top], [left, bottom])] });
      }
    }
    top = bottom;
  });
  if (style !== "bare") rule(top, false);
  return framed(groups);
}

function measureCell(placed: PlacedCell): MeasuredCell {
  const lines = splitLines([placed.cell.text, markSign(placed.signed)]);
  return { ...placed, lines, size: linesSize(lines) };
}

/** Where each column starts, and where the last one ends. */
function columnEdges(cells: MeasuredCell[], padding: number): number[] {
  const edges = [0];
  const byEnd = cells.toSorted((a, b) => a.column + a.span - (b.column + b.span));
  for (const { column, span, size } of byEnd) {
    while (edges.length <= column + span) edges.push(edges.at(-1)!);
    const needed = edges[column] + size[0] * 1.05 + 2 * padding;
    edges[column + span] = Math.max(edges[column + span], needed);
  }
  return edges;
}
