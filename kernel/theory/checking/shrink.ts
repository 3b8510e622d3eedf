import type { ShortestYields } from "../grammars/shortest";
import { sentenceOf, type Sketch } from "./examples";

/** The node and the nodes below it that have children, parents first. */
function innerNodes(root: Sketch): Sketch[] {
  const nodes = [root];
  for (const node of nodes) nodes.push(...(node.children ?? []).filter((each) => each.children));
  return nodes;
}

/**
 * Shortens a sentence for as long as it `stillHolds`: a subtree gives way to the shortest word of its
 * nonterminal, or to a smaller subtree of that nonterminal. It changes the sketch, and the result need
 * not be a shortest sentence that holds.
 */
export function shrink(
  yields: ShortestYields,
  root: Sketch,
  stillHolds: (sentence: readonly number[]) => boolean,
): number[] {
  let best = sentenceOf(yields, root);
  const replace = (node: Sketch, children: Sketch[] | undefined): boolean => {
    const before = node.children;
    node.children = children;
    const sentence = sentenceOf(yields, root);
    const isBetter = sentence.length < best.length && stillHolds(sentence);
    if (isBetter) best = sentence;
    else node.children = before;
    return isBetter;
  };
  for (let before = Infinity; best.length < before;) {
    before = best.length;
    const pending = [root];
    for (const node of pending) {
      if (!node.children || replace(node, undefined)) continue;
      const alike = innerNodes(node).filter((each) => each !== node && each.symbol === node.symbol);
      alike.reverse().some(({ children }) => replace(node, children));
      pending.push(...node.children);
    }
  }
  return best;
}
