import { limits } from "../../theory/core/limits";
import { recordSteps } from "../../theory/core/listener";
import type { Ebnf } from "../../theory/ebnf/ebnf";
import { ebnfToCfg, type HelperStep } from "../../theory/ebnf/to-bnf";
import type { Cfg } from "../../theory/grammars/cfg";
import { heading } from "../blocks";
import { grammarListing } from "../grammars/listing";
import type { Annotations, Text, View } from "../model";
import { symbolText } from "../grammars/symbols";
import { StepLog } from "../step-log";
import { text } from "../text";
import { ebnfListing, expressionText } from "./listing";

function stepText(cfg: Cfg, { helper, owner, kind, expression }: HelperStep): Text {
  const [name, place, typed] = [
    symbolText(cfg, helper),
    symbolText(cfg, owner),
    expressionText(expression),
  ];
  if (expression.kind === "plus") {
    return text`In ${place}, ${typed} becomes one round followed by ${name}, which derives one more round and itself, or ε.`;
  }
  const meaning = {
    option: "which derives its contents or ε",
    star: "which derives one round and itself, or ε",
    group: "with a rule for each alternative",
  };
  const noun = { option: "option", star: "repetition", group: "choice" };
  return text`In ${place}, the ${noun[kind]} ${typed} becomes ${name}, ${meaning[kind]}.`;
}

/** Both forms, with a step for each bracket, from the inside out. */
export function toBnfWorking(ebnf: Ebnf): View {
  const [cfg, steps, total] = recordSteps(
    ebnfToCfg,
    [ebnf.expansion?.ebnf ?? ebnf, {}],
    limits.shownSteps,
  );
  const stepOf = new Map(steps.map(({ helper }, index) => [helper, index]));
  const stepsIn = (name: string): number[] =>
    steps.flatMap(({ owner }, index) => (cfg.names[owner] === name ? [index] : []));
  const annotate = (rule: number): Annotations | undefined => {
    const { lhs, rhs } = cfg.rules[rule];
    const own = stepOf.get(lhs);
    if (own !== undefined) return { at: own, active: [own], mark: "new" };
    const active = rhs.flatMap((symbol) => stepOf.get(symbol) ?? []);
    return active.length === 0 ? undefined : { active };
  };
  const log = new StepLog();
  for (const step of steps) log.add(stepText(cfg, step));
  log.skip(total - steps.length);
  if (total === 0)
    log.add("No bracket needs a nonterminal of its own, so the rules carry over as they are.");
  const order = [...new Set([...cfg.rules.map(({ lhs }) => lhs), ...cfg.rulesOf.keys()])];
  const columns = [
    [heading("EBNF"), ...ebnfListing(ebnf.rules, ({ name }) => ({ active: stepsIn(name) }))],
    [heading("BNF"), ...grammarListing(cfg, annotate, order)],
  ];
  return log.view([{ kind: "side-by-side", columns }]);
}
