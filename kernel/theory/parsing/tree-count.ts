import { IntList } from "../core/int-list";
import type { Forest } from "./forest";

export interface TreeCounts {
  /** How many trees a node has: Infinity if unbounded, or else at most `Number.MAX_VALUE`. */
  readonly of: (node: number) => number;
  /** The exact number of trees of the root, which must be finite. */
  readonly exact: () => bigint;
}

const OPEN = -1;

/** Counts without listing, by one depth-first pass. Linear in the size of the forest. */
export function countTrees(forest: Forest, root: number): TreeCounts {
  if (!forest.hasChoices) return { of: () => 1, exact: () => 1n };
  const counts = new Float64Array(forest.size);
  // A node met again while `OPEN` is on a cycle. Every node has a tree, so it has infinitely many.
  const of = (node: number): number =>
    node < 0 ? 1 : counts[node] === OPEN ? Infinity : counts[node];
  const finished = new IntList();
  const path = new IntList();
  const enter = (node: number): boolean => {
    if (node < 0 || counts[node] !== 0) return false;
    counts[node] = OPEN;
    path.push(node);
    path.push(node);
    return true;
  };
  enter(root);
  while (path.length > 0) {
    const choice = path.data[path.length - 1];
    if (choice >= 0) {
      if (enter(forest.left(choice)) || enter(forest.right(choice))) continue;
      path.data[path.length - 1] = forest.nextChoice(choice);
      continue;
    }
    const node = path.data[(path.length -= 2)];
    let sum = 0;
    for (let each = node; each >= 0 && sum < Infinity; each = forest.nextChoice(each)) {
      const count = product(of(forest.left(each)), of(forest.right(each)));
      sum = count === Infinity ? count : Math.min(sum + count, Number.MAX_VALUE);
    }
    counts[node] = sum;
    finished.push(node);
  }
  const exact = (): bigint => {
    const large = new Map<number, bigint>();
    const exactOf = (node: number): bigint => large.get(node) ?? BigInt(of(node));
    for (const node of finished.view()) {
      if (Number.isSafeInteger(counts[node])) continue;
      let sum = 0n;
      for (let each = node; each >= 0; each = forest.nextChoice(each)) {
        sum += exactOf(forest.left(each)) * exactOf(forest.right(each));
      }
      large.set(node, sum);
    }
    return exactOf(root);
  };
  return { of, exact };
}

/** `a * b`, capped at `Number.MAX_VALUE`, so that an overflow is not mistaken for infinitely many. */
export function product(a: number, b: number): number {
  return a === Infinity || b === Infinity ? Infinity : Math.min(a * b, Number.MAX_VALUE);
}
