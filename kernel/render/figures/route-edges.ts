import type { Graph, GraphEdge, GraphLayout, Point } from "../../view/model";
import { textSize } from "../measure";
import { cheapest } from "../numbers";
import {
  angleBetween,
  angleOf,
  cubicAt,
  distance,
  minus,
  plus,
  polar,
  rounded,
  sampleCurve,
  times,
} from "./geometry";
import { nodeSizes, reach } from "./node-sizes";

type Parts = Pick<Graph, "nodes" | "edges">;
type Placed = GraphLayout["nodes"];

const UP = -Math.PI / 2;
export const LOOP_DIRECTIONS = [0, 4, 2, 1, 7, 3, 5, 6].map(
  (eighths) => UP + (eighths * Math.PI) / 4,
);
const CLEARANCE = 7;

/** Lays out the edges between nodes that stand at `centers`, curving round nodes in the way. */
export function routeEdges(graph: Parts, centers: readonly Point[]): GraphLayout {
  const nodes = nodeSizes(graph).map((size, index) => ({ center: rounded(centers[index]), size }));
  const pairs = new Set(graph.edges.map(({ from, to }) => `${from} ${to}`));
  const taken = graph.nodes.map((node): number[] => (node.start ? [Math.PI] : []));
  const curves = graph.edges.map((edge) => {
    if (edge.from === edge.to) return undefined;
    const curve = connect(graph, nodes, edge, pairs.has(`${edge.to} ${edge.from}`));
    taken[edge.from].push(angleOf(minus(curve[0], nodes[edge.from].center)));
    taken[edge.to].push(angleOf(minus(curve[3], nodes[edge.to].center)));
    return curve;
  });
  const routed = graph.edges.map(
    ({ from }, index) => curves[index] ?? loop(graph, nodes, from, freeDirection(taken[from])),
  );
  const labels = placeLabels(graph, nodes, routed);
  const edges = routed.map((curve, index) => ({
    curve: curve.map(rounded),
    ...(labels[index] && { label: rounded(labels[index]) }),
  }));
  return { nodes, edges };
}

function onOutline(graph: Parts, nodes: Placed, node: number, angle: number): Point {
  const { center, size } = nodes[node];
  return plus(center, polar(angle, reach(graph.nodes[node], size, angle)));
}

function connect(graph: Parts, nodes: Placed, { from, to }: GraphEdge, twoWay: boolean): Point[] {
  const ahead = angleOf(minus(nodes[to].center, nodes[from].center));
  const length = distance(nodes[from].center, nodes[to].center);
  const bent = (bend: number): Point[] => {
    const start = onOutline(graph, nodes, from, ahead - bend);
    const end = onOutline(graph, nodes, to, ahead + Math.PI + bend);
    const pull = distance(start, end) / (3 * Math.cos(bend / 2) ** 2);
    return [
      start,
      plus(start, polar(ahead - bend, pull)),
      minus(end, polar(ahead + bend, pull)),
      end,
    ];
  };
  const near = nodes.filter(
    ({ center }, node) =>
      node !== from && node !== to && distance(center, nodes[from].center) < length + 60,
  );
  const collisions = (bend: number): number => {
    const samples = sampleCurve(bent(bend));
    const room = CLEARANCE + length / 30;
    return near.filter((node) => samples.some((point) => gap(node, point) < room)).length;
  };
  const slight = Math.min(0.35, 45 / length);
  const bends = twoWay ? [slight, 0.5, 0.7, 0.9] : [0, 0.25, -0.25, 0.45, -0.45, 0.7, -0.7, 0.9];
  return bent(cheapest(bends, collisions, 0));
}

/** How far a point is outside the box round a node or label; negative inside it. */
export function gap({ center, size }: Placed[number], point: Point): number {
  return Math.max(
    Math.abs(point[0] - center[0]) - size[0] / 2,
    Math.abs(point[1] - center[1]) - size[1] / 2,
  );
}

/** The first of `directions` that is clear of those taken, or else the clearest. */
export function freeDirection(
  taken: readonly number[],
  directions: readonly number[] = LOOP_DIRECTIONS,
  enough: number = 0.9,
): number {
  const room = (direction: number): number =>
    taken.reduce((least, other) => Math.min(least, angleBetween(direction, other)), enough);
  return cheapest(directions, (direction) => -room(direction));
}

export function loop(graph: Parts, nodes: Placed, node: number, direction: number): Point[] {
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

/** Puts each label beside its edge, at the first of several places where it covers the least. */
function placeLabels(graph: Parts, nodes: Placed, curves: Point[][]): (Point | undefined)[] {
  const obstacles = [...nodes];
  const lines = curves.length <= 120 ? curves.map(sampleCurve) : [];
  const place = (index: number): Point | undefined => {
    const { from, to, label } = graph.edges[index];
    if (label === undefined) return undefined;
    const curve = curves[index];
    const size = textSize(label);
    const middle = times(plus(curve[0], curve[3]), 0.5);
    const bulge = minus(cubicAt(curve, 0.5), middle);
    const outward = Math.hypot(...bulge) > 1 ? angleOf(bulge) : UP - 0.01;
    const beside = (t: number, flipped: boolean): Point => {
      const across = angleOf(minus(cubicAt(curve, t + 0.01), cubicAt(curve, t - 0.01))) + UP;
      const same = angleBetween(across, outward) < Math.PI / 2;
      const side = polar(same === flipped ? across + Math.PI : across);
      // An ellipse round the label touches the edge at t.
      const [wide, high] = [size[0] / 2 + 5, size[1] * 0.58];
      const offset: Point = [wide * wide * side[0], high * high * side[1]];
      return plus(cubicAt(curve, t), times(offset, 1 / Math.hypot(wide * side[0], high * side[1])));
    };
    const places =
      from === to
        ? [beside(0.5, false)]
        : [false, true].flatMap((flipped) =>
            [0.5, 0.38, 0.62, 0.25].map((t) => beside(t, flipped)),
          );
    const overlaps = (center: Point): number => {
      const covered = obstacles.filter(
        (other) => gap({ center, size: plus(size, other.size) }, other.center) < 0,
      );
      const crossed = lines.filter(
        (line, other) => other !== index && line.some((point) => gap({ center, size }, point) < 2),
      );
      return 3 * covered.length + crossed.length;
    };
    const center = cheapest(places, overlaps, 0);
    obstacles.push({ center, size });
    return center;
  };
  // The label of a loop has only one place, so it goes first.
  const onLoops = graph.edges.map(({ from, to }, index) =>
    from === to ? place(index) : undefined,
  );
  return onLoops.map((center, index) => center ?? place(index));
}
