import { BitSet } from "../core/bit-set";
import { enforceLimit } from "../core/limits";
import type { Listener } from "../core/listener";
import { type Cfg, isTerminal } from "./cfg";
import { type InclusionSystem, solveInclusions } from "./inclusions";
import { nullableSymbols } from "./nullable";
import { reachableSymbols } from "./reachable";

/**
 * First₁ and Follow₁, defined over sentential forms: `a` is in First(A) if A ⇒* a β, and in
 * Follow(A) if S ⇒* α A a β. So an unproductive symbol may have a First set, and an unreachable
 * rule adds to no Follow set.
 *
 * A set holds look-aheads: terminal `t` for the symbol `nonterminalCount + t`, and `endOfInput(cfg)`.
 */
export interface FirstSets {
  /** Per symbol, 1 if it derives ε. */
  readonly nullable: Uint8Array;
  /** Per nonterminal, without ε. Nonterminals may share one set. */
  readonly first: readonly BitSet[];
}

export interface FirstFollowSets extends FirstSets {
  readonly follow: readonly BitSet[];
}

/** The look-ahead that stands for the end of the input: one past the last terminal. */
export function endOfInput(cfg: Cfg): number {
  return cfg.names.length - cfg.nonterminalCount;
}

export function emptyLookaheads(cfg: Cfg): BitSet {
  return new BitSet(endOfInput(cfg) + 1);
}

/** One set union per symbol in the rules. */
export function firstSets(cfg: Cfg): FirstSets {
  const nullable = nullableSymbols(cfg);
  return { nullable, first: solveInclusions(firstInclusions(cfg, nullable)) };
}

/** A few set unions per symbol in the rules. */
export function firstFollowSets(cfg: Cfg): FirstFollowSets {
  const sets = firstSets(cfg);
  return { ...sets, follow: solveInclusions(followInclusions(cfg, sets)) };
}

/** Adds the First set of `symbols`, from index `from` on, to `into`. True if they are all nullable. */
export function addFirstOf(
  cfg: Cfg,
  { nullable, first }: FirstSets,
  symbols: readonly number[],
  from: number,
  into: BitSet,
): boolean {
  for (let index = from; index < symbols.length; index++) {
    const symbol = symbols[index];
    if (isTerminal(cfg, symbol)) into.add(symbol - cfg.nonterminalCount);
    else into.addAll(first[symbol]);
    if (!nullable[symbol]) return false;
  }
  return true;
}

/** A symbol on the right side of a rule. */
export interface Occurrence {
  readonly rule: number;
  readonly position: number;
}

/** The inclusions for First. `listen` gets each occurrence that only nullable symbols precede. */
export function firstInclusions(
  cfg: Cfg,
  nullable: Uint8Array,
  listen?: Listener<Occurrence>,
): InclusionSystem {
  const { own, includes } = emptySystem(cfg);
  cfg.rules.forEach(({ lhs, rhs }, rule) => {
    for (const [position, symbol] of rhs.entries()) {
      if (isTerminal(cfg, symbol)) own[lhs].add(symbol - cfg.nonterminalCount);
      else includes[lhs].push(symbol);
      listen?.({ rule, position });
      if (!nullable[symbol]) break;
    }
  });
  return { own, includes };
}

export function followInclusions(cfg: Cfg, sets: FirstSets): InclusionSystem {
  const { own, includes } = emptySystem(cfg);
  const reachable = reachableSymbols(cfg);
  const next = emptyLookaheads(cfg);
  own[cfg.start].add(endOfInput(cfg));
  cfg.rules.forEach(({ lhs, rhs }) => {
    if (!reachable[lhs]) return;
    next.words.fill(0);
    for (let position = rhs.length - 1, inherits = true; position >= 0; position--) {
      const symbol = rhs[position];
      if (!isTerminal(cfg, symbol)) {
        own[symbol].addAll(next);
        if (inherits) includes[symbol].push(lhs);
      }
      if (!sets.nullable[symbol]) {
        next.words.fill(0);
        inherits = false;
      }
      addFirstOf(cfg, sets, [symbol], 0, next);
    }
  });
  return { own, includes };
}

function emptySystem(cfg: Cfg): { own: BitSet[]; includes: number[][] } {
  const size = cfg.nonterminalCount * emptyLookaheads(cfg).words.length;
  enforceLimit("items", size, "Computing First and Follow");
  return { own: cfg.rulesOf.map(() => emptyLookaheads(cfg)), includes: cfg.rulesOf.map(() => []) };
}
