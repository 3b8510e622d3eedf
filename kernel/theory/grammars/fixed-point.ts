import { stronglyConnectedComponents } from "../core/components";
import { type Cfg, isTerminal } from "./cfg";

/**
 * A worklist iteration to a fixed point. `update` returns whether it changed the value of the
 * rule's left side. A rule is visited once the nonterminals that it uses are final, and again only
 * if it is part of a recursion.
 */
export function updateUntilStable(cfg: Cfg, update: (rule: number) => boolean): void {
  const usedBy = cfg.rulesOf.map((): number[] => []);
  const uses = cfg.rulesOf.map((rules) =>
    rules.flatMap((rule) => {
      const used = cfg.rules[rule].rhs.filter((symbol) => !isTerminal(cfg, symbol));
      for (const symbol of used) usedBy[symbol].push(rule);
      return used;
    }),
  );
  for (const component of stronglyConnectedComponents(uses)) {
    const members = new Set(component);
    const pending = new Set(component.toReversed().flatMap((lhs) => cfg.rulesOf[lhs]));
    for (const rule of pending) {
      pending.delete(rule);
      if (!update(rule)) continue;
      for (const user of usedBy[cfg.rules[rule].lhs]) {
        if (members.has(cfg.rules[user].lhs)) pending.add(user);
      }
    }
  }
}
