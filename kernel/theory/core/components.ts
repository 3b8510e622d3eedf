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
  for (let root = 0; root < count; root++) {
    const path = order[root] === 0 ? [root] : [];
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
        const component = open.splice(open.lastIndexOf(node));
        for (const member of component) finished[member] = 1;
        components.push(component);
      }
    }
  }
  return components;
}
