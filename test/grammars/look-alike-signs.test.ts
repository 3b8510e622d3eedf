import { automaton, grammar, pda, regex } from "../../kernel";

describe("signs that print alike are one sign in a word", () => {
  test("for a grammar copied from a PDF", () => {
    const g = grammar("S -> S S ∗ | S S − | a");
    expect(["aa*", "aa∗", "aa-", "aa–", "aa−"].filter((word) => !g.accepts(word))).toEqual([]);
    expect([g.accepts(["a", "a", "*"]), g.accepts("aa+")]).toEqual([true, false]);
  });

  test("for a word copied from a PDF, also within a longer terminal", () => {
    expect(grammar('S -> a "<-" a | a "<" a * a').accepts("a <− a")).toBe(true);
    expect(grammar("E -> E - E | E * E | a").accepts("a – a ∗ a")).toBe(true);
  });

  test("for machines and expressions", () => {
    expect(regex('"-"?1').accepts("−1")).toBe(true);
    expect(automaton('-> p -> "∗" q\n() q').accepts("*")).toBe(true);
    expect(pda('stack: Z\n-> p -"−",Z/Z-> q\n() q').accepts("-")).toBe(true);
  });

  test("unless the alphabet has both", () => {
    const g = grammar("S -> a - a | − b");
    const words = ["a-a", "−b", "a−a", "-b", "a–a"];
    expect(words.filter((word) => g.accepts(word))).toEqual(["a-a", "−b"]);
  });

  test("or a pattern takes the other", () => {
    const g = grammar("%token dash /–/\nS -> a - a | dash b");
    expect(["–b", "a–a", "a−a"].map((word) => g.accepts(word))).toEqual([true, false, true]);
  });
});
