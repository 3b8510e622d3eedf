import type { Listener } from "../core/listener";
import type { Cfg } from "./cfg";
import type { Occurrence } from "./first-follow";
import { productiveSymbols } from "./nullable";

/** Per symbol, 1 if it occurs in a sentential form. Linear in the size of the grammar. */
export function reachableSymbols(
  cfg: Cfg,
  mayUse?: (rule: number) => boolean,
  listen?: Listener<Occurrence>,
): Uint8Array {
  const reached = new Uint8Array(cfg.names.length);
  const pending = [cfg.start];
  reached[cfg.start] = 1;
  for (const lhs of pending) {
    for (const rule of cfg.rulesOf[lhs] ?? []) {
      if (mayUse && !mayUse(rule)) continue;
      cfg.rules[rule].rhs.forEach((symbol, position) => {
        if (reached[symbol]) return;
        reached[symbol] = 1;
        pending.push(symbol);
        listen?.({ rule, position });
      });
    }
  }
  return reached;
}

/** Per rule, 1 if the derivation of some sentence uses it. Linear in the size of the grammar. */
export function usefulRules(cfg: Cfg): Uint8Array {
  const productive = productiveSymbols(cfg);
  const finishes = (rule: number): boolean => cfg.rules[rule].rhs.every((s) => productive[s]);
  const reached = reachableSymbols(cfg, finishes);
  return Uint8Array.from(cfg.rules, ({ lhs }, rule) => Number(reached[lhs] && finishes(rule)));
}

export function isLanguageEmpty(cfg: Cfg): boolean {
  return !productiveSymbols(cfg)[cfg.start];
}
