import type { Listener } from "../core/listener";
import { reportProgress } from "../core/progress";
import { fingerprintBlocks, isStable } from "./fingerprints";
import type { Nfa } from "./nfa";
import { SymbolBuckets } from "./symbol-buckets";
import { type Moves, reversedMoves } from "./trim";

/** A block splits in two: the states that `symbol` takes into `splitter`, and the others. */
export interface HopcroftStep {
  readonly splitter: readonly number[];
  readonly symbol: number;
  readonly into: readonly number[];
  readonly others: readonly number[];
}

/** A refinable partition. Each block is a range of `states`, with its marked members at the front. */
class Partition {
  readonly states: Int32Array;
  readonly first: Int32Array;
  readonly end: Int32Array;
  readonly endOfMarked: Int32Array;
  /** The blocks with marked members; the first `touchedCount` are valid. */
  readonly touched: Int32Array;
  touchedCount = 0;
  count = 0;
  private readonly placeOf: Int32Array;

  /** `blockOf` is kept and changed in place. Blocks are numbered from 0 without gaps. */
  constructor(readonly blockOf: Int32Array) {
    const size = blockOf.length;
    const make = (): Int32Array => new Int32Array(size);
    [this.states, this.placeOf, this.touched] = [make(), make(), make()];
    const [first, end] = ([this.first, this.end] = [make(), make()]);
    for (let state = 0; state < size; state++) if (end[blockOf[state]]++ === 0) this.count++;
    for (let block = 0, place = 0; block < this.count; block++) {
      first[block] = place;
      place += end[block];
      end[block] = first[block];
    }
    for (let state = 0; state < size; state++) {
      this.states[(this.placeOf[state] = end[blockOf[state]]++)] = state;
    }
    this.endOfMarked = first.slice();
  }

  /** A state is marked at most once between splits, as it has one move per symbol. */
  mark(state: number): void {
    const { states, placeOf } = this;
    const block = this.blockOf[state];
    const first = this.first[block];
    if (this.end[block] - first === 1) return;
    const place = this.endOfMarked[block]++;
    if (place === first) this.touched[this.touchedCount++] = block;
    const displaced = states[place];
    states[placeOf[state]] = displaced;
    placeOf[displaced] = placeOf[state];
    states[place] = state;
    placeOf[state] = place;
  }

  /** Makes a new block of the smaller part, marked or unmarked. False if all were marked. */
  split(block: number): boolean {
    const { first, end, endOfMarked } = this;
    const middle = endOfMarked[block];
    const splits = middle < end[block];
    if (splits) {
      const part = this.count++;
      if (middle - first[block] <= end[block] - middle) {
        first[part] = first[block];
        end[part] = first[block] = middle;
      } else {
        end[part] = end[block];
        first[part] = end[block] = middle;
      }
      endOfMarked[part] = first[part];
      for (let i = first[part]; i < end[part]; i++) this.blockOf[this.states[i]] = part;
    }
    endOfMarked[block] = first[block];
    return splits;
  }

  stretch(from: number, to: number): number[] {
    return [...this.states.slice(from, to).sort()];
  }
}

/** The accepting states and the others as two blocks, of which block 0 holds state 0. */
function acceptanceBlocks({ accepting }: Nfa): Int32Array {
  return Int32Array.from(accepting, (mark) => mark ^ accepting[0]);
}

/**
 * Per state of a trimmed DFA, a number that equivalent states share. It is Hopcroft's algorithm
 * (1971), with a block used as a splitter for all symbols at once. All first blocks are splitters,
 * which makes it right on partial automata without a dead state. With a listener it starts from two
 * blocks, as in the textbook, and otherwise from {@link fingerprintBlocks}. O(m log n) for m moves.
 */
export function hopcroftClasses(
  dfa: Nfa,
  listen?: Listener<HopcroftStep>,
  reversed: Moves = reversedMoves(dfa),
): Int32Array {
  const firstBlocks = listen ? acceptanceBlocks(dfa) : fingerprintBlocks(dfa);
  if (!listen && isStable(dfa, firstBlocks)) return firstBlocks;
  const { stateCount, firstMove, moveSymbol, moveTarget: moveSource } = reversed;
  const blocks = new Partition(firstBlocks);
  const buckets = new SymbolBuckets(dfa.alphabet.length, moveSource.length);
  const waiting = new Int32Array(stateCount);
  let waitingCount = 0;
  while (waitingCount < blocks.count) waiting[waitingCount] = waitingCount++;

  for (let round = 1; waitingCount > 0 && blocks.count < stateCount; round++) {
    const block = waiting[--waitingCount];
    const splitter = listen && blocks.stretch(blocks.first[block], blocks.end[block]);
    for (let i = blocks.first[block], end = blocks.end[block]; i < end; i++) {
      const state = blocks.states[i];
      for (let move = firstMove[state]; move < firstMove[state + 1]; move++) {
        buckets.add(moveSymbol[move], moveSource[move]);
      }
    }
    if (listen) buckets.sortSymbols();
    for (let i = 0; i < buckets.symbolCount; i++) {
      const symbol = buckets.symbols[i];
      for (let entry = buckets.head[symbol]; entry >= 0; entry = buckets.next[entry]) {
        blocks.mark(buckets.state[entry]);
      }
      while (blocks.touchedCount > 0) {
        const touched = blocks.touched[--blocks.touchedCount];
        if (listen && blocks.endOfMarked[touched] < blocks.end[touched]) {
          const into = blocks.stretch(blocks.first[touched], blocks.endOfMarked[touched]);
          const others = blocks.stretch(blocks.endOfMarked[touched], blocks.end[touched]);
          listen({ splitter: splitter!, symbol, into, others });
        }
        // The larger part keeps its number, so it is still waiting if the whole block was.
        if (blocks.split(touched)) waiting[waitingCount++] = blocks.count - 1;
      }
    }
    buckets.clear();
    if ((round & 0xffff) === 0) reportProgress("Minimising", blocks.count, "groups");
  }
  return blocks.blockOf;
}
