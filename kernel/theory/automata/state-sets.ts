import { IntList } from "../core/int-list";
import { type ClosedSet, pushMembers } from "./closure";

/**
 * Numbers sets of states in the order first seen. A set is stored as the words of its bit set that
 * are not zero, which is compact both for dense sets of few states and for sparse sets of many.
 */
export class StateSets {
  /** Pairs of a word's index and its bits, in no order. */
  readonly pairs = new IntList(256);
  /** Set `s` has the entries of `pairs` from `firstPair[s]` to below `firstPair[s + 1]`. */
  readonly firstPair = new IntList(256);
  count = 0;
  /** Open addressing; a slot is a hash and a set's number plus one. */
  private slots = new Int32Array(512);

  constructor() {
    this.firstPair.push(0);
  }

  intern(set: ClosedSet): number {
    const { bits, used, usedCount } = set;
    let hash = 0;
    // A sum, so that the order of the words does not matter.
    for (let i = 0; i < usedCount; i++) hash = (hash + mix(used[i], bits[used[i]])) | 0;
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = (hash << 1) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] === hash && this.equals(slots[slot + 1] - 1, set)) return slots[slot + 1] - 1;
    }
    for (let i = 0; i < usedCount; i++) {
      this.pairs.push(used[i]);
      this.pairs.push(bits[used[i]]);
    }
    this.firstPair.push(this.pairs.length);
    slots[slot] = hash;
    slots[slot + 1] = ++this.count;
    if (this.count * 3 > slots.length) this.grow();
    return this.count - 1;
  }

  /** Ascending. */
  members(set: number): number[] {
    const members: number[] = [];
    const pairs = this.pairs.data;
    for (let i = this.firstPair.data[set]; i < this.firstPair.data[set + 1]; i += 2) {
      pushMembers(members, pairs[i], pairs[i + 1]);
    }
    return members.sort((a, b) => a - b);
  }

  /** Whether a set has a member in `mask`, which {@link stateMask} made. */
  meets(set: number, mask: Int32Array): boolean {
    const pairs = this.pairs.data;
    for (let i = this.firstPair.data[set]; i < this.firstPair.data[set + 1]; i += 2) {
      if ((pairs[i + 1] & mask[pairs[i]]) !== 0) return true;
    }
    return false;
  }

  private equals(set: number, { bits, usedCount }: ClosedSet): boolean {
    const pairs = this.pairs.data;
    const [from, to] = [this.firstPair.data[set], this.firstPair.data[set + 1]];
    if (to - from !== 2 * usedCount) return false;
    for (let i = from; i < to; i += 2) if (bits[pairs[i]] !== pairs[i + 1]) return false;
    return true;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 2));
    const mask = slots.length - 2;
    for (let i = 0; i < old.length; i += 2) {
      if (old[i + 1] === 0) continue;
      let slot = (old[i] << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[i];
      slots[slot + 1] = old[i + 1];
    }
  }
}

export function stateMask(stateCount: number, holds: (state: number) => boolean): Int32Array {
  const mask = new Int32Array((stateCount + 31) >>> 5);
  for (let state = 0; state < stateCount; state++) {
    if (holds(state)) mask[state >>> 5] |= 1 << state;
  }
  return mask;
}

/** An integer hash. It multiplies and shifts twice, so that every input bit affects the low bits. */
export function mix(index: number, word: number): number {
  let hash = Math.imul(word ^ (word >>> 16) ^ Math.imul(index + 1, 0x9e3779b1), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
