import type { Action, LrTable } from "../lr/table";

/** By the student's number for a state, then by symbol; the end marker is the one past the last. A goto is a shift. */
export type WrittenLrTable = ReadonlyMap<number, ReadonlyMap<number, readonly Action[]>>;

export function actionsAt(table: LrTable, state: number, symbol: number): readonly Action[] {
  const terminal = symbol - table.cfg.nonterminalCount;
  if (terminal >= 0) return table.cell(state, terminal).actions;
  const target = table.goto(state, symbol);
  return target < 0 ? [] : [{ kind: "shift", state: target }];
}

/** An action without its target, which depends on the numbering. */
export function actionKey(action: Action): string {
  return action.kind === "reduce" ? `reduce ${action.rule}` : action.kind;
}

/**
 * Which state of `table` each of a student's states stands for, found by following the shifts from
 * the first row. Rows that look like their state are matched first, so that one wrong target does
 * not throw the rest off.
 */
export function matchStates(written: WrittenLrTable, table: LrTable): Map<number, number> {
  const symbols = [...table.cfg.names.keys(), table.cfg.names.length];
  const outline = (actions: (symbol: number) => readonly Action[]): string =>
    symbols.map((symbol) => actions(symbol).map(actionKey).sort().join()).join(";");
  const looksLike = (theirs: number, ours: number): boolean =>
    outline((symbol) => written.get(theirs)?.get(symbol) ?? []) ===
    outline((symbol) => actionsAt(table, ours, symbol));
  const [first] = written.keys();
  const matched = new Map([[written.has(0) ? 0 : first, 0]]);
  const taken = new Set([0]);
  const doubtful: [theirs: number, ours: number][] = [];
  const match = (theirs: number, ours: number): boolean => {
    if (matched.has(theirs) || taken.has(ours)) return false;
    matched.set(theirs, ours);
    taken.add(ours);
    return true;
  };
  let visited = 0;
  for (const [theirs, ours] of matched) {
    for (const [symbol, actions] of written.get(theirs) ?? []) {
      const shift = actions.find((action) => action.kind === "shift");
      const target = actionsAt(table, ours, symbol).find((action) => action.kind === "shift");
      if (!shift || !target) continue;
      if (looksLike(shift.state, target.state)) match(shift.state, target.state);
      else doubtful.push([shift.state, target.state]);
    }
    visited++;
    while (visited === matched.size && doubtful.length > 0) match(...doubtful.shift()!);
  }
  return matched;
}
