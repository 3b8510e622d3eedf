import fc from "fast-check";
import { automaton, regex } from "../../kernel";
import { witnessByAntichains } from "../../kernel/theory/automata/antichains";
import { sideBySide } from "../../kernel/theory/automata/compare";
import { allWords, nfaAccepts } from "../support/brute-force";
import { randomNfa } from "../support/random";

const WORDS = allWords(["a", "b"], 7);

test("antichains give the first shortest witness, one way and both ways", () => {
  fc.assert(
    fc.property(randomNfa, randomNfa, fc.boolean(), (left, right, bothWays) => {
      const shows = (word: string[]) =>
        nfaAccepts(left, word) !== nfaAccepts(right, word) && (bothWays || nfaAccepts(left, word));
      const found = witnessByAntichains(
        sideBySide(left, right),
        left.stateCount,
        bothWays,
        Infinity,
      );
      const witness = Array.isArray(found) ? found.map((symbol) => "ab"[symbol]) : undefined;
      expect(found).not.toBe("unknown");
      const first = WORDS.find(shows);
      if (first || !witness) expect(witness).toEqual(first);
      else expect(shows(witness)).toBe(true);
    }),
    { numRuns: 500 },
  );
});

test("a search that is out of work does not answer", () => {
  const [{ nfa }, other] = [automaton`->() p -> a p`, automaton`->() q -> a q`] as any[];
  expect(witnessByAntichains(sideBySide(nfa, other.nfa), 1, true, 3)).toBe("unknown");
});

describe("automata whose subsets would number 2^101", () => {
  const R = regex`(a|b)*a(a|b)^100`;

  test("are found equal", () => {
    const other = regex`(a*b*)*a(b|a)^100`;
    expect([R.compare(other).equivalent, R.inclusion(other).ok]).toEqual([true, true]);
  });

  test("differ in a word that no short one shows", () => {
    const wider = regex`(a|b)*a(a|b)^100 | (a|b)*b(a|b)^50b(a|b)^49`;
    const witness = [...`b${"a".repeat(50)}b${"a".repeat(49)}`];
    expect(R.compare(wider)).toMatchObject({ witness, acceptedBy: "second" });
    expect(wider.compare(R)).toMatchObject({ witness, acceptedBy: "first" });
    expect([R.inclusion(wider).ok, wider.inclusion(R).witness]).toEqual([true, witness]);
  });

  test("display their verdict", () => {
    expect(R.compare(regex`(a|b)*a(a|b)^101`).toText()).toContain("aaaaaaaaaa");
  });
});
