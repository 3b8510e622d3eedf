import { limits } from "../../theory/core/limits";
import type { Cfg } from "../../theory/grammars/cfg";
import type { DerivationTree } from "../../theory/grammars/derivation-tree";
import {
  applyStep,
  type DerivationOrder,
  type DerivationStep,
  derivationSteps,
} from "../../theory/parsing/tree-walks";
import type { Input } from "../../theory/words/input";
import { cutOffNote, paragraph, row, stepsBlock, table } from "../blocks";
import type { Text, View } from "../model";
import { symbolsText, symbolText } from "../grammars/symbols";
import { join, muted, sequence, strong, text } from "../text";
import { treeView } from "./tree";

/** Symbols of a long sentential form that are shown on each side of the place of the step. */
const REACH = 20;

interface ShownStep extends DerivationStep {
  /** The sentential form after the step, with the nonterminal that is replaced next in bold. */
  readonly form: Text;
}

function firstSteps(
  cfg: Cfg,
  tree: DerivationTree,
  order: DerivationOrder,
  limit: "tableRows" | "shownSteps",
): { steps: ShownStep[]; more: View } {
  const steps: DerivationStep[] = [];
  for (const step of derivationSteps(cfg, tree, order)) {
    if (steps.push(step) > limits[limit]) break;
  }
  let form = [tree.symbol];
  const shown = steps.slice(0, limits[limit]).map((step, index) => {
    form = applyStep(form, step);
    const next = steps[index + 1]?.position;
    return { ...step, form: formText(cfg, form, next, next ?? step.position) };
  });
  return { steps: shown, more: shown.length < steps.length ? [cutOffNote(limit, "steps")] : [] };
}

function formText(cfg: Cfg, form: readonly number[], bold: number | undefined, near: number): Text {
  const from = Math.max(0, Math.min(near - REACH, form.length - 2 * REACH));
  const parts = form.slice(from, from + 2 * REACH).map((symbol, index): Text => {
    return from + index === bold ? strong(symbolText(cfg, symbol)) : symbolText(cfg, symbol);
  });
  if (from > 0) parts.unshift("…");
  if (from + 2 * REACH < form.length) parts.push("…");
  return sequence(parts);
}

function stepRule(cfg: Cfg, { node, children }: DerivationStep): Text {
  const symbols = children.map((child) => child.symbol);
  return [symbolText(cfg, node.symbol), " → ", formText(cfg, symbols, undefined, 0)];
}

/** `S ⇒ a S b ⇒ a b` on one line. The tree may have unexpanded nonterminals. */
export function derivationText(
  cfg: Cfg,
  tree: DerivationTree,
  order: DerivationOrder = "leftmost",
): Text {
  const { steps, more } = firstSteps(cfg, tree, order, "tableRows");
  const forms = [symbolsText(cfg, [tree.symbol]), ...steps.map((step) => step.form)];
  return join(more.length > 0 ? [...forms, "…"] : forms, " ⇒ ");
}

/** A derivation with one step a line and its rule beside it. */
export function derivationView(
  cfg: Cfg,
  tree: DerivationTree,
  order: DerivationOrder = "leftmost",
): View {
  const { steps, more } = firstSteps(cfg, tree, order, "tableRows");
  const root = symbolText(cfg, tree.symbol);
  if (steps.length === 0) return [paragraph(root)];
  const rows = steps.map((step, index) =>
    row([index === 0 ? [root] : "", "⇒", step.form, muted(["\u2003by ", stepRule(cfg, step)])]),
  );
  return [table(undefined, rows, { style: "bare", align: ["right", "center"] }), ...more];
}

/** The derivation as a working, in which the tree grows. */
export function derivationWorking(
  cfg: Cfg,
  tree: DerivationTree,
  order: DerivationOrder,
  input?: Input,
): View {
  const { steps, more } = firstSteps(cfg, tree, order, "shownSteps");
  const stepOf = new Map(steps.map(({ node }, index) => [node, index + 1]));
  const body = treeView(cfg, tree, {
    input,
    annotate: (node, parent) => ({
      at: parent === undefined ? 0 : (stepOf.get(parent) ?? steps.length),
      ...(node && stepOf.has(node) && { active: [stepOf.get(node)!] }),
    }),
  });
  const sentences = [
    text`Start with ${symbolText(cfg, tree.symbol)}.`,
    ...steps.map(
      (step) => text`Apply ${stepRule(cfg, step)} to the ${order} nonterminal: ${step.form}`,
    ),
  ];
  return [stepsBlock(sentences, body), ...more];
}
