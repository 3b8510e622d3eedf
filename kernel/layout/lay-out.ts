import { layOutByPositions } from "../render/figures/place-nodes";
import type { Graph, GraphLayout, View } from "../view/model";
import { mapBlocks } from "../view/traverse";
import { layOutBySprings, layOutInRanks } from "./engines";
import { orderNodes } from "./node-order";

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
  const order = orderNodes(graph);
  const ranked = order.ranksCrossed <= MOST_RANKS_CROSSED ? layOutInRanks(graph, order) : undefined;
  return ranked ?? layOutBySprings(graph) ?? layOutByPositions(graph);
}
