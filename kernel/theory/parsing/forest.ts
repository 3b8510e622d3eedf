import { enforceLimit, limits } from "../core/limits";

/** The leaf that stands for no move. */
export const NOTHING = -1;
/** The leaf that reads the next token. */
export const SHIFT = -2;
/** The leaf that reduces by a rule. Applied to such a leaf, it gives the rule back. */
export const reduction = (rule: number): number => -3 - rule;

/**
 * A shared parse forest. A node stands for a set of shift-reduce sequences, and so for a set of
 * trees. It has one or more choices, each a left part followed by a right part, and its first choice
 * never leads back to it. Leaves are negative.
 *
 * Storing moves, and not spans, lets one node stand for a whole chain of right recursion.
 */
export class Forest {
  /** Whether some node has a second choice. */
  hasChoices = false;
  /** The number of choices in all nodes. */
  size = 0;
  /** Per choice: its left part, its right part and the next choice of its node. */
  private cells: Int32Array;

  private readonly records: boolean;

  /** `room` is the initial capacity. With 0 nothing is recorded, for a mere yes or no. */
  constructor(room: number) {
    this.records = room > 0;
    this.cells = new Int32Array(3 * Math.min(room, limits.items));
  }

  /** A new node, which is also its own first choice. */
  node(left: number, right: number): number {
    if (!this.records) return NOTHING;
    const at = 3 * this.size;
    if (at === this.cells.length) this.grow();
    const { cells } = this;
    cells[at] = left;
    cells[at + 1] = right;
    cells[at + 2] = NOTHING;
    return this.size++;
  }

  /** The concatenation of two parts. The result may be shared, so it must get no further choice. */
  join(left: number, right: number): number {
    return left === NOTHING ? right : right === NOTHING ? left : this.node(left, right);
  }

  /** For nodes that refer to each other, and so are made before their parts. */
  setFirstChoice(node: number, left: number, right: number): void {
    if (this.records) this.cells.set([left, right], 3 * node);
  }

  addChoice(node: number, left: number, right: number): void {
    if (!this.records) return;
    const choice = this.node(left, right);
    const { cells } = this;
    cells[3 * choice + 2] = cells[3 * node + 2];
    cells[3 * node + 2] = choice;
    this.hasChoices = true;
  }

  /** Visits the moves of a node from left to right, taking the first choice everywhere. */
  forEachFirstMove(root: number, visit: (leaf: number) => void): void {
    const { cells } = this;
    const pending = [root];
    for (let top = 1; top > 0;) {
      let node = pending[--top];
      for (; node >= 0; node = cells[3 * node]) pending[top++] = cells[3 * node + 1];
      if (node !== NOTHING) visit(node);
    }
  }

  left(choice: number): number {
    return this.cells[3 * choice];
  }

  right(choice: number): number {
    return this.cells[3 * choice + 1];
  }

  /** Negative after the last choice. */
  nextChoice(choice: number): number {
    return this.cells[3 * choice + 2];
  }

  private grow(): void {
    enforceLimit("items", this.size + 1, "Building the parse forest");
    const larger = new Int32Array(3 * Math.min(2 * this.size, limits.items));
    larger.set(this.cells);
    this.cells = larger;
  }
}
