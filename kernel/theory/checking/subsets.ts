import { ClosedSet, moveSet } from "../automata/closure";
import type { Nfa } from "../automata/nfa";
import { type Entry, judgeEntry, rowEntry, type TableJudgement, tally } from "./judgement";

/** Ascending. */
type States = readonly number[];

export interface WrittenSubset {
  readonly states: States;
  readonly starts: boolean;
  readonly accepts: boolean;
  /** By symbol, where given. */
  readonly targets: readonly (States | undefined)[];
}

export type SubsetEntry =
  | Entry<States, number, number>
  | Entry<States, "start", number>
  | Entry<States, "accepting", boolean>
  | Entry<States, "row", boolean>;

/**
 * Each entry is judged by its own row, so one slip is not counted twice. The start is the row marked
 * so, or the first. Acceptance is judged only if some row claims it.
 */
export function judgeSubsets(
  rows: readonly WrittenSubset[],
  nfa: Nfa,
): TableJudgement<SubsetEntry> {
  const columns = rows.length > 0 ? [...nfa.alphabet.keys()] : [];
  const scratch = new ClosedSet(nfa);
  const start = rows.find(({ starts }) => starts) ?? rows.at(0);
  const startSet = scratch.closureOf(nfa.starts);
  const entries: SubsetEntry[] = start ? [] : [rowEntry(startSet, "missing")];
  const marksAccepting = rows.some(({ accepts }) => accepts);
  const known = new Set(rows.map(({ states }) => `${states}`));
  for (const { states, accepts, targets } of rows) {
    if (states === start?.states) entries.push(judgeEntry([states, "start"], states, startSet));
    if (marksAccepting) {
      const holdsFinal = states.some((state) => nfa.accepting[state]);
      entries.push(judgeEntry([states, "accepting"], [accepts], [holdsFinal]));
    }
    for (const symbol of columns) {
      const target = scratch.closureOf(moveSet(nfa, states, symbol));
      const entry = judgeEntry([states, symbol], targets[symbol], target);
      entries.push(entry);
      if (entry.verdict !== "right" || known.has(`${target}`)) continue;
      known.add(`${target}`);
      entries.push(rowEntry(target, "missing"));
    }
  }
  return { ...tally(entries), rows: rows.map(({ states }) => states), columns };
}
