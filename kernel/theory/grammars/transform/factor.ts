import { groupBy } from "../../core/maps";
import type { Draft, Rhs } from "./draft";

/**
 * Left factoring: alternatives that begin alike become one, with their longest common prefix, until
 * no two begin with the same symbol. `known` may give an existing nonterminal for the suffixes.
 */
export function leftFactor(
  draft: Draft,
  nonterminals: readonly number[] = draft.nonterminals(),
  known?: (rests: readonly Rhs[]) => number | undefined,
): void {
  const pending = nonterminals.toReversed();
  for (let lhs = pending.pop(); lhs !== undefined; lhs = pending.pop()) {
    const added: number[] = [];
    for (const group of groupBy(draft.alternatives(lhs), (rhs) => rhs[0]).values()) {
      if (group.length < 2) continue;
      const length = commonPrefixLength(group);
      const prefix = group[0].slice(0, length);
      const rests = group.map((rhs) => rhs.slice(length)).sort((a, b) => +!a.length - +!b.length);
      const existing = known?.(rests);
      const rest = existing ?? draft.addPrimed(lhs);
      const factored = [...prefix, rest];
      draft.map(lhs, (rhs) => (rhs[0] === prefix[0] ? factored : rhs));
      if (existing === undefined) {
        draft.set(rest, rests);
        added.push(rest);
      }
      draft.commit({ kind: "factor", lhs, prefix, rest });
    }
    for (const rest of added.reverse()) pending.push(rest);
  }
}

function commonPrefixLength(group: readonly Rhs[]): number {
  const differs = group[0].findIndex((symbol, i) => group.some((rhs) => rhs[i] !== symbol));
  return differs < 0 ? group[0].length : differs;
}
