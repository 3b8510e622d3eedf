import type { Source } from "../core/source";
import { lengthOf } from "./arithmetic";
import type { Frame } from "./frame";
import { type NodeSpec, placeNode } from "./nodes";
import { plus, type Shape } from "./scene";
import { hasKey } from "./styles";
import { splitOutside, TexCursor } from "./tex-cursor";

/** Reads the cells of a `\matrix`, and moves their nodes into rows and columns. */
export function readMatrix(
  matrix: NodeSpec,
  outer: Frame,
  readCommands: (cell: Source, frame: Frame) => void,
): void {
  const { scene } = outer;
  const frame = outer
    .upright()
    .inner()
    .with(matrix.keys.filter(({ name }) => / sep$/.test(name)));
  for (const { name, value } of matrix.keys)
    if (name === "nodes" && value) frame.styles.define("every node", value, true);
  const ofNodes = hasKey(matrix.keys, /^matrix of (?:math )?nodes$/);
  const rows = splitOutside(matrix.text, /\\\\(?:\s*\[[^\]]{0,40}\])?/y).map((row, y) =>
    splitOutside(row, /(?:\\?&|\\pgfmatrixnextcell)(?:\[[^\]]{0,40}\])?/y).map((cell, x) => {
      const count = scene.shapes.length;
      if (!ofNodes || /^\\(?:node|draw|path|coordinate)\b/.test(cell.text))
        readCommands(cell, frame);
      else if (cell.text !== "") addCellNode(cell, `${matrix.id}-${y + 1}-${x + 1}`, frame);
      return scene.shapes.slice(count);
    }),
  );
  const widths: number[] = [];
  const extent = (shapes: readonly Shape[], axis: 0 | 1): number =>
    shapes.reduce((most, { radii }) => Math.max(most, 2 * radii[axis]), 0);
  for (const row of rows)
    row.forEach((cell, x) => (widths[x] = Math.max(widths[x] ?? 0, extent(cell, 0))));
  const xs = centers(widths, frame.setting("column sep")?.value);
  const ys = centers(
    rows.map((row) => extent(row.flat(), 1)),
    frame.setting("row sep")?.value,
  );
  const { center } = placeNode({ ...matrix, text: matrix.text.slice(0, 0) }, outer, outer.origin);
  rows.forEach((row, y) =>
    row.forEach((cell, x) => {
      for (const shape of cell) shape.center = plus(plus(shape.center, center), [xs[x], -ys[y]]);
    }),
  );
}

/** A cell of a `matrix of nodes`: its text, after an optional `|[options] (name)|`. */
function addCellNode(cell: Source, usualId: string, frame: Frame): void {
  const [head, text = cell] = cell.match(/^\|([^|]*)\|([^]*)$/d) ?? [];
  const cursor = new TexCursor(head ?? cell.slice(0, 0));
  const [early, options, late] = [cursor.inside("("), cursor.inside("["), cursor.inside("(")];
  const keys = [
    ...frame.styles.keysOf("every node"),
    ...(options ? frame.styles.inner().expand(options) : []),
  ];
  const id = (early ?? late)?.text.trim() ?? usualId;
  const shape = placeNode({ id, keys, text, place: cell }, frame, [0, 0]);
  frame.scene.named.set(usualId, shape);
  frame.scene.shapes.push(shape);
}

/** The middles of rows or columns of some sizes, counted from the middle of them all. */
function centers(sizes: readonly number[], separation: Source | undefined): number[] {
  const [length = "0", mode = ""] = separation?.text.split(",") ?? [];
  let end = 0;
  const middles = sizes.map((typed) => {
    const size = mode.includes("origins") ? 0 : typed;
    const middle = end + size / 2;
    end += size + lengthOf(length);
    return middle;
  });
  return middles.map((middle) => middle - (end - lengthOf(length)) / 2);
}
