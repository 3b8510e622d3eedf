import { hopcroftClasses } from "./hopcroft";
import { groupsOf } from "./minimize";
import type { Nfa } from "./nfa";
import { findMissingMove } from "./properties";
import { liveStates, reachableStates, trim } from "./trim";

export type Redundancy =
  | { readonly kind: "unreachable" | "dead"; readonly states: readonly [number] }
  | { readonly kind: "equivalent"; readonly states: readonly [number, number] };

/**
 * What keeps a DFA from being minimal. A complete DFA may have one dead state, since it cannot do
 * without; a partial one may not, unless that is its only state. O(m log n).
 */
export function findRedundancy(dfa: Nfa): Redundancy | undefined {
  const unreachable = reachableStates(dfa).indexOf(0);
  if (unreachable >= 0) return { kind: "unreachable", states: [unreachable] };
  const live = liveStates(dfa);
  const dead = live.indexOf(0);
  if (dead >= 0) {
    const second = live.indexOf(0, dead + 1);
    if (second >= 0) return { kind: "equivalent", states: [dead, second] };
    if (dfa.stateCount > 1 && findMissingMove(dfa)) return { kind: "dead", states: [dead] };
  }
  const group = groupsOf(hopcroftClasses(trim(dfa))).find((members) => members.length > 1);
  const original = (state: number): number => (dead >= 0 && state >= dead ? state + 1 : state);
  return group && { kind: "equivalent", states: [original(group[0]), original(group[1])] };
}
