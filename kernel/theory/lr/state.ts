import type { BitSet } from "../core/bit-set";
import type { Core } from "./lr0";

/** A state of an LR automaton of any kind. */
export interface LrState {
  readonly core: Core;
  /** Per symbol of the core, the state that it leads to; -1 if precedence has dropped that state. */
  readonly targets: ArrayLike<number>;
  /** In LALR(1) and LR(1), the look-aheads of each slot of the core. States may share sets. */
  readonly lookaheads?: readonly BitSet[];
  /** The terminals, as symbols, that precedence forbids to shift here. */
  readonly blocked?: ReadonlySet<number>;
}

/** Visits the moves that a parser can take. */
export function forEachOpenMove(
  { core, targets, blocked }: LrState,
  visit: (symbol: number, target: number) => void,
): void {
  for (let move = 0; move < core.symbols.length; move++) {
    if (!blocked?.has(core.symbols[move])) visit(core.symbols[move], targets[move]);
  }
}
