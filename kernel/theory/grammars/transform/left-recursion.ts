import type { Cfg } from "../cfg";
import { cyclicLoops, leftRecursiveLoops, type Loop } from "../loops";
import type { Draft } from "./draft";
import { removeEpsilon } from "./epsilon";
import { rewriteByLeftCorners } from "./left-corner";
import { substituteHeads } from "./substitute";
import { removeUnitRules } from "./unit-rules";
import { removeRuleless } from "./useless";

export interface LeftRecursionChoices {
  /** By default substitution, unless it outgrows {@link growthBudget}. */
  readonly method?: "substitution" | "left-corner";
  /** Whether the new nonterminals get ε-rules, as in A' → α A' | ε. True by default. */
  readonly epsilonRules?: boolean;
  /** Nonterminals to take first, in this order. */
  readonly order?: readonly number[];
}

/** The size up to which a classroom method with exponential growth is still worth using. */
export function growthBudget(draft: Draft): number {
  return 5000 + 10 * draft.size;
}

/**
 * Removes direct, indirect and hidden left recursion by Paull's algorithm (Aho et al., algorithm
 * 4.19), within each group of nonterminals that are left-recursive through one another. ε-rules and
 * cycles are removed first only if the algorithm would fail with them.
 */
export function removeLeftRecursion(draft: Draft, choices: LeftRecursionChoices = {}): void {
  const { method, epsilonRules = true, order = [] } = choices;
  exposeRecursion(draft);
  const ranks = new Map(order.map((symbol, index) => [symbol, index]));
  const rank = (symbol: number): number => ranks.get(symbol) ?? order.length;
  const groups = groupsOf(draft, leftRecursiveLoops).map((group) =>
    group.sort((a, b) => rank(a) - rank(b)),
  );
  const bySubstitution = (target: Draft): void => {
    for (const group of groups) substituteInOrder(target, group, epsilonRules);
  };
  if (method ? method === "substitution" : draft.fits(growthBudget(draft), bySubstitution)) {
    bySubstitution(draft);
  } else {
    for (const group of groups) rewriteByLeftCorners(draft, group, epsilonRules);
  }
  removeRuleless(draft);
}

function groupsOf(draft: Draft, loopsOf: (cfg: Cfg) => Loop[]): number[][] {
  const { cfg, symbols } = draft.snapshot();
  return loopsOf(cfg).map((loop) => loop.members.map((member) => symbols[member]));
}

/** Removes ε-rules and cycles as needed, so that left recursion runs only through first symbols. */
function exposeRecursion(draft: Draft): void {
  const hidden = groupsOf(draft, (cfg) => [
    ...leftRecursiveLoops(cfg).filter((loop) => loop.occurrences.some((o) => o.position > 0)),
    ...cyclicLoops(cfg).filter((loop) =>
      loop.occurrences.some(({ rule }) => cfg.rules[rule].rhs.length > 1),
    ),
  ]);
  if (hidden.length > 0) {
    draft.state({ kind: "hidden-recursion", symbols: [...new Set(hidden.flat())] });
    removeEpsilon(draft);
  }
  const cycles = groupsOf(draft, cyclicLoops);
  if (cycles.length === 0) return;
  const cycleOf = new Map(cycles.flatMap((group) => group.map((member) => [member, group])));
  draft.state({ kind: "cycle", symbols: cycles.flat() });
  removeUnitRules(
    draft,
    (lhs, symbol) => cycleOf.has(lhs) && cycleOf.get(lhs) === cycleOf.get(symbol),
  );
}

function substituteInOrder(draft: Draft, group: readonly number[], epsilonRules: boolean): void {
  if (group.length > 1) draft.state({ kind: "order", symbols: group });
  const earlier = new Map<number, number>();
  for (const lhs of group) {
    for (;;) {
      const head = draft
        .alternatives(lhs)
        .reduce((least, rhs) => Math.min(least, earlier.get(rhs[0]) ?? Infinity), Infinity);
      if (head === Infinity) break;
      substituteHeads(draft, lhs, new Set([group[head]]));
    }
    removeDirect(draft, lhs, epsilonRules);
    earlier.set(lhs, earlier.size);
  }
}

function removeDirect(draft: Draft, lhs: number, epsilonRules: boolean): void {
  const turns = draft.alternatives(lhs).flatMap((rhs) => (rhs[0] === lhs ? [rhs.slice(1)] : []));
  const bases = draft.alternatives(lhs).filter((rhs) => rhs[0] !== lhs);
  if (turns.length === 0) return;
  if (bases.length === 0) {
    draft.set(lhs, []);
    draft.commit({ kind: "endless-recursion", lhs });
    return;
  }
  const tail = draft.addPrimed(lhs);
  const [longBases, longTurns] = [bases, turns].map((all) => all.map((rhs) => [...rhs, tail]));
  draft.set(lhs, epsilonRules ? longBases : [...bases, ...longBases]);
  draft.set(tail, epsilonRules ? [...longTurns, []] : [...turns, ...longTurns]);
  draft.commit({ kind: "direct-recursion", lhs, tail });
}
