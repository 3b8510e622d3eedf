import type { Graph } from "../../view/model";

type Parts = Pick<Graph, "nodes" | "edges">;

/** The start nodes are the first roots. All others follow, so that a walk misses no node. */
function walkOf({ nodes, edges }: Parts): { successors: number[][]; roots: number[] } {
  const successors = nodes.map((): number[] => []);
  for (const { from, to } of edges) successors[from].push(to);
  const all = [...nodes.keys()];
  return { successors, roots: [...all.filter((node) => nodes[node].start), ...all] };
}

/** Every node, in reverse postorder. */
export function depthFirst(graph: Parts): number[] {
  const { successors, roots } = walkOf(graph);
  const next = new Int32Array(successors.length).fill(-1);
  const finished: number[] = [];
  for (const root of roots) {
    const path = next[root] < 0 ? [root] : [];
    while (path.length > 0) {
      const node = path[path.length - 1];
      const target = successors[node][++next[node]] as number | undefined;
      if (target === undefined) finished.push(path.pop()!);
      else if (next[target] < 0) path.push(target);
    }
  }
  return finished.reverse();
}

/** Every node in breadth-first order, with the one from which it was first reached. */
export function breadthFirst(graph: Parts): Map<number, number | undefined> {
  const { successors, roots } = walkOf(graph);
  const parents = new Map<number, number | undefined>();
  for (const root of roots) {
    if (parents.has(root)) continue;
    parents.set(root, undefined);
    const queue = [root];
    for (const node of queue) {
      for (const next of successors[node]) {
        if (parents.has(next)) continue;
        parents.set(next, node);
        queue.push(next);
      }
    }
  }
  return parents;
}
