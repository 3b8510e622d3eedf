import { type Cfg, isTerminal } from "../grammars/cfg";

export type Side = "right" | "left";

/** The first rule with a nonterminal anywhere but at its `side` end, if there is one. */
export function findNonlinearRule(cfg: Cfg, side: Side): number | undefined {
  const rule = cfg.rules.findIndex(({ rhs }) => {
    const allowed = side === "right" ? rhs.length - 1 : 0;
    return rhs.some((symbol, index) => index !== allowed && !isTerminal(cfg, symbol));
  });
  return rule < 0 ? undefined : rule;
}

/** Whether the grammar is right-linear or left-linear: "right" if both, and undefined if neither. */
export function linearity(cfg: Cfg): Side | undefined {
  return (["right", "left"] as const).find((side) => findNonlinearRule(cfg, side) === undefined);
}
