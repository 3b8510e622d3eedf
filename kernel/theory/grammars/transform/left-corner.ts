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
  for (const goal of group) {
    const corners = new Set([goal]);
    for (const corner of corners) {
      for (const rhs of old.get(corner)!) if (old.has(rhs[0])) corners.add(rhs[0]);
    }
    const name = (corner: number): string =>
      suffixed(draft.names[goal], `_${withoutAngles(draft.names[corner])}`);
    const rests = new Map([...corners].map((c) => [c, draft.addNamed(name(c), goal)]));
    const rules = new Map([goal, ...rests.values()].map((lhs): [number, Rhs[]] => [lhs, []]));
    const ending = epsilonRules ? new Set<number>() : endingCorners(goal, old);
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

/** The corners after which nothing of `goal` need be left: those it reaches by unit rules. */
function endingCorners(goal: number, old: ReadonlyMap<number, readonly Rhs[]>): Set<number> {
  const ending = new Set([goal]);
  for (const corner of ending) {
    for (const rhs of old.get(corner)!) if (rhs.length === 1 && old.has(rhs[0])) ending.add(rhs[0]);
  }
  return ending;
}
