import type { Graph, GraphEdge, GraphLayout, GraphNode, Point } from "../../view/model";
import type { Drawing, Shape, ShapeGroup } from "../drawing";
import { splitLines } from "../runs";
import {
  angleOf,
  ARROW_LENGTH,
  arrowhead,
  distance,
  framed,
  labelLines,
  minus,
  plus,
  polar,
  sampleCurve,
} from "./geometry";
import { BOX_PADDING, isCircle, nodeLines, reach, RING_GAP, titleHeight } from "./node-sizes";
import { START_ARROW_LENGTH } from "./place-labels";
import { layOutByPositions } from "./place-nodes";
import { freeDirection } from "./route-edges";

export function drawGraph(graph: Graph): Drawing {
  const layout = graph.layout ?? layOutByPositions(graph);
  const edges = graph.edges.map((edge, index): ShapeGroup => ({
    shapes: edgeShapes(edge, layout.edges[index]),
    annotations: edge,
  }));
  const nodes = graph.nodes.map((node, index): ShapeGroup => ({
    shapes: [
      ...nodeShapes(node, layout.nodes[index]),
      ...(node.start ? startArrow(graph, layout, index) : []),
    ],
    annotations: node,
  }));
  return framed([...edges, ...nodes]);
}

function edgeShapes(edge: GraphEdge, { curve, label }: GraphLayout["edges"][number]): Shape[] {
  const tip = curve[curve.length - 1];
  const behind = sampleCurve(curve).findLast((point) => distance(point, tip) >= ARROW_LENGTH - 2);
  const angle = angleOf(minus(tip, behind ?? curve[0]));
  // The line stops inside the arrowhead, or its square end would blunt the tip.
  const points = [...curve.slice(0, -1), minus(tip, polar(angle, 3))];
  return [
    { kind: "curve", points, dashed: edge.dashed },
    arrowhead(tip, angle),
    ...(label && edge.label !== undefined ? labelLines(splitLines(edge.label), label) : []),
  ];
}

function nodeShapes(node: GraphNode, { center, size }: GraphLayout["nodes"][number]): Shape[] {
  const insets = node.accepting ? [0, RING_GAP] : [0];
  const lines = nodeLines(node);
  if (isCircle(node, size)) {
    const rings = insets.map((inset): Shape => ({
      kind: "circle",
      center,
      radius: size[0] / 2 - inset,
    }));
    return [...rings, ...labelLines(lines, center)];
  }
  const corner = node.shape === "box" ? 5 : 14;
  const shapes = insets.map((inset): Shape => ({
    kind: "box",
    center,
    size: minus(size, [2 * inset, 2 * inset]),
    corner: corner - inset,
  }));
  const inset = insets[insets.length - 1];
  const [left, top] = [center[0] - size[0] / 2 + inset, center[1] - size[1] / 2 + inset];
  const title = titleHeight(node);
  if (node.title !== undefined) {
    const rule: Point[] = [
      [left, top + title],
      [left + size[0] - 2 * inset, top + title],
    ];
    shapes.push({ kind: "line", points: rule, faint: true });
    shapes.push(...labelLines([node.title], [center[0], top + title / 2]));
  }
  const middle = center[1] + title / 2;
  return node.shape === "box" && (lines.length > 1 || node.title !== undefined)
    ? [...shapes, ...labelLines(lines, [left + BOX_PADDING[0], middle], "start")]
    : [...shapes, ...labelLines(lines, [center[0], middle])];
}

/** The directions, from the centre of a node, in which its edges leave and arrive. */
export function edgeDirections(graph: Graph, layout: GraphLayout, node: number): number[] {
  return graph.edges.flatMap(({ from, to }, index) => {
    const { curve } = layout.edges[index];
    const ends = [...(from === node ? [curve[0]] : []), ...(to === node ? curve.slice(-1) : [])];
    return ends.map((end) => angleOf(minus(end, layout.nodes[node].center)));
  });
}

/** The arrow comes from the left, unless an edge is there. */
function startArrow(graph: Graph, layout: GraphLayout, node: number): Shape[] {
  const { center, size } = layout.nodes[node];
  const directions = [0, 1, -1, 2, -2, 4].map((eighths) => Math.PI * (1 + eighths / 4));
  const direction = freeDirection(edgeDirections(graph, layout, node), directions, 0.35);
  const tip = plus(center, polar(direction, reach(graph.nodes[node], size, direction)));
  const points = [START_ARROW_LENGTH, 3].map((length) => plus(tip, polar(direction, length)));
  return [{ kind: "line", points }, arrowhead(tip, direction + Math.PI)];
}
