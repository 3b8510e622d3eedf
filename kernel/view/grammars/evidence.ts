import { limits } from "../../theory/core/limits";
import type { Cfg } from "../../theory/grammars/cfg";
import type { DerivationTree } from "../../theory/grammars/derivation-tree";
import { sententialForms } from "../../theory/grammars/partial-trees";
import type { Evidence } from "../../theory/grammars/why";
import { leavesOf, visibleChildren } from "../../theory/parsing/tree-walks";
import { paragraph, stepsBlock } from "../blocks";
import type { Text, View } from "../model";
import { derivationWorking } from "../parsing/derivation";
import { treeView } from "../parsing/tree";
import { annotated, join, sequence } from "../text";
import { symbolSpelling } from "./spelling";

/** Symbols of a long sentential form that are shown. */
const MOST_SYMBOLS = 40;

/** The leaves to highlight, by their places in the last sentential form. */
function leavesInFocus({ trees, focus, length }: Evidence): Map<number, DerivationTree> {
  const leaves = trees.flatMap((tree) => [...leavesOf(tree)]);
  const from = focus ? leaves.indexOf(focus) : 0;
  const marked = leaves.slice(from, from + length + (focus ? 1 : 0));
  return new Map(marked.map((node, index) => [from + index, node]));
}

function shownForms(
  cfg: Cfg,
  evidence: Evidence,
  most: number,
): { forms: Text[]; marked: Set<DerivationTree> } {
  const forms: (readonly number[])[] = [];
  for (const form of sententialForms(cfg, evidence.trees)) if (forms.push(form) > most + 1) break;
  const whole = forms.length <= most + 1;
  const marked = whole ? leavesInFocus(evidence) : new Map<number, DerivationTree>();
  const texts = forms.slice(0, most + 1).map((form, index) => {
    const parts = form.slice(0, MOST_SYMBOLS).map((symbol, place): Text => {
      const name = symbolSpelling(cfg, symbol);
      return index === forms.length - 1 && marked.has(place)
        ? annotated(name, { mark: "new" })
        : name;
    });
    return sequence(form.length > MOST_SYMBOLS ? [...parts, "…"] : parts);
  });
  return { forms: whole ? texts : [...texts, "…"], marked: new Set(marked.values()) };
}

/** The trees to draw: for an EBNF bracket, those inside it. */
function rootsOf(cfg: Cfg, { trees }: Evidence): readonly DerivationTree[] {
  return visibleChildren(cfg, { symbol: cfg.start, children: trees });
}

/** `A ⇒ B c ⇒ b c` on one line, with the symbols that matter marked at its end. */
export function evidenceText(cfg: Cfg, evidence: Evidence, mostSteps: number = 24): Text {
  return join(shownForms(cfg, evidence, mostSteps).forms, " ⇒ ");
}

/** The derivation, and its tree unless it has more than `mostSteps`. */
export function evidenceView(
  cfg: Cfg,
  evidence: Evidence,
  mostSteps: number = limits.tableRows,
): View {
  const { forms, marked } = shownForms(cfg, evidence, mostSteps);
  const line = paragraph(join(forms, " ⇒ "));
  if (forms.length === 1 || forms.at(-1) === "…" || rootsOf(cfg, evidence).length === 0)
    return [line];
  const annotate = (node?: DerivationTree): { mark: "new" } | undefined =>
    node && marked.has(node) ? { mark: "new" } : undefined;
  return [line, ...treeView(cfg, rootsOf(cfg, evidence), { annotate })];
}

/** The derivation as a working. A string of several symbols has several trees, and a step per form. */
export function evidenceWorking(cfg: Cfg, evidence: Evidence): View {
  const roots = rootsOf(cfg, evidence);
  if (roots.length === 1) return derivationWorking(cfg, roots[0], "leftmost");
  const { forms } = shownForms(cfg, evidence, limits.shownSteps);
  const steps = forms.map((form, index) => [index === 0 ? "Start with " : "⇒ ", form]);
  return [stepsBlock(steps, roots.length > 0 ? treeView(cfg, roots) : [])];
}
