import type { Graph, GraphLayout, Point } from "../../view/model";
import { distance, polar, times } from "./geometry";
import { nodeSizes } from "./node-sizes";
import { routeEdges } from "./route-edges";

const ROOM_FOR_AN_EDGE = 24;
const LARGEST_SPREAD = 3;

/**
 * A layout without Graphviz. Nodes keep the user's positions, spread out evenly if long names
 * would make them touch, and the rest go in rows below. With no positions they stand in a ring.
 */
export function layOutByPositions(graph: Pick<Graph, "nodes" | "edges">): GraphLayout {
  const widest = nodeSizes(graph).reduce((most, size) => Math.max(most, ...size), 0);
  const pitch = widest + 2 * ROOM_FOR_AN_EDGE;
  const placed = graph.nodes.flatMap((node) => (node.position ? [node.position] : []));
  const count = graph.nodes.length;
  if (placed.length === 0) {
    const radius = Math.max(pitch, (count * pitch) / (2 * Math.PI));
    const ring = graph.nodes.map((_, index) => polar(Math.PI * (1 + (2 * index) / count), radius));
    return routeEdges(graph, ring);
  }
  let closest = Infinity;
  placed.forEach((a, index) => {
    for (const b of placed.slice(0, index)) closest = Math.min(closest, distance(a, b));
  });
  const spread = Math.min(LARGEST_SPREAD, Math.max(1, (widest + ROOM_FOR_AN_EDGE) / closest));
  const left = spread * Math.min(...placed.map(([x]) => x));
  const bottom = spread * Math.max(...placed.map(([, y]) => y));
  const perRow = Math.max(5, Math.ceil(Math.sqrt(count - placed.length)));
  let unplaced = 0;
  const nextFree = (index: number): Point => [
    left + (index % perRow) * pitch,
    bottom + (1 + Math.floor(index / perRow)) * pitch,
  ];
  const centers = graph.nodes.map(({ position }) =>
    position ? times(position, spread) : nextFree(unplaced++),
  );
  return routeEdges(graph, centers);
}
