import { type Nfa, NfaBuilder } from "../automata/nfa";
import type { Listener } from "../core/listener";
import { copiesOf, type Expression, isCounted, type RegexTree, type Symbols } from "./expression";

/** Positions count the symbols and classes of the expression from 1; position 0 is the start. */
export type GlushkovStep =
  | { readonly kind: "position"; readonly symbols: Symbols }
  /** Because of `cause`, each of `to` can follow each of `from`. */
  | {
      readonly kind: "follow";
      readonly cause: Expression;
      readonly from: readonly number[];
      readonly to: readonly number[];
    }
  | { readonly kind: "ends"; readonly first: readonly number[]; readonly last: readonly number[] };

interface Ends {
  readonly first: number[];
  readonly last: number[];
}

/**
 * Glushkov's position automaton: no ε-moves, and one state for each symbol written, plus the start.
 * It may have quadratically many moves.
 */
export function glushkov({ root, alphabet }: RegexTree, listen?: Listener<GlushkovStep>): Nfa {
  const builder = new NfaBuilder(alphabet);
  const symbolsAt: number[][] = [[]];
  builder.markStart(builder.addState());

  const connect = (sources: readonly number[], targets: readonly number[]): void => {
    for (const from of sources) {
      for (const to of targets)
        for (const symbol of symbolsAt[to]) builder.addMove(from, symbol, to);
    }
  };
  const follow = (cause: Expression, from: readonly number[], to: readonly number[]): void => {
    connect(from, to);
    if (from.length > 0 && to.length > 0) listen?.({ kind: "follow", cause, from, to });
  };
  const visit = (node: Expression): Ends => {
    if (node.kind === "symbols") {
      symbolsAt.push(node.names.map((name) => builder.alphabet.intern(name)));
      listen?.({ kind: "position", symbols: node });
      const position = builder.addState();
      return { first: [position], last: [position] };
    }
    if (node.kind === "union") {
      const ends = node.parts.map(visit);
      return { first: ends.flatMap((each) => each.first), last: ends.flatMap((each) => each.last) };
    }
    if (node.kind === "repeat" && !isCounted(node)) {
      const ends = visit(node.body);
      if (node.max > 1) follow(node, ends.last, ends.first);
      return ends;
    }
    let [first, last]: number[][] = [[], []];
    let nullableSoFar = true;
    for (const factor of node.kind === "repeat" ? copiesOf(node) : node.parts) {
      const ends = visit(factor);
      follow(node, last, ends.first);
      if (nullableSoFar) first = [...first, ...ends.first];
      last = factor.nullable ? [...last, ...ends.last] : ends.last;
      nullableSoFar &&= factor.nullable;
    }
    return { first, last };
  };

  const { first, last } = visit(root);
  listen?.({ kind: "ends", first, last });
  connect([0], first);
  for (const position of root.nullable ? [0, ...last] : last) builder.markAccepting(position);
  return builder.build();
}
