import { IntList } from "../core/int-list";
import { enforceLimit } from "../core/limits";

/** The leaf that stands for no move. */
export const NOTHING = -1;
/** The leaf that reads the next token. */
export const SHIFT = -2;
/** The leaf that reduces by a rule. Applied to such a leaf, it gives the rule back. */
export const reduction = (rule: number): number => -3 - rule;

const LIMIT_CHECK_MASK = 0xfff;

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
  /** Per choice: its left part, its right part and the next choice of its node. */
  private readonly cells = new IntList(96);

  /** A forest that does not `record` stays empty, for a caller who asks only yes or no. */
  constructor(private readonly records: boolean = true) {}

  get size(): number {
    return this.cells.length / 3;
  }

  /** A new node, which is also its own first choice. */
  node(left: number, right: number): number {
    if (!this.records) return NOTHING;
    const { cells, size } = this;
    if ((size & LIMIT_CHECK_MASK) === 0) enforceLimit("items", size, "Building the parse forest");
    cells.push(left);
    cells.push(right);
    cells.push(NOTHING);
    return size;
  }

  /** One part after the other. The result may be shared, so it must get no further choice. */
  join(left: number, right: number): number {
    return left === NOTHING ? right : right === NOTHING ? left : this.node(left, right);
  }

  /** For nodes that refer to each other, and so are made before their parts. */
  setFirstChoice(node: number, left: number, right: number): void {
    if (this.records) this.cells.data.set([left, right], 3 * node);
  }

  addChoice(node: number, left: number, right: number): void {
    if (!this.records) return;
    const choice = this.node(left, right);
    const { data } = this.cells;
    data[3 * choice + 2] = data[3 * node + 2];
    data[3 * node + 2] = choice;
    this.hasChoices = true;
  }

  left(choice: number): number {
    return this.cells.data[3 * choice];
  }

  right(choice: number): number {
    return this.cells.data[3 * choice + 1];
  }

  /** Negative after the last choice. */
  nextChoice(choice: number): number {
    return this.cells.data[3 * choice + 2];
  }
}
