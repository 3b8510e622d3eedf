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
  for (const component of stronglyConnectedComponents(includes)) {
    const set = own[component[0]].clone();
    for (const node of component) {
      if (node !== component[0]) set.addAll(own[node]);
      for (let edge = 0; edge < includes[node].length; edge++) {
        const included = solution[includes[node][edge]] as BitSet | undefined;
        if (included) set.addAll(included);
      }
    }
    for (const node of component) solution[node] = set;
    listen?.(component);
  }
  return solution;
}
