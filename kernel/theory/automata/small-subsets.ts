import { enforceLimit } from "../core/limits";
import { reportProgress } from "../core/progress";
import { ClosedSet, pushMembers } from "./closure";
import { allStates, EPSILON, forEachMove, movesFrom, type Nfa } from "./nfa";
import { reordered } from "./operations";
import { mix, stateMask } from "./state-sets";

const ACTIVITY = "The subset construction";
const LARGEST_TABLE = 1 << 18;
const BATCH = 1024;

/** A subset automaton before it is named. */
export interface Subsets extends Pick<
  Nfa,
  "stateCount" | "accepting" | "firstMove" | "moveSymbol" | "moveTarget"
> {
  /** The NFA states in a DFA state, ascending. */
  readonly members: (state: number) => number[];
}

const widthOf = (nfa: Nfa): number => (nfa.stateCount + 31) >>> 5;

/** Whether the look-up table of {@link smallSubsets} would stay within `LARGEST_TABLE` integers. */
export function isSmall(nfa: Nfa): boolean {
  return (
    nfa.stateCount > 0 &&
    widthOf(nfa) ** 2 * 4 * 256 * Math.max(1, nfa.alphabet.length) <= LARGEST_TABLE
  );
}

/** A row per byte of a bit set and value of that byte: per symbol, its states' ε-closed targets. */
function successorTable(nfa: Nfa, width: number, byteCount: number): Int32Array {
  const rowLength = nfa.alphabet.length * width;
  const table = new Int32Array(byteCount * 256 * rowLength);
  const scratch = new ClosedSet(nfa);
  forEachMove(nfa, (from, symbol, to) => {
    if (symbol === EPSILON) return;
    const row = ((from >>> 3) * 256 + (1 << (from & 7))) * rowLength;
    scratch.add(to);
    for (let i = 0; i < width; i++) table[row + symbol * width + i] |= scratch.bits[i];
    scratch.clear();
  });
  for (let row = 0; row < byteCount * 256; row++) {
    const lowest = row & 255 & -(row & 255);
    const [rest, single] = [(row - lowest) * rowLength, ((row & ~255) + lowest) * rowLength];
    for (let i = 0; i < rowLength; i++)
      table[row * rowLength + i] = table[rest + i] | table[single + i];
  }
  return table;
}

function withRoom(array: Int32Array, needed: number): Int32Array {
  if (needed <= array.length) return array;
  const larger = new Int32Array(Math.max(needed, 2 * array.length));
  larger.set(array);
  return larger;
}

/** Stores each set as `width` integers. Arrays grow before each batch, not in the inner loop. */
class SmallConstruction {
  sets: Int32Array;
  firstMove: Int32Array = new Int32Array(1);
  moveSymbol: Int32Array = new Int32Array(0);
  moveTarget: Int32Array = new Int32Array(0);
  count = 0;
  moveCount = 0;
  /** Open addressing; a slot is a set's number plus one. */
  private slots = new Int32Array(4);
  private readonly table: Int32Array;
  private readonly row: Int32Array;

  constructor(
    private readonly nfa: Nfa,
    private readonly width: number,
    /** Only this many bytes at the start of a set hold states that read a symbol. */
    private readonly byteCount: number,
  ) {
    this.table = successorTable(nfa, width, byteCount);
    this.row = new Int32Array(nfa.alphabet.length * width);
    this.sets = new Int32Array(width);
    const start = new ClosedSet(nfa);
    for (const state of nfa.starts) start.add(state);
    this.intern(start.bits, 0);
  }

  expand(from: number, to: number): void {
    this.makeRoom(to, (to - from) * this.nfa.alphabet.length);
    const { sets, table, row, width, byteCount, firstMove, moveSymbol, moveTarget } = this;
    const rowLength = row.length;
    const starts = new Int32Array(byteCount);
    for (let set = from; set < to; set++) {
      let rowCount = 0;
      for (let byte = 0; byte < byteCount; byte++) {
        const value = (sets[set * width + (byte >> 2)] >> (8 * (byte & 3))) & 255;
        if (value !== 0) starts[rowCount++] = (256 * byte + value) * rowLength;
      }
      for (let i = 0; i < rowLength; i++) {
        let word = 0;
        for (let j = 0; j < rowCount; j++) word |= table[(starts[j] + i) | 0];
        row[i] = word;
      }
      for (let symbol = 0, start = 0; start < rowLength; symbol++, start += width) {
        let any = 0;
        for (let i = 0; i < width; i++) any |= row[start + i];
        if (any === 0) continue;
        moveSymbol[this.moveCount] = symbol;
        moveTarget[this.moveCount++] = this.intern(row, start);
      }
      firstMove[set + 1] = this.moveCount;
    }
  }

