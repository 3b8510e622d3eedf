import { type Area, areaRound, overlap } from "../render/figures/collisions";
import { loop, LOOP_DIRECTIONS } from "../render/figures/edge-shapes";
import { cubicAt, distance, plus, polar, rounded, sampleCurve } from "../render/figures/geometry";
import { textSize } from "../render/measure";
import type { Graph, GraphLayout, Point } from "../view/model";

type Route = GraphLayout["edges"][number];

/** How far an edge must dip under its ends to count as an arc. */
const LEAST_DIP = 10;

/**
 * dot puts every loop and label on top. This turns a loop that an edge runs through to a free side,
 * and moves the label of a low arc under it, where it cannot be taken for that of the edge above.
 */
export function tidy(graph: Graph, { nodes, edges }: GraphLayout): GraphLayout {
  const routes = [...edges];
  const samples = routes.map(({ curve }) => sampleCurve(curve));
  const sizes = graph.edges.map(({ label }) => textSize(label ?? ""));
  const labelArea = ({ label }: Route, edge: number): Area[] =>
    label ? [{ center: label, size: sizes[edge] }] : [];
  const isFree = (edge: number, own: Area, ownNode?: number): boolean =>
    samples.every(
      (points, other) =>
        other === edge || points.every((at) => !overlap(own, { center: at, size: [0, 0] })),
    ) &&
    [
      ...nodes.filter((_, node) => node !== ownNode),
      ...routes.flatMap((route, other) => (other === edge ? [] : labelArea(route, other))),
    ].every((area) => !overlap(own, area));

  const turnLoop = (edge: number, node: number): void => {
    const fits = (route: Route): boolean =>
      [areaRound(sampleCurve(route.curve)), ...labelArea(route, edge)].every((own) =>
        isFree(edge, own, node),
      );
    if (fits(routes[edge])) return;
    for (const angle of LOOP_DIRECTIONS) {
      const [x, y] = polar(angle);
      if (graph.nodes[node].start && x < -0.9) continue;
      const curve = loop(graph, nodes, node, angle).map(rounded);
      const [width, height] = sizes[edge];
      const label = rounded(plus(cubicAt(curve, 0.5), [x * (width / 2 + 4), y * (height / 2 + 1)]));
      const route = routes[edge].label ? { curve, label } : { curve };
      if (!fits(route)) continue;
      routes[edge] = route;
      samples[edge] = sampleCurve(curve);
      return;
    }
  };

  const lowerLabel = (edge: number, label: Point): void => {
    const { from, to } = graph.edges[edge];
    const [width, height] = sizes[edge];
    const under = samples[edge].filter(([x]) => Math.abs(x - label[0]) <= width / 2 + 4);
    const nearest = samples[edge].reduce((a, b) =>
      distance(a, label) < distance(b, label) ? a : b,
    );
    const lowest = Math.max(nearest[1], ...under.map(([, y]) => y));
    if (nearest[1] < Math.max(nodes[from].center[1], nodes[to].center[1]) + LEAST_DIP) return;
    const center = rounded([label[0], lowest + height / 2]);
    if (isFree(edge, { center, size: plus(sizes[edge], [18, 2]) }))
      routes[edge] = { ...routes[edge], label: center };
  };

  // From the bottom up, so that each label can take the room that the one below has left.
  const depth = (edge: number): number => routes[edge].label?.[1] ?? 0;
  for (const edge of [...routes.keys()].sort((a, b) => depth(b) - depth(a))) {
    const [{ from, to }, { label }] = [graph.edges[edge], routes[edge]];
    if (from === to) turnLoop(edge, from);
    else if (label && graph.direction !== "down") lowerLabel(edge, label);
  }
  return { nodes, edges: routes };
}
