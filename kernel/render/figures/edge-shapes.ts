import type { Graph, Point } from "../../view/model";
import type { Area } from "./collisions";
import {
  angleBetween,
  angleOf,
  cubicAt,
  distance,
  lengthOf,
  minus,
  plus,
  polar,
  times,
} from "./geometry";
import { reach } from "./node-sizes";

export type Parts = Pick<Graph, "nodes" | "edges">;

export const UP = -Math.PI / 2;
/** From the best side for a loop to the worst. */
export const LOOP_DIRECTIONS = [0, 4, 2, 6, 1, 7, 3, 5].map(
  (eighths) => UP + (eighths * Math.PI) / 4,
);

export function onOutline(
  graph: Parts,
  nodes: readonly Area[],
  node: number,
  angle: number,
): Point {
  const { center, size } = nodes[node];
  return plus(center, polar(angle, reach(graph.nodes[node], size, angle)));
}

/** A circular arc that leaves at the angle `bend` to the left of the straight way. */
export function arc(graph: Parts, nodes: readonly Area[], edge: number, bend: number): Point[] {
  const { from, to } = graph.edges[edge];
  const ahead = angleOf(minus(nodes[to].center, nodes[from].center));
  const start = onOutline(graph, nodes, from, ahead - bend);
  const end = onOutline(graph, nodes, to, ahead + Math.PI + bend);
  const pull = distance(start, end) / (3 * polar(bend / 2)[0] ** 2);
  const chord = angleOf(minus(end, start));
  return [
    start,
    plus(start, polar(chord - bend, pull)),
    minus(end, polar(chord + bend, pull)),
    end,
  ];
}

export function loop(
  graph: Parts,
  nodes: readonly Area[],
  node: number,
  direction: number,
): Point[] {
  const spread = Math.min(0.42, 9 / reach(graph.nodes[node], nodes[node].size, direction));
  const start = onOutline(graph, nodes, node, direction - spread);
  const end = onOutline(graph, nodes, node, direction + spread);
  return [
    start,
    plus(start, polar(direction - 0.45, 31)),
    plus(end, polar(direction + 0.45, 31)),
    end,
  ];
}

/** The centre of a label of this size beside a curve at `t`: outside its bend, or `inside`. */
export function beside(curve: readonly Point[], size: Point, t: number, inside: boolean): Point {
  const bulge = minus(cubicAt(curve, 0.5), times(plus(curve[0], curve[3]), 0.5));
  const outward = lengthOf(bulge) > 1 ? angleOf(bulge) : UP + 0.01;
  const across = angleOf(minus(cubicAt(curve, t + 0.01), cubicAt(curve, t - 0.01))) + UP;
  const isOutward = angleBetween(across, outward) < Math.PI / 2;
  const [x, y] = polar(isOutward === inside ? across + Math.PI : across);
  // A box with rounded corners round the label touches the curve at t.
  const corner = Math.min(size[0] / 2 + 3, 8);
  const flat: Point = [size[0] / 2 + 3.5 - corner, Math.max(0, size[1] / 2 + 1.5 - corner)];
  const lean = (part: number): number => Math.max(-1, Math.min(1, 3 * part));
  const offset: Point = [flat[0] * lean(x) + corner * x, flat[1] * lean(y) + corner * y];
  return plus(cubicAt(curve, t), offset);
}
