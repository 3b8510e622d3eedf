import { getOrAdd } from "../../core/maps";
import { reachableFrom } from "../../core/graph";
import {
  distinct,
  type Draft,
  keyOf,
  type Rhs,
  type Snapshot,
} from "../../grammars/transform/draft";
import { substituteHeads } from "../../grammars/transform/substitute";
import type { LlConflict, LlTable } from "../table";
import type { Move } from "./attempt";

/** The moves that may resolve one conflict of the LL(1) table of a draft's snapshot. */
export function movesFor(
  draft: Draft,
  snapshot: Snapshot,
  table: LlTable,
  conflict: LlConflict,
): Move[] {
  const { cfg, symbols } = snapshot;
  const lhs = symbols[conflict.row.nonterminal];
  if (conflict.kind === "first/first") {
    const rivals = conflict.rules.map((rule) =>
      cfg.rules[rule].rhs.map((symbol) => symbols[symbol]),
    );
    return substitutions(draft, lhs, rivals);
  }
  const ending = endingIn(draft, lhs);
  const places = cfg.rules.flatMap(({ lhs: owner, rhs }) =>
    rhs.slice(0, -1).flatMap((symbol, position) => {
      if (!ending.has(symbols[symbol])) return [];
      const next = table.sets.firstOf(rhs.slice(position + 1), table.sets.follow(owner));
      return next.has(conflict.lookahead) ? [rhs.slice(position).map((each) => symbols[each])] : [];
    }),
  );
  const absorbing = absorbers(draft, lhs);
  const absorbs = places.some(([symbol, next]) => next === lhs && absorbing.has(symbol));
  const pulls = distinct(places.slice(0, 2).flatMap((place) => [place.slice(0, 2), place]));
  return [...(absorbs ? [absorb(lhs, absorbing)] : []), ...pulls.map((each) => pull(each, ending))];
}

/** Substitutes for the first symbols of conflicting rules: the outermost together, or each alone. */
function substitutions(draft: Draft, lhs: number, rivals: readonly Rhs[]): Move[] {
  const heads = rivals
    .flatMap((rhs) => rhs.slice(0, 1))
    .filter((symbol) => !draft.isTerminal(symbol));
  const headsOf = (symbol: number): number[] => draft.alternatives(symbol).map((rhs) => rhs[0]);
  const below = reachableFrom(heads.flatMap(headsOf), headsOf);
  const choices = distinct([
    heads.filter((head) => !below.has(head)),
    ...heads.slice(0, 3).map((head) => [head]),
  ]);
  return choices.map((chosen) => (attempt) => substituteHeads(attempt.draft, lhs, new Set(chosen)));
}

/** The nonterminals that can end in `symbol`, itself included. */
function endingIn(draft: Draft, symbol: number): Set<number> {
  const nonterminals = draft.nonterminals();
  return reachableFrom([symbol], (last) =>
    nonterminals.filter((lhs) => draft.alternatives(lhs).some((rhs) => rhs.at(-1) === last)),
  );
}

/**
 * Replaces `B β` by a new nonterminal whose rules are those of B, each followed by β. Where such a
 * rule ends in one of `ending`, that symbol and β are replaced in the same way.
 */
function pull(symbols: Rhs, ending: ReadonlySet<number>): Move {
  const context = symbols.slice(1);
  return (attempt) => {
    const { draft } = attempt;
    const joined = new Map<number, number>();
    const fresh: number[] = [];
    const join = (symbol: number): number =>
      getOrAdd(joined, symbol, () => {
        const known = attempt.known([[symbol, ...context]]);
        const reusable =
          known !== undefined &&
          draft.isNew(known) &&
          !ending.has(known) &&
          !draft.alternatives(known).some((rhs) => rhs[0] === symbol);
        if (reusable) return known;
        fresh.push(symbol);
        return draft.addPrimed(symbol);
      });
    join(symbols[0]);
    for (const symbol of fresh) {
      const alternatives = draft
        .alternatives(symbol)
        .map((rhs) =>
          ending.has(rhs.at(-1)!) ? [...rhs.slice(0, -1), join(rhs.at(-1)!)] : [...rhs, ...context],
        );
      draft.set(joined.get(symbol)!, alternatives);
      attempt.remember(joined.get(symbol)!, [[symbol, ...context]]);
    }
    rewrite(draft, (rhs, position) => {
      const follows =
        joined.has(rhs[position]) &&
        keyOf(rhs.slice(position + 1, position + symbols.length)) === keyOf(context);
      return follows ? { length: symbols.length, by: joined.get(rhs[position])! } : undefined;
    });
    draft.commit({ kind: "pull", symbols, joined: [...joined] });
  };
}

/**
 * The nonterminals B for which `B X` derives no more than B does: X, which is `repeated`, is a
 * repetition, and every derivation of B ends in X. Empty if X is no repetition.
 */
function absorbers(draft: Draft, repeated: number): Set<number> {
  const absorbing = endingIn(draft, repeated);
  const fails = (lhs: number): boolean =>
    draft
      .alternatives(lhs)
      .some((rhs) => (rhs.length === 0 ? lhs !== repeated : !absorbing.has(rhs.at(-1)!)));
  for (let size = Infinity; absorbing.size < size;) {
    size = absorbing.size;
    for (const lhs of absorbing) if (fails(lhs)) absorbing.delete(lhs);
  }
  const repeats =
    absorbing.has(repeated) && draft.alternatives(repeated).some((rhs) => rhs.length === 0);
  return repeats ? absorbing : new Set();
}

/** Replaces `B X` by B. E → E + E leaves that ambiguity behind once its left recursion is gone. */
function absorb(repeated: number, absorbing: ReadonlySet<number>): Move {
  return ({ draft }) => {
    let example = repeated;
    rewrite(draft, (rhs, position) => {
      if (!absorbing.has(rhs[position]) || rhs[position + 1] !== repeated) return undefined;
      example = rhs[position];
      return { length: 2, by: example };
    });
    draft.commit({ kind: "absorb", symbols: [example, repeated] });
  };
}

/** Replaces stretches of right sides by single symbols, from left to right. */
export function rewrite(
  draft: Draft,
  matchAt: (rhs: Rhs, position: number) => { length: number; by: number } | undefined,
): void {
  for (const lhs of draft.nonterminals()) {
    let changed = false;
    const alternatives = draft.alternatives(lhs).map((rhs) => {
      const result: number[] = [];
      for (let position = 0; position < rhs.length;) {
        const match = matchAt(rhs, position);
        changed ||= match !== undefined;
        result.push(match?.by ?? rhs[position]);
        position += match?.length ?? 1;
      }
      return result;
    });
    if (changed) draft.set(lhs, alternatives);
  }
}
