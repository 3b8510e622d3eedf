import { automaton, load } from "../../kernel";
import { corpusPath, describeCorpus } from "../support/corpus";
import { textLoader } from "../support/load-text";
import { notesOf } from "../support/reading";

const loadText = textLoader("project.json");

/** From state 0 to the final state 1, unless a transition says otherwise. */
const project = (projectType: string, transitions: object[], rest: object = {}): string =>
  JSON.stringify({
    projectType,
    initialState: 0,
    states: [
      { id: 0, x: 15, y: 30, isFinal: false },
      { id: 1, x: 150, y: 30, isFinal: true, name: "end" },
    ],
    transitions: transitions.map((each) => ({ from: 0, to: 1, ...each })),
    config: { statePrefix: "s" },
    ...rest,
  });

test("states keep their names and places, and an empty label is ε", () => {
  const A = loadText(project("FSA", [{ read: "" }], { tests: { single: "ab", batch: [""] } }));
  expect([A.states, A.accepts("")]).toEqual([["s0", "end"], true]);
  expect(String(A)).toContain("positions: s0 (15, 30), end (150, 30)");
  expect(notesOf(A)).toBe("The project was tested on “ab”.");
});

test.each([
  ["ab", "ab"],
  ["a b", "ab"],
  ["1[b-c]", "1bc"],
  ["[9-b]", "9ab"],
  ["[z-A]", "zA"],
  ["!", "!"],
  ["!a", "19bczA!&"],
  ["!ab", "19czA!&"],
  ["!(a&1)", "9bczA!&"],
  ["![a-z]", "19A!&"],
])("the label %s fits %s", (read, fitting) => {
  const A = loadText(project("FSA", [{ read }]));
  for (const each of [A, automaton(String(A)), A.minimize()]) {
    expect([..."19abczA!&"].filter((symbol) => each.accepts(symbol)).join("")).toBe(fitting);
    expect(["", "ε", "ab"].some((word) => each.accepts(word))).toBe(false);
  }
});

test("a pushdown automaton needs a final state and an empty stack", () => {
  const P = loadText(
    project("PDA", [
      { to: 0, read: "!b", pop: "", push: "XY" },
      { read: "", pop: "", push: "" },
      { from: 1, read: "b", pop: "XY", push: "" },
    ]),
  );
  expect(["", "a?bb", "aab", "abb"].map((w) => P.accepts(w))).toEqual([true, true, false, false]);
  expect(notesOf(P)).toContain("one stack symbol");
});

test("on a tape, an empty field is the blank, and an exclusion fits it", () => {
  const T = loadText(
    project("TM", [
      { to: 0, read: "a", write: "", direction: "R" },
      { read: "!(a&b)", write: "x", direction: "S" },
    ]),
  );
  expect(["aa", "a?c"].map((word) => T.run(word).tapes[0].join(""))).toEqual(["x", "xc"]);
  expect(T.accepts("ab")).toBe(false);
});

test.each([
  [project("FSA", [], { initialState: null }), "no initial state"],
  [project("FSA", [{ read: "[z-a]" }]), "“[z-a]” holds no symbol"],
  [project("FSA", [{ read: 1 }]), "transitions.0.read is not string"],
  [project("FSA", [], { states: undefined }), "states is missing"],
  [project("FSA", [], { states: [{ id: 0 }, { id: 0 }] }), "Two states have the id"],
  [project("FSA", []).slice(0, -1), "not well-formed JSON"],
])("refusal %#", (text, cause) => {
  expect(() => loadText(text)).toThrow(cause);
});

describeCorpus("Automatarium's own examples", () => {
  test.each([
    ["abba.json", "abba", "abb"],
    ["dib-end-lambda.json", "dib", "di"],
    ["exclusionTransitions.json", "b4A", "b2A"],
    ["nfaWithRangeInput.json", "c", "d"],
    ["shuffleLeft.json", "AAZ", "AA"],
  ])("%s accepts %s and not %s", (name, inside, outside) => {
    const machine = load(corpusPath("automatarium", name));
    expect([machine.accepts(inside), machine.accepts(outside)]).toEqual([true, false]);
  });
});
