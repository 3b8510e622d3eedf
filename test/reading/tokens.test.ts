import fc from "fast-check";
import { grammar } from "../../kernel";
import { readInput } from "../../kernel/theory/words/input";

const plain = grammar`
  Block -> Stmt Block | ε
  Stmt  -> if ident == number | ident = number ; | ident / ident`;
const g = plain.withTokens(
  { ident: /^[a-z]\w*$/i, number: /\d+/g },
  { skip: [/\/\/.*/, /\/\*[^]*?\*\//] },
);
const cut = (text: string) => [...g.tokenize(text)].map((token) => token.terminal).join(" ");

test("the longest match wins, and a keyword beats a class only on a tie", () => {
  expect(cut("if iffy==10")).toBe("if ident == number");
  expect(cut("a/b // c\n/* d\n*/ =")).toBe("ident / ident =");
});

test("the name of a class stands for its token, unless the text needs the patterns", () => {
  expect(cut("ident = number;")).toBe("ident = number ;");
  expect(cut("number = 1;")).toBe("ident = number ;");
  expect(g.accepts(["x", "=", "number", ";"])).toBe(true);
});

test("tokens know their line and column", () => {
  expect([...g.tokenize("/*😀*/ x\r\n  ?")]).toEqual([
    { terminal: "ident", text: "x", line: 1, column: 7 },
    { terminal: undefined, text: "?", line: 2, column: 3 },
  ]);
  expect(g.tokenize("x ?").ok).toBe(false);
  expect(JSON.stringify((g.tokenize("x = 1").explain() as any).view())).toContain(
    "fits the pattern of",
  );
});

test("a rejection shows the place, what stands there and what was expected", () => {
  const shown = g.parse("x = 1;\ny = z;").toText();
  expect(shown).toMatch(/line 2, column 5, .?z.? \(ident\) does not fit\. Expected .?number/);
  expect(shown).toMatch(/y = z;\n\s* {4}\^/);
});

test("the classes are part of the value, and the grammar that they were added to is unchanged", () => {
  expect(grammar(String(g)).accepts("x = 1; // c")).toBe(true);
  expect(plain.accepts("x = 1;")).toBe(false);
});

test("ε is the empty word unless it is a symbol", () => {
  expect([" ε ", "λ", ""].map((text) => readInput(text, ["a"]).texts)).toEqual([[], [], []]);
  expect(readInput("ε", ["ε"]).texts).toEqual(["ε"]);
});

test("wrong arguments are named", () => {
  expect(() => plain.withTokens({ idnet: /x/ })).toThrow(/Did you mean “ident”/);
  expect(() => plain.withTokens({ ident: "x" as any })).toThrow(/regular expression/);
  expect(() => plain.accepts(5 as any)).toThrow(/text or an array/);
});

test("literals are cut as by trying each at each place", () => {
  const text = (maxLength: number) =>
    fc.string({ unit: fc.constantFrom("+", "-", "😀"), minLength: 1, maxLength });
  fc.assert(
    fc.property(fc.uniqueArray(text(3)), text(12), (alphabet, word) => {
      const expected = [];
      for (let rest = word; rest !== ""; rest = rest.slice(expected.at(-1)!.length)) {
        const fitting = alphabet.filter((name) => rest.startsWith(name));
        expected.push(fitting.sort((a, b) => b.length - a.length)[0] ?? [...rest][0]);
      }
      expect(readInput(word, alphabet).texts).toEqual(expected);
    }),
  );
});

test("100,000 tokens are cut, and shown as a short table", () => {
  const tokens = g.tokenize("name = 12; // c\n".repeat(25_000));
  expect([tokens.size, [...tokens].at(-1)!.line]).toEqual([100_000, 25_000]);
  expect(tokens.toText()).toContain("of 100,000 tokens");
});
