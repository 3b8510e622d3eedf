import { grammar, regex } from "../../kernel";
import { EPSILON, forEachMove } from "../../kernel/theory/automata/nfa";

// Task 2 of the sheet "Fast First and Follow, and the characteristic automaton".

const G = grammar`S -> SS+ | a`;
const N = G.characteristicAutomaton();

test("a) the NFA of items", () => {
  const { nfa } = N;
  const symbolMoves: string[] = [];
  const emptyMoves: string[] = [];
  forEachMove(nfa, (from, symbol, to) => {
    (symbol === EPSILON ? emptyMoves : symbolMoves).push(nfa.stateName(from) + nfa.stateName(to));
  });
  expect(N.states).toHaveLength(8);
  expect(nfa.starts.map(nfa.stateName)).toEqual(["[S'→•S]"]);
  expect(N.states.filter((_, state) => nfa.accepting[state])).toEqual([
    "[S'→S•]",
    "[S→SS+•]",
    "[S→a•]",
  ]);
  expect([symbolMoves.length, emptyMoves.length]).toEqual([5, 6]);
  expect(emptyMoves).toContain("[S→•SS+][S→•SS+]");
  expect(N.explain().toText()).toContain("[S→a•] is complete, so it accepts.");
});

test("b) its language, and its subset construction", () => {
  const language = regex`S | S*a | S*SS"+"`;
  expect(N.compare(language).equivalent).toBe(true);
  expect(N.toRegex().compare(language).equivalent).toBe(true);
  expect([N.toDfa().states.length, G.lr("lr0").states.length]).toEqual([5, 5]);
});
