import fc from "fast-check";
import {
  AutomatonBuilder,
  configure,
  LimitError,
  NerodeError,
  NotationError,
  regex,
} from "../../kernel";
import { Regex } from "../../kernel/api/regex/regex";
import {
  chain,
  EMPTY_SET,
  EMPTY_WORD,
  type Expression,
  repeat,
  symbols,
  symbolsIn,
} from "../../kernel/theory/regex/expression";
import type { Plus } from "../../kernel/view/regex/regex";
import { shown, spelled } from "../automata/support";

afterEach(() => configure("defaults"));

test.each([
  ["b a* | a", "ba*|a"],
  ["(a ∪ b)∗ · c", "(a|b)*c"],
  [String.raw`\left(a \mid b\right)^* \cdot c^{+} \cup \varepsilon \cup \emptyset`, "(a|b)*c+|ε|∅"],
  ["(a|)(eps|λ|'')", "(a|ε)(ε|ε|ε)"],
  ["a^3 b² c{2,} d{1,2} e⁺", "a{3}b{2}c{2,}d{1,2}e+"],
  [String.raw`[a-e_]\d[-+]`, String.raw`[a-e_][0-9][\-+]`],
  [String.raw`"id" (\+ “id” | '*')`, `"id"("+""id"|"*")`],
  ["e p s", "e·p·s"],
  ["alphabet: a, b, c\nΣ[^a]", "[abc][bc]"],
  ["Σ = {0, 1}\n0*", "alphabet: 0, 1\n0*"],
  ["ä😀", "ä😀"],
])("%s is read as %s", (text, printed) => expect(String(regex(text))).toBe(printed));

test("union binds weakest", () => expect(regex`b a* | a`.accepts("a")).toBe(true));

describe("+ between two expressions", () => {
  test("is one or more by default, and the display says so", () => {
    expect(spelled(regex`a+b`.words(3))).toEqual(["ab", "aab"]);
    expect(shown(regex`a+b`)).toMatch(/one or more.*plus: "union"/);
    expect(shown(regex`(a|b)+`)).not.toContain("one or more");
  });

  test("is union by an option, or for a whole notebook", () => {
    expect(spelled(regex("a+b", { plus: "union" }).words(3))).toEqual(["a", "b"]);
    const repeated = regex`a+b`;
    configure({ plus: "union" });
    expect(shown(regex`(a+b)*c`)).toMatch(/^\(a \+ b\)\*c\n\n\+ is read as union/);
    expect(regex(String(repeated)).compare(repeated).equivalent).toBe(true);
  });
});

test("symbols of several letters", () => {
  const R = regex("if cond then (else | ε)", { symbols: "words" });
  expect(R.alphabet).toEqual(["cond", "else", "if", "then"]);
  expect(R.accepts("if cond then")).toBe(true);
  expect(shown(regex`if cond then`)).toContain('write "if"');
});

test("an expression that is put in counts as bracketed", () => {
  expect(String(regex`${regex`a|b`}*c`)).toBe("(a|b)*c");
});

test.each([
  ["a(b|c", 2, /not closed/],
  ["ab)", 3, /closes nothing/],
  ["a|*b", 3, /nothing to apply to/],
  ["[a-", 1, /class is not closed/],
  ["[z-a]", 2, /backwards/],
  ['a"bc', 2, /quote is not closed/],
  ["a{3,2}", 2, /backwards/],
  ["{a}b", 1, /choice as \(a\|b\)/],
  ["a^n", 2, /count is expected/],
  [String.raw`a\q`, 2, /not an escape/],
  ["[^a]", 1, /alphabet/],
  ["alphabet: a\nab", 2, /b is not in the alphabet/],
  [" ", 2, /no expression/],
])("%s is refused at column %d", (text, column, message) => {
  expect(() => regex(text)).toThrow(NotationError);
  expect(() => regex(text)).toThrow(message);
  expect(() => regex(text)).toThrow(`column ${column}:`);
});

test.each([
  "(".repeat(10_000),
  `a${"*".repeat(10_000)}`,
  "((a^1000)^1000)^1000",
  "[0-\u{ccccc}]",
  `a^${"9".repeat(400)}`,
])("what is too deep or too large meets a limit (%#)", (text) =>
  expect(() => regex(text)).toThrow(LimitError),
);

test("any text gives one of our errors, or a value that reads back", () => {
  const piece = fc.constantFrom(
    ..."ab01()[]{}|*+?^-,.\\\"' \nεΣ∅·²😀\u0301".match(/[^]/gu)!,
    "eps",
    "alphabet:",
    "\\u{a}",
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
      let R;
      try {
        R = regex(pieces.join(""));
      } catch (error) {
        return expect(error).toBeInstanceOf(NerodeError);
      }
      const again = regex(String(R));
      expect([String(again), again.alphabet, again.compare(R).witness]).toEqual([
        String(R),
        R.alphabet,
        undefined,
      ]);
    }),
    { numRuns: 2000 },
  );
});