  /** Per set, 1 if it has a member in `mask`. */
  meeting(mask: Int32Array): Uint8Array {
    const { sets, width, count } = this;
    const marks = new Uint8Array(count);
    for (let set = 0; set < count; set++) {
      let common = 0;
      for (let i = 0; i < width; i++) common |= sets[set * width + i] & mask[i];
      marks[set] = common === 0 ? 0 : 1;
    }
    return marks;
  }

  private slotFor(words: Int32Array, start: number): number {
    let hash = 0;
    for (let i = 0; i < this.width; i++) hash = mix(hash, words[start + i]);
    return hash & (this.slots.length - 1);
  }

  private intern(words: Int32Array, start: number): number {
    const { slots, sets, width } = this;
    let slot = this.slotFor(words, start);
    for (; slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const other = slots[slot] - 1;
      let difference = 0;
      for (let i = 0; i < width; i++) difference |= sets[other * width + i] ^ words[start + i];
      if (difference === 0) return other;
    }
    for (let i = 0; i < width; i++) sets[this.count * width + i] = words[start + i];
    slots[slot] = ++this.count;
    return this.count - 1;
  }

  private makeRoom(expanded: number, added: number): void {
    this.sets = withRoom(this.sets, (this.count + added) * this.width);
    this.firstMove = withRoom(this.firstMove, expanded + 1);
    this.moveSymbol = withRoom(this.moveSymbol, this.moveCount + added);
    this.moveTarget = withRoom(this.moveTarget, this.moveCount + added);
    let size = this.slots.length;
    if (2 * (this.count + added) <= size) return;
    while (2 * (this.count + added) > size) size *= 4;
    const slots = (this.slots = new Int32Array(size));
    for (let set = 0; set < this.count; set++) {
      let slot = this.slotFor(this.sets, set * this.width);
      while (slots[slot] !== 0) slot = (slot + 1) & (size - 1);
      slots[slot] = set + 1;
    }
  }
}

/** Puts first the states that read a symbol. Only they need table rows, and they are often few. */
function withReadersFirst(nfa: Nfa): { nfa: Nfa; originals: number[]; readerCount: number } {
  const reads = (state: number): boolean =>
    movesFrom(nfa, state).some(({ symbol }) => symbol !== EPSILON);
  const readers = allStates(nfa).filter(reads);
  const originals = [...new Set([...readers, ...allStates(nfa)])];
  return { nfa: reordered(nfa, originals), originals, readerCount: readers.length };
}

/**
 * The subset construction for an NFA that {@link isSmall}, the usual source of the largest DFAs. It
 * finds the successors of eight states by one table look-up (the method of the Four Russians), and
 * numbers the sets as the general construction does.
 */
export function smallSubsets(given: Nfa): Subsets {
  const { nfa, originals, readerCount } = withReadersFirst(given);
  const width = widthOf(nfa);
  const construction = new SmallConstruction(nfa, width, (readerCount + 7) >>> 3);
  for (let done = 0, batches = 1; done < construction.count; batches++) {
    construction.expand(done, (done = Math.min(construction.count, done + BATCH)));
    enforceLimit("states", construction.count, ACTIVITY);
    enforceLimit("items", construction.moveCount, ACTIVITY);
    if (batches % 32 === 0) reportProgress(ACTIVITY, construction.count, "states");
  }
  const { sets, count, moveCount } = construction;
  const mask = stateMask(nfa.stateCount, (state) => nfa.accepting[state] === 1);
  return {
    stateCount: count,
    accepting: construction.meeting(mask),
    firstMove: construction.firstMove.subarray(0, count + 1),
    moveSymbol: construction.moveSymbol.subarray(0, moveCount),
    moveTarget: construction.moveTarget.subarray(0, moveCount),
    members: (set) => {
      const members: number[] = [];
      for (let i = 0; i < width; i++) pushMembers(members, i, sets[set * width + i]);
      return members.map((state) => originals[state]).sort((a, b) => a - b);
    },
  };
}
