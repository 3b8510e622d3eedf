import type { GraphLayout, Point } from "../../view/model";
import { textSize } from "../measure";
import {
  type Area,
  areaRound,
  cross,
  distanceTo,
  type Line,
  lineOf,
  overlap,
  touches,
} from "./collisions";
import { beside, loop, LOOP_DIRECTIONS, type Parts } from "./edge-shapes";
import { angleBetween, angleOf, lengthOf, minus, rounded } from "./geometry";
import { isCircle } from "./node-sizes";

interface Routed {
  readonly curve: readonly Point[];
  readonly line: Line;
}

/** One way to draw an edge with its label, and how far it is from the usual way. */
interface Option extends Routed {
  readonly label?: Area;
  readonly oddness: number;
}

export const START_ARROW_LENGTH = 22;
const PLACES_ALONG = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2];
const COST = { covers: 3, crossed: 2, unclear: 0.6, close: 0.3 };

/**
 * Turns each loop and puts each label where it covers the least, and is nearer to its own edge than
 * to any other. `routes` has the edges that are no loops. Other edges count only if `compares`.
 */
export function placeLabels(
  graph: Parts,
  nodes: readonly Area[],
  routes: readonly (Routed | undefined)[],
  compares: boolean,
): { edges: GraphLayout["edges"]; clutter: number } {
  const sizes = graph.edges.map(({ label }) => (label === undefined ? undefined : textSize(label)));
  // Letters fill about three quarters of the height of a line.
  const inked = (center: Point, size: Point): Area => ({ center, size: [size[0], size[1] - 5] });
  const arrows = nodes.flatMap(({ center, size }, node): Area[] => {
    const x = center[0] - size[0] / 2 - START_ARROW_LENGTH / 2;
    const isStart = graph.nodes[node].start;
    return isStart ? [{ center: [x, center[1]], size: [START_ARROW_LENGTH, 6] }] : [];
  });
  const middle = areaRound(nodes.map(({ center }) => center)).center;
  const chosen: (Option | undefined)[] = graph.edges.map((_, edge) => {
    const route = routes[edge];
    return route && { ...route, oddness: 0 };
  });

  function* optionsOf(edge: number): Generator<Option> {
    const [route, size] = [routes[edge], sizes[edge]];
    if (!route) {
      for (const [rank, direction] of LOOP_DIRECTIONS.entries()) {
        const curve = loop(graph, nodes, graph.edges[edge].from, direction);
        const label = size && inked(beside(curve, size, 0.5, false), size);
        const inward = minus(middle, nodes[graph.edges[edge].from].center);
        const turnsIn = lengthOf(inward) > 20 && angleBetween(angleOf(inward), direction) < 0.9;
        yield { curve, line: lineOf(curve), label, oddness: 0.06 * rank + (turnsIn ? 0.35 : 0) };
      }
      return;
    }
    if (!size) return yield { ...route, oddness: 0 };
    const turning = route.line.points.length > 2 ? 0.25 : 0.02;
    for (const t of PLACES_ALONG) {
      for (const inside of [false, true]) {
        const label = inked(beside(route.curve, size, t, inside), size);
        yield { ...route, label, oddness: Math.abs(t - 0.5) + (inside ? turning : 0) };
      }
    }
  }

  const coversNode = (label: Area, node: number): boolean => {
    const { center, size } = nodes[node];
    if (!overlap(label, nodes[node], 1)) return false;
    const off = (axis: 0 | 1): number =>
      Math.max(0, Math.abs(label.center[axis] - center[axis]) - label.size[axis] / 2);
    return !isCircle(graph.nodes[node], size) || lengthOf([off(0), off(1)]) < size[0] / 2 + 1;
  };

  const labelClutter = (edge: number, label: Area, own: Line): number => {
    let cost = touches(own, label, -1) ? COST.crossed : 0;
    for (const node of nodes.keys()) if (coversNode(label, node)) cost += COST.covers;
    for (const arrow of arrows) if (overlap(label, arrow)) cost += COST.crossed;
    chosen.forEach((other, number) => {
      if (number === edge || !other) return;
      if (other.label && overlap(label, other.label, 7)) {
        cost += overlap(label, other.label, 1) ? COST.covers : COST.close;
      }
      if (!compares || !touches(other.line, label, 7)) return;
      cost += touches(other.line, label, 1) ? COST.crossed : COST.unclear;
    });
    return cost;
  };

  const loopClutter = (edge: number, line: Line): number => {
    let cost = 0;
    const apex = line.points[line.points.length >> 1];
    nodes.forEach((area, node) => {
      if (node !== graph.edges[edge].from && touches(line, area, 4)) cost += COST.covers;
    });
    for (const arrow of arrows) if (touches(line, arrow, 2)) cost += COST.crossed;
    chosen.forEach((other, number) => {
      if (number === edge || !other) return;
      if (other.label && touches(line, other.label, 1)) cost += COST.crossed;
      if (!compares && graph.edges[number].from !== graph.edges[edge].from) {
        if (graph.edges[number].to !== graph.edges[edge].from) return;
      }
      if (cross(line, other.line)) cost += COST.crossed;
      else if (distanceTo(other.line, apex) < 17) cost += COST.close;
    });
    return cost;
  };

  const clutterOf = (edge: number, { line, label }: Option): number =>
    (label ? labelClutter(edge, label, line) : 0) + (routes[edge] ? 0 : loopClutter(edge, line));

  const choose = (edge: number): void => {
    let least = Infinity;
    let best: Option | undefined;
    for (const option of optionsOf(edge)) {
      if (option.oddness >= least) continue;
      const cost = option.oddness + clutterOf(edge, option);
      if (cost < least) [least, best] = [cost, option];
      if (least < 0.1) break;
    }
    chosen[edge] = best;
  };

  // A loop has fewer places than a label, so loops go first.
  const order = [...graph.edges.keys()].sort((a, b) => Number(!!routes[a]) - Number(!!routes[b]));
  order.forEach(choose);
  let clutter = 0;
  if (compares) {
    for (const edge of order) if (clutterOf(edge, chosen[edge]!) > 0) choose(edge);
    for (const edge of order) clutter += clutterOf(edge, chosen[edge]!);
  }
  const edges = (chosen as Option[]).map(({ curve, label }) => ({
    curve: curve.map(rounded),
    ...(label && { label: rounded(label.center) }),
  }));
  return { edges, clutter };
}
