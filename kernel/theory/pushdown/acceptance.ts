import type { Listener } from "../core/listener";
import { freshName } from "../core/names";
import { type Pushdown, type PushdownMove, tidyPushdown } from "./pushdown";

/** A group of moves that the conversion adds. */
export interface AcceptanceStep {
  /** `guard` adds a bottom symbol, `finish` goes to the new last state, `drain` empties the stack. */
  readonly kind: "guard" | "finish" | "drain";
  readonly moves: readonly PushdownMove[];
}

/**
 * An automaton for the same language that accepts in the other way (Hopcroft, Motwani and Ullman,
 * section 6.2). The last two states and the last stack symbol are new.
 */
export function withAcceptance(
  pda: Pushdown,
  acceptBy: "final-state" | "empty-stack",
  listen?: Listener<AcceptanceStep>,
): Pushdown {
  if (pda.acceptBy === acceptBy) return pda;
  const fresh = (wanted: string, names: readonly string[]): string =>
    freshName(wanted, (name) => names.includes(name));
  const start = pda.states.length;
  const end = start + 1;
  const bottom = pda.stackAlphabet.length;
  const stackAlphabet = [...pda.stackAlphabet, fresh("⊥", pda.stackAlphabet)];
  const popInto = (from: number, symbols: readonly number[]): PushdownMove[] =>
    symbols.map((symbol) => ({ from, to: end, read: [], pop: [symbol], push: [] }));
  const anySymbol = [...stackAlphabet.keys()];
  const drains = pda.acceptBy === "final-state";
  const last = [...pda.states.keys()].filter(
    (state) => pda.acceptBy === "empty-stack" || pda.accepting.has(state),
  );
  const push = [...pda.initialStack, bottom];
  const steps: AcceptanceStep[] = [
    { kind: "guard", moves: [{ from: start, to: pda.starts[0], read: [], pop: [bottom], push }] },
    {
      kind: "finish",
      moves: last.flatMap((state) => popInto(state, drains ? anySymbol : [bottom])),
    },
  ];
  if (drains) steps.push({ kind: "drain", moves: popInto(end, anySymbol) });
  for (const step of steps) listen?.(step);
  return tidyPushdown({
    ...pda,
    states: [...pda.states, fresh("s", pda.states), fresh(drains ? "e" : "f", pda.states)],
    starts: [start],
    accepting: new Set(acceptBy === "final-state" ? [end] : []),
    positions: undefined,
    stackAlphabet,
    moves: [...pda.moves, ...steps.flatMap((step) => step.moves)],
    initialStack: [bottom],
    acceptBy,
  });
}
