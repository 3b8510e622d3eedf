import { enforceLimit } from "../core/limits";
import type { Cfg } from "../grammars/cfg";
import type { DerivationTree } from "../grammars/derivation-tree";

/** A leaf that is no symbol, and marks how far a parser has read. */
export const DOT: DerivationTree = { symbol: -1, children: [] };

/** Trees may share subtrees, and so be exponentially larger than they are in memory. */
function checkWalk(visited: number): void {
  if ((visited & 0xfff) === 0) enforceLimit("items", visited, "Walking the syntax tree");
}

/** The children of a node, with each expanded EBNF helper replaced by its own children. */
export function visibleChildren(cfg: Cfg, node: DerivationTree): readonly DerivationTree[] {
  const { helpers } = cfg;
  if (!helpers?.size) return node.children;
  const children: DerivationTree[] = [];
  const pending = node.children.toReversed();
  for (let child = pending.pop(); child; child = pending.pop()) {
    if (!helpers.has(child.symbol) || child.rule === undefined) children.push(child);
    else for (let i = child.children.length - 1; i >= 0; i--) pending.push(child.children[i]);
  }
  return children;
}

/** The terminals and unexpanded nonterminals of a tree, from the left or from the right. */
export function* leavesOf(tree: DerivationTree, fromRight = false): Generator<DerivationTree> {
  const pending = [tree];
  for (let node = pending.pop(), visited = 1; node; node = pending.pop()) {
    checkWalk(visited++);
    if (node.rule === undefined) yield node;
    for (const child of fromRight ? node.children : node.children.toReversed()) pending.push(child);
  }
}

/** Computes a value for each node from those of its children, left to right, without recursion. */
export function foldTree<Node, Value>(
  root: Node,
  childrenOf: (node: Node) => readonly Node[],
  combine: (node: Node, values: Value[]) => Value,
): Value {
  const open = (node: Node): { node: Node; children: readonly Node[]; values: Value[] } => ({
    node,
    children: childrenOf(node),
    values: [],
  });
  const path = [open(root)];
  for (let visited = 1; ;) {
    const { node, children, values } = path[path.length - 1];
    if (values.length < children.length) {
      checkWalk(visited++);
      path.push(open(children[values.length]));
      continue;
    }
    const value = combine(node, values);
    path.pop();
    if (path.length === 0) return value;
    path[path.length - 1].values.push(value);
  }
}

export type DerivationOrder = "leftmost" | "rightmost";

export interface DerivationStep {
  /** The node that this step expands. */
  readonly node: DerivationTree;
  readonly children: readonly DerivationTree[];
  /** Its place in the sentential form before the step. */
  readonly position: number;
}

/** The steps of a tree's leftmost or rightmost derivation, lazily. EBNF helpers take no step. */
export function* derivationSteps(
  cfg: Cfg,
  tree: DerivationTree,
  order: DerivationOrder,
): Generator<DerivationStep> {
  const pending = [tree];
  let passed = 0;
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.rule === undefined) {
      passed++;
      continue;
    }
    const children = visibleChildren(cfg, node);
    yield { node, children, position: order === "leftmost" ? passed : pending.length };
    for (const child of order === "leftmost" ? children.toReversed() : children)
      pending.push(child);
  }
}

/** The sentential form after a step. */
export function applyStep(form: readonly number[], step: DerivationStep): number[] {
  const symbols = step.children.map((child) => child.symbol);
  return form.slice(0, step.position).concat(symbols, form.slice(step.position + 1));
}
