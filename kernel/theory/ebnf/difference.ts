import { minimize } from "../automata/minimize";
import { successorLists } from "../automata/nfa";
import { product } from "../automata/product";
import { stronglyConnectedComponents } from "../core/components";
import { reachableFrom } from "../core/graph";
import { enforceLimit } from "../core/limits";
import { append, groupBy } from "../core/maps";
import { chain, childrenOf, type Expression, repeat, symbols } from "../regex/expression";
import { eliminateStates } from "../regex/state-elimination";
import { thompson } from "../regex/thompson";

/**
 * An expression for the words of `kept` that are not in `removed`, by the product construction and
 * state elimination. Symbols that neither side tells apart go through those as one.
 */
export function differenceOf(kept: Expression, removed: Expression): Expression {
  if (kept.kind === "symbols" && removed.kind === "symbols") {
    const gone = new Set(removed.names);
    return symbols(kept.names.filter((name) => !gone.has(name)));
  }
  const holders = new Map<string, number[]>();
  [...reachableFrom([kept, removed], childrenOf)].forEach((node, index) => {
    if (node.kind === "symbols") for (const name of node.names) append(holders, name, index);
  });
  const alike = groupBy(holders.keys(), (name) => String(holders.get(name)));
  const standsFor = new Map([...alike.values()].map((names) => [names[0], names]));
  const alphabet = [...standsFor.keys()].sort();
  const [left, right] = [kept, removed].map((side) => {
    const root = renamed(side, (names) => names.filter((name) => standsFor.has(name)));
    return minimize(thompson({ root, alphabet }));
  });
  const dfa = minimize(product(left, right, "difference").nfa);
  // The expression grows exponentially with the states that all reach each other.
  for (const { length } of stronglyConnectedComponents(successorLists(dfa)))
    enforceLimit("items", length ** 4, "Working out the exception");
  const { root } = eliminateStates(dfa);
  return renamed(root, (names) => names.flatMap((name) => standsFor.get(name)!));
}

function renamed(node: Expression, rename: (names: readonly string[]) => string[]): Expression {
  if (node.kind === "symbols") return symbols(rename(node.names));
  if (node.kind === "repeat") return repeat(renamed(node.body, rename), node.min, node.max);
  return chain(
    node.kind,
    node.parts.map((part) => renamed(part, rename)),
  );
}