test("any name can be a symbol", () => {
  const name = fc.oneof(
    fc.constantFrom("__proto__", 'a"b', "\\N", "$x$", "eps", "ε", "Σ", " ", "\n", ","),
    fc.string({ unit: "binary", minLength: 1, maxLength: 2 }),
  );
  fc.assert(
    fc.property(name, name, (first, second) => {
      const A = new AutomatonBuilder()
        .start(0)
        .transition(0, [first], 1)
        .transition(1, [second], 1)
        .accept(1)
        .build();
      expect([...regex(String(A.toRegex())).words(2)]).toEqual([[first], [first, second]]);
    }),
  );
});

describe("plain text reads back", () => {
  const firstLine = (R: Regex) => R.toText().split("\n")[0];

  test.each([
    ["0^3 1", "repeat", "0^3 1"],
    ["0^3 a", "repeat", "0^3a"],
    ["0^+1", "union", "0^+1"],
    ["0^+1", "repeat", "0+1"],
    ["a{2,5} b{2,}", "repeat", "a{2,5}b{2,}"],
    ['"ab"* "U" c', "repeat", '"ab"* "U" c'],
    ["e p s", "repeat", "e·p·s"],
    ['"ɛ"', "repeat", '"ɛ"'],
  ] as const)("%s, with + as %s, is %s", (text, plus, printed) =>
    expect(firstLine(regex(text, { plus }))).toBe(printed),
  );

  test("positions do not run into symbols that are digits", () => {
    const working = regex("(0|1)*1").toAutomaton({ method: "glushkov" }).explain().toText();
    expect(working).toContain("(0₁|1₂)*1₃");
    expect(working).toContain("begin with 0₁, 1₂ or 1₃");
  });

  const name = fc.oneof(
    fc.constantFrom(..."01abU"),
    fc.constantFrom(...'+*^{},.~$/ ->=_\\"εɛ𝜀Σø²😀\n', "id", "10", "eps", "a b"),
  );
  const counts = fc.constantFrom(
    ...[0, 1, 2].flatMap((min) => [min, min + 1, Infinity].map((max) => [min, max])),
  );
  const { expression } = fc.letrec<{ expression: Expression }>((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      name.map((each) => symbols([each])),
      fc.constantFrom(
        EMPTY_SET,
        EMPTY_WORD,
        symbols([..."0123"]),
        chain(
          "concat",
          [..."eps"].map((letter) => symbols([letter])),
        ),
      ),
      fc.tuple(tie("expression"), counts).map(([body, [min, max]]) => repeat(body, min, max)),
      ...(["concat", "concat", "union"] as const).map((kind) =>
        fc.tuple(tie("expression"), tie("expression")).map((parts) => chain(kind, parts)),
      ),
    ),
  }));
  const forAll = (holds: (R: Regex, read: (text: string) => Regex, plus: Plus) => void) =>
    fc.assert(
      fc.property(expression, fc.constantFrom("repeat", "union"), (root, plus) =>
        holds(
          new Regex({ root, alphabet: symbolsIn(root).sort() }, {}, plus),
          (text) => regex(text, { plus }),
          plus,
        ),
      ),
    );

  test("from toText() and String(), under both meanings of +", () =>
    forAll((R, read) => {
      for (const again of [read(firstLine(R)), read(String(R)), regex(String(R))])
        expect(again.tree).toEqual(R.tree);
    }));

  test("from the workings of the syntax tree, Thompson's construction and the derivatives", () =>
    forAll((R, read) => {
      const [, whole] = /^1\. (.*?) matches /.exec(R.explain().toText())!;
      const pieces = [
        ...R.toAutomaton()
          .explain()
          .toText()
          .matchAll(/piece for (.*) goes from/g),
      ];
      for (const text of [whole, pieces.at(-1)![1]]) expect(read(text).tree).toEqual(R.tree);
      const derivatives = R.toAutomaton({ method: "derivatives" }).explain().toText();
      const [, start] = /q0 = (.*)\. Its derivative/.exec(derivatives)!;
      expect(read(start).compare(R).witness).toBeUndefined();
    }));

  test("from the working of state elimination", () =>
    forAll((R, read, plus) => {
      configure({ plus });
      const last = R.toAutomaton().toRegex().explain().toText().split("\n").at(-1)!;
      expect(read(last).compare(R).witness).toBeUndefined();
    }));
});
