import fc from "fast-check";
import { ebnf, grammar, LimitError } from "../../kernel";
import { allWords } from "../support/brute-force";
import { errorOf, notesOf, partsOf, rulesOf } from "../support/reading";

const CONST_DEF = `
ConstDef = 'const' Type ident Init { ',' ident Init } ';' .
Type     = 'bool' | 'int' .
Init     = '=' ( false | true | [ '+' | '-' ] number ) .`;

describe("dialects", () => {
  test.each([
    ["Wirth", 'S = ["a"] {"b" | "c"} "d" {"d"}.'],
    ["ISO", "(* a list *) S = [ 'a' ], { b or c }, { 'd' }- ; b or c = 'b' | 'c' ;"],
    ["postfix", "S ::= a? (b | c)* d+"],
    ["classes", "/* W3C */ S ::= 'a'? [b-c]* 'd'+"],
    ["BNF with brackets", "<s> ::= [a] <b or c>* {d}+\n<b or c> ::= b\n  | c"],
    ["ranges", 'S -> ("a" | ε) {"b".."c"} "d"+ ; // the end'],
    ["LaTeX", "S &\\to [a]\\,\\{ b \\mid c \\}\\; d+ \\\\"],
  ])("%s", (_, text) => {
    const g = ebnf(text);
    for (const word of allWords(["a", "b", "c", "d"], 4)) {
      expect([word, g.accepts(word)]).toEqual([word, /^a?[bc]*d+$/.test(word.join(""))]);
    }
    expect(partsOf(ebnf(String(g)))).toEqual(partsOf(g));
  });

  test("a rule ends at either sign, or where the next one starts", () => {
    expect(rulesOf(ebnf("S -> A ;\nA -> begin B end . B -> x\n y\nB -> z"))).toEqual([
      "S → A",
      "A → begin B end",
      "B → x y",
      "B → z",
    ]);
  });

  test("commas where bars belong are a sequence, and a note says so", () => {
    const g = ebnf("Z = [+ | -] (1, 3, 5).");
    expect([g.accepts("1"), g.accepts("-135")]).toEqual([false, true]);
    expect(notesOf(g)).toContain("For a choice, put bars between them");
  });

  test.each([
    ["E = E + T | T. T = x.", 'write "+"'],
    ['S = 3 * "a".', "3 times"],
    ["S = {[a]}.", "infinitely many trees"],
    ["Expr = Trem {x}. Term = x.", "looks like “Term”"],
  ])("a note on %s", (text, note) => expect(notesOf(ebnf(text))).toContain(note));

  test.each([
    ["S = ( a | b .", 1, 5, "not closed"],
    ["S = [ a ) .", 1, 5, "“)” comes first"],
    ["S = a } .", 1, 7, "closes no bracket"],
    ["S = a ; b .", 1, 7, 'write ";"'],
    ["S = a.\n| b.", 2, 1, "remove the sign that ends"],
    ["S = id { , id }.", 1, 10, 'write ","'],
    ['S = a - "b".', 1, 7, "exception"],
    ["S = a (* b.", 1, 7, "comment is not closed"],
    ["a B = B a.", 1, 1, "not context-free"],
    ["S = a T = b.", 1, 9, "second “=”"],
  ])("an error in %s", (text, line, column, cause) => {
    const error = errorOf(() => ebnf(text));
    expect([error.line, error.column]).toEqual([line, column]);
    expect(error.message).toContain(cause);
  });

  test("deep brackets and huge repeats meet a limit, and what is within it displays", () => {
    const nested = (depth: number) => `S = ${"[a (".repeat(depth)}b${")+]".repeat(depth)}.`;
    expect(() => ebnf(nested(2000))).toThrow(LimitError);
    expect(() => ebnf('S = 9999 * 9999 * "a".')).toThrow(LimitError);
    expect(ebnf(nested(250)).toText()).toContain("S");
  });
});

