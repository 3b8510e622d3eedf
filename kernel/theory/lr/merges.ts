import type { Core } from "./lr0";
import type { Conflict, LrTable } from "./table";

export interface MergedStates {
  /** A state of the LALR(1) automaton. */
  readonly state: number;
  /** The two or more canonical LR(1) states that have its items. */
  readonly merged: readonly number[];
  /** It has a conflict on a look-ahead on which none of them has one. */
  readonly addsConflict: boolean;
}

/** Both tables are of one grammar. Linear in their states and conflicts. */
export function mergedStates(lalr: LrTable, lr1: LrTable): MergedStates[] {
  const numberOf = new Map<Core, number>(lalr.states.map(({ core }, state) => [core, state]));
  const groups = lalr.states.map((): number[] => []);
  lr1.states.forEach(({ core }, state) => groups[numberOf.get(core)!]?.push(state));
  const keyIn = (table: LrTable, { state, terminal }: Conflict): string =>
    `${numberOf.get(table.states[state].core)} ${terminal}`;
  const inherent = new Set(lr1.conflicts.map((conflict) => keyIn(lr1, conflict)));
  const added = lalr.conflicts.filter((conflict) => !inherent.has(keyIn(lalr, conflict)));
  const harmed = new Set(added.map(({ state }) => state));
  return groups
    .map((merged, state) => ({ state, merged, addsConflict: harmed.has(state) }))
    .filter(({ merged }) => merged.length > 1);
}
