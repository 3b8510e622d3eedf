import type { Cfg } from "../grammars/cfg";
import { usefulRules } from "../grammars/reachable";

/**
 * The grammar with the same symbol and rule numbers, in which `rulesOf` lists useful rules only.
 * Each of the others becomes A → A, so that it adds nothing to a First set either.
 */
export function usefulPart(cfg: Cfg): Cfg {
  const useful = usefulRules(cfg);
  if (!useful.includes(0)) return cfg;
  return {
    ...cfg,
    rules: cfg.rules.map((rule, index) => (useful[index] ? rule : { ...rule, rhs: [rule.lhs] })),
    rulesOf: cfg.rulesOf.map((rules) => rules.filter((rule) => useful[rule])),
  };
}
