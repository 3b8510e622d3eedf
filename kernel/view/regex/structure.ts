import { limits } from "../../theory/core/limits";
import {
  childrenOf,
  type Expression,
  isCounted,
  type RegexTree,
} from "../../theory/regex/expression";
import { StepLog } from "../step-log";
import { tooLargeToDraw } from "../blocks";
import type { Text, TreeNode, View } from "../model";
import { abridged, counted, emphasis, enumerate, join, text } from "../text";
import { expressionText, type Plus } from "./regex";

function meaning(node: Expression, written: (part: Expression) => Text): Text {
  const parts = abridged(childrenOf(node), written);
  if (node.kind === "symbols")
    return node.names.length > 1
      ? `any one of ${counted(node.names.length, "symbol")}`
      : "that one symbol";
  if (node.kind !== "repeat") {
    if (parts.length === 0) return node.nullable ? "the empty word" : "nothing at all";
    return node.kind === "union" ? enumerate(parts, "or") : join(parts, ", then ");
  }
  const { min, max } = node;
  const times =
    max === Infinity
      ? `${min} or more times`
      : min === max
        ? counted(min, "time")
        : `${min} to ${counted(max, "time")}`;
  return text`${parts[0]}, ${times}`;
}

function operatorName(node: Expression): string {
  if (node.kind !== "repeat") return node.kind === "concat" ? "sequence" : "union";
  if (isCounted(node)) return "count";
  return node.max === 1 ? "option" : node.min === 0 ? "star" : "plus";
}

/** How an expression was read: its syntax tree, from the top. */
export function structureWorking({ root }: RegexTree, plus: Plus): View {
  const written = (node: Expression): Text => expressionText(node, { plus });
  const log = new StepLog();
  const nodes: TreeNode[] = [];
  const visit = (node: Expression, parent?: number): void => {
    const children = childrenOf(node);
    const told = children.length > 0 || parent === undefined;
    const timing = told
      ? log.add(() => text`${written(node)} matches ${meaning(node, written)}.`)
      : undefined;
    const sign = emphasis(operatorName(node));
    const label = children.length > 0 ? sign : written(node);
    const index =
      nodes.push({
        label,
        ...(parent !== undefined && { parent }),
        ...(timing && { active: timing.active }),
      }) - 1;
    for (const child of children) visit(child, index);
  };
  visit(root);
  if (nodes.length > limits.diagramNodes) return log.view([tooLargeToDraw(nodes.length, "nodes")]);
  return log.view([
    {
      kind: "tree",
      nodes,
      description: `The syntax tree of the expression, with ${counted(nodes.length, "node")}.`,
    },
  ]);
}
