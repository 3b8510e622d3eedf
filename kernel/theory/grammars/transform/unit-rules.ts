import { stronglyConnectedComponents } from "../../core/components";
import { distinct, type Draft, type Rhs } from "./draft";
import { removeRuleless } from "./useless";

/**
 * Replaces each rule A → B by the other rules of every nonterminal that B reaches by such rules.
 * Only the unit rules that `isTarget` accepts are removed. The grammar grows at most quadratically.
 */
export function removeUnitRules(
  draft: Draft,
  isTarget: (lhs: number, symbol: number) => boolean = () => true,
): void {
  const isUnit = (lhs: number, rhs: Rhs): boolean =>
    rhs.length === 1 && !draft.isTerminal(rhs[0]) && isTarget(lhs, rhs[0]);
  const units = draft.names.map((_, lhs) =>
    draft.alternatives(lhs).flatMap((rhs) => (isUnit(lhs, rhs) ? rhs : [])),
  );
  // Each component comes after those it reaches, whose unit rules are gone by then.
  for (const component of stronglyConnectedComponents(units)) {
    if (units[component[0]].length === 0) continue;
    const members = new Set(component.sort((a, b) => a - b));
    const resolve = (lhs: number, inside: readonly Rhs[]): Rhs[] =>
      draft.alternatives(lhs).flatMap((rhs) => {
        if (!isUnit(lhs, rhs)) return [rhs];
        return members.has(rhs[0]) ? inside : draft.alternatives(rhs[0]);
      });
    const shared = distinct(component.flatMap((lhs) => resolve(lhs, [])));
    for (const lhs of component) {
      draft.set(lhs, resolve(lhs, shared));
      draft.commit({ kind: "unit-closure", lhs, reached: units[lhs] });
    }
  }
  removeRuleless(draft);
}
