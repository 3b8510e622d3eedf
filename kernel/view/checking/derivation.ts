import { readDerivation } from "../../notation/checking/sequences";
import { type Replacement, replacementFinder } from "../../theory/checking/derivation-step";
import { type Cfg, isTerminal } from "../../theory/grammars/cfg";
import type { DerivationOrder } from "../../theory/parsing/tree-walks";
import type { Word } from "../../theory/words/input";
import { listed, ruleSpelling } from "../grammars/spelling";
import type { Text } from "../model";
import { symbolsText, symbolText } from "../grammars/symbols";
import { counted, text, word } from "../text";
import { type Fault, type Marks, sequenceMarks } from "./marks";

export interface DerivationDemands {
  readonly order?: DerivationOrder;
  readonly word?: Word;
}

/** Marks a derivation of a sentence from the start symbol, up to its first wrong step. */
export function markDerivation(source: string, cfg: Cfg, demands: DerivationDemands): Marks {
  const forms = readDerivation(source, cfg);
  const kind = demands.order ? `${demands.order} derivation` : "derivation";
  return sequenceMarks(
    forms.map((form) => symbolsText(cfg, form)),
    "⇒",
    `this is a ${kind} in ${counted(forms.length - 1, "step")}`,
    firstFault(cfg, forms, demands),
  );
}

function firstFault(
  cfg: Cfg,
  forms: readonly (readonly number[])[],
  demands: DerivationDemands,
): { at: number; fault: Fault } | undefined {
  if (forms[0].join() !== String(cfg.start)) {
    const reason = text`A derivation starts with the start symbol ${symbolText(cfg, cfg.start)} alone.`;
    return { at: 0, fault: { place: "The start", reason, hint: reason } };
  }
  const replacements = replacementFinder(cfg);
  for (let at = 1; at < forms.length; at++) {
    const problem = stepProblem(
      cfg,
      forms[at - 1],
      replacements(forms[at - 1], forms[at]),
      demands.order,
    );
    if (problem) return { at, fault: { place: `Step ${at}`, ...problem } };
  }
  const at = forms.length - 1;
  const left = forms[at].find((symbol) => !isTerminal(cfg, symbol));
  const derived = forms[at].map((symbol) => cfg.names[symbol]);
  let reason: Text | undefined;
  if (left !== undefined)
    reason = text`Every step is right, but ${symbolText(cfg, left)} is still to be replaced.`;
  else if (demands.word && JSON.stringify(derived) !== JSON.stringify(demands.word)) {
    reason = text`Every step is right, but this is not ${word(demands.word)}.`;
  }
  return reason === undefined
    ? undefined
    : { at, fault: { place: "The end", reason, hint: reason } };
}

function stepProblem(
  cfg: Cfg,
  before: readonly number[],
  readings: readonly Replacement[],
  order: DerivationOrder | undefined,
): Omit<Fault, "place"> | undefined {
  const isOpen = (symbol: number): boolean => !isTerminal(cfg, symbol);
  const due = order === "rightmost" ? before.findLastIndex(isOpen) : before.findIndex(isOpen);
  const allowed = readings.filter(({ isRule }) => isRule);
  if (allowed.some(({ position }) => !order || position === due)) return undefined;
  if (allowed.length > 0) {
    const [taken, wanted] = [allowed[0].position, due].map((at) => symbolText(cfg, before[at]));
    return {
      reason: text`It replaces ${taken} at place ${allowed[0].position + 1}, but the ${order!} nonterminal is ${wanted} at place ${due + 1}.`,
      hint: `The rule is right, but this step is not ${order}.`,
    };
  }
  if (readings.length === 0) {
    const reason =
      "A step replaces one nonterminal and leaves all else as it is. This one does not.";
    return { reason, hint: reason };
  }
  const { position, by } = readings.find((each) => each.position === due) ?? readings[0];
  const lhs = symbolText(cfg, before[position]);
  const rules = cfg.rulesOf[before[position]];
  const known =
    rules.length > 0 ? text`, only ${listed(rules, (rule) => ruleSpelling(cfg, rule))}` : "";
  return {
    reason: text`There is no rule ${lhs} → ${symbolsText(cfg, by)}${known}.`,
    hint: "No single rule of the grammar makes this step.",
  };
}
