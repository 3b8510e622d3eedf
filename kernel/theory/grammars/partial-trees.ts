import { enforceLimit } from "../core/limits";
import { applyStep, derivationSteps } from "../parsing/tree-walks";
import type { Cfg } from "./cfg";
import type { DerivationTree } from "./derivation-tree";
import type { Occurrence } from "./first-follow";

/** An unexpanded symbol. EBNF helpers are never displayed, so they get their shortest rule. */
export function leaf(cfg: Cfg, symbol: number): DerivationTree {
  if (!cfg.helpers?.has(symbol)) return { symbol, children: [] };
  const lengthOf = (rule: number): number =>
    cfg.rules[rule].rhs.includes(symbol) ? Infinity : cfg.rules[rule].rhs.length;
  const rule = cfg.rulesOf[symbol].reduce((a, b) => (lengthOf(b) < lengthOf(a) ? b : a));
  return { symbol, rule, children: cfg.rules[rule].rhs.map((child) => leaf(cfg, child)) };
}

/** For a path of occurrences from A down to B, the α and β of its derivation A ⇒* α B β. */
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

/** The forms of the leftmost derivation of a string of trees, from their roots on, lazily. */
export function* sententialForms(cfg: Cfg, trees: readonly DerivationTree[]): Generator<number[]> {
  let form = trees.map((tree) => tree.symbol);
  yield form;
  for (const [index, tree] of trees.entries()) {
    const offset = form.length - (trees.length - index);
    for (const step of derivationSteps(cfg, tree, "leftmost")) {
      yield (form = applyStep(form, { ...step, position: offset + step.position }));
    }
  }
}
