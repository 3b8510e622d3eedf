import { enforceLimit } from "../core/limits";
import type { Word } from "../words/input";
import { allStates, forEachMove, type Nfa } from "./nfa";

/**
 * The table of distinguishable pairs of a DFA, filled backwards from the pairs that ε tells apart
 * (Huffman and Moore; Hopcroft and Ullman's order). A missing move leads to the state `dead`, which
 * is not in the automaton. O(states² × symbols).
 */
export class PairTable {
  readonly dead: number;
  private readonly size: number;
  private readonly next: Int32Array;
  /** Per ordered pair, the length of a shortest word that tells it apart, or -1. */
  private readonly lengths: Int32Array;
  private readonly symbolsByName: number[];

  constructor(private readonly dfa: Nfa) {
    const { alphabet } = dfa;
    this.dead = dfa.stateCount;
    const size = (this.size = this.dead + 1);
    enforceLimit("items", size * Math.max(size, alphabet.length), "Filling the table of pairs");
    this.symbolsByName = [...alphabet.keys()].sort((a, b) => (alphabet[a] < alphabet[b] ? -1 : 1));
    this.next = new Int32Array(size * alphabet.length).fill(this.dead);
    forEachMove(dfa, (from, symbol, to) => (this.next[symbol * size + from] = to));
    this.lengths = new Int32Array(size * size).fill(-1);
    this.fill();
  }

  target(state: number, symbol: number): number {
    return this.next[symbol * this.size + state];
  }

  /** The round in which the pair is marked, which is the length of its word; -1 if it never is. */
  round(p: number, q: number): number {
    return this.lengths[p * this.size + q];
  }

  /** For a pair marked after round 0, a symbol that leads to a pair marked one round earlier. */
  reason(p: number, q: number): number {
    const earlier = this.round(p, q) - 1;
    return this.symbolsByName.find(
      (a) => this.round(this.target(p, a), this.target(q, a)) === earlier,
    )!;
  }

  /** A shortest word that one of the states accepts and the other does not. */
  word(first: number, second: number): Word | undefined {
    if (this.round(first, second) < 0) return undefined;
    const word: string[] = [];
    for (let [p, q] = [first, second]; this.round(p, q) > 0;) {
      const symbol = this.reason(p, q);
      word.push(this.dfa.alphabet[symbol]);
      [p, q] = [this.target(p, symbol), this.target(q, symbol)];
    }
    return word;
  }

  /** Per state, the first state that is equivalent to it. */
  classes(): Int32Array {
    return Int32Array.from(
      allStates(this.dfa),
      (p) => this.lengths.indexOf(-1, p * this.size) - p * this.size,
    );
  }

  private fill(): void {
    const { size, lengths, dfa } = this;
    const sources = Array.from(this.next, (): number[] => []);
    this.next.forEach((to, index) => sources[index - (index % size) + to].push(index % size));
    const queue = new Int32Array((size * size) >> 1);
    let end = 0;
    const mark = (p: number, q: number, length: number): void => {
      if (lengths[p * size + q] >= 0) return;
      lengths[p * size + q] = lengths[q * size + p] = length;
      queue[end++] = p * size + q;
    };
    for (let p = 0; p < size; p++) {
      for (let q = 0; q < p; q++) if (!dfa.accepting[p] !== !dfa.accepting[q]) mark(p, q, 0);
    }
    for (let i = 0; i < end; i++) {
      const [p, q] = [Math.floor(queue[i] / size), queue[i] % size];
      for (let base = 0; base < sources.length; base += size) {
        for (const r of sources[base + p])
          for (const s of sources[base + q]) mark(r, s, lengths[queue[i]] + 1);
      }
    }
  }
}
