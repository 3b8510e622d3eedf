import { reachableFrom } from "../../core/graph";
import { type Draft, type Rhs, suffixed, withoutAngles } from "./draft";

/**
 * The left-corner transformation (Rosenkrantz and Lewis 1970) of a group of nonterminals without
 * cycles or hidden left recursion. A new nonterminal A_B derives what is left of an A once a B has
 * been read at its beginning. The rules of the group are copied once per member at most.
 */
export function rewriteByLeftCorners(
  draft: Draft,
  group: readonly number[],
  epsilonRules: boolean,
): void {
  const old = new Map(group.map((lhs) => [lhs, draft.alternatives(lhs)]));
  const cornersOf = (goal: number, mayUse: (rhs: Rhs) => boolean): Set<number> =>
    reachableFrom([goal], (corner) =>
      old.get(corner)!.flatMap((rhs) => (old.has(rhs[0]) && mayUse(rhs) ? rhs[0] : [])),
    );
  for (const goal of group) {
    const corners = cornersOf(goal, () => true);
    const name = (corner: number): string =>
      suffixed(draft.names[goal], `_${withoutAngles(draft.names[corner])}`);
    const rests = new Map([...corners].map((c) => [c, draft.addNamed(name(c), goal)]));
    const rules = new Map([goal, ...rests.values()].map((lhs): [number, Rhs[]] => [lhs, []]));
    // A corner that `goal` reaches by unit rules alone can be all of it, with nothing left to derive.
    const ending = epsilonRules ? new Set<number>() : cornersOf(goal, (rhs) => rhs.length === 1);
    for (const corner of corners) {
      for (const rhs of old.get(corner)!) {
        const [lhs, body] = old.has(rhs[0]) ? [rests.get(rhs[0])!, rhs.slice(1)] : [goal, rhs];
        rules.get(lhs)!.push([...body, rests.get(corner)!]);
        if (ending.has(corner) && (body.length > 0 || lhs === goal)) rules.get(lhs)!.push(body);
      }
    }
    if (epsilonRules) rules.get(rests.get(goal)!)!.push([]);
    for (const [lhs, alternatives] of rules) draft.set(lhs, alternatives);
    draft.commit({ kind: "left-corners", symbols: [goal] });
  }
}
