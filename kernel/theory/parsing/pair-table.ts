/** What {@link PairTable.get} gives for a pair that is not there. */
export const ABSENT = -0x80000000;

/** A map from pairs of integers to integers, which is emptied in constant time. */
export class PairTable {
  /** Per slot: its `round`, the pair and the value. A slot from an earlier round is empty. */
  private slots = new Int32Array(4 * 16);
  private round = 1;
  private size = 0;

  clear(): void {
    this.round++;
    this.size = 0;
  }

  get(a: number, b: number): number {
    const slot = this.find(a, b);
    return this.slots[slot] === this.round ? this.slots[slot + 3] : ABSENT;
  }

  /** Stores `value` unless the pair has one already. Returns that earlier value, or {@link ABSENT}. */
  add(a: number, b: number, value: number): number {
    if (8 * this.size >= this.slots.length) this.grow();
    const { slots } = this;
    const slot = this.find(a, b);
    if (slots[slot] === this.round) return slots[slot + 3];
    slots[slot] = this.round;
    slots[slot + 1] = a;
    slots[slot + 2] = b;
    slots[slot + 3] = value;
    this.size++;
    return ABSENT;
  }

  private find(a: number, b: number): number {
    const { slots, round } = this;
    const mask = slots.length - 1;
    const hash = Math.imul(Math.imul(a, 0x9e3779b1) ^ b, 0x85ebca6b);
    let slot = ((hash ^ (hash >>> 15)) << 2) & mask;
    while (slots[slot] === round && (slots[slot + 1] !== a || slots[slot + 2] !== b)) {
      slot = (slot + 4) & mask;
    }
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    this.size = 0;
    for (let slot = 0; slot < old.length; slot += 4) {
      if (old[slot] === this.round) this.add(old[slot + 1], old[slot + 2], old[slot + 3]);
    }
  }
}
