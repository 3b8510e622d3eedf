import { getOrAdd } from "../../core/maps";
import { MinHeap } from "../../core/min-heap";
import { reportProgress } from "../../core/progress";
import { type Cfg, isTerminal } from "../../grammars/cfg";
import { leftRecursiveLoops } from "../../grammars/loops";
import { Draft, type Transformation } from "../../grammars/transform/draft";
import { removeLeftRecursion } from "../../grammars/transform/left-recursion";
import { removeUseless } from "../../grammars/transform/useless";
import { isLl1, type LlTable, llTable } from "../table";
import { Attempt, type Move } from "./attempt";
import { movesFor } from "./moves";
import { rewriteRegularParts } from "./regular-parts";
import { tidy } from "./tidy";

export interface Ll1Failure {
  /** The table of the grammar that had the fewest conflicting sets of rules. */
  readonly closest: LlTable;
  readonly tried: number;
  /** Whether the search ran out of moves, so that a higher bound would not help. */
  readonly exhausted: boolean;
}

/** A grammar with many symbols or conflicts takes longer to judge, and counts as several tries. */
const SYMBOLS_PER_TRY = 400;
const CONFLICTS_PER_TRY = 100;

/** A candidate's priority is its size in symbols, plus this much per conflict and per move made. */
const CONFLICT_WEIGHT = 20;
const MOVE_WEIGHT = 2;

interface Node {
  readonly attempt: Attempt;
  readonly plan: readonly Move[];
  readonly next: readonly Move[];
}

const OPENINGS: readonly Move[] = [
  ({ draft }) => {
    removeUseless(draft);
    removeLeftRecursion(draft);
  },
  ({ draft }) => {
    removeUseless(draft);
    rewriteRegularParts(draft);
    removeLeftRecursion(draft);
  },
];

/**
 * Looks for an LL(1) grammar of the same language, best first. After left recursion is removed,
 * each move tries to resolve one conflict, by substitution or by joining a nonterminal with the
 * symbols after it, and is followed by left factoring. If that fails, it starts again with the
 * regular parts made deterministic. Whether such a grammar exists is undecidable, hence `maxTries`.
 */
export function searchLl1(cfg: Cfg, maxTries: number): Transformation | Ll1Failure {
  if (isLl1(cfg)) return () => {};
  const seen = new Set<string>();
  let closest: { table: LlTable; distance: number } | undefined;
  let tried = 0;
  let exhausted = true;
  for (const opening of OPENINGS) {
    const queue = new MinHeap<Node>();
    let node: Node | undefined = {
      attempt: new Attempt(new Draft(cfg)),
      plan: [],
      next: [opening],
    };
    for (let effort = 0; node && effort < maxTries; node = queue.pop()) {
      for (const move of node.next) {
        const attempt = node.attempt.fork();
        const plan = [...node.plan, move];
        attempt.play(move);
        effort += Math.max(1, attempt.draft.size / SYMBOLS_PER_TRY);
        if (++tried % 256 === 0)
          reportProgress("Searching for an LL(1) grammar", tried, "grammars");
        const snapshot = attempt.draft.snapshot();
        const shape = shapeOf(snapshot.cfg);
        if (seen.has(shape) || leftRecursiveLoops(snapshot.cfg).length > 0) continue;
        seen.add(shape);
        const table = llTable(snapshot.cfg, 1, true);
        const { conflicts } = table;
        if (conflicts.length === 0) return (draft) => replay(draft, plan);
        effort += Math.floor(conflicts.length / CONFLICTS_PER_TRY);
        const distance = new Set(conflicts.map(({ rules }) => rules.join())).size;
        if (distance < (closest?.distance ?? Infinity)) closest = { table, distance };
        const conflict = conflicts.find(({ kind }) => kind === "first/first") ?? conflicts[0];
        const cost = CONFLICT_WEIGHT * distance + MOVE_WEIGHT * plan.length + attempt.draft.size;
        queue.push(cost, {
          attempt,
          plan,
          next: movesFor(attempt.draft, snapshot, table, conflict),
        });
      }
    }
    exhausted &&= node === undefined;
  }
  return { closest: closest!.table, tried, exhausted };
}

function replay(draft: Draft, plan: readonly Move[]): void {
  const attempt = new Attempt(draft);
  for (const move of plan) attempt.play(move);
  tidy(draft);
}

/** A key that is equal for grammars that differ only in the names of their nonterminals. */
function shapeOf(cfg: Cfg): string {
  const numbers = new Map([[cfg.start, 0]]);
  const spell = (symbol: number): string | number =>
    isTerminal(cfg, symbol) ? cfg.names[symbol] : getOrAdd(numbers, symbol, () => numbers.size);
  const rules = [];
  for (const lhs of numbers.keys())
    rules.push(cfg.rulesOf[lhs].map((rule) => cfg.rules[rule].rhs.map(spell)));
  return JSON.stringify(rules);
}
