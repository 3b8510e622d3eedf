import { BitSet } from "../core/bit-set";
import { append } from "../core/maps";
import type { Nfa } from "./nfa";
import { type BitAutomaton, bitAutomaton, simulators, type Spend } from "./simulation";

/** After `word`, one automaton may be in `state`, and the other is in `others`. */
interface Pair {
  readonly state: number;
  readonly others: BitSet;
  /** The states that one of `others` simulates. */
  readonly covered: BitSet;
  readonly symbol: number;
  readonly parent?: Pair;
  isSubsumed?: boolean;
}

const OUT_OF_WORK = Symbol();

/**
 * The first shortest word that only one side of `both` accepts; the first `leftCount` states are the
 * left side, and a word of the right counts only if `bothWays`. Gives "unknown" past `work` steps.
 *
 * It is the antichain algorithm with simulation (Abdulla, Chen, Holík, Mayr and Vojnar, 2010). One
 * side is not determinised, and a pair is dropped if another is at least as likely to lead to a witness.
 */
export function witnessByAntichains(
  both: Nfa,
  leftCount: number,
  bothWays: boolean,
  work: number,
): number[] | "none" | "unknown" {
  const spend: Spend = (words) => {
    if ((work -= words) < 0) throw OUT_OF_WORK;
  };
  try {
    const search = new Search(bitAutomaton(both, spend), leftCount, bothWays, spend);
    let states = search.startsOf(both);
    const witness = search.shortest(states, Infinity);
    if (!witness) return "none";
    // Dropping pairs keeps the length but not the order, so each symbol is now made as early as it can be.
    for (let at = 0; at < witness.length; at++) {
      for (let symbol = 0; symbol < witness[at]; symbol++) {
        const rest = search.shortest(search.after(states, symbol), witness.length - at - 1);
        if (rest) witness.splice(at, Infinity, symbol, ...rest);
      }
      states = search.after(states, witness[at]);
    }
    return witness;
  } catch (error) {
    if (error === OUT_OF_WORK) return "unknown";
    throw error;
  }
}

class Search {
  readonly #size: number;
  readonly #width: number;
  readonly #above: readonly BitSet[];
  readonly #below: readonly BitSet[];
  /** Per length, the states that accept a word of at most that length. The last holds for all beyond. */
  readonly #within: BitSet[];

  constructor(
    private readonly automaton: BitAutomaton,
    private readonly leftCount: number,
    private readonly bothWays: boolean,
    private readonly spend: Spend,
  ) {
    this.#size = automaton.moves.length;
    this.#width = automaton.accepting.words.length;
    this.#above = simulators(automaton, spend);
    const below = this.#above.map(() => new BitSet(this.#size));
    this.#above.forEach((set, state) => {
      for (const other of set) below[other].add(state);
    });
    this.#below = below;
    this.#within = [automaton.accepting];
    for (let last = automaton.accepting; ; this.#within.push(last)) {
      const next = last.clone();
      automaton.moves.forEach((targets, state) => {
        if (last.has(state)) return;
        spend(targets.size * this.#width);
        for (const set of targets.values()) if (set.meets(last)) next.add(state);
      });
      if (next.isWithin(last)) break;
      last = next;
    }
  }

  startsOf({ starts }: Nfa): BitSet {
    const set = new BitSet(this.#size);
    for (const start of starts) set.add(this.automaton.originals.indexOf(start));
    return set;
  }

  after(states: BitSet, symbol: number): BitSet {
    const targets = new BitSet(this.#size);
    for (const state of states) {
      this.spend(this.#width + 4);
      const next = this.automaton.moves[state].get(symbol);
      if (next) targets.addAll(next);
    }
    return targets;
  }

  /** A shortest witness of at most `longest` symbols from these states of both sides. */
  shortest(states: BitSet, longest: number): number[] | undefined {
    const { moves, accepting, originals } = this.automaton;
    const known = new Map<number, Pair[]>();
    let level: Pair[] = [];
    const viableAt = (length: number): BitSet =>
      this.#within[Math.min(longest - length, this.#within.length - 1)];
    let viable = viableAt(0);
    const add = (
      candidates: Iterable<number>,
      others: BitSet,
      symbol: number,
      parent?: Pair,
    ): void => {
      others.keepOnly(viable);
      const covered = new BitSet(this.#size);
      for (const other of others) {
        this.spend(this.#width + 4);
        covered.addAll(this.#below[other]);
      }
      for (const state of candidates) {
        if (!viable.has(state) || covered.has(state) || this.#isSubsumed(state, covered, known))
          continue;
        const pair: Pair = { state, others, covered, symbol, parent };
        this.spend(level.length + 20);
        // Only on its own level, as an earlier pair has a shorter word.
        for (const other of level) {
          other.isSubsumed ||=
            this.#above[other.state].has(state) && others.isWithin(other.covered);
        }
        level.push(pair);
        append(known, state, pair);
      }
    };

    const sides = [new BitSet(this.#size), new BitSet(this.#size)];
    for (const state of states) sides[Number(originals[state] >= this.leftCount)].add(state);
    add(sides[0], sides[1], -1);
    if (this.bothWays) add(sides[1], sides[0], -1);
    for (let length = 0; level.length > 0; length++) {
      const pairs = level.filter(({ isSubsumed }) => !isSubsumed);
      const found = pairs.find(
        ({ state, others }) => accepting.has(state) && !others.meets(accepting),
      );
      if (found) return wordTo(found);
      if (length === longest) break;
      level = [];
      viable = viableAt(length + 1);
      for (const pair of pairs) {
        for (const [symbol, targets] of moves[pair.state])
          add(targets, this.after(pair.others, symbol), symbol, pair);
      }
    }
    return undefined;
  }

  /** Whether a known pair has a state that accepts as much, against states that accept no more. */
  #isSubsumed(state: number, covered: BitSet, known: ReadonlyMap<number, Pair[]>): boolean {
    for (const stronger of this.#above[state]) {
      const pairs = known.get(stronger) ?? [];
      this.spend(2 + pairs.length * this.#width);
      if (pairs.some(({ others }) => others.isWithin(covered))) return true;
    }
    return false;
  }
}

function wordTo(last: Pair): number[] {
  const word: number[] = [];
  for (let pair = last; pair.parent; pair = pair.parent) word.push(pair.symbol);
  return word.reverse();
}
