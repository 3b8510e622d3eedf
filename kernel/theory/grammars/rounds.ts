import { enforceLimit } from "../core/limits";
import type { Cfg } from "./cfg";
import type { FollowSource, Lookaheads, Words } from "./lookaheads";
import { nullableSymbols } from "./nullable";

/**
 * Nullable, First and Follow by the textbook's fixed-point iteration: start from empty sets, and
 * compute each round from the one before. Each generator gives round 0 first, and last a round that
 * changes no nonterminal. There can be as many rounds as nonterminals, each at the cost of a pass
 * over the grammar.
 */
export interface Round<Value> {
  /** The value of each rule's right side; for Follow, of each {@link FollowSource}. */
  readonly parts: readonly Value[];
  readonly nonterminals: readonly Value[];
}

export function* nullableRounds(cfg: Cfg): Generator<Round<boolean>> {
  let round = { parts: cfg.rules.map(() => false), nonterminals: cfg.rulesOf.map(() => false) };
  yield round;
  for (let changed = true; changed;) {
    const known = round.nonterminals;
    const parts = cfg.rules.map(({ rhs }) => rhs.every((symbol) => known[symbol] === true));
    round = { parts, nonterminals: cfg.rulesOf.map((rules) => rules.some((rule) => parts[rule])) };
    changed = round.nonterminals.some((value, symbol) => value !== known[symbol]);
    yield round;
  }
}

/** For k = 1 the nullable symbols are known beforehand, so ε is there from round 0. */
export function firstRounds(lookaheads: Lookaheads): Generator<Round<Words>> {
  const { cfg, k } = lookaheads;
  const seeds = lookaheads.seeds();
  const nullable = k === 1 ? nullableSymbols(cfg) : new Uint8Array(cfg.names.length);
  for (let symbol = 0; k === 1 && symbol < cfg.nonterminalCount; symbol++) {
    seeds[symbol] = new Set(nullable[symbol] ? [""] : []);
  }
  const start = {
    parts: cfg.rules.map(
      ({ rhs }) => new Set(k === 1 && rhs.every((s) => nullable[s]) ? [""] : []),
    ),
    nonterminals: seeds.slice(0, cfg.nonterminalCount),
  };
  return iterate(
    start,
    (rule) => cfg.rules[rule].lhs,
    (rule, known) => lookaheads.concatenate(cfg.rules[rule].rhs.map((s) => known[s] ?? seeds[s])),
  );
}

export function followRounds(
  lookaheads: Lookaheads,
  sources: readonly FollowSource[],
): Generator<Round<Words>> {
  const { cfg, end } = lookaheads;
  const start = {
    parts: sources.map(() => new Set<string>()),
    nonterminals: cfg.rulesOf.map((_, symbol) => new Set(symbol === cfg.start ? [end] : [])),
  };
  const rests = sources.map(({ closed, open }) => new Set([...closed, ...open]));
  return iterate(
    start,
    (index) => cfg.rules[sources[index].rule].rhs[sources[index].position],
    (index, known) =>
      lookaheads.concatenate([rests[index], known[cfg.rules[sources[index].rule].lhs]]),
  );
}

function* iterate(
  start: Round<Words>,
  ownerOf: (part: number) => number,
  compute: (part: number, known: readonly Words[]) => Words,
): Generator<Round<Words>> {
  let round = start;
  yield round;
  for (let changed = true; changed;) {
    const known = round.nonterminals;
    const nonterminals = known.map((words) => new Set(words));
    let held = 0;
    const parts = round.parts.map((_, part) => {
      const words = compute(part, known);
      enforceLimit("lookaheads", (held += words.size), "One round of the iteration");
      for (const word of words) nonterminals[ownerOf(part)].add(word);
      return words;
    });
    changed = nonterminals.some((words, symbol) => words.size > known[symbol].size);
    yield (round = { parts, nonterminals });
  }
}
