import { automaton, ebnf, grammar } from "../../kernel";

describe("%exact", () => {
  const g = grammar('%exact\n%token num /[0-9]+/\n%skip /#.*/\nS -> num " " num | ε');
  const verdicts = { "1 23": true, "": true, "1 2#x": true, "1  2": false, "1 2\n": false };
  const spelledOut = { "num num": false, ε: false, " ": false };

  test.each([
    ["a grammar", () => g],
    ["its text", () => grammar(String(g))],
    ["its normal form", () => g.toCnf()],
    ["its PDA", () => g.toPda()],
    ["its automaton's text", () => automaton(String(g.toAutomaton()))],
    ["more patterns", () => g.withTokens({ num: /\d+/ })],
  ])("holds for %s", (_, make) => {
    const value = make();
    for (const [word, verdict] of Object.entries({ ...verdicts, ...spelledOut }))
      expect([word, value.accepts(word)]).toEqual([word, verdict]);
  });

  test("an array still names a class", () => expect(g.accepts(["num", " ", "7"])).toBe(true));

  test("needs no pattern", () => {
    const bare = ebnf(String(ebnf('%exact\nS = "a" "b".')));
    expect([bare.accepts("ab"), bare.accepts("a b")]).toEqual([true, false]);
  });
});
