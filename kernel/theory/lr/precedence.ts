import { type Cfg, isTerminal } from "../grammars/cfg";

/** How precedence resolves a shift/reduce conflict, and by which criterion. */
export interface Ruling {
  readonly outcome: "shift" | "reduce" | "error";
  readonly by: "level" | "left" | "right" | "nonassoc";
}

export type Arbiter = (rule: number, terminal: number) => Ruling | undefined;

/**
 * Yacc's rules: a rule has the level of its `%prec` name or else of its last terminal, the higher
 * level wins, and associativity decides within a level. `terminal` is a symbol.
 */
export function precedenceArbiter(cfg: Cfg): Arbiter {
  const levels = cfg.precedence ?? [];
  const levelOf = new Map<string | undefined, number>(
    levels.flatMap(({ names }, level) => names.map((name) => [name, level] as const)),
  );
  return (rule, terminal) => {
    const { rhs, precedenceOf } = cfg.rules[rule];
    const last = rhs.findLast((symbol) => isTerminal(cfg, symbol));
    const ofRule = levelOf.get(precedenceOf ?? (last === undefined ? last : cfg.names[last]));
    const ofTerminal = levelOf.get(cfg.names[terminal]);
    if (ofRule === undefined || ofTerminal === undefined) return undefined;
    if (ofRule !== ofTerminal) {
      return { outcome: ofRule > ofTerminal ? "reduce" : "shift", by: "level" };
    }
    const by = levels[ofRule].associativity;
    if (by === "precedence") return undefined;
    return { outcome: by === "left" ? "reduce" : by === "right" ? "shift" : "error", by };
  };
}
