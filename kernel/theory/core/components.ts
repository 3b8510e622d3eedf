/**
 * Strongly connected components by Tarjan's algorithm, without recursion. A component comes after
 * every component that it can reach. Linear in nodes and edges.
 */
export function stronglyConnectedComponents(successors: readonly ArrayLike<number>[]): number[][] {
  const count = successors.length;
  const order = new Int32Array(count);
  const lowest = new Int32Array(count);
  const nextEdge = new Int32Array(count);
  const finished = new Uint8Array(count);
  const open: number[] = [];
  const components: number[][] = [];
  let visited = 0;
  const path: number[] = [];
  for (let root = 0; root < count; root++) {
    if (order[root] === 0) path.push(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (order[node] === 0) {
        order[node] = lowest[node] = ++visited;
        open.push(node);
      }
      if (nextEdge[node] < successors[node].length) {
        const target = successors[node][nextEdge[node]];
        if (order[target] === 0) {
          path.push(target);
        } else {
          if (!finished[target]) lowest[node] = Math.min(lowest[node], lowest[target]);
          nextEdge[node]++;
        }
        continue;
      }
      path.pop();
      if (lowest[node] === order[node]) {
        const isAlone = open[open.length - 1] === node;
        const component = isAlone ? [open.pop()!] : open.splice(open.lastIndexOf(node));
        for (let i = 0; i < component.length; i++) finished[component[i]] = 1;
        components.push(component);
      }
    }
  }
  return components;
}
