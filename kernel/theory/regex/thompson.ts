import { EPSILON, type Move, type Nfa, NfaBuilder } from "../automata/nfa";
import type { Listener } from "../core/listener";
import { copiesOf, type Expression, isCounted, type RegexTree } from "./expression";

/** The piece for one subexpression is finished. `moves` are those that its parts did not have. */
export interface ThompsonStep {
  readonly expression: Expression;
  readonly start: number;
  readonly end: number;
  readonly moves: readonly Move[];
}

/**
 * Thompson's construction, numbered as in Aho, Lam, Sethi and Ullman: in a concatenation, one piece
 * ends in the state where the next starts. Linear in the size of the expression.
 */
export function thompson({ root, alphabet }: RegexTree, listen?: Listener<ThompsonStep>): Nfa {
  const builder = new NfaBuilder(alphabet);

  const build = (expression: Expression, start: number): number => {
    const moves: Move[] = [];
    const link = (from: number, to: number, symbol: number = EPSILON): void => {
      builder.addMove(from, symbol, to);
      if (listen) moves.push({ from, symbol, to });
    };
    const branch = (part: Expression): [entry: number, exit: number] => {
      const entry = builder.addState();
      link(start, entry);
      return [entry, build(part, entry)];
    };
    let end = start;
    if (expression.kind === "symbols") {
      end = builder.addState();
      for (const name of expression.names) link(start, end, builder.alphabet.intern(name));
    } else if (expression.kind === "union") {
      const branches = expression.parts.map(branch);
      end = builder.addState();
      for (const [, exit] of branches) link(exit, end);
    } else if (expression.kind === "repeat" && !isCounted(expression)) {
      const [entry, exit] = branch(expression.body);
      end = builder.addState();
      if (expression.max > 1) link(exit, entry);
      link(exit, end);
      if (expression.min === 0) link(start, end);
    } else {
      const factors = expression.kind === "repeat" ? copiesOf(expression) : expression.parts;
      for (const factor of factors) end = build(factor, end);
      if (factors.length === 0) link(start, (end = builder.addState()));
    }
    listen?.({ expression, start, end, moves });
    return end;
  };

  builder.markStart(builder.addState());
  builder.markAccepting(build(root, 0));
  return builder.build(String);
}
