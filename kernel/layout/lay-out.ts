import { drawGraph } from "../render/figures/graph";
import { layOutByPositions } from "../render/figures/place-nodes";
import type { Graph, GraphLayout, View } from "../view/model";
import { mapBlocks } from "../view/traverse";
import { layOutAsDrawn } from "./as-drawn";
import { layOutBySprings, layOutInRanks } from "./engines";
import { type NodeOrder, orderNodes } from "./node-order";

/** Gives every graph of a view its layout. */
export function layOut(view: View): View {
  return mapBlocks(view, (block) =>
    block.kind === "graph" && !block.layout ? { ...block, layout: layoutOf(block) } : block,
  );
}

/** Up to here dot needs under a second. */
const MOST_RANKS_CROSSED = 500;

function layoutOf(graph: Graph): GraphLayout {
  if (graph.nodes.length === 0 || graph.nodes.some((node) => node.position)) {
    return layOutByPositions(graph);
  }
  const drawn = graph.direction === "down" ? undefined : layOutAsDrawn(graph);
  if (drawn) return drawn;
  const order = orderNodes(graph);
  const ranked = order.ranksCrossed <= MOST_RANKS_CROSSED ? layOutToFit(graph, order) : undefined;
  return ranked ?? layOutBySprings(graph) ?? layOutByPositions(graph);
}

/** The text area of a page, in points, and the scale below which a diagram is hard to read on it. */
const PAGE = { width: 450, height: 680, leastScale: 0.6 };

/** Boxes are wider than high, so a row of them soon outgrows the page where a column would not. */
function layOutToFit(graph: Graph, order: NodeOrder): GraphLayout | undefined {
  const scaleOf = (layout: GraphLayout): number => {
    const [width, height] = drawGraph({ ...graph, layout }).size;
    return Math.min(PAGE.width / width, PAGE.height / height);
  };
  const across = layOutInRanks(graph, order);
  const mayTurn = graph.direction === undefined && graph.nodes.some(({ shape }) => shape === "box");
  if (!across || !mayTurn || scaleOf(across) >= PAGE.leastScale) return across;
  const down = layOutInRanks({ ...graph, direction: "down" }, order);
  return down && scaleOf(down) > scaleOf(across) ? down : across;
}
