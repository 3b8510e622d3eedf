import fc from "fast-check";
import { automaton, grammar } from "../../kernel";
import { readInput } from "../../kernel/theory/words/input";
import { matcherFor } from "../../kernel/theory/words/longest-match";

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

describe("a pattern takes its longest match", () => {
  const one = grammar`S -> token`;
  const texts = (token: RegExp, text: string) =>
    [...one.withTokens({ token }).tokenize(text)].map((each) => each.text);

  test.each([
    [/<|<=/, "a <= b", ["a", "<=", "b"]],
    [/[0-9]+|[0-9]+\.[0-9]+/, "3.14", ["3.14"]],
    [/x(a|ab)(c|bcd)?/, "xabcd xabc", ["xabcd", "xabc"]],
    [/a?(ab)?/, "ab", ["ab"]],
    [/a*(ab)*/, "aabab", ["aabab"]],
    [/do|double/i, "DOUBLE", ["DOUBLE"]],
    [/\p{L}|\p{L}😀./su, "𝒜😀\n", ["𝒜😀\n"]],
    [new RegExp("[\\w--\\d]|[a-z][0-9]", "v"), "a1", ["a1"]],
    [/^<$|^<=$/, "< <=", ["<", "<="]],
    [/a|a-\b|a-b-$|x/, "a-b a-b-", ["a-", "b", "a-b-"]],
    [/a{1,1000000000}|a+b/, "aab", ["aab"]],
    [/(a+)+b|a+/, "a".repeat(60), ["a".repeat(60)]],
  ])("%s in %j", (pattern, text, expected) => {
    expect(texts(pattern, text)).toEqual(expected);
  });

  test.each([
    [/<.*?>/, "<a><b>", ["<a>", "<b>"]],
    [/<(?!>)|<=/, "<=", ["<", "="]],
    [/(?<!x)<|<=/, "<=", ["<", "="]],
    [/(<)\1|<<=/, "<<=", ["<<", "="]],
  ])("but %s keeps JavaScript's meaning", (pattern, text, expected) => {
    expect(texts(pattern, text)).toEqual(expected);
  });

  test("in %token and %skip lines, in machines, and in a word that is an array", () => {
    const lines = "%token relop /<|<=/\n%skip /#|#[a-z]+/\n";
    for (const language of [
      grammar(`${lines}S -> relop`),
      automaton(`${lines}-> p -> "relop" q\n() q`),
    ]) {
      expect([language.accepts("<= #note"), language.accepts(["<="])]).toEqual([true, true]);
    }
  });

  test("even where its automaton has too many states to keep", () => {
    const text = Array.from({ length: 1200 }, (_, number) => number.toString(2)).join("");
    const end = text.lastIndexOf("1", text.length - 17) + 17;
    expect(texts(/0|[01]*1[01]{16}/, text)[0]).toHaveLength(end);
  });

  test("which is the longest text that JavaScript can be made to match", () => {
    const { pattern } = fc.letrec<{ pattern: string }>((tie) => ({
      pattern: fc.oneof(
        { maxDepth: 4, depthSize: "large" },
        fc.constantFrom(..."a b A . [ab] [^a] \\w \\n 😀 \\b \\B (?:^) (?:$) (?:)".split(" ")),
        fc.tuple(tie("pattern"), tie("pattern")).map((parts) => parts.join("")),
        fc.tuple(tie("pattern"), tie("pattern")).map((parts) => `(${parts.join("|")})`),
        fc
          .tuple(tie("pattern"), fc.constantFrom("*", "+", "?", "{2}", "{0,2}", "{2,}"))
          .map(([part, count]) => `${part.length === 1 ? part : `(${part})`}${count}`),
      ),
    }));
    const flags = fc.subarray([..."imsu"]).map((all) => all.join(""));
    const part = fc.string({ unit: fc.constantFrom(..."aaabbA\n😀"), maxLength: 3 });
    fc.assert(
      fc.property(pattern, flags, part, part, part, (source, flags, before, ...parts) => {
        const text = before + parts.join("");
        const rest = flags.includes("u") ? [...parts.join("")] : parts.join("").split("");
        // The look-ahead makes JavaScript backtrack until just `left` characters remain.
        const ends = [...rest.keys()].map((left) => {
          const forced = new RegExp(`(?:${source})(?=[^]{${left}}(?![^]))`, `${flags}y`);
          forced.lastIndex = before.length;
          return forced.test(text) ? forced.lastIndex : 0;
        });
        expect(matcherFor({ source, flags }).endOfMatch(text, before.length)).toBe(
          Math.max(before.length, ...ends),
        );
      }),
      { numRuns: 600 },
    );
  });
});

test("100,000 tokens are cut, and shown as a short table", () => {
  const tokens = g.tokenize("name = 12; // c\n".repeat(25_000));
  expect([tokens.size, [...tokens].at(-1)!.line]).toEqual([100_000, 25_000]);
  expect(tokens.toText()).toContain("of 100,000 tokens");
});
