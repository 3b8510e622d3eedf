import { enforceLimit } from "../core/limits";
import type { Cfg } from "./cfg";
import type { DerivationTree } from "./derivation-tree";
import type { Occurrence } from "./first-follow";

export const leaf = (symbol: number): DerivationTree => ({ symbol, children: [] });

/** The symbols to the left and to the right of a path that leads down through rules. */
export function sidesOf(
  cfg: Cfg,
  path: readonly Occurrence[],
): { left: number[]; right: number[] } {
  return {
    left: path.flatMap(({ rule, position }) => cfg.rules[rule].rhs.slice(0, position)),
    right: path
      .toReversed()
      .flatMap(({ rule, position }) => cfg.rules[rule].rhs.slice(position + 1)),
  };
}

/** The tree along a path, with `inner` at its end and a tree for each symbol of {@link sidesOf}. */
export function treeAlong(
  cfg: Cfg,
  path: readonly Occurrence[],
  left: readonly DerivationTree[],
  inner: DerivationTree,
  right: readonly DerivationTree[],
): DerivationTree {
  let leftEnd = left.length;
  let rightStart = 0;
  return path.reduceRight((child, { rule, position }) => {
    const { lhs, rhs } = cfg.rules[rule];
    const before = left.slice(leftEnd - position, leftEnd);
    const after = right.slice(rightStart, (rightStart += rhs.length - position - 1));
    leftEnd -= position;
    return { symbol: lhs, rule, children: [...before, child, ...after] };
  }, inner);
}

/** The symbols at the leaves, from left to right. */
export function frontierOf(trees: readonly DerivationTree[]): number[] {
  const symbols: number[] = [];
  const pending = trees.toReversed();
  for (let visited = 0, node = pending.pop(); node; node = pending.pop()) {
    enforceLimit("items", ++visited, "Writing out a derivation");
    if (node.rule === undefined) symbols.push(node.symbol);
    for (let i = node.children.length - 1; i >= 0; i--) pending.push(node.children[i]);
  }
  return symbols;
}
