import { type Nfa, NfaBuilder } from "../automata/nfa";
import type { Listener } from "../core/listener";
import { reportProgress } from "../core/progress";
import { Algebra, alternativesOf } from "./algebra";
import { EMPTY_SET, EMPTY_WORD, type Expression, type RegexTree } from "./expression";

const ACTIVITY = "Taking derivatives";

/** The derivative of state `from` by `symbol` is state `to`, or ∅ if there is none. */
export interface DerivativeStep {
  readonly from: number;
  readonly symbol: number;
  readonly to: number | undefined;
  readonly isNew: boolean;
}

/** Brzozowski's derivative: the w such that `node`, which `algebra` made, matches `symbol` w. */
export function derivative(algebra: Algebra, node: Expression, symbol: string): Expression {
  const followedBy = (part: Expression, rest: () => readonly Expression[]): Expression[] =>
    alternativesOf(derivative(algebra, part, symbol)).map((each) =>
      algebra.concat([each, ...rest()]),
    );
  algebra.spend(node.kind === "symbols" ? 1 + node.names.length / 16 : 1);
  switch (node.kind) {
    case "symbols":
      return node.names.includes(symbol) ? EMPTY_WORD : EMPTY_SET;
    case "union":
      return algebra.union(node.parts.map((part) => derivative(algebra, part, symbol)));
    case "repeat":
      return algebra.union(followedBy(node.body, () => [node]));
    case "concat": {
      const terms: Expression[][] = [];
      for (const [index, part] of node.parts.entries()) {
        terms.push(followedBy(part, () => node.parts.slice(index + 1)));
        if (!part.nullable) break;
      }
      return algebra.union(terms.flat());
    }
  }
}

/**
 * Brzozowski's DFA, whose states are the derivatives other than ∅. Concatenation is distributed
 * over the unions in a derivative, which keeps their number down. Up to exponentially many states.
 */
export function derivativeAutomaton(
  { root, alphabet }: RegexTree,
  listen?: Listener<DerivativeStep>,
): { dfa: Nfa; expressions: readonly Expression[] } {
  const algebra = new Algebra(ACTIVITY);
  const builder = new NfaBuilder(alphabet);
  const expressions = [algebra.adopt(root)];
  const states = new Map([[expressions[0], builder.addState()]]);
  builder.markStart(0);
  for (const [from, expression] of expressions.entries()) {
    if (expression.nullable) builder.markAccepting(from);
    alphabet.forEach((name, symbol) => {
      const derived = derivative(algebra, expression, name);
      const isNew = derived !== EMPTY_SET && !states.has(derived);
      if (isNew) {
        states.set(derived, builder.addState());
        expressions.push(derived);
      }
      const to = derived === EMPTY_SET ? undefined : states.get(derived);
      if (to !== undefined) builder.addMove(from, symbol, to);
      listen?.({ from, symbol, to, isNew });
    });
    if ((from & 0x3ff) === 0x3ff) reportProgress(ACTIVITY, expressions.length, "states");
  }
  return { dfa: builder.build(), expressions };
}
