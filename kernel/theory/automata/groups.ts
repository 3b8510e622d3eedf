import { enforceLimit } from "../core/limits";
import type { Listener } from "../core/listener";
import { getOrAdd } from "../core/maps";
import { reportProgress } from "../core/progress";
import { allStates, movesFrom, type Nfa } from "./nfa";

const ACTIVITY = "Minimising by groups";
/** What one state in one round counts against the limit on items. */
const ROW_WEIGHT = 10;

/** One round. Groups are numbered from 0; all the parts of a group that splits get new numbers. */
export interface GroupRound {
  readonly before: Int32Array;
  readonly after: Int32Array;
}

/**
 * Per state of a trimmed DFA, a number that equivalent states share, by Moore's method (1956): in
 * each round, a group splits by the groups that its members' moves lead to. Up to n rounds of O(m).
 */
export function groupClasses(dfa: Nfa, listen?: Listener<GroupRound>): Int32Array {
  const moves = allStates(dfa).map((state) =>
    movesFrom(dfa, state).sort((a, b) => a.symbol - b.symbol),
  );
  const bothKinds = dfa.accepting.includes(0) && dfa.accepting.includes(1);
  let before = Int32Array.from(dfa.accepting, (accepts) => (bothKinds ? 1 - accepts : 0));
  let groupCount = bothKinds ? 2 : 1;
  for (let round = 1; ; round++) {
    enforceLimit("items", round * dfa.stateCount * ROW_WEIGHT, ACTIVITY);
    const rows = moves.map(
      (own, state) => `${before[state]}:${own.map((m) => [m.symbol, before[m.to]])}`,
    );
    const firstRows = new Map<number, string>();
    const splitting = new Set<number>();
    rows.forEach((row, state) => {
      if (getOrAdd(firstRows, before[state], () => row) !== row) splitting.add(before[state]);
    });
    const parts = new Map<string, number>();
    const after = before.map((group, state) =>
      splitting.has(group) ? getOrAdd(parts, rows[state], () => groupCount++) : group,
    );
    listen?.({ before, after });
    if (splitting.size === 0) return denselyNumbered(after);
    before = after;
    reportProgress(ACTIVITY, round, "rounds");
  }
}

function denselyNumbered(groups: Int32Array): Int32Array {
  const numbers = new Map([...new Set(groups)].map((group, index) => [group, index]));
  return groups.map((group) => numbers.get(group)!);
}
