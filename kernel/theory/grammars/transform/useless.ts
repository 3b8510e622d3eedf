import { reachableFrom } from "../../core/graph";
import { productiveSymbols } from "../nullable";
import type { Draft } from "./draft";

/** Removes the unproductive nonterminals, and then the unreachable ones. The order matters. Linear. */
export function removeUseless(draft: Draft): void {
  const productive = draft.marked(productiveSymbols);
  const symbols = draft.nonterminals().filter((lhs) => !productive.has(lhs));
  removeWithUses(draft, new Set(symbols));
  draft.commit({ kind: "unproductive", symbols });
  removeUnreachable(draft);
}

export function removeUnreachable(draft: Draft): void {
  const reached = reachedFromStart(draft);
  const symbols = draft.nonterminals().filter((lhs) => !reached.has(lhs));
  for (const lhs of symbols) draft.remove(lhs);
  draft.commit({ kind: "unreachable", symbols });
}

export function reachedFromStart(draft: Draft): Set<number> {
  return reachableFrom([draft.start], (lhs) => draft.alternatives(lhs).flat());
}

/** Removes the nonterminals left without a rule: printed, they would read back as terminals. */
export function removeRuleless(draft: Draft): void {
  const nonterminals = draft.nonterminals();
  const gone = new Set(nonterminals.filter((lhs) => draft.alternatives(lhs).length === 0));
  if (gone.size === 0) return;
  const left = new Map(nonterminals.map((lhs) => [lhs, new Set(draft.alternatives(lhs).keys())]));
  const uses = new Map(nonterminals.map((lhs) => [lhs, [] as [lhs: number, index: number][]]));
  for (const lhs of nonterminals) {
    draft.alternatives(lhs).forEach((rhs, index) => {
      for (const symbol of rhs) uses.get(symbol)?.push([lhs, index]);
    });
  }
  for (const symbol of gone) {
    for (const [lhs, index] of uses.get(symbol)!) {
      const alternatives = left.get(lhs)!;
      alternatives.delete(index);
      if (alternatives.size === 0) gone.add(lhs);
    }
  }
  removeWithUses(draft, gone);
  draft.commit({ kind: "ruleless", symbols: [...gone] });
}

/** The start symbol stays, even without rules. */
function removeWithUses(draft: Draft, gone: ReadonlySet<number>): void {
  if (gone.size === 0) return;
  for (const lhs of draft.nonterminals()) {
    const kept = draft.alternatives(lhs).filter((rhs) => !rhs.some((symbol) => gone.has(symbol)));
    if (gone.has(lhs) && lhs !== draft.start) draft.remove(lhs);
    else draft.set(lhs, kept);
  }
}
