import { type Cfg, isTerminal } from "../../theory/grammars/cfg";

export function printGrammar(cfg: Cfg): string {
  const spell = (symbol: number): string => {
    const name = cfg.names[symbol];
    return isTerminal(cfg, symbol) && /["|\s]/.test(name) ? JSON.stringify(name) : name;
  };
  const order = [...new Set([cfg.start, ...cfg.rules.map((rule) => rule.lhs)])];
  const alternative = (rule: number): string => cfg.rules[rule].rhs.map(spell).join(" ") || "ε";
  return order
    .map((lhs) => `${spell(lhs)} -> ${cfg.rulesOf[lhs].map(alternative).join(" | ")}`)
    .join("\n");
}
