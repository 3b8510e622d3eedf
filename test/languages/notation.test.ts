import fc from "fast-check";
import { configure, language, NotationError, regex } from "../../kernel";
import { Solver } from "../../kernel/theory/languages/solver";
import { allWords } from "../support/brute-force";
import { CASES } from "./cases";

const wordsOver = (alphabet: string) =>
  allWords([...alphabet], [30, 8, 6, 4][alphabet.length - 1]).map((word) => word.join(""));
const listed = (words) => [...words].map((word) => word.join(""));
/** Membership by matching alone, also where the language has a DFA. */
const matched = (L, word) => new Solver(L.alphabet).has(L.data.written.root, [...word]);

afterEach(() => configure("defaults"));

test.each(CASES.map((each) => [each[0], each] as const))(
  "%s",
  (text, [, alphabet, has, regular]) => {
    const L = language(text);
    const all = wordsOver(alphabet);
    const expected = all.filter(has);
    expect(L.alphabet.join("")).toBe(alphabet);
    expect(all.filter((word) => matched(L, word))).toEqual(expected);
    expect(listed(L.words(all.at(-1).length))).toEqual(expected);
    expect(L.data.membership.dfa() !== undefined).toBe(regular !== undefined);
    if (regular) expect(L.toAutomaton().minimality().ok).toBe(true);
    expect(language(String(L)).toText()).toBe(L.toText());
    // The restatement is in the notation too, and must mean the same.
    const restated = language(L.toText().split("\n")[0], { alphabet: L.alphabet });
    expect(all.filter((word) => restated.accepts(word))).toEqual(expected);
  },
);

test.each([
  ["{ w ∈ {a,b}* | every a is followed by b }", /“every” cannot be read.*predicate/s],
  ["{ w ∈ {a,b}* | w is nice }", /“nice” cannot be read/],
  ["{ w ∈ {0,1}* | w contains three zeros in a row }", /cannot be read/],
  ["{ w ∈ {a,b}* | w contains something }", /“something” cannot be read/],
  ["{ w ∈ {a,b}* | w contains text }", /“text” cannot be read/],
  ["{ w ∈ {a,b}* | w contains two a's }", /exactly so many, or at least/],
  ["{ w ∈ {a,b}* | w ends with a b }", /article or a symbol/],
  ["{ w ∈ {a,b}* | w does not contain aa and bb }", /two ways/],
  ["{ w ∈ {a,b}* | w does not contain xx }", /for some x or for all/],
  ["{ anbn | n ≥ 0 }", /n stands for a number.*a\^n/s],
  ["{ a^n+1 b^n | n ≥ 0 }", /where this exponent ends/],
  ["{ a^n b^m | k ≥ 1 }", /speaks of k/],
  ["{ a^i b^j | 1 ≤ i, j ≤ 3 }", /which variables these bounds/],
  ["{ a^n b^m | m = n/2 }", /no division/],
  ["{ w | w ∈ L }", /L is not defined/],
  ["{ w | w ∈ (0+1)* }", /may mean union/],
  ["{ ww | w ∈ Σ* }", /symbols of this language are not named/],
  ["alphabet: a\n{ a^n b }", /“b” is not in the alphabet/],
  ["{ ab, aabb, ... }", /dots stand for a range/],
  ["{ a^n b^n | n ≥ 0", /ends too early/],
  [String.raw`\{ a^n \foo b^n \mid n \ge 0 \}`, /macro \\foo is not known/],
  ["binary strings that start with two 0s", /a sentence, and no set/],
  ["", /no language/],
])("refuses %s", (text, message) => {
  expect(() => language(text)).toThrow(NotationError);
  expect(() => language(text)).toThrow(message);
});

test("restates what was read, with the first words in and out", () => {
  expect(language`{ a^n b^{2n} : n >= 1 }`.toText()).toMatch(
    /In it: abb, aabbbb,.*\n *Not in it: ε, a, b, aa,/,
  );
  const mixed = language`{ a^i b^j | i = 1 and j = 2 or i = j }`.toText();
  expect(mixed).toContain("(i = 1 and j = 2) or i = j");
  expect(mixed).toContain("no brackets");
  expect(language`{ w | w ends with ab }`.toText()).toContain("No alphabet is stated");
  expect(language`{ w ∈ {a,b}* | w ends with ab }`.toText()).not.toContain("No alphabet");
});

