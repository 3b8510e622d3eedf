import fc from "fast-check";
import { automaton, AutomatonBuilder, regex } from "../../kernel";
import { expectLanguage, has, randomAutomaton, shown, spelled } from "./support";

const forOne = (test: (A: any) => void) => () => fc.assert(fc.property(randomAutomaton, test));
const forTwo = (test: (A: any, B: any) => void) => () =>
  fc.assert(fc.property(randomAutomaton, randomAutomaton, test));
const cuts = (word: string[]) =>
  [...word.keys(), word.length].map((i) => [word.slice(0, i), word.slice(i)]);

describe("each construction gives the language of its definition", () => {
  test(
    "toDfa",
    forOne((A) => {
      const D = A.toDfa();
      expectLanguage(D, (word) => has(A, word));
      expect(D.isDeterministic()).toBe(true);
      expect(D.trim().size).toBe(D.size);
    }),
  );

  test(
    "complete, trim, removeEpsilon and rename",
    forOne((A) => {
      for (const B of [A.complete(), A.trim(), A.removeEpsilon(), A.rename()]) {
        expectLanguage(B, (word) => has(A, word));
      }
      expect(A.complete().isComplete()).toBe(true);
      expect(A.removeEpsilon().transitions.filter(({ read }) => read.length === 0)).toEqual([]);
    }),
  );

  test(
    "complement, reverse and star",
    forOne((A) => {
      const inStar = (word: string[]): boolean =>
        word.length === 0 ||
        cuts(word).some(([head, rest]) => head.length > 0 && has(A, head) && inStar(rest));
      expectLanguage(A.complement(), (word) => !has(A, word));
      expectLanguage(A.reverse(), (word) => has(A, word.toReversed()));
      expectLanguage(A.star(), inStar);
    }),
  );

  test(
    "union, intersection, difference and concat",
    forTwo((A, B) => {
      expectLanguage(A.union(B), (word) => has(A, word) || has(B, word));
      expectLanguage(A.union(B, { method: "product" }), (word) => has(A, word) || has(B, word));
      expectLanguage(A.intersection(B), (word) => has(A, word) && has(B, word));
      expectLanguage(A.difference(B), (word) => has(A, word) && !has(B, word));
      expectLanguage(A.concat(B), (word) =>
        cuts(word).some(([head, rest]) => has(A, head) && has(B, rest)),
      );
    }),
  );

  test(
    "and each result prints and reads back",
    forTwo((A, B) => {
      for (const C of [
        A.toDfa().complete(),
        A.union(B).star(),
        A.difference(B),
        A.reverse(),
        A.minimize(),
      ]) {
        const again = automaton(String(C));
        expect(again.states).toEqual(C.states);
        expect(again.transitions).toEqual(C.transitions);
      }
    }),
  );
});

test("alphabets are matched by name", () => {
  expect(spelled(regex`a|b|c`.intersection(regex`c|d|b`).words(1))).toEqual(["b", "c"]);
  expect(spelled(regex`a|c`.difference(regex`c|d`).words(1))).toEqual(["a"]);
  expect(spelled(regex`a*`.complement({ alphabet: ["b"] }).words(2))).toEqual([
    "b",
    "ab",
    "ba",
    "bb",
  ]);
});

test("toDfa leaves out dead sets and says so, unless asked to keep them", () => {
  const A = automaton`-> p -> a q | b trap
    () q
    trap -> a trap`;
  expect(A.toDfa().states).toEqual(["{p}", "{q}"]);
  expect(shown(A.toDfa())).toContain("1 dead state");
  expect(A.toDfa({ keepDead: true }).states).toEqual(["{p}", "{q}", "{trap}"]);
});

test("the empty language has one state", () => {
  const A = automaton`-> p -> a q | b p
    q -> a p`;
  for (const B of [A.toDfa(), A.minimize(), A.trim(), A.minimize().complete()])
    expect(B.size).toBe(1);
});

test("derived names stay distinct, whatever the names they are made from", () => {
  const A = new AutomatonBuilder().start("s").accept("a", "b", "a,b", "∅", "s'");
  A.transition("s", "x", "a").transition("s", "x", "b").transition("s", "y", "a,b");
  const built = A.build();
  for (const B of [
    built.toDfa(),
    built.complete(),
    built.union(built).star(),
    built.intersection(built),
  ]) {
    expect(new Set(B.states).size).toBe(B.size);
  }
});

describe("rename", () => {
  const A = automaton`-> p -> a __proto__
    () __proto__`;

  test("takes a table or a function", () => {
    expect(A.rename({ p: "start" }).states).toEqual(["start", "__proto__"]);
    expect(A.rename(new Map([["__proto__", "end"]])).states).toEqual(["p", "end"]);
    expect(A.rename((_, index) => `z${index}`).states).toEqual(["z0", "z1"]);
  });

  test("gives minimal DFAs the same names, in whatever order they were typed", () => {
    const [ab, ba] = ["a q | b r", "b r | a q"].map((moves) =>
      automaton(`-> p -> ${moves}\n() q\nr -> b q`).rename(),
    );
    expect([ab.accepting, ba.accepting]).toEqual([["q1"], ["q1"]]);
  });

  test("refuses clashes and unknown states", () => {
    expect(() => A.rename(() => "x")).toThrow(/would both be named/);
    expect(() => A.rename({ r: "x" })).toThrow(/not a state/);
  });
});

describe("the builder", () => {
  test("takes numbers and ε, and can go on after build", () => {
    const builder = new AutomatonBuilder()
      .start(0)
      .transition(0, 1, 1)
      .transition(1, "ε", 2)
      .accept(2);
    const first = builder.build();
    const second = builder.transition(2, "", 0).symbol("x").build();
    expect(spelled(first.words(2))).toEqual(["1"]);
    expect(spelled(second.words(2))).toEqual(["1", "11"]);
    expect(second.alphabet).toEqual(["1", "x"]);
  });

  test("says what is missing", () => {
    expect(() => new AutomatonBuilder().state("p").build()).toThrow('.start("p")');
    expect(() => new AutomatonBuilder().transition("p", "a", undefined as any)).toThrow(
      /state is named/,
    );
  });
});

test("wrong arguments are named", () => {
  const A = regex`a`.toAutomaton();
  expect(() => A.union("a" as any)).toThrow(/needs a finite automaton or a regular expression/);
  expect(() => A.minimize("groups" as any)).toThrow(/Options go in braces/);
  expect(() => A.minimize({ method: "fast" as any })).toThrow(/"hopcroft", "groups"/);
  expect(() => A.words(-1)).toThrow(/whole number/);
});
