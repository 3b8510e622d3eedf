import { IntList } from "../core/int-list";
import type { DerivationTree } from "../grammars/derivation-tree";
import type { ParsedWord } from "./earley";
import { type Forest, NOTHING, reduction, SHIFT } from "./forest";
import { product, type TreeCounts } from "./tree-count";
import { TreeStack } from "./tree-stack";

/**
 * Unranking: the tree with the given index, from 0 to below the count. Every tree has exactly one
 * index, even if there are infinitely many. Linear in the tree and in the choices met on the way.
 */
export function nthTree(parsed: ParsedWord, counts: TreeCounts, index: number): DerivationTree {
  const { forest } = parsed;
  const stack = new TreeStack(parsed.cfg, parsed.input);
  const move = (leaf: number): void =>
    leaf === SHIFT ? stack.shift() : stack.reduce(reduction(leaf));
  if (!forest.hasChoices) {
    forest.forEachFirstMove(parsed.root, move);
    return stack.trees[0];
  }
  // A stack of nodes to visit, and per stack position the rank of the tree wanted, unless 0.
  const pending = new IntList();
  const ranks = new Map<number, number>([[0, index]]);
  pending.push(parsed.root);
  while (pending.length > 0) {
    let node = pending.data[--pending.length];
    let rank = 0;
    if (ranks.size > 0) {
      rank = ranks.get(pending.length) ?? 0;
      ranks.delete(pending.length);
    }
    while (node >= 0) {
      if (forest.nextChoice(node) >= 0) [node, rank] = choose(forest, counts, node, rank);
      const left = forest.left(node);
      const right = forest.right(node);
      if (rank > 0) {
        const [leftRank, rightRank] = split(rank, counts.of(left), counts.of(right));
        ranks.set(pending.length, rightRank);
        rank = leftRank;
      }
      pending.push(right);
      node = left;
    }
    if (node !== NOTHING) move(node);
  }
  return stack.trees[0];
}

/** The choice with tree `rank`, and its rank there. Finite choices first; infinite ones interleave. */
function choose(forest: Forest, counts: TreeCounts, node: number, rank: number): [number, number] {
  const unbounded: number[] = [];
  for (let choice = node; choice >= 0; choice = forest.nextChoice(choice)) {
    const count = product(counts.of(forest.left(choice)), counts.of(forest.right(choice)));
    if (count === Infinity) unbounded.push(choice);
    else if (rank < count) return [choice, rank];
    else rank -= count;
  }
  return [unbounded[rank % unbounded.length], Math.floor(rank / unbounded.length)];
}

/** A rank as two ranks below `left` and `right`; by Cantor's pairing if both are infinite. */
function split(rank: number, left: number, right: number): [number, number] {
  if (right < Infinity) return [Math.floor(rank / right), rank % right];
  if (left < Infinity) return [rank % left, Math.floor(rank / left)];
  const diagonal = Math.floor((Math.sqrt(8 * rank + 1) - 1) / 2);
  const along = rank - (diagonal * (diagonal + 1)) / 2;
  return [along, diagonal - along];
}