test.each([
  '#"("(w) = #")"(w) and for every prefix u of w, #"("(u) ≥ #")"(u)',
  '|w|_"(" = |w|_")" and for every prefix u of w, #_"("(u) ≥ #_")"(u)',
  "#((w) = #)(w) and for every prefix u of w, #_{(}(u) ≥ #_{)}(u)",
])("signs are counted too: %s", (condition) => {
  const L = language(`{ w ∈ {"(", ")"}* | ${condition} }`);
  expect([...L.words(4)].map((word) => word.join(""))).toEqual(["", "()", "(())", "()()"]);
});

test("its text holds the options that it was read with", () => {
  const L = language("{ w | w ∈ (0+11)* Σ }", { plus: "union", alphabet: ["0", "1", "2"] });
  expect(listed(language(String(L)).words(2))).toEqual(["0", "1", "2", "00", "01", "02"]);
});

test("takes an expression or a language from a variable", () => {
  const [R, L] = [regex`(x|yz){1,2}`, language`{ a^n b^n | n ≥ 1 }`];
  expect(listed(language`{ ww | w ∈ ${R} }`.words(4))).toEqual(["xx", "xxxx", "yzyz"]);
  expect(listed(language`${L} c`.words(5))).toEqual(["abc", "aabbc"]);
});

test("a variable that nothing bounds never gives a no", () => {
  const L = language`{ a^n | n = k - m, k is prime, m is prime }`;
  expect(L.accepts("aa")).toBe(true);
  expect(() => L.accepts("a".repeat(7))).toThrow("not known");
});

test("long words are matched, and deep text is refused", () => {
  const [a, b] = ["a", "b"].map((symbol) => symbol.repeat(3000));
  expect(language`{ a^n b^n }`.accepts(a + b)).toBe(true);
  expect(() => language(`${"(".repeat(5000)}a${")".repeat(5000)}`)).toThrow("nesting");
});

test("a predicate must answer with true or false", () => {
  const L = language((w) => w.length === 2, { alphabet: ["b", "a"] });
  expect(listed(L.words(3))).toEqual(["aa", "ab", "ba", "bb"]);
  expect(() => language((w) => w.length as never, { alphabet: ["a"] }).accepts("a")).toThrow(
    "true or false",
  );
});

test("random conditions mean what their code does, by matching and as a DFA", () => {
  const small = fc.nat(4);
  const unknown = fc.constantFrom(
    ["n", "n"],
    ["m", "m"],
    ["|w|", "w.length"],
    ["#c(w)", "w.split('c').length - 1"],
  );
  const pair =
    (sign, code = sign) =>
    ([a, b]) => [`(${a[0]} ${sign} ${b[0]})`, `((${a[1]}) ${code} (${b[1]}))`];
  const { condition } = fc.letrec<any>((tie) => ({
    number: fc.oneof(
      { maxDepth: 2 },
      unknown,
      small.map((n) => [`${n}`, `${n}`]),
      ...["+", "-", "*"].map((sign) => fc.tuple(tie("number"), tie("number")).map(pair(sign))),
      fc
        .tuple(tie("number"), small)
        .map(([a, k]: any) => [
          `(${a[0]} mod ${k + 1})`,
          `(((${a[1]}) % ${k + 1} + ${k + 1}) % ${k + 1})`,
        ]),
    ),
    condition: fc.oneof(
      { maxDepth: 2 },
      fc
        .tuple(fc.constantFrom("<", "<=", "==", "!=", ">"), tie("number"), tie("number"))
        .map(([sign, a, b]) => pair(sign)([a, b])),
      fc.constantFrom(
        ["w ends with cd", "w.endsWith('cd')"],
        ["w does not contain dd", "!w.includes('dd')"],
      ),
      fc.tuple(tie("condition"), tie("condition")).map(pair("and", "&&")),
      fc.tuple(tie("condition"), tie("condition")).map(pair("or", "||")),
      tie("condition").map((a: any) => [`not (${a[0]})`, `!(${a[1]})`]),
    ),
  }));
  const words = allWords(["c", "d"], 3).map((word) => word.join(""));
  fc.assert(
    fc.property(condition, ([text, code]) => {
      const L = language(`{ a^n w b^{2m+1} | w ∈ {c,d}*, ${text} }`);
      const holds = new Function("n", "m", "w", `return ${code}`);
      for (const w of words)
        for (const [n, m] of [
          [0, 0],
          [1, 0],
          [0, 2],
          [2, 1],
          [3, 3],
          [7, 2],
          [4, 11],
          [13, 13],
        ]) {
          const word = "a".repeat(n) + w + "b".repeat(2 * m + 1);
          if (L.accepts(word) !== holds(n, m, w) || matched(L, word) !== holds(n, m, w))
            return false;
        }
    }),
    { numRuns: 10 },
  );
});
