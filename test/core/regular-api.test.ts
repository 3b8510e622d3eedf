import fc from "fast-check";
import { automaton, ebnf, grammar, mealy, moore, pda, regex, turing } from "../../kernel";
import { Automaton } from "../../kernel/api/automata/automaton";
import { randomNfa } from "../support/random";

// Each of these has the language {ab, aab}, or translates just the prefixes of those words.
const N = automaton`start: p
  accept: f
  p -a-> q -b-> f
  q -a-> r -b-> f`;
const G = grammar`S -> a A
  A -> b | a b`;
const T = turing`start: p
  accept: done
  p -- a → R --> q -- b → R --> f -- _ → S --> done
  q -- a → R --> r -- b → R --> f`;
const P = pda`start: p
  accept: f
  p -- a, ε / ε --> q -- b, ε / ε --> f
  q -- a, ε / ε --> r -- b, ε / ε --> f`;
const R = regex`ab|aab`;

const RUNS: [string, (word: string) => any][] = [
  ["state sets", (word) => N.run(word)],
  ["backtracking", (word) => N.run(word, { method: "backtracking" })],
  ["an expression", (word) => R.run(word)],
  ["a pushdown automaton", (word) => P.run(word)],
  ["a Turing machine", (word) => T.run(word)],
  ["a Mealy machine", (word) => mealy`-> p -a/0-> q -a/0-> r -b/1-> f`.run(word)],
  [
    "a Moore machine",
    (word) => moore`-> p/0 -> a q ${"\n"} q/0 -> a r ${"\n"} r/0 -> b p`.run(word),
  ],
  ["parse", (word) => G.parse(word)],
  ["Earley", (word) => G.earley(word)],
  ["CYK", (word) => G.cyk(word)],
  ["LL", (word) => G.ll().run(word)],
  ["LR", (word) => G.lr().run(word)],
];

describe.each(RUNS)("a run by %s", (_, run) => {
  test("is ok, with no rejection, for a word that fits", () => {
    expect(run("aab")).toMatchObject({ ok: true, accepted: true, rejection: undefined });
  });

  test("says where another goes wrong", () => {
    expect(run("a a a")).toMatchObject({
      ok: false,
      rejection: { position: 2, found: "a", expected: ["b"], place: { line: 1, column: 5 } },
    });
    expect(run("aa?").rejection).toMatchObject({ position: 2, found: "?" });
  });
});

test("an automaton's rejection is after the longest prefix that some path reads", () => {
  const words = fc.array(fc.constantFrom("a", "b"), { maxLength: 5 });
  fc.assert(
    fc.property(randomNfa, words, (nfa, word) => {
      const A = new Automaton(nfa);
      const paths = new Automaton({ ...nfa, accepting: nfa.accepting.map(() => 1) });
      const { ok, rejection } = A.run(word);
      expect(rejection === undefined).toBe(ok);
      if (!rejection) return;
      const read = word.slice(0, rejection.position);
      expect(paths.accepts(read)).toBe(true);
      expect(rejection.expected).toEqual(["a", "b"].filter((x) => paths.accepts([...read, x])));
      expect(rejection.expected).not.toContain(rejection.found);
      expect(rejection.endExpected).toBe(A.accepts(read));
    }),
  );
});

test("a Turing machine that still runs is neither ok nor rejected", () => {
  const run = turing`-> p -- _ / a, R --> p`.run("", { steps: 5 });
  expect([run.ok, run.accepted, run.rejection]).toEqual([undefined, undefined, undefined]);
});

test("a text that cannot be cut into tokens has a rejection", () => {
  expect(G.tokenize("ab ?").rejection).toMatchObject({ position: 2, found: "?" });
});

test("ambiguity is ok where the grammar is proved unambiguous", () => {
  const sources = ["S -> a", "S -> S S | a", "S -> a S a | b S b | ε"];
  const answers = sources.map((text) => grammar(text).ambiguity({ maxLength: 6 }).ok);
  expect(answers).toEqual([true, false, undefined]);
});

test.each([
  ["an automaton", N, automaton`-> p -a-> p`],
  ["an expression", R, regex`∅`],
  ["a grammar", G, grammar`S -> a S`],
  ["an EBNF grammar", ebnf`S = "a" [ "a" ] "b" .`, ebnf`S = "a" S .`],
  ["a pushdown automaton", P, pda`-> p -- a, Z / Z --> p ${"\n"} stack: Z`],
  ["a Turing machine", T, turing`-> p -- a → R --> p`],
])("%s has words and isEmpty", (_, language: any, empty: any) => {
  expect([...language.words(4)].map((word: any) => word.join(""))).toEqual(["ab", "aab"]);
  expect(language.words({ maxLength: 2 }).size).toBe(1);
  expect([language.isEmpty(), empty.isEmpty(), empty.words(3).size]).toEqual([false, true, 0]);
});

test("a Turing machine does not guess at its language", () => {
  const neverThere = turing`start: p
    accept: f
    p -- a / b, S --> q -- a → R --> f`;
  expect(() => neverThere.isEmpty()).toThrow(/is not known.*first 2,000 words/);
  const endless = turing`-> p -- _, a → R --> p`;
  expect(() => endless.words(1)).toThrow(/still running/);
  expect(() => T.words(1000)).toThrow(/limit "words"/);
});

describe("a choice that stands first is also an option", () => {
  const H = grammar`S -> a A a a | b A b a
    A -> b | ε`;
  const twoTrees = grammar`S -> S S | a`.parse("aaa");
  test.each<[string, () => any, () => any]>([
    ["ll", () => H.ll(2, { strong: true }), () => H.ll({ k: 2, strong: true })],
    ["leastK", () => H.leastK(1), () => H.leastK({ maxK: 1 })],
    ["first", () => H.first("S", 2), () => H.first("S", { k: 2 })],
    [
      "follow",
      () => H.follow("A", 3, { endMarker: "#" }),
      () => H.follow("A", { k: 3, endMarker: "#" }),
    ],
    ["lr", () => H.lr("lr0", { addedStart: "Z" }), () => H.lr({ method: "lr0", addedStart: "Z" })],
    ["toPda", () => H.toPda("bottom-up"), () => H.toPda({ method: "bottom-up" })],
    ["trees", () => twoTrees.trees(1), () => twoTrees.trees({ most: 1 })],
    ["countWords", () => N.countWords(3), () => N.countWords({ length: 3 })],
  ])("of %s", (_, first, among) => {
    expect(among().toText()).toBe(first().toText());
  });

  test("and options alone leave it at its default", () => {
    expect(H.lr({ endMarker: "#" }).method).toBe("lalr");
    expect(() => H.ll({ k: 2 }, { strong: true })).toThrow("Give all options in one object.");
    expect(() => H.lr({ methd: "slr" } as any)).toThrow(/methd/);
  });
});
