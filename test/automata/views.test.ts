import fc from "fast-check";
import { automaton, configure, regex } from "../../kernel";
import { automatonOfGrammar } from "../../kernel/api/automata/automaton-of-grammar";
import { automatonRunView } from "../../kernel/view/automata/run";
import { readSavedOutput } from "../../kernel/view/read-saved-output";
import { staticBlocks } from "../../kernel/view/traverse";
import { nfaOf, randomAutomaton, shown } from "./support";

const blocksOf = (value: any, kind: string): any[] =>
  [...staticBlocks(value.view?.() ?? value)].filter((block) => block.kind === kind);

function firstLongWord(A: any) {
  for (const word of A.allWords()) if (word.length >= A.size) return word;
}

function everyResult(A: any, B: any): any[] {
  const R = A.toRegex();
  const pumpable = firstLongWord(A);
  return [
    ...[
      A,
      A.toDfa(),
      A.minimize(),
      A.complete(),
      A.trim(),
      A.removeEpsilon(),
      A.rename(),
      A.star(),
      A.reverse(),
      A.complement(),
    ],
    ...["hopcroft", "table-filling", "brzozowski"].map((method) => A.minimize({ method })),
    ...["union", "intersection", "difference", "concat", "compare", "inclusion", "isomorphism"].map(
      (name) => A[name](B),
    ),
    ...["state-sets", "backtracking", "threads"].map((method) => A.run("abx", { method })),
    ...["thompson", "glushkov", "derivatives"].map((method) => R.toAutomaton({ method })),
    ...[
      R,
      A.toGrammar(),
      automatonOfGrammar(A.toGrammar({ form: "left-linear" }).cfg),
      A.words(3),
      A.countWords(3),
    ],
    ...[
      A.emptiness(),
      A.finiteness(),
      A.determinism(),
      A.minimality(),
      A.toDfa().minimality(),
      A.isomorphism(A.rename()),
    ],
    ...[A.epsilonClosure(A.states[0]), ...(pumpable ? [A.pump(pumpable)] : [])],
  ];
}

function expectSoundWorking(result: any) {
  const view = result.explain().view();
  const [block, ...others] = blocksOf(view, "steps");
  expect(others).toEqual([]);
  const json = JSON.stringify(view);
  const used = [...json.matchAll(/"at":(-?\d+)|"active":\[([\d,]+)\]/g)].flatMap(([, at, active]) =>
    (at ?? active).split(","),
  );
  expect(used.map(Number).filter((step) => !(step >= 0 && step < block.steps.length))).toEqual([]);
  expect(shown(result) + shown(result.explain())).not.toMatch(/undefined|NaN|\[object/);
  return json;
}

afterEach(() => configure("defaults"));

test("every result has a working with steps, whose parts refer to those steps", () => {
  fc.assert(
    fc.property(randomAutomaton, randomAutomaton, (A, B) => {
      for (const result of everyResult(A, B)) expectSoundWorking(result);
    }),
    { numRuns: 25 },
  );
});

test("and that holds when the limits cut the working short", () => {
  const A = regex`(a|b)*b`.toAutomaton();
  configure({ limits: { shownSteps: 2, tableRows: 3, diagramNodes: 4 } });
  for (const result of everyResult(A, regex`b*`.toAutomaton())) {
    const view = JSON.parse(expectSoundWorking(result));
    expect(() => readSavedOutput({ view })).not.toThrow();
    expect(blocksOf(view, "steps")[0].steps.length).toBeLessThanOrEqual(2);
  }
});

const N = automaton`
  -> S -> a S | b S | a A
     A -> b F
  () F`;

test("a run lights the states and edges of the displayed graph", () => {
  const [displayed] = blocksOf(N, "graph");
  const [lit] = blocksOf(automatonRunView(nfaOf(N), "ab"), "graph");
  expect(lit.nodes.map((node: any) => node.label)).toEqual(
    displayed.nodes.map((node: any) => node.label),
  );
  expect(lit.nodes.map((node: any) => node.active)).toEqual([[0, 1, 2], [1], [2]]);
  expect(lit.edges.map(({ from, to, active }: any) => [from, to, active])).toEqual([
    [0, 0, [1, 2]],
    [0, 1, [1]],
    [1, 2, [2]],
  ]);
});

test("in the subset working, a DFA state is linked to its NFA states", () => {
  const [nfa, dfa] = blocksOf(N.toDfa().explain(), "graph");
  const linked = dfa.nodes.map((set: any) =>
    N.states.filter((_, i) => set.links.includes(nfa.nodes[i].key)).join(""),
  );
  expect(linked).toEqual(["S", "SA", "SF"]);
});

test("the table and the tuple", () => {
  expect(shown(N.table())).toMatch(/→ +S +\{S, A\} +\{S\}\n +A +∅ +\{F\}\n\* +F +∅ +∅/);
  expect(shown(N.tuple())).toMatch(
    /M = \(Q, Σ, δ, S, F\)[^]*Q = \{S, A, F\}[^]*δ\(S, a\) = \{S, A\}/,
  );
});

test("a range of characters is one label", () => {
  const [{ edges }] = blocksOf(regex`[0-9]`.minimize(), "graph");
  expect(
    edges.map((edge: any) => edge.label.map((part: any) => part.text ?? part).join("")),
  ).toEqual(["0–9"]);
});
