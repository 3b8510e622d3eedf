import type { Draft, Rhs } from "./draft";
import { reachedFromStart, removeRuleless } from "./useless";

/** Replaces the first symbol of each rule of `lhs` by its alternatives, if it is one of `heads`. */
export function substituteHeads(draft: Draft, lhs: number, heads: ReadonlySet<number>): void {
  substituteWhere(draft, lhs, (rhs, position) => position === 0 && heads.has(rhs[0]));
  draft.commit({ kind: "substitute-head", lhs, symbols: [...heads] });
}

/**
 * Replaces each occurrence of `symbol` in the rules of `targets` by its alternatives, once, and
 * removes `symbol` if nothing else uses it any more.
 */
export function substitute(draft: Draft, symbol: number, targets: readonly number[]): void {
  const wasReached = reachedFromStart(draft).has(symbol);
  for (const lhs of targets) {
    substituteWhere(draft, lhs, (rhs, position) => rhs[position] === symbol);
    draft.commit({ kind: "substitute", lhs, symbols: [symbol] });
  }
  const isUsed = (lhs: number): boolean => lhs !== symbol && draft.uses(lhs, symbol);
  if (wasReached && symbol !== draft.start && !draft.nonterminals().some(isUsed)) {
    draft.remove(symbol);
    draft.commit({ kind: "unreachable", symbols: [symbol] });
  }
  removeRuleless(draft);
}

export function substituteWhere(
  draft: Draft,
  lhs: number,
  isChosen: (rhs: Rhs, position: number) => boolean,
): void {
  let rules = 0;
  let symbols = 0;
  const expand = (rhs: Rhs): Rhs[] => {
    if (!rhs.some((_, position) => isChosen(rhs, position))) return [rhs];
    let results: number[][] = [[]];
    let size = 0;
    rhs.forEach((symbol, position) => {
      if (!isChosen(rhs, position)) {
        draft.expectGrowth(0, symbols + (size += results.length));
        for (const result of results) result.push(symbol);
        return;
      }
      const choices = draft.alternatives(symbol);
      size = choices.reduce((sum, choice) => sum + size + results.length * choice.length, 0);
      draft.expectGrowth(rules + results.length * choices.length, symbols + size);
      results = results.flatMap((result) => choices.map((choice) => [...result, ...choice]));
    });
    rules += results.length;
    symbols += size;
    return results;
  };
  draft.set(lhs, draft.alternatives(lhs).flatMap(expand));
}