describe("an EBNF grammar", () => {
  const g = ebnf(CONST_DEF);

  test("has the user's own symbols, and displays as typed", () => {
    expect(g.nonterminals).toEqual(["ConstDef", "Type", "Init"]);
    expect(g.terminals).toEqual("const ident , ; bool int = false true + - number".split(" "));
    expect(g.toText()).toContain('"=" ( false | true | [ "+" | "-" ] number ) .');
  });

  test("converts to BNF with readable names, and shows both forms", () => {
    const bnf = g.toBnf();
    expect(String(bnf).split("\n")).toEqual([
      "ConstDef -> const Type ident Init IdentInitList ;",
      "IdentInitList -> , ident Init IdentInitList | ε",
      "Type -> bool | int",
      "Init -> = FalseOrTrueOrNumber",
      "OptSign -> + | - | ε",
      "FalseOrTrueOrNumber -> false | true | OptSign number",
    ]);
    expect(bnf.nonterminals).toHaveLength(6);
    expect(bnf.explain().toText()).toMatch(/becomes\s+OptSign[^]*EBNF[^]*BNF/);
  });

  test("helpers avoid the user's names", () => {
    expect(ebnf("S = [a] OptA. OptA = b.").toBnf().nonterminals).toEqual(["S", "OptA2", "OptA"]);
  });

  test("is drawn as railroads, as a plain grammar is", () => {
    const tracks = (exhibit: any) => exhibit.view().map((block: any) => block.track);
    const [a, bypass] = [
      { kind: "terminal", name: "a" },
      { kind: "sequence", parts: [] },
    ];
    expect(tracks(ebnf("S = {a}.").railroad())).toEqual([
      { kind: "choice", parts: [bypass, { kind: "loop", body: a }] },
    ]);
    expect(tracks(grammar("S -> a | ε").railroad())).toEqual([
      { kind: "choice", parts: [a, bypass] },
    ]);
    expect(tracks(g.railroad("Init"))).toHaveLength(1);
  });

  test("is extended in EBNF", () => {
    const longer = g.extend('Type = "long" {"long"}.');
    expect(longer.accepts("const long long ident = number;")).toBe(true);
    expect(longer.nonterminals).toEqual(g.nonterminals);
  });
});

describe("the conversion", () => {
  /** An expression as text, with the number of ways in which it matches a word, by the definition. */
  type Counted = { text: string; ways: (word: string) => number };
  const cuts = (word: string, from: number) =>
    Array.from({ length: word.length + 1 - from }, (_, i) => i + from);
  const then = (x: Counted["ways"], y: Counted["ways"], word: string, least = 0) =>
    cuts(word, least).reduce((sum, at) => sum + x(word.slice(0, at)) * y(word.slice(at)), 0);
  const star = (x: Counted) =>
    function ways(word: string): number {
      return word === "" ? 1 : then(x.ways, ways, word, 1);
    };
  const { expression } = fc.letrec<{ expression: Counted }>((tie) => {
    const inner = tie("expression");
    const filled = inner.filter((x) => x.ways("") === 0);
    return {
      expression: fc.oneof(
        { maxDepth: 4, depthSize: "large" },
        fc
          .constantFrom("a", "b", "")
          .map((s) => ({ text: `"${s}"`, ways: (w: string) => Number(w === s) })),
        fc.tuple(inner, inner).map(([x, y]) => ({
          text: `${x.text} ${y.text}`,
          ways: (w: string) => then(x.ways, y.ways, w),
        })),
        fc.tuple(inner, inner).map(([x, y]) => ({
          text: `(${x.text} | ${y.text})`,
          ways: (w: string) => x.ways(w) + y.ways(w),
        })),
        inner.map((x) => ({
          text: `[${x.text}]`,
          ways: (w: string) => x.ways(w) + Number(w === ""),
        })),
        filled.map((x) => ({ text: `{${x.text}}`, ways: star(x) })),
        filled.map((x) => ({
          text: `(${x.text})+`,
          ways: (w: string) => then(x.ways, star(x), w),
        })),
      ),
    };
  });

  test("gives a word as many trees as it has ways to match", () => {
    fc.assert(
      fc.property(expression, ({ text, ways }) => {
        const bnf = ebnf(`S = ${text}.`).toBnf();
        for (const word of allWords(["a", "b"], 3))
          expect(Number(bnf.parse(word).count)).toBe(ways(word.join("")));
      }),
    );
  });
});
