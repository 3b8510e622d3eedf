import { plainText } from "../../../kernel/render/runs";
import type { Graph, GraphLayout, Point, View } from "../../../kernel/view/model";
import { staticBlocks } from "../../../kernel/view/traverse";

export function firstGraph(view: View): Graph | undefined {
  return [...staticBlocks(view)].find((block) => block.kind === "graph");
}

/** The centre of each state of a saved diagram, by name. */
export function savedCenters({ nodes, layout }: Graph): Map<string, Point> {
  return new Map(
    layout?.nodes.map(({ center }, node) => [
      plainText(nodes[node].label).split(/\n| \/ /)[0],
      center,
    ]),
  );
}

/** The layout of `saved` in the order of `graph`, if both have the same states and edges. */
export function borrowLayout(graph: Graph, saved: Graph): GraphLayout | undefined {
  const names = ({ nodes }: Graph): string[] => nodes.map(({ label }) => plainText(label));
  const pairs = (of: Graph): string[] => {
    const name = names(of);
    return of.edges.map(({ from, to }) => JSON.stringify([name[from], name[to]]));
  };
  const reorder = <T>(keys: (of: Graph) => string[], parts: readonly T[]): T[] | undefined => {
    const byKey = new Map(keys(saved).map((key, index) => [key, parts[index]]));
    const found = keys(graph).map((key) => byKey.get(key));
    const isWhole = found.length === byKey.size && !found.includes(undefined);
    return isWhole ? (found as T[]) : undefined;
  };
  const nodes = saved.layout && reorder(names, saved.layout.nodes);
  const edges = saved.layout && reorder(pairs, saved.layout.edges);
  return nodes && edges && { nodes, edges };
}
