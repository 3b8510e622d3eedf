import type { Figure, Graph, GraphEdge, GraphLayout, Point, View } from "../../view/model";
import { staticBlocks } from "../../view/traverse";
import { drawFigure, isFigure } from "../figures/draw-figure";
import { angleBetween, angleOf, distance, minus, sampleCurve } from "../figures/geometry";
import { edgeDirections } from "../figures/graph";
import { isCircle, nodeLines } from "../figures/node-sizes";
import { layOutByPositions } from "../figures/place-nodes";
import { join } from "../../view/text";
import { cheapest } from "../numbers";
import { naturalScale } from "../print/fit-drawing";
import { plainText } from "../runs";
import { bracketed, markOptions, tikzDrawing } from "./drawing";
import { machineComments } from "./machine-comments";
import { withPreamble } from "./preamble";
import { latexStack } from "./text";

/** From the layout's points to TeX's, for a 10-point Computer Modern. */
const SCALE = 0.88;
const POINTS_PER_CM = 28.45;
/** In centimetres. A wider picture may not fit the line of the `article` class. */
const WIDEST_UNFITTED = 10;

/** The figures of a view as TikZ, or nothing if it has none. Graphs use the `automata` library. */
export function renderTikz(view: View, options: { standalone?: boolean } = {}): string {
  const blocks = [...staticBlocks(view)];
  // A diagram that only counts some of its moves has no text of its own, but its playground has.
  const sourceOf = (graph: Graph): string =>
    graph.plain ||
    blocks
      .flatMap((block) =>
        block.kind === "playground" && block.body.includes(graph) ? block.source : [],
      )
      .join("");
  const picture = (figure: Figure): string =>
    figure.kind === "graph"
      ? fitted(figure, automaton(figure, machineComments(figure, sourceOf(figure))))
      : fitted(figure, tikzDrawing(drawFigure(figure), naturalScale(11)));
  const pictures = blocks.filter(isFigure).map(picture);
  return pictures.length === 0 ? "" : withPreamble(pictures.join("\n\n"), options.standalone);
}

/** Scales a wide picture down to the line. */
function fitted(figure: Figure, picture: string): string {
  const isWide = (drawFigure(figure).size[0] * SCALE) / POINTS_PER_CM > WIDEST_UNFITTED;
  return isWide ? `\\noindent\\nerodefit{%\n${picture}}` : picture;
}

/** The user's names where TikZ can take them, so that the source is easy to edit. */
function nodeNames({ nodes }: Graph): string[] {
  const typed = nodes.map((node) => plainText(node.title ?? node.label));
  const usable = typed.every((name) => /^[a-z\d]+$/i.test(name));
  return usable && new Set(typed).size === typed.length
    ? typed
    : typed.map((_, index) => `n${index}`);
}

/** With y downwards, as in the layout. */
const SIDES = ["left", "above", "below", "right"].map(
  (name, index) => [name, [Math.PI, -Math.PI / 2, Math.PI / 2, 0][index]] as const,
);

function automaton(graph: Graph, comments: readonly string[]): string {
  const layout = graph.layout ?? layOutByPositions(graph);
  const names = nodeNames(graph);
  const centimetres = (length: number): number =>
    Number(((length * SCALE) / POINTS_PER_CM).toFixed(2));
  const start = graph.nodes.findIndex((node) => node.start);
  const [left, top] = layout.nodes[Math.max(0, start)]?.center ?? [0, 0];
  const circle = layout.nodes.find(({ size }, index) => isCircle(graph.nodes[index], size));

  const nodes = graph.nodes.map((node, index) => {
    const { center, size } = layout.nodes[index];
    const options = [
      "state",
      ...(isCircle(node, size) ? [] : ["rectangle", "rounded corners", "inner sep=4pt"]),
      ...(node.start ? [startOption(graph, layout, index)] : []),
      ...(node.accepting ? ["accepting"] : []),
      ...markOptions(node.mark),
    ];
    const lines = [...(node.title === undefined ? [] : [node.title]), ...nodeLines(node)];
    const label = latexStack(join(lines, "\n"), node.shape === "box" ? "l" : "c", "c");
    const place = `(${centimetres(center[0] - left)}, ${centimetres(top - center[1])})`;
    return `  \\node${bracketed(options)} (${names[index]}) at ${place} {${label}};`;
  });

  const edges = graph.edges.map((edge, index) => {
    const { route, swap } = routeOf(edge, layout, index);
    const options = [...route, ...(edge.dashed ? ["dashed"] : []), ...markOptions(edge.mark)];
    const label =
      edge.label === undefined
        ? ""
        : ` node${swap ? "[swap]" : ""} {${latexStack(edge.label, "c", "c")}}`;
    return `  \\path[->] (${names[edge.from]}) edge${bracketed(options)}${label} (${names[edge.to]});`;
  });

  const diameter = centimetres(circle?.size[0] ?? 24);
  return [
    "\\begin{tikzpicture}[>={Stealth[round]}, auto, semithick, initial text=,",
    `    every state/.style={minimum size=${diameter}cm, inner sep=1pt}]`,
    ...comments,
    ...nodes,
    ...edges,
    "\\end{tikzpicture}",
  ].join("\n");
}

function startOption(graph: Graph, layout: GraphLayout, node: number): string {
  const taken = edgeDirections(graph, layout, node);
  const free = SIDES.find(([, side]) => taken.every((angle) => angleBetween(angle, side) > 0.4));
  return !free || free[0] === "left" ? "initial" : `initial ${free[0]}`;
}

/** The `bend` or `loop` that comes closest to the curve of the layout. */
function routeOf(
  edge: GraphEdge,
  layout: GraphLayout,
  index: number,
): { route: string[]; swap: boolean } {
  const { curve, label } = layout.edges[index];
  const [from, to] = [layout.nodes[edge.from], layout.nodes[edge.to]];
  const samples = sampleCurve(curve);

  if (edge.from === edge.to) {
    const apex = cheapest(samples, (point) => -distance(point, from.center));
    const direction = angleOf(minus(apex, from.center));
    const [side] = SIDES.find(([, angle]) => angleBetween(angle, direction) <= Math.PI / 4 + 0.01)!;
    return { route: [`loop ${side}`], swap: false };
  }

  const chord = minus(to.center, from.center);
  const length = Math.hypot(...chord) || 1;
  const leftOfChord = (point: Point): number => {
    const [x, y] = minus(point, from.center);
    return (x * chord[1] - y * chord[0]) / length;
  };
  const sag = leftOfChord(cheapest(samples, (point) => -Math.abs(leftOfChord(point))));
  const nearest = label && cheapest(samples, (point) => distance(point, label));
  const swap = !!label && !!nearest && leftOfChord(label) < leftOfChord(nearest);

  // TikZ leaves a node at the bend angle, with control points at 0.39 of the gap times looseness.
  const radius = Math.min(...from.size) / 2;
  const reach = 0.75 * 0.3915 * Math.max(length - 2 * radius, 1);
  const sine = Math.abs(sag) / (radius + reach);
  const angle = Math.round((Math.asin(Math.min(sine, Math.sin(Math.PI / 3))) * 180) / Math.PI);
  if (angle < 6) return { route: [], swap };
  const route = [`bend ${sag > 0 ? "left" : "right"}=${angle}`];
  const looseness = (Math.abs(sag) / Math.sin(Math.PI / 3) - radius) / reach;
  if (looseness > 1.05) route.push(`looseness=${Math.min(looseness, 3).toFixed(1)}`);
  return { route, swap };
}
