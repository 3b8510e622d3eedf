import type { Action, LrTable } from "../lr/table";
import { type Entry, judgeEntry, rowEntry, type TableJudgement, tally } from "./judgement";

/** By symbol; the end marker is the one past the last. A goto is a shift. */
type Cells = ReadonlyMap<number, readonly Action[]>;
/** By the student's number for a state. */
export type WrittenLrTable = ReadonlyMap<number, Cells>;
/** Which state of the reference each of the student's states stands for. */
type Matching = ReadonlyMap<number, number>;

/** The actions for a state and a symbol. States have the student's numbers, or -1 if they have none. */
export interface LrCell extends Entry<number, number, Action> {
  /** Set if a shift is due and written, but leads to another state. */
  readonly misleads?: true;
}

type LrEntry = LrCell | Entry<number, "row", boolean>;
export type LrJudgement = TableJudgement<LrEntry> & { readonly matched: Matching };

/** An action without its target, which depends on the numbering. */
export function actionKey(action: Action): string {
  return action.kind === "reduce" ? `reduce ${action.rule}` : action.kind;
}

/** Takes the states as numbered in `table`, unless following the shifts gives fewer mistakes. */
export function judgeLrTable(written: WrittenLrTable, table: LrTable): LrJudgement {
  const { names, nonterminalCount, rulesOf } = table.cfg;
  const terminals = [...names.keys(), names.length].slice(nonterminalCount);
  const columns = [...terminals, ...rulesOf.keys()];
  const reference = table.states.map(({ core, targets }, state): Cells => {
    const cells = new Map<number, readonly Action[]>();
    core.symbols.forEach((symbol, move) => {
      if (symbol < nonterminalCount) cells.set(symbol, [{ kind: "shift", state: targets[move] }]);
    });
    for (const symbol of terminals) {
      const { actions } = table.cell(state, symbol - nonterminalCount);
      if (actions.length > 0) cells.set(symbol, actions);
    }
    return cells;
  });
  const same = new Map(reference.map((_, state) => [state, state]));
  const [{ entries, matched }] = [same, matchStates(written, reference)]
    .map((matched) => ({ matched, entries: judgeRows(written, reference, columns, matched) }))
    .sort((a, b) => mistakesIn(a.entries) - mistakesIn(b.entries));
  const seen = new Set([...written.keys()].map((row) => matched.get(row)));
  const unseen = reference.reduce((sum, { size }, state) => sum + (seen.has(state) ? 0 : size), 0);
  return { ...tally(entries, unseen), rows: [...written.keys()], columns, matched };
}

const mistakesIn = (entries: readonly LrEntry[]): number =>
  entries.reduce(
    (sum, each) => sum + each.extra.length + each.missing.length + +("misleads" in each),
    0,
  );

function judgeRows(
  written: WrittenLrTable,
  reference: readonly Cells[],
  columns: readonly number[],
  matched: Matching,
): LrEntry[] {
  const theirNumber = new Map([...matched].map(([theirs, ours]) => [ours, theirs]));
  const renumbered = (action: Action): Action =>
    action.kind === "shift" ? { ...action, state: theirNumber.get(action.state) ?? -1 } : action;
  const entries: LrEntry[] = [];
  for (const [row, cells] of written) {
    const due = reference[matched.get(row) ?? -1] as Cells | undefined;
    if (!due) entries.push(rowEntry(row, "extra"));
    for (const column of columns.filter((each) => cells.get(each)?.length || due?.has(each))) {
      const expected = due?.get(column)?.map(renumbered) ?? [];
      const entry = judgeEntry([row, column], cells.get(column), expected, actionKey);
      const [target] = targetsOf(expected);
      const misleads = target !== undefined && targetsOf(entry.written).some((to) => to !== target);
      if (!due) entries.push({ ...entry, extra: [], verdict: "unchecked" });
      else entries.push(misleads ? { ...entry, misleads, verdict: "wrong" } : entry);
    }
  }
  for (const row of matched.keys()) if (!written.has(row)) entries.push(rowEntry(row, "missing"));
  return entries;
}

const targetsOf = (actions: readonly Action[] = []): number[] =>
  actions.flatMap((action) => (action.kind === "shift" ? action.state : []));

/**
 * Matches states by following the shifts from the first row. Rows that look like their state are
 * matched first, so that one wrong target does not throw the rest off.
 */
function matchStates(written: WrittenLrTable, reference: readonly Cells[]): Matching {
  const outline = (cells: Cells = new Map()): string =>
    `${[...cells].flatMap(([symbol, all]) => all.map((each) => `${symbol} ${actionKey(each)}`)).sort()}`;
  const [first] = written.keys();
  const matched = new Map([[written.has(0) ? 0 : first, 0]]);
  const taken = new Set([0]);
  const doubtful: [theirs: number, ours: number][] = [];
  const match = (theirs: number, ours: number): void => {
    if (matched.has(theirs) || taken.has(ours)) return;
    matched.set(theirs, ours);
    taken.add(ours);
  };
  let visited = 0;
  for (const [row, state] of matched) {
    for (const [symbol, actions] of written.get(row) ?? []) {
      const [[theirs], [ours]] = [targetsOf(actions), targetsOf(reference[state].get(symbol))];
      if (theirs === undefined || ours === undefined || taken.has(ours)) continue;
      if (outline(written.get(theirs)) === outline(reference[ours])) match(theirs, ours);
      else doubtful.push([theirs, ours]);
    }
    visited++;
    while (visited === matched.size && doubtful.length > 0) match(...doubtful.shift()!);
  }
  return matched;
}
