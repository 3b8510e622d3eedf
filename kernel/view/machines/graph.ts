import { groupBy } from "../../theory/core/maps";
import type { Positions } from "../../theory/core/positions";
import type { Annotations, Graph, GraphEdge, GraphNode, Text } from "../model";
import { annotated, join } from "../text";

/** A diagram with more edges than this for each node that the limit allows is not drawn. */
export const EDGES_PER_NODE = 10;

export interface DiagramMove extends Annotations {
  readonly from: number;
  readonly to: number;
  readonly label: Text;
}

export interface MachineDiagram extends Pick<Graph, "description" | "plain" | "caption"> {
  readonly states: readonly GraphNode[];
  readonly moves: readonly DiagramMove[];
  readonly positions?: Positions;
  /** Between the labels of parallel moves: ", " by default, or "\n" for long labels. */
  readonly separator?: string;
}

/** The state diagram of any machine, with parallel moves merged into one edge. */
export function machineGraph(diagram: MachineDiagram): Graph {
  const { states, moves, positions, separator = ", ", ...figure } = diagram;
  const bundles = groupBy(moves, ({ from, to }) => from * states.length + to);
  return {
    kind: "graph",
    ...figure,
    nodes: states.map((node, index) => {
      const position = positions?.get(index);
      return position ? { ...node, position } : node;
    }),
    edges: [...bundles.values()].map((bundle) => mergeMoves(bundle, separator)),
  };
}

function mergeMoves(bundle: readonly DiagramMove[], separator: string): GraphEdge {
  if (bundle.length === 1) return bundle[0];
  const { from, to } = bundle[0];
  const labels = bundle.map(({ label, at, active }, index) => {
    const part: Text = index > 0 && separator !== "\n" ? [separator, label] : label;
    return at === undefined && !active ? part : annotated(part, { at, active });
  });
  const appearances = bundle.flatMap((move) => move.at ?? []);
  const active = [...new Set(bundle.flatMap((move) => move.active ?? []))];
  const mark = bundle.find((move) => move.mark)?.mark;
  return {
    from,
    to,
    label: separator === "\n" ? join(labels, separator) : labels,
    ...(appearances.length === bundle.length && { at: Math.min(...appearances) }),
    ...(active.length > 0 && { active }),
    ...(mark && { mark }),
  };
}
