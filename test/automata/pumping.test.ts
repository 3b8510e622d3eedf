import fc from "fast-check";
import { automaton, regex } from "../../kernel";
import { has, randomAutomaton, shown, WORDS } from "./support";

test("a word pumps even where its run has no loop", () => {
  const cut = regex("0*1*").pump("1");
  expect(cut).toMatchObject({ x: [], y: ["1"], z: [] });
  expect(shown(cut)).toContain("y is no loop of the run");
  expect(shown(cut.explain())).toMatch(/leads to q0, from[^]*leads to q1, from[^]*leads to q1, as/);
});

test("the loop of a second path, and a loop that y takes only when repeated, are found", () => {
  expect(automaton("-> () p -> a q | a p\n() q").pump("a").y).toEqual(["a"]);
  expect(automaton("-> () p -> a q\n() q -> a r\n() r -> a p").pump("a").y).toEqual(["a"]);
});

test.each([
  ["a+", "a"],
  ["a{0,40}|b*", "a"],
  ["a{0,9}b*", "aaaaa"],
  ["a*", ""],
  ["a|aa", "aa"],
])("in %s, “%s” cannot be pumped", (expression, word) => {
  expect(() => regex(expression).pump(word)).toThrow(/cannot be pumped/);
});

test("a long word in a finite part of the language is refused without trying every cut", () => {
  expect(() => regex("a{0,600}|b*").pump("a".repeat(300))).toThrow(/cannot be pumped/);
});

test("a word is refused just when no cut of it pumps", () => {
  // Five states have at most 2⁵ sets, so higher powers of y bring nothing new.
  const powers = Array.from({ length: 33 }, (_, times) => times);
  fc.assert(
    fc.property(randomAutomaton, (A) => {
      const pumps = (x: readonly string[], y: readonly string[], z: readonly string[]) =>
        y.length > 0 && powers.every((i) => has(A, [...x, ...Array(i).fill(y).flat(), ...z]));
      for (const word of WORDS.filter((each) => each.length <= 3 && has(A, each))) {
        const hasCut = word.some((_, from) =>
          word.some((_, last) =>
            pumps(word.slice(0, from), word.slice(from, last + 1), word.slice(last + 1)),
          ),
        );
        for (const language of [A, A.minimize()]) {
          if (!hasCut) expect(() => language.pump(word)).toThrow(/cannot be pumped/);
          else {
            const { x, y, z, pumpingLength } = language.pump(word);
            expect([[...x, ...y, ...z], pumps(x, y, z)]).toEqual([word, true]);
            expect(x.length + y.length).toBeLessThanOrEqual(pumpingLength);
          }
        }
      }
    }),
  );
});
