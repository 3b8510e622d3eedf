import type { Configuration } from "./configurations";
import { EPSILON, movesFrom, type Nfa } from "./nfa";

export interface ComputationNode extends Configuration {
  readonly parent?: number;
  readonly symbol: number;
  /** It is not continued, because the same configuration is continued elsewhere. */
  readonly isRepeat: boolean;
}

/**
 * The computation tree of a word, breadth first, up to `most` nodes. A node is not expanded if an
 * ancestor has the same configuration or, with `shared`, if any earlier node has.
 */
export function computationTree(
  nfa: Nfa,
  symbols: Int32Array,
  { most, shared }: { most: number; shared: boolean },
): { nodes: ComputationNode[]; isWhole: boolean } {
  const nodes = nfa.starts.map((state): ComputationNode => ({
    state,
    read: 0,
    symbol: EPSILON,
    isRepeat: false,
  }));
  const seen = new Set(nfa.starts);
  const isAbove = (index: number | undefined, state: number, read: number): boolean => {
    for (let at = index; at !== undefined && nodes[at].read === read; at = nodes[at].parent) {
      if (nodes[at].state === state) return true;
    }
    return false;
  };
  for (const [parent, node] of nodes.entries()) {
    if (node.isRepeat) continue;
    const moves = movesFrom(nfa, node.state).filter(
      ({ symbol }) => symbol === EPSILON || symbol === symbols[node.read],
    );
    if (nodes.length + moves.length > most) return { nodes: nodes.slice(0, most), isWhole: false };
    for (const { symbol, to: state } of moves) {
      const read = symbol === EPSILON ? node.read : node.read + 1;
      const code = read * nfa.stateCount + state;
      nodes.push({
        state,
        read,
        parent,
        symbol,
        isRepeat: shared ? seen.has(code) : isAbove(parent, state, read),
      });
      seen.add(code);
    }
  }
  return { nodes, isWhole: true };
}
