/** A set of integers from 0 to below a fixed capacity. It iterates in ascending order. */
export class BitSet implements Iterable<number> {
  readonly words: Uint32Array;

  constructor(readonly capacity: number) {
    this.words = new Uint32Array((capacity + 31) >>> 5);
  }

  has(member: number): boolean {
    return (this.words[member >>> 5] & (1 << (member & 31))) !== 0;
  }

  /** True if the member is new. */
  add(member: number): boolean {
    if (this.has(member)) return false;
    this.words[member >>> 5] |= 1 << (member & 31);
    return true;
  }

  /** True if the set grew. */
  addAll(other: BitSet): boolean {
    let grown = 0;
    for (let i = 0; i < other.words.length; i++) {
      grown |= other.words[i] & ~this.words[i];
      this.words[i] |= other.words[i];
    }
    return grown !== 0;
  }

  /** True if the set shrank. */
  keepOnly(other: BitSet): boolean {
    let lost = 0;
    for (let i = 0; i < this.words.length; i++) {
      lost |= this.words[i] & ~other.words[i];
      this.words[i] &= other.words[i];
    }
    return lost !== 0;
  }

  isWithin(other: BitSet): boolean {
    for (let i = 0; i < this.words.length; i++) if (this.words[i] & ~other.words[i]) return false;
    return true;
  }

  meets(other: BitSet): boolean {
    for (let i = 0; i < this.words.length; i++) if (this.words[i] & other.words[i]) return true;
    return false;
  }

  clone(): BitSet {
    const copy = new BitSet(this.capacity);
    copy.words.set(this.words);
    return copy;
  }

  *[Symbol.iterator](): Iterator<number> {
    for (let i = 0; i < this.words.length; i++) {
      for (let word = this.words[i] | 0; word !== 0; word &= word - 1) {
        yield i * 32 + 31 - Math.clz32(word & -word);
      }
    }
  }
}
