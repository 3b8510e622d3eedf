import { breadthFirst } from "../../../../kernel/render/figures/graph-walks";
import type { Graph, Point } from "../../../../kernel/view/model";

const ROW_HEIGHT = 80;
const MARGIN = 60;

/**
 * A position for every node, without Graphviz. Nodes that have one keep it. The others
 * go in columns by their distance from the start, each in the first row that is free.
 */
export function placeNodes(graph: Pick<Graph, "nodes" | "edges">, columnWidth: number): Point[] {
  const positions = graph.nodes.map((node) => node.position);
  const taken = positions.filter((position) => position !== undefined);
  for (const [node, parent] of breadthFirst(graph)) {
    if (positions[node]) continue;
    const neighbour = parent === undefined ? undefined : positions[parent];
    taken.push((positions[node] = placeBeside(neighbour, taken, columnWidth)));
  }
  return positions as Point[];
}

/** The place right of `neighbour`, or the nearest below that, which is clear of the `taken` ones. */
export function placeBeside(
  neighbour: Point | undefined,
  taken: readonly Point[],
  columnWidth: number,
): Point {
  const [x, wantedY] = neighbour ? [neighbour[0] + columnWidth, neighbour[1]] : [MARGIN, MARGIN];
  const column = taken.filter(([otherX]) => Math.abs(otherX - x) < columnWidth * 0.7);
  let y = wantedY;
  for (const [, otherY] of column.sort((a, b) => a[1] - b[1])) {
    if (Math.abs(otherY - y) < ROW_HEIGHT * 0.8) y = otherY + ROW_HEIGHT;
  }
  return [x, y];
}
