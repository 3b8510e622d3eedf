import fc from "fast-check";
import { automaton, AutomatonBuilder, configure, LimitError, regex } from "../../kernel";
import { printAutomaton } from "../../kernel/notation/automata/automaton";
import { groupClasses } from "../../kernel/theory/automata/groups";
import { hopcroftClasses } from "../../kernel/theory/automata/hopcroft";
import { groupsOf } from "../../kernel/theory/automata/minimize";
import { determinize } from "../../kernel/theory/automata/subsets";
import { PairTable } from "../../kernel/theory/automata/table-filling";
import { trim } from "../../kernel/theory/automata/trim";
import { allWords } from "../support/brute-force";
import { expectLanguage, has, nfaOf, randomAutomaton, shown, spelled } from "./support";

const METHODS = ["hopcroft", "groups", "table-filling", "brzozowski"] as const;

/** Partial DFAs with up to six states, some dead or unreachable. */
const randomDfa = fc.integer({ min: 1, max: 6 }).chain((count) => {
  const state = fc.record({ accepts: fc.boolean(), a: fc.nat(count), b: fc.nat(count) });
  return fc.array(state, { minLength: count, maxLength: count }).map((states) => {
    const builder = new AutomatonBuilder()
      .symbol("a", "b")
      .state(...states.keys())
      .start(0);
    states.forEach((each, from) => {
      if (each.accepts) builder.accept(from);
      for (const symbol of ["a", "b"] as const)
        if (each[symbol] < count) builder.transition(from, symbol, each[symbol]);
    });
    return builder.build();
  });
});

afterEach(() => configure("defaults"));

test("the four methods give the same DFA for the same language", () => {
  fc.assert(
    fc.property(fc.oneof(randomAutomaton, randomDfa), (A) => {
      expectLanguage(A.minimize(), (word) => has(A, word));
      const canonical = (D: typeof A) => [
        D.accepting,
        D.transitions.map((move) => JSON.stringify(move)).sort(),
      ];
      const expected = canonical(A.minimize().rename());
      for (const method of METHODS)
        expect(canonical(A.minimize({ method }).rename())).toEqual(expected);
    }),
  );
});

test("the states are the classes of Myhill and Nerode, without the dead one", () => {
  const words = allWords(["a", "b"], 5);
  fc.assert(
    fc.property(randomDfa, (D) => {
      const step = new Map(D.transitions.map(({ from, read, to }) => [from + read[0], to]));
      const after = (state: string, word: string[]) =>
        word.reduce((at, symbol) => step.get(at + symbol) ?? "none", state);
      const reached = new Set(words.map((word) => after("0", word)));
      const residuals = [...reached].map((state) =>
        words.map((word) => +D.accepting.includes(after(state, word))).join(""),
      );
      const size = new Set(residuals.filter((residual) => residual.includes("1"))).size;
      expect(D.minimize().size).toBe(Math.max(1, size));
      const isLeast = D.size === (D.isComplete() ? new Set(residuals).size : Math.max(1, size));
      expect(D.minimality().ok).toBe(isLeast);
    }),
    { numRuns: 300 },
  );
});

test("the fast paths agree with the ones that a listener sees", () => {
  const quiet = () => {};
  fc.assert(
    fc.property(fc.oneof(randomAutomaton, randomDfa), fc.nat(3), (A, copies) => {
      let longer = A;
      for (let i = 0; i < 3 * copies; i++) longer = longer.concat(A);
      const [fast, heard] = [determinize(nfaOf(longer)), determinize(nfaOf(longer), quiet)];
      expect(printAutomaton(fast.dfa)).toBe(printAutomaton(heard.dfa));
      const dfa = trim(fast.dfa);
      expect(groupsOf(hopcroftClasses(dfa))).toEqual(groupsOf(hopcroftClasses(dfa, quiet)));
      expect(groupsOf(hopcroftClasses(dfa))).toEqual(groupsOf(groupClasses(dfa)));
    }),
  );
});

test("states that only a long word tells apart are kept apart", () => {
  const builder = new AutomatonBuilder().start(0).accept(0, 1000, 2000);
  for (let i = 0; i < 3000; i++) builder.transition(i, "a", (i + 1) % 3000);
  expect(builder.build().minimize().size).toBe(1000);
});

test("each pair's word is a shortest one that tells it apart", () => {
  fc.assert(
    fc.property(randomDfa, (D) => {
      const pairs = new PairTable(nfaOf(D));
      for (const p of D.states) {
        for (const q of D.states) expect(pairs.word(+p, +q)).toEqual(D.compareStates(p, q).witness);
      }
    }),
  );
});

test.each(METHODS)("%s is right on a partial DFA that other tools get wrong", (method) => {
  const D = automaton`
       0 -> 0 0 | 1 0
    () 1 -> 0 3 | 1 0
       2 -> 0 4 | 1 0
    -> 3 -> 0 4 | 1 1
    () 4 -> 0 3 | 1 2`;
  const minimal = D.minimize({ method });
  expect([minimal.size, minimal.complete().size]).toEqual([4, 5]);
  expect(spelled(minimal.words(3))).toEqual(["0", "1", "000", "001", "010", "100", "101"]);
});

test("the textbook example splits as it does by hand", () => {
  const D = regex`(a|b)*abb`.toDfa().rename((_, index) => "ABCDE"[index]);
  const working = shown(D.minimize().explain());
  expect(working).toContain("splits into G3 = {A, B, C} and G4 = {D}");
  expect(working).toContain("splits into G5 = {A, C} and G6 = {B}");
  expect(D.minimize().states).toEqual(["{A,C}", "B", "D", "E"]);
  expect(D.minimality().witness).toEqual(["A", "C"]);
});

test("the n-th symbol from the end needs 2^n states, and displays as a summary", () => {
  const minimal = regex`(a|b)*a(a|b)^13`.toAutomaton().toDfa().minimize();
  expect(minimal.size).toBe(2 ** 14);
  expect(shown(minimal)).toContain("16,384 states");
  expect(shown(minimal.explain()).length).toBeLessThan(1000);
});

test("past the limit on states there is a refusal that says how to raise it", () => {
  configure({ limits: { states: 1000 } });
  const attempt = () => regex`(a|b)*a(a|b)^40`.toDfa();
  expect(attempt).toThrow(LimitError);
  expect(attempt).toThrow("configure({ limits: { states: 10000 } })");
});
