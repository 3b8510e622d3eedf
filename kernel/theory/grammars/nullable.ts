import type { Listener } from "../core/listener";
import { type Cfg, isTerminal } from "./cfg";

/** Per symbol, 1 if it derives ε. Linear in the size of the grammar. */
export function nullableSymbols(cfg: Cfg, listen?: Listener<number>): Uint8Array {
  return closeUnderRules(cfg, new Uint8Array(cfg.names.length), listen);
}

/** Per symbol, 1 if it derives a word of terminals. Linear in the size of the grammar. */
export function productiveSymbols(cfg: Cfg, listen?: Listener<number>): Uint8Array {
  return closeUnderRules(
    cfg,
    Uint8Array.from(cfg.names, (_, symbol) => Number(isTerminal(cfg, symbol))),
    listen,
  );
}

/**
 * Marks the left side of each rule whose right side is wholly marked, until nothing changes.
 * `listen` gets each rule that marks a nonterminal.
 */
function closeUnderRules(cfg: Cfg, marked: Uint8Array, listen?: Listener<number>): Uint8Array {
  const waitingOn = cfg.names.map((): number[] => []);
  const unmarked = new Int32Array(cfg.rules.length);
  const ready: number[] = [];
  cfg.rules.forEach(({ rhs }, rule) => {
    for (const symbol of rhs) {
      if (marked[symbol]) continue;
      waitingOn[symbol].push(rule);
      unmarked[rule]++;
    }
    if (unmarked[rule] === 0) ready.push(rule);
  });
  for (const rule of ready) {
    const { lhs } = cfg.rules[rule];
    if (marked[lhs]) continue;
    marked[lhs] = 1;
    listen?.(rule);
    for (const waiting of waitingOn[lhs]) if (--unmarked[waiting] === 0) ready.push(waiting);
  }
  return marked;
}
