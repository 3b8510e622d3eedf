import { depthFirst } from "../../../../kernel/render/figures/graph-walks";
import type { Graph, Point } from "../../../../kernel/view/model";

const COLUMN_WIDTH = 68;
const ROW_HEIGHT = 80;

/**
 * Positions for a graph that has no saved layout, such as the Thompson automaton of an expression.
 * A node's column is the longest path to it that closes no cycle, so only repetition leads back.
 */
export function placeByDepth({ nodes, edges }: Graph): Point[] {
  const successors = nodes.map((): number[] => []);
  for (const { from, to } of edges) successors[from].unshift(to);
  const order = depthFirst({ nodes, edges: [...edges].reverse() });
  const depths = nodes.map(() => 0);
  const columns: number[][] = [];
  const placed = new Set<number>();
  for (const node of order) {
    placed.add(node);
    (columns[depths[node]] ??= []).push(node);
    for (const next of successors[node]) {
      if (!placed.has(next)) depths[next] = Math.max(depths[next], depths[node] + 1);
    }
  }
  return depths.map((depth, node) => {
    const row = columns[depth].indexOf(node) - (columns[depth].length - 1) / 2;
    return [depth * COLUMN_WIDTH, row * ROW_HEIGHT];
  });
}
