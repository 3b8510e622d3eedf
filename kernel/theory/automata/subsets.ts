import { IntList } from "../core/int-list";
import { enforceLimit } from "../core/limits";
import type { Listener } from "../core/listener";
import { reportProgress } from "../core/progress";
import { ClosedSet, lowestMember } from "./closure";
import { EPSILON, type Nfa } from "./nfa";
import { isSmall, smallSubsets, type Subsets } from "./small-subsets";
import { setName } from "./state-names";
import { stateMask, StateSets } from "./state-sets";
import { SymbolBuckets } from "./symbol-buckets";

/** One move of the DFA is found. Symbols that lead to the empty set are not reported. */
export interface SubsetStep {
  readonly from: number;
  readonly symbol: number;
  readonly to: number;
  readonly isNew: boolean;
}

export interface Determinized {
  /** A partial DFA, without the empty set. State 0 is the start; moves are sorted by symbol. */
  readonly dfa: Nfa;
  /** The NFA states in a DFA state, ascending. */
  readonly members: (state: number) => number[];
}

/** The subset construction, set by set, for searches that may stop early. Set 0 is the start. */
export class SubsetExplorer {
  readonly sets = new StateSets();
  /** The moves found, in the order of the calls of `expand`. */
  readonly moveSymbol = new IntList(256);
  readonly moveTarget = new IntList(256);
  private readonly scratch: ClosedSet;
  private readonly buckets: SymbolBuckets;
  private readonly readsSymbol: Int32Array;

  constructor(
    private readonly nfa: Nfa,
    private readonly activity: string = "The subset construction",
  ) {
    this.scratch = new ClosedSet(nfa);
    this.buckets = new SymbolBuckets(nfa.alphabet.length, nfa.moveSymbol.length);
    this.readsSymbol = stateMask(nfa.stateCount, (state) => {
      for (let move = nfa.firstMove[state]; move < nfa.firstMove[state + 1]; move++) {
        if (nfa.moveSymbol[move] !== EPSILON) return true;
      }
      return false;
    });
    for (const state of nfa.starts) this.scratch.add(state);
    this.sets.intern(this.scratch);
    this.scratch.clear();
  }

  /** Appends the moves of one set, ascending by symbol, and numbers the sets that are new. */
  expand(set: number, listen?: Listener<SubsetStep>): void {
    const { sets, scratch, buckets } = this;
    this.collectMoves(set);
    buckets.sortSymbols();
    for (let i = 0; i < buckets.symbolCount; i++) {
      const symbol = buckets.symbols[i];
      for (let entry = buckets.head[symbol]; entry >= 0; entry = buckets.next[entry]) {
        scratch.add(buckets.state[entry]);
      }
      const known = sets.count;
      const to = sets.intern(scratch);
      scratch.clear();
      this.moveSymbol.push(symbol);
      this.moveTarget.push(to);
      listen?.({ from: set, symbol, to, isNew: to === known });
    }
    buckets.clear();
    enforceLimit("states", sets.count, this.activity);
    enforceLimit("items", Math.max(this.moveTarget.length, sets.pairs.length / 2), this.activity);
    if ((set & 0x3fff) === 0x3fff) reportProgress(this.activity, sets.count, "states");
  }

  private collectMoves(set: number): void {
    const { buckets, readsSymbol } = this;
    const { firstMove, moveSymbol, moveTarget } = this.nfa;
    const pairs = this.sets.pairs.data;
    const firstPair = this.sets.firstPair.data;
    for (let i = firstPair[set]; i < firstPair[set + 1]; i += 2) {
      for (let word = pairs[i + 1] & readsSymbol[pairs[i]]; word !== 0; word &= word - 1) {
        const state = lowestMember(pairs[i], word);
        for (let move = firstMove[state], end = firstMove[state + 1]; move < end; move++) {
          if (moveSymbol[move] !== EPSILON) buckets.add(moveSymbol[move], moveTarget[move]);
        }
      }
    }
  }
}

/**
 * The subset construction of Rabin and Scott, breadth first over the reachable sets. States are
 * named by their sets. Up to 2^n sets, each in time linear in the moves of its members.
 */
export function determinize(nfa: Nfa, listen?: Listener<SubsetStep>): Determinized {
  const { members, ...graph } = !listen && isSmall(nfa) ? smallSubsets(nfa) : subsets(nfa, listen);
  const stateName = (set: number): string => setName(members(set).map(nfa.stateName));
  const { alphabet, lexicon } = nfa;
  return { dfa: { ...graph, alphabet, starts: [0], stateName, lexicon }, members };
}

function subsets(nfa: Nfa, listen?: Listener<SubsetStep>): Subsets {
  const explorer = new SubsetExplorer(nfa);
  const { sets } = explorer;
  const firstMove = new IntList(256);
  firstMove.push(0);
  for (let set = 0; set < sets.count; set++) {
    explorer.expand(set, listen);
    firstMove.push(explorer.moveTarget.length);
  }
  const acceptingMask = stateMask(nfa.stateCount, (state) => nfa.accepting[state] === 1);
  const accepting = new Uint8Array(sets.count);
  for (let set = 0; set < sets.count; set++) accepting[set] = +sets.meets(set, acceptingMask);
  return {
    stateCount: sets.count,
    accepting,
    firstMove: firstMove.view(),
    moveSymbol: explorer.moveSymbol.view(),
    moveTarget: explorer.moveTarget.view(),
    members: (set) => sets.members(set),
  };
}
