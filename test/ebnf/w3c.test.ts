import fc from "fast-check";
import { ebnf, grammar, LimitError } from "../../kernel";
import { allWords } from "../support/brute-force";
import { errorOf, notesOf, partsOf } from "../support/reading";

const w3c = (text: string) => ebnf(`${text}\n%notation w3c`);

function expectLanguage(text: string, accepted: string[], rejected: string[]) {
  const g = ebnf(text);
  expect(partsOf(ebnf(String(g)))).toEqual(partsOf(g));
  for (const same of [g, ebnf(String(g)), grammar(String(g.toBnf()))]) {
    expect(accepted.filter((word) => !same.accepts(word))).toEqual([]);
    expect(rejected.filter((word) => same.accepts(word))).toEqual([]);
  }
  return g;
}

describe("the W3C's EBNF", () => {
  test.each([
    [`s ::= '"' [^"]* '"'`, ['""', '"a ε\n😀"'], ['"a"b"', ' "a"']],
    ["s ::= 'a' #x20 [#x30-#x39#x1F600]", ["a 1", "a 😀"], ["a1", "a  1", "a\t1"]],
    ["s ::= [0-9]+ ([eE] [-+]? [0-9]+)?", ["1e5", "1E-5"], ["1eE5", "1 e5"]],
    ["s ::= [^a\\] '\\' [a-]", ["b\\a", "b\\-"], ["\\\\a", "b\\b"]],
    ["[1] s ::= t t\n[2a] t\n ::= [12]", ["12"], ["1 2", "13"]],
    ["s ::= 'if' ' ' id\nid ::= [a-z]+", ["if iffy", "if if"], ["ifx"]],
    ["s ::= ([a-z] - [aeiou] - 'y')+", ["xz"], ["xa", "y"]],
    ["s ::= [a-zA-Z]+ - (('X' | 'x') ('M' | 'm') ('L' | 'l'))", ["xm", "xmls"], ["xMl"]],
    ["s ::= '[[' (c* - (c* ']]' c*)) ']]'\nc ::= [#x20-#xFF]", ["[[a]b]]"], ["[[a]]b]]"]],
    ["s ::= [a-c] ++ #x2C", ["a", "a,b"], ["", "a,"]],
  ])("%j", (text, accepted, rejected) => {
    expect(notesOf(expectLanguage(text, accepted, rejected))).toBe("");
  });

  test("displays as typed, with the numbers of its rules", () => {
    const g = ebnf(`[7] Text ::= ( [^<&] - '"' )+ | #xA [ WFC: No Tags ]`);
    expect(g.toText()).toMatch(/\[7\] +Text ::= \( \[\^<&\] - '"' \)\+ \| #xA/);
    expect(g.toText()).toContain("space included");
    expect(notesOf(g)).toContain("not checked");
    expect(g.railroad().toText()).toContain("[^<&]");
  });

  test("small classes are their characters, so that words can be listed", () => {
    expect([...ebnf("s ::= #x61 [0-1]").words(2)]).toEqual([
      ["a", "0"],
      ["a", "1"],
    ]);
  });

  test.each([
    ["s ::= p - 'ab'\np ::= 'a' p? 'b'", "left side alone"],
    ["s ::= 'let' [a-z]", "<?TOKENS?>"],
    ["s ::= [a-z] [http://example.org/names#Name]", "another document"],
    ["s ::= [a-z] Name", "matches no text"],
    ["s ::= 'a' [tail]\ntail ::= 'b'", "For an option"],
    ["s ::= [^\\n]", "backslash"],
    ["s ::= 'a' &'b' / 'c'", "look-ahead"],
  ])("a note on %j", (text, note) => expect(notesOf(w3c(text))).toContain(note));

  test.each([
    ["[1] s ::= ( 'a'", 1, 11, "not closed"],
    ["[1] s ::= 'a\n", 1, 11, "no escapes"],
    ["[1] s ::= [z-a]", 1, 12, "downwards"],
    ["[1] s ::= #x110000", 1, 11, "no character"],
    ["[1] s ::= { 'a' }", 1, 11, "( … )*"],
    ["[1] s ::= 'a' -", 1, 15, "should follow"],
  ])("an error in %j", (text, line, column, cause) => {
    const error = errorOf(() => ebnf(text));
    expect([error.line, error.column]).toEqual([line, column]);
    expect(error.message).toContain(cause);
  });

  test("deep brackets, and long chains of exceptions or rules, meet a limit", () => {
    const chain = Array.from({ length: 3000 }, (_, at) => `r${at} ::= r${at + 1}`).join("\n");
    for (const text of [
      `s ::= ${"(".repeat(5000)}`,
      `s ::= 'a'${" - 'b'".repeat(5000)}`,
      `s ::= ${"& ".repeat(5000)}'a'`,
      `s ::= [ab]* - ([ab]* 'a'${" [ab]".repeat(9)})`,
      `s ::= r0 - 'a'\n${chain}\nr3000 ::= 'b'`,
    ])
      expect(() => w3c(text)).toThrow(LimitError);
  });

  test("an expression has the language of its definition", () => {
    type Defined = { text: string; has: (word: string) => boolean };
    const splits = (word: string, from: number) =>
      [...Array(word.length + 1).keys()]
        .slice(from)
        .map((at) => [word.slice(0, at), word.slice(at)]);
    const star = (x: Defined, word: string): boolean =>
      word === "" || splits(word, 1).some(([head, tail]) => x.has(head) && star(x, tail));
    const { expression } = fc.letrec<{ expression: Defined }>((tie) => {
      const pair = (sign: string, has: (x: Defined, y: Defined, word: string) => boolean) =>
        fc.tuple(tie("expression"), tie("expression")).map(([x, y]) => ({
          text: `(${x.text} ${sign} ${y.text})`,
          has: (word: string) => has(x, y, word),
        }));
      return {
        expression: fc.oneof(
          { maxDepth: 3, depthSize: "large" },
          fc.constantFrom("[a-c]", "[^a]", "[^ b]", "[ a]", "'ab'", "' '", "''").map((text) => ({
            text,
            has: (word: string) => RegExp(`^${text.replaceAll("'", "")}$`).test(word),
          })),
          pair("", (x, y, word) => splits(word, 0).some(([a, b]) => x.has(a) && y.has(b))),
          pair("|", (x, y, word) => x.has(word) || y.has(word)),
          pair("-", (x, y, word) => x.has(word) && !y.has(word)),
          tie("expression").map((x) => ({ text: `(${x.text})*`, has: (w: string) => star(x, w) })),
        ),
      };
    });
    const words = [...allWords(["a", "b", " ", "ε"], 3)].map((word) => word.join(""));
    fc.assert(
      fc.property(expression, ({ text, has }) => {
        const g = ebnf(`s ::= ${text} #x21`);
        expect(words.filter((word) => g.accepts(`${word}!`))).toEqual(words.filter(has));
      }),
    );
  });
});

describe("rules for tokens", () => {
  const SUM =
    "sum ::= 'let' Id '=' Num ('+' Num)* End\n<?TOKENS?>\nId ::= [a-z]+ - 'no'\nNum ::= Digit+\nDigit ::= [0-9]\nEnd ::= $";

  test("become token classes, and space is passed over", () => {
    const g = expectLanguage(
      SUM,
      ["let x = 12 + 3", "let letter=1"],
      ["letx=1", "let no=1", "let x=1 2"],
    );
    expect([g.nonterminals, g.terminals]).toEqual([["sum"], ["let", "Id", "=", "Num", "+"]]);
    expect(g.ll().ok).toBe(true);
    expect(g.railroad("Digit").toText()).toContain("[0-9]");
    expect(notesOf(g)).toBe("");
  });

  test.each([
    "Gap ::= #x20+ | '/*' (.* - (.* '*/' .*)) '*/' /* ws: definition */",
    "@pass #x20 | '/*' [^*]* '*/'",
  ])(
    "may define space, as in %j",
    (line) =>
      void expectLanguage(`${SUM}\n${line}`, ["let/* a */x =/**/1"], ["let\tx=1", "let x=/**/*/1"]),
  );

  test("skip nothing where the other rules use a token for space", () => {
    expectLanguage("s ::= W S W\n@terminals\nW ::= [a-z]+\nS ::= #x20", ["a bc"], [" a b", "a  b"]);
  });

  test("a token for space may be empty, and one for line breaks is none", () => {
    expectLanguage("s ::= D D S\n@terminals\nD ::= [0-9]\nS ::= #x20*", ["12", "12 "], ["1 2"]);
    expectLanguage("s ::= D D L\n@terminals\nD ::= [0-9]\nL ::= #xA", ["1 2\n"], ["1\n2\n"]);
  });

  test.each([
    ["s ::= A B\n<?TOKENS?>\nA ::= [a-z]+\nB ::= [a-z]", "match the same text"],
    ["s ::= A 'b'\n<?TOKENS?>\nA ::= 'a' A?", "needs recursion"],
    ["s ::= t 'b'\nt ::= 'a' 'a' /* ws: explicit */\n<?TOKENS?>\nU ::= 'u'", "goes by characters"],
  ])("go by characters where no scanner can cut the text: %j", (text, cause) => {
    expect(notesOf(expectLanguage(text, [" aa b ", "aab"], ["a a b"]))).toContain(cause);
  });

  test("may share a name with a syntax rule", () => {
    const text = "s ::= N N\nN ::= N^Token | '?'\n<?TOKENS?>\nN ::= [a-z]+";
    expect(Number(expectLanguage(text, ["ab ?"], ["ab"]).parse("a b").count)).toBe(1);
  });

  test("may follow rules in Wirth's style", () => {
    const text = `L = Text { "," Text } .\n<?TOKENS?>\nText = """" { [^"] } """" .`;
    expect(expectLanguage(text, ['"a, b" , ""'], ['"a" "b"']).terminals).toEqual(["Text", ","]);
  });

  test("stay when rules or patterns are added", () => {
    const g = ebnf(SUM)
      .extend("sum ::= Num\nNum ::= '0x' [0-9a-f]+")
      .withTokens({}, { skip: /#.*/ });
    expect(ebnf(String(g)).accepts("0xff # hex")).toBe(true);
  });
});
