import fc from "fast-check";
import "../../kernel";
import { Grammar } from "../../kernel/api/grammars/grammar";
import { Automaton } from "../../kernel/api/automata/automaton";
import { randomCfg, randomNfa } from "../support/random";

// A working runs its algorithm a second time, with a listener, and some use a slower method.

const squeezed = (text: string) => text.replace(/\s+/g, " ").trim();
/** What a value displays before its notes. */
const body = (value: any) => squeezed(value.toText().split("\n\n")[0]);
const working = (value: any) => squeezed(value.explain().toText());
const RUNS = { numRuns: 40 };

const automata = randomNfa.map((nfa) => new Automaton(nfa));
const grammars = randomCfg.map((cfg) => new Grammar(cfg)).filter((G) => !G.isEmpty());

test.each<[string, (A: any, B: any) => any]>([
  ...["hopcroft", "groups", "table-filling", "brzozowski", undefined].map((method): any => [
    `minimize by ${method}`,
    (A) => A.minimize({ method }),
  ]),
  ...["thompson", "glushkov", "derivatives"].map((method): any => [
    `toAutomaton by ${method}`,
    (A) => A.toRegex().toAutomaton({ method }),
  ]),
  ["toRegex", (A) => A.toRegex()],
  ["toGrammar", (A) => A.toGrammar()],
  ["a grammar's toAutomaton", (A) => A.toGrammar().toAutomaton()],
  ["intersection", (A, B) => A.intersection(B)],
  ["difference", (A, B) => A.difference(B)],
  ["complement", (A) => A.complement()],
])("the working of %s arrives at the result", (_, compute) => {
  fc.assert(
    fc.property(automata, automata, (A, B) => {
      fc.pre(!A.isEmpty());
      const result = compute(A, B);
      expect(working(result)).toContain(body(result));
    }),
    RUNS,
  );
});

test("the table of the subset construction has the states of the DFA, and no others", () => {
  fc.assert(
    fc.property(automata, (A) => {
      const dfa = A.toDfa({ keepDead: true });
      const rows = dfa
        .explain()
        .toText()
        .matchAll(/^[→* ]+\S+ +(\{.*?\})/gm);
      expect([...rows].map(([, set]) => set.replaceAll(" ", ""))).toEqual(dfa.states);
    }),
    RUNS,
  );
});

test.each([
  "removeEpsilon",
  "removeUnitRules",
  "removeUseless",
  "removeLeftRecursion",
  "leftFactor",
  "toCnf",
  "toGnf",
])("the working of %s arrives at the result", (method) => {
  fc.assert(
    fc.property(grammars, (G) => {
      const result = G[method]();
      expect(working(result)).toContain(body(result));
    }),
    RUNS,
  );
});

test("the working of a run ends in the run's verdict", () => {
  const words = fc.array(fc.constantFrom("a", "b"), { maxLength: 4 });
  fc.assert(
    fc.property(automata, grammars, words, (A, G, word) => {
      const runs = [
        A.run(word),
        G.earley(word),
        G.cyk(word),
        G.toPda().run(word),
        G.lr().run(word),
      ];
      for (const run of runs) expect(/ is accepted/.test(working(run))).toBe(run.accepted);
    }),
    RUNS,
  );
});
