import fc from "fast-check";
import { EPSILON, NfaBuilder } from "../../kernel/theory/automata/nfa";
import { CfgBuilder } from "../../kernel/theory/grammars/cfg";

/** A grammar from `[lhs, rhs]` pairs. The first left side is the start. */
export function cfgOf(rules: [string, string[]][]) {
  const builder = new CfgBuilder();
  for (const [lhs] of rules) builder.nonterminal(lhs);
  for (const [lhs, rhs] of rules) {
    const symbols = rhs.map((name) => builder.nonterminals.find(name) ?? builder.terminal(name));
    builder.addRule(builder.nonterminal(lhs), symbols);
  }
  return builder.build(0);
}

/** Small grammars over a and b, with ε-rules, cycles and useless symbols, and no repeated rule. */
export const randomCfg = fc.integer({ min: 1, max: 4 }).chain((count) => {
  const nonterminals = ["S", "A", "B", "C"].slice(0, count);
  const symbol = fc.oneof(fc.constantFrom("a", "b"), fc.constantFrom(...nonterminals));
  const alternatives = fc.uniqueArray(fc.array(symbol, { maxLength: 3 }), {
    minLength: 1,
    maxLength: 3,
    selector: (rhs) => rhs.join(),
  });
  return fc
    .array(alternatives, { minLength: count, maxLength: count })
    .map((all) =>
      cfgOf(all.flatMap((own, i) => own.map((rhs): [string, string[]] => [nonterminals[i], rhs]))),
    );
});

/** Small automata over a and b, with ε-moves, dead and unreachable states. */
export const randomNfa = fc.integer({ min: 1, max: 5 }).chain((count) => {
  const state = fc.nat(count - 1);
  const move = fc.tuple(state, fc.constantFrom(0, 0, 1, 1, EPSILON), state);
  return fc
    .tuple(fc.array(move, { maxLength: 3 * count }), fc.uniqueArray(state, { maxLength: 2 }))
    .map(([moves, accepting]) => {
      const builder = new NfaBuilder(["a", "b"]);
      for (let i = 0; i < count; i++) builder.addState();
      builder.markStart(0);
      for (const each of accepting) builder.markAccepting(each);
      for (const [from, symbol, to] of moves) builder.addMove(from, symbol, to);
      return builder.build();
    });
});
