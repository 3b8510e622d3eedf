import { platform } from "../platform/platform";
import { minus, plus, rounded, times } from "../render/figures/geometry";
import { isCircle, nodeSizes } from "../render/figures/node-sizes";
import { routeEdges } from "../render/figures/route-edges";
import { textSize } from "../render/measure";
import type { Graph, GraphLayout, Point } from "../view/model";
import type { NodeOrder } from "./node-order";
import { tidy } from "./tidy";

// Graphviz is told sizes and never names: no user's text reaches it, and no font can move a node.

/** The part of Graphviz's `json0` output that a layout needs. */
interface GraphvizOutput {
  readonly objects: readonly { readonly name: string; readonly pos: string }[];
  readonly edges?: readonly { readonly id?: string; readonly pos?: string; readonly lp?: string }[];
}

function runGraphviz(dot: string, engine: "dot" | "neato"): GraphvizOutput | undefined {
  const json = platform("graphviz")(dot, engine);
  return json === undefined ? undefined : (JSON.parse(json) as GraphvizOutput);
}

const inches = (points: number): string => (points / 72).toFixed(3);

function nodeStatements(graph: Graph, sizes: readonly Point[]): string[] {
  return graph.nodes.map((_, node) => {
    const shape = isCircle(graph.nodes[node], sizes[node]) ? "circle" : "box";
    const [width, height] = sizes[node].map(inches);
    return `${node} [shape=${shape} width=${width} height=${height}]`;
  });
}

function point(position: string): Point {
  const [x, y] = position.split(",").slice(-2).map(Number);
  return [x, -y];
}

function centersOf(graph: Graph, output: GraphvizOutput): Point[] {
  const positions = new Map(output.objects.map(({ name, pos }) => [name, pos]));
  return graph.nodes.map((_, node) => point(positions.get(String(node))!));
}

/** Graphviz's spline stops at the arrowhead; ours goes on to its tip. */
function curveOf(position: string): Point[] {
  const [tip, ...curve] = position.split(" ").map(point);
  if (position.startsWith("s,")) curve.reverse();
  const base = curve[curve.length - 1];
  const third = times(minus(tip, base), 1 / 3);
  return [...curve, plus(base, third), minus(tip, third), tip].map(rounded);
}

/** Ranks from left to right, as in a textbook. Its time grows steeply with the length of edges. */
export function layOutInRanks(graph: Graph, { places, spine }: NodeOrder): GraphLayout | undefined {
  const sizes = nodeSizes(graph);
  const labelled = graph.edges.some((edge) => edge.label !== undefined);
  const starts = graph.nodes.flatMap((node, index) =>
    node.start && graph.direction !== "down"
      ? [`s${index} [shape=point width=0.01]`, `s${index} -> ${index} [weight=20]`]
      : [],
  );
  const edges = graph.edges.map(({ from, to, label }, index) => {
    const ends = places[from] <= places[to] ? `${from} -> ${to}` : `${to} -> ${from} [dir=back]`;
    const weight = spine.indexOf(to) > 0 && spine[spine.indexOf(to) - 1] === from ? 20 : 1;
    if (label === undefined) return `${ends} [id=${index} weight=${weight}]`;
    const [width, height] = plus(textSize(label), [4, 0]).map(Math.ceil);
    const space = `<TABLE BORDER="0" CELLPADDING="0" CELLSPACING="0" FIXEDSIZE="TRUE" WIDTH="${width}" HEIGHT="${height}"><TR><TD></TD></TR></TABLE>`;
    return `${ends} [id=${index} weight=${weight} label=<${space}>]`;
  });
  const dot = [
    "digraph {",
    `rankdir=${graph.direction === "down" ? "TB" : "LR"} nodesep=0.28 ranksep=${labelled ? 0.34 : 0.45}`,
    'node [fixedsize=true label=""] edge [arrowsize=0.6]',
    ...nodeStatements(graph, sizes),
    ...starts,
    ...edges,
    "}",
  ].join("\n");
  const output = runGraphviz(dot, "dot");
  if (!output) return undefined;
  const centers = centersOf(graph, output);
  const routes = new Map(output.edges?.map((edge) => [edge.id, edge]));
  const routed = graph.edges.flatMap((_, index) => {
    const { pos, lp } = routes.get(String(index)) ?? {};
    return pos !== undefined && /^[se],/.test(pos)
      ? { curve: curveOf(pos), ...(lp && { label: rounded(point(lp)) }) }
      : [];
  });
  if (routed.length < graph.edges.length) return routeEdges(graph, centers);
  const nodes = centers.map((center, node) => ({ center: rounded(center), size: sizes[node] }));
  return tidy(graph, { nodes, edges: routed });
}

/** Springs between the nodes, which stays quick for tangled graphs. We route the edges. */
export function layOutBySprings(graph: Graph): GraphLayout | undefined {
  const sizes = nodeSizes(graph);
  const widest = sizes.reduce((most, size) => Math.max(most, ...size), 0);
  const dot = [
    "strict graph {",
    'overlap=vpsc sep="+20" splines=false maxiter=200',
    `node [fixedsize=true label=""] edge [len=${inches(widest + 90)}]`,
    ...nodeStatements(graph, sizes),
    ...graph.edges.flatMap(({ from, to }) => (from === to ? [] : `${from} -- ${to}`)),
    "}",
  ].join("\n");
  const output = runGraphviz(dot, "neato");
  if (!output) return undefined;
  const centers = centersOf(graph, output);
  const start = centers[graph.nodes.findIndex((node) => node.start)] ?? centers[0];
  const startsRight = centers.filter(([x]) => x < start[0]).length > centers.length / 2;
  return routeEdges(graph, startsRight ? centers.map(([x, y]) => [-x, y]) : centers);
}
