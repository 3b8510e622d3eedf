import { type Cfg, isTerminal } from "./cfg";
import { leftRecursiveLoops } from "./loops";

/** The first rule that keeps a grammar from having some form. */
export interface FormViolation {
  readonly rule: number;
  readonly reason:
    | "epsilon-rule"
    /** The start symbol has an ε-rule, and stands on the right side of this rule. */
    | "nullable-start-used"
    | "unit-rule"
    | "too-long"
    | "terminal-in-pair"
    | "starts-with-nonterminal"
    | "later-terminal"
    | "left-recursion";
}

/** ε-free: no ε-rule, but for S → ε where the start symbol S is on no right side. */
export function epsilonViolation(cfg: Cfg): FormViolation | undefined {
  return firstViolation(cfg, () => undefined);
}

/** Chomsky normal form: ε-free, and each other rule is A → B C or A → a. */
export function chomskyViolation(cfg: Cfg): FormViolation | undefined {
  return firstViolation(cfg, (rhs) => {
    if (rhs.length > 2) return "too-long";
    if (rhs.length === 1) return isTerminal(cfg, rhs[0]) ? undefined : "unit-rule";
    return rhs.some((symbol) => isTerminal(cfg, symbol)) ? "terminal-in-pair" : undefined;
  });
}

/** Greibach normal form: ε-free, and each other rule is A → a B₁ … Bₙ. */
export function greibachViolation(cfg: Cfg): FormViolation | undefined {
  return firstViolation(cfg, (rhs) => {
    if (!isTerminal(cfg, rhs[0])) return "starts-with-nonterminal";
    return rhs.slice(1).some((symbol) => isTerminal(cfg, symbol)) ? "later-terminal" : undefined;
  });
}

/** No A ⇒⁺ A β, be it direct, indirect or hidden behind nullable symbols. */
export function leftRecursionViolation(cfg: Cfg): FormViolation | undefined {
  const occurrence = leftRecursiveLoops(cfg).at(0)?.occurrences[0];
  return occurrence && { rule: occurrence.rule, reason: "left-recursion" };
}

function firstViolation(
  cfg: Cfg,
  faultOf: (rhs: readonly number[]) => FormViolation["reason"] | undefined,
): FormViolation | undefined {
  for (const [rule, { lhs, rhs }] of cfg.rules.entries()) {
    const reason = rhs.length > 0 ? faultOf(rhs) : lhs === cfg.start ? undefined : "epsilon-rule";
    if (reason) return { rule, reason };
  }
  if (cfg.rulesOf[cfg.start].every((rule) => cfg.rules[rule].rhs.length > 0)) return undefined;
  const rule = cfg.rules.findIndex(({ rhs }) => rhs.includes(cfg.start));
  return rule < 0 ? undefined : { rule, reason: "nullable-start-used" };
}
