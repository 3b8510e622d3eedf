import type { BitSet } from "../core/bit-set";
import { stronglyConnectedComponents } from "../core/components";
import type { Listener } from "../core/listener";

/** Constraints on sets: set `i` contains `own[i]`, and set `j` for each `j` in `includes[i]`. */
export interface InclusionSystem {
  readonly own: readonly BitSet[];
  readonly includes: readonly ArrayLike<number>[];
}

/**
 * The least solution, by one pass over the strongly connected components (DeRemer and Pennello
 * 1982). Members of a component share one set, so clone a set before changing it. One union per
 * node and edge. `listen` gets each component once its set is final.
 */
export function solveInclusions(
  { own, includes }: InclusionSystem,
  listen?: Listener<readonly number[]>,
): BitSet[] {
  const solution = new Array<BitSet>(own.length);
  stronglyConnectedComponents(includes).forEach((component) => {
    const set = own[component[0]].clone();
    for (let i = 0; i < component.length; i++) {
      if (i > 0) set.addAll(own[component[i]]);
      addSolved(set, includes[component[i]], solution);
    }
    for (let i = 0; i < component.length; i++) solution[component[i]] = set;
    listen?.(component);
  });
  return solution;
}

function addSolved(
  set: BitSet,
  nodes: ArrayLike<number>,
  solution: readonly (BitSet | undefined)[],
): void {
  for (let i = 0; i < nodes.length; i++) {
    const solved = solution[nodes[i]];
    if (solved) set.addAll(solved);
  }
}
