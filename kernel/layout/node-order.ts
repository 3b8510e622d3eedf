import { breadthFirst, depthFirst } from "../render/figures/graph-walks";
import type { Graph } from "../view/model";

/** An order of the nodes from left to right. Edges against it are ranked as if turned round. */
export interface NodeOrder {
  /** Per node, its place in the order. */
  readonly places: Int32Array;
  /** About how many ranks the edges cross in all. dot makes a node for each crossing. */
  readonly ranksCrossed: number;
  /** A longest path, if it holds most of the nodes. Kept straight, it stops a chain from climbing. */
  readonly spine: readonly number[];
}

/**
 * Depth first keeps forward edges forward, which suits chains and Thompson's automata, but it
 * strings a tangled DFA out in one long row. Breadth first is taken where it is clearly tighter.
 */
export function orderNodes(graph: Graph): NodeOrder {
  const deep = measure(graph, depthFirst(graph));
  const broad = measure(graph, [...breadthFirst(graph).keys()]);
  const isAcyclic = graph.edges.every(({ from, to }) => deep.places[from] <= deep.places[to]);
  const isTangled = !isAcyclic && deep.ranksCrossed > 2 * graph.edges.length;
  return isTangled && broad.ranksCrossed < 0.8 * deep.ranksCrossed ? broad : deep;
}

function measure({ edges }: Graph, order: readonly number[]): NodeOrder {
  const places = new Int32Array(order.length);
  order.forEach((node, place) => (places[node] = place));
  const spans = edges
    .map(({ from, to }) => [Math.min(places[from], places[to]), Math.max(places[from], places[to])])
    .filter(([left, right]) => left < right)
    .sort(([a], [b]) => a - b);
  const ranks = new Int32Array(order.length);
  const before = new Int32Array(order.length).fill(-1);
  for (const [left, right] of spans) {
    if (ranks[left] < ranks[right]) continue;
    ranks[right] = ranks[left] + 1;
    before[right] = left;
  }
  const path: number[] = [];
  for (let place = ranks.indexOf(Math.max(...ranks)); place >= 0; place = before[place]) {
    path.unshift(order[place]);
  }
  const ranksCrossed = spans.reduce((sum, [left, right]) => sum + ranks[right] - ranks[left], 0);
  return { places, ranksCrossed, spine: path.length >= 0.7 * order.length ? path : [] };
}
