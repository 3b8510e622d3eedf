import { layOutByPositions } from "../render/figures/place-nodes";
import type { Graph, GraphLayout, View } from "../view/model";
import { mapBlocks } from "../view/traverse";
import { layOutBySprings, layOutInRanks } from "./engines";

/** Gives every graph of a view its layout. */
export function layOut(view: View): View {
  return mapBlocks(view, (block) =>
    block.kind === "graph" && !block.layout ? { ...block, layout: layoutOf(block) } : block,
  );
}

/** dot makes a node for each rank that an edge crosses; up to this many take it under a second. */
const MOST_RANKS_CROSSED = 1100;

function layoutOf(graph: Graph): GraphLayout {
  if (graph.nodes.length === 0 || graph.nodes.some((node) => node.position)) {
    return layOutByPositions(graph);
  }
  const ranked = ranksCrossed(graph) <= MOST_RANKS_CROSSED ? layOutInRanks(graph) : undefined;
  return ranked ?? layOutBySprings(graph) ?? layOutByPositions(graph);
}

/** Ranks the nodes roughly as dot will, by longest paths once a depth-first search has cut cycles. */
function ranksCrossed({ nodes, edges }: Graph): number {
  const successors = nodes.map((): number[] => []);
  for (const { from, to } of edges) successors[from].push(to);
  const next = new Int32Array(nodes.length).fill(-1);
  const finished: number[] = [];
  const roots = [...nodes.keys()];
  for (const root of [...roots.filter((node) => nodes[node].start), ...roots]) {
    const path = next[root] < 0 ? [root] : [];
    while (path.length > 0) {
      const node = path[path.length - 1];
      const target = successors[node][++next[node]] as number | undefined;
      if (target === undefined) finished.push(path.pop()!);
      else if (next[target] < 0) path.push(target);
    }
  }
  const ranks = new Int32Array(nodes.length);
  const ranked = new Uint8Array(nodes.length);
  for (const node of finished.reverse()) {
    ranked[node] = 1;
    for (const target of successors[node]) {
      if (!ranked[target]) ranks[target] = Math.max(ranks[target], ranks[node] + 1);
    }
  }
  return edges.reduce((sum, { from, to }) => sum + Math.abs(ranks[from] - ranks[to]), 0);
}
