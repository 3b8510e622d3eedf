import type { Cfg } from "../../theory/grammars/cfg";
import type { FormViolation } from "../../theory/grammars/forms";
import { nullableSymbols } from "../../theory/grammars/nullable";
import { emptyRepetitionText } from "../ll/conflicts";
import type { Text } from "../model";
import { text } from "../text";
import { ruleSpelling } from "./spelling";

const FAULTS: Record<FormViolation["reason"], string> = {
  "epsilon-rule": "is an ε-rule, which only the start symbol may have",
  "nullable-start-used":
    "uses the start symbol, which has an ε-rule and so may be on no right side",
  "unit-rule": "is a unit rule: its right side is a single nonterminal",
  "too-long": "has more than two symbols on its right side",
  "terminal-in-pair": "has a terminal that does not stand alone",
  "starts-with-nonterminal": "does not start with a terminal",
  "later-terminal": "has a terminal after its first symbol",
  "left-recursion":
    "is left-recursive: it can lead back to its left side before a terminal is read",
};

/** One sentence that names the rule and its fault. */
export function formViolationText(cfg: Cfg, { rule, reason }: FormViolation): Text {
  const { lhs, rhs } = cfg.rules[rule];
  if (reason === "left-recursion" && cfg.helpers?.has(lhs) && rhs.at(-1) === lhs) {
    const nullable = nullableSymbols(cfg);
    if (rhs.every((symbol) => nullable[symbol]))
      return text`It can loop without reading a terminal, as ${emptyRepetitionText(cfg, lhs)}.`;
  }
  return text`The rule ${ruleSpelling(cfg, rule)} ${FAULTS[reason]}.`;
}
