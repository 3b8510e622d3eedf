import { enforceLimit } from "../core/limits";
import { BLANK, OTHER, type Shift } from "./turing";

/** A tape that is infinite both ways. The word starts at cell 0. */
export class Tape {
  head = 0;
  /** The first and the last cell that hold a part of the word or have been visited. */
  first = 0;
  last: number;
  cells: Int32Array;
  /** The index of cell 0 in `cells`. */
  origin = 0;

  constructor(word: ArrayLike<number> = []) {
    this.cells = new Int32Array(word.length + 1);
    this.cells.set(word);
    this.last = Math.max(0, word.length - 1);
  }

  at(cell: number): number {
    return cell < this.first || cell > this.last ? BLANK : this.cells[this.origin + cell];
  }

  /** Writes under the head, and then moves it. */
  step(symbol: number, shift: Shift): void {
    if (symbol !== OTHER) this.cells[this.origin + this.head] = symbol;
    this.head += shift;
    if (this.head < this.first) this.first = this.head;
    if (this.head > this.last) this.last = this.head;
    const index = this.origin + this.head;
    if (index >= 0 && index < this.cells.length) return;
    enforceLimit("items", this.last - this.first, "The tape of the Turing machine");
    const added = index < 0 ? this.cells.length : 0;
    const larger = new Int32Array(2 * this.cells.length);
    larger.set(this.cells, added);
    this.cells = larger;
    this.origin += added;
  }

  /** From the first to the last cell that is not blank; with `withHead`, widened to the head. */
  extent(withHead: boolean): { from: number; to: number } {
    let from = this.first;
    let to = this.last + 1;
    const isSpare = (cell: number): boolean =>
      this.at(cell) === BLANK && !(withHead && cell === this.head);
    while (from < to && isSpare(from)) from++;
    while (from < to && isSpare(to - 1)) to--;
    return { from, to };
  }

  slice(from: number, to: number): number[] {
    return Array.from({ length: to - from }, (_, index) => this.at(from + index));
  }

  clone(): Tape {
    return Object.assign(new Tape(), this, { cells: this.cells.slice() });
  }

  equals(other: Tape): boolean {
    if (this.head !== other.head) return false;
    // Compares outwards from the head, since two configurations of one run usually differ near it.
    const reach = Math.max(this.last, other.last) - Math.min(this.first, other.first);
    for (let distance = 0; distance <= reach; distance++) {
      const [left, right] = [this.head - distance, this.head + distance];
      if (this.at(left) !== other.at(left) || this.at(right) !== other.at(right)) return false;
    }
    return true;
  }
}
