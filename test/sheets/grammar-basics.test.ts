import { check, ebnf, grammar, regex, type Word } from "../../kernel";

const spaced = (words: Iterable<Word>) => [...words].map((word) => word.join(" "));

describe("1. Fortran's DATA statement", () => {
  const Data = ebnf`
    DataStat       = "DATA" DataDecl DataDeclRest.
    DataDeclRest   = ε | DataDeclRest [","] DataDecl.
    DataDecl       = DataNameList "/" DataValueList "/".
    DataNameList   = DataName | DataName "," DataNameList.
    DataName       = id | DataDoList.
    DataValueList  = DataValue | DataValueList "," DataValue.
    DataValue      = ( (num | id) ["*" (id | ("+"|"-"|ε) num | str)] ) |
                     ( ["+"|"-"] num | str ).
    DataDoList     = "(" ( id "(" id {"," id} ")" | DataDoList ) DataDoListRest ")".
    DataDoListRest = ε | DataDoListRest "," ( id ( "(" expr {"," expr} ")"
                                                 | "=" expr "," expr (ε | expr) )
                                            | DataDoList ).`;

  test("a) has 9 nonterminals and 13 terminals", () => {
    const vocabulary = Data.vocabulary();
    expect(vocabulary.nonterminals.join(" ")).toBe(
      "DataStat DataDeclRest DataDecl DataNameList DataName DataValueList DataValue DataDoList DataDoListRest",
    );
    expect(new Set(vocabulary.terminals)).toEqual(
      new Set("DATA , / * + - ( ) = id num str expr".split(" ")),
    );
    expect(vocabulary.toText()).toMatch(/9 nonterminals.*13 terminals/s);
  });

  test("b) has three shortest sentences, each derived without helpers", () => {
    const shortest = Data.shortestSentences();
    expect(spaced(shortest)).toEqual(["DATA id / id /", "DATA id / num /", "DATA id / str /"]);
    const working = shortest.explain().toText();
    for (const value of ["id", "num", "str"]) expect(working).toContain(`by DataValue → ${value}`);
  });

  test("c) has these recursions and no others", () => {
    const found = [...Data.recursions()].map(
      ({ nonterminal, direct, position }) =>
        `${nonterminal} ${direct ? "direct" : "indirect"} ${position}`,
    );
    expect(found).toEqual([
      "DataDeclRest direct left",
      "DataNameList direct right",
      "DataValueList direct left",
      "DataDoList direct central",
      "DataDoList indirect central",
      "DataDoListRest direct left",
      "DataDoListRest indirect central",
    ]);
    const symbols = [...Data.recursions()].flatMap((each) => each.derivation().forms.flat());
    expect([...Data.nonterminals, ...Data.terminals]).toEqual(expect.arrayContaining(symbols));
  });

  test("d) in BNF allows no sign before a string", () => {
    const bnf = grammar(String(Data.toBnf()));
    expect(spaced(bnf.sentences(9))).toEqual(spaced(Data.sentences(9)));
    expect(bnf.accepts("DATA id / + str /")).toBe(false);
    const { witness, acceptedBy } = check(bnf.extend("DataValue -> OptSign str"), Data);
    expect([witness?.join(" "), acceptedBy]).toEqual(["DATA id / + str /", "answer"]);
  });

  test("e) has one tree for the long sentence, and yet is ambiguous", () => {
    const long = "DATA id, id / num * str /, ( id(id), id = expr, expr ) / num * num /";
    expect(Data.parse(long).count).toBe(1);
    expect(Data.parse("DATA id / num /").count).toBe(2);
  });
});

describe("2. Odd decimal integers", () => {
  const reference = regex`[+-]?([1-9][0-9]*)?[13579]`;
  const bnf = grammar`
    Z   -> + ZF | - ZF | ZF
    ZF  -> UZ | MZ
    UZ  -> 1 | 3 | 5 | 7 | 9
    MZ  -> SZ MTZ UZ
    SZ  -> 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
    MTZ -> 0 MTZ | 1 MTZ | 2 MTZ | 3 MTZ | 4 MTZ | 5 MTZ | 6 MTZ | 7 MTZ | 8 MTZ | 9 MTZ | ε`;
  const oneRule = (between: string) => {
    const digits = (all: string) => [...all].map((digit) => `"${digit}"`).join(between);
    return ebnf(
      `Z = ["+" | "-"] [(${digits("123456789")}) {${digits("0123456789")}}] (${digits("13579")}).`,
    );
  };

  test.each([
    ["BNF", bnf],
    ["one EBNF rule", oneRule(" | ")],
  ])("in %s are proved equal to the expression", (_, G) => {
    expect(G.toAutomaton().compare(reference).equivalent).toBe(true);
    expect(check(G, reference)).toMatchObject({ ok: true, exact: true });
    expect(["-101", "011", "10", "+"].map((word) => G.accepts(word))).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  test("the BNF grammar is not right-linear", () => {
    expect(check(bnf, reference, { form: "right-linear" }).brokenForms).toEqual(["right-linear"]);
  });

  test("commas in place of bars lose the number 1", () => {
    expect(check(oneRule(", "), reference)).toMatchObject({
      witness: ["1"],
      acceptedBy: "reference",
    });
  });
});

describe("3. Grammars as objects", () => {
  test("a) without ε-rules", () => {
    const G = grammar("S -> A B C\nA -> eps | B B\nB -> C C | a\nC -> A A | b");
    const expected = grammar`
      S' -> ε | S
      S  -> A | A B | A B C | A C | B | B C | C
      A  -> B | B B
      B  -> C | C C | a
      C  -> A | A A | b`;
    expect([...G.nullable()]).toEqual(["S", "A", "B", "C"]);
    expect(G.removeEpsilon().start).toBe("S'");
    expect(new Set(G.removeEpsilon().rules)).toEqual(new Set(expected.rules));
  });

  const G = grammar`
    G(S):
    S -> a B | b A
    A -> a | a S | b A A
    B -> b | b S | a B B`;

  test("b) the 28 sentences up to length 6 have as many a as b", () => {
    const sentences = [...G.sentences(6)];
    expect([2, 4, 6].map((n) => sentences.filter((word) => word.length === n).length)).toEqual([
      2, 6, 20,
    ]);
    expect(G.sentences(6).size).toBe(28);
    for (const word of sentences)
      expect(word.filter((s) => s === "a")).toHaveLength(word.length / 2);
  });

  test("c) membership in that set is not membership in the language", () => {
    const set = G.sentences(6);
    expect(["a b", "a b b a", "a b b a b a"].map((word) => set.has(word))).toEqual([
      true,
      true,
      true,
    ]);
    expect(["a a b", "a a a b", "a a a a b"].map((word) => set.has(word))).toEqual([
      false,
      false,
      false,
    ]);
    expect([set.has("a a a a b b b b"), G.accepts("a a a a b b b b")]).toEqual([false, true]);
  });
});
