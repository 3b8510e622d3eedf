import { type Draft, keyOf } from "../../grammars/transform/draft";
import { substituteWhere } from "../../grammars/transform/substitute";
import { isLl1 } from "../table";
import { rewrite } from "./moves";

/** Symbols by which a grammar may grow if that saves a nonterminal. */
const SLACK = 2;

/** Merges or inlines the nonterminals that the search added, as long as the grammar stays LL(1). */
export function tidy(draft: Draft): void {
  for (let changed = true; changed;) {
    changed = false;
    for (const symbol of draft.nonterminals()) {
      if (!draft.isNew(symbol) || symbol === draft.start) continue;
      const edit = mergeOf(draft, symbol) ?? inlineOf(draft, symbol);
      if (!edit) continue;
      const trial = draft.fork();
      edit(trial);
      if (trial.size > draft.size + SLACK || !isLl1(trial.snapshot().cfg)) continue;
      edit(draft);
      changed = true;
    }
  }
}

type Edit = (draft: Draft) => void;

function mergeOf(draft: Draft, lhs: number): Edit | undefined {
  const shape = (symbol: number, into: number): string =>
    draft
      .alternatives(symbol)
      .map((rhs) => keyOf(rhs.map((each) => (each === lhs ? into : each))))
      .sort()
      .join("|");
  const count = draft.alternatives(lhs).length;
  const into = draft
    .nonterminals()
    .find(
      (other) =>
        other < lhs &&
        draft.alternatives(other).length === count &&
        shape(other, other) === shape(lhs, other),
    );
  if (into === undefined) return undefined;
  return (target) => {
    target.remove(lhs);
    rewrite(target, (rhs, position) =>
      rhs[position] === lhs ? { length: 1, by: into } : undefined,
    );
    target.commit({ kind: "merge", lhs, into });
  };
}

function inlineOf(draft: Draft, symbol: number): Edit | undefined {
  const users = draft.nonterminals().filter((lhs) => draft.uses(lhs, symbol));
  const standsAlone = users.every((lhs) =>
    draft.alternatives(lhs).every((rhs) => rhs.length === 1 || !rhs.includes(symbol)),
  );
  if (users.includes(symbol) || (draft.alternatives(symbol).length > 1 && !standsAlone))
    return undefined;
  return (target) => {
    for (const lhs of users)
      substituteWhere(target, lhs, (rhs, position) => rhs[position] === symbol);
    target.remove(symbol);
    target.commit({ kind: "inline", symbols: [symbol] });
  };
}
