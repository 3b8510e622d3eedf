import fc from "fast-check";
import { automaton, regex } from "../../kernel";
import { expectLanguage, has, randomAutomaton, shown, WORDS } from "../automata/support";

/** Texts that JavaScript reads as we do, once ε and ∅ are respelled. */
const { text: randomText } = fc.letrec<{ text: string }>((tie) => ({
  text: fc.oneof(
    { maxDepth: 4, depthSize: "large" },
    fc.constantFrom("a", "b", "a", "b", "[ab]", "ε", "∅"),
    fc.tuple(tie("text"), tie("text")).map(([r, s]) => r + s),
    fc.tuple(tie("text"), tie("text")).map(([r, s]) => `(${r}|${s})`),
    fc
      .tuple(tie("text"), fc.constantFrom("*", "*", "+", "?", "{2}", "{0,2}", "{2,}", "{0}"))
      .map(([r, sign]) => `(${r})${sign}`),
  ),
}));

function inJavaScript(text: string) {
  const pattern = new RegExp(`^(?:${text.replaceAll("ε", "(?:)").replaceAll("∅", "[]")})$`);
  return (word: readonly string[]) => pattern.test(word.join(""));
}

const SHORT = WORDS.filter((word) => word.length <= 4);
const expectMatches = (language: any, text: string) =>
  expect(SHORT.filter((word) => language.accepts(word))).toEqual(SHORT.filter(inJavaScript(text)));

test.each(["thompson", "glushkov", "derivatives"] as const)(
  "%s agrees with JavaScript's expressions",
  (method) => {
    fc.assert(
      fc.property(randomText, (text) => expectMatches(regex(text).toAutomaton({ method }), text)),
      { numRuns: 200 },
    );
  },
);

test("an expression prints, and reads back the same", () => {
  fc.assert(
    fc.property(randomText, (text) => {
      const printed = String(regex(text));
      expectMatches(regex(printed), text);
      expect(String(regex(printed))).toBe(printed);
    }),
  );
});

test("the constructions have their textbook shapes", () => {
  const R = regex`(a|b)*abb`;
  expect(R.toAutomaton().size).toBe(11);
  expect([...R.toAutomaton().epsilonClosure("0")]).toEqual(["0", "1", "2", "4", "7"]);
  expect(R.toAutomaton({ method: "glushkov" }).size).toBe(6);
  expect(R.toAutomaton({ method: "derivatives" }).isomorphism(R.minimize()).ok).toBe(true);
  expect(shown(R.toAutomaton({ method: "glushkov" }).explain())).toContain(
    "begin with a1, b2 or a3",
  );
});

describe("state elimination", () => {
  test("keeps the language, in any order", () => {
    fc.assert(
      fc.property(randomAutomaton, (A) => {
        for (const options of [{}, { order: A.states }, { order: A.states.toReversed() }]) {
          const matches = inJavaScript(String(A.toRegex(options)));
          expectLanguage(A, matches, SHORT);
        }
      }),
      { numRuns: 200 },
    );
  });

  test("keeps the language of an expression, whose shapes call on more of the laws", () => {
    fc.assert(
      fc.property(randomText, (text) => {
        const A = regex(text).toAutomaton();
        expect(A.toRegex({ order: [] }).compare(A).witness).toBeUndefined();
        expect(has(A, [])).toBe(inJavaScript(text)([]));
      }),
      { numRuns: 200 },
    );
  });

  test.each([
    "a*",
    "(a|b)*",
    "ab*c",
    "(ab)*",
    "a*b*",
    "(a|b)*ca*",
    "∅",
    "ε",
    "[0-9][0-9]*",
    "[a-z][0-9a-z]*",
  ])("gives %s back from its DFA", (text) =>
    expect(String(regex(text).toDfa().toRegex())).toBe(text),
  );

  test.each(["(a|b)*abb", "a(b|c)*d", "(a|b)*a(a|b)(a|b)"])(
    "gives %s back from its NFA",
    (text) => {
      expect(String(regex(text).toAutomaton().toRegex())).toBe(text);
    },
  );

  test("works backwards where the DFA is large and that of the reverse is small", () => {
    const text = `(a|b)*a${"(a|b)".repeat(6)}`;
    expect(String(regex(text).minimize().toRegex())).toBe(text);
  });

  test("follows the order given", () => {
    const A = automaton("->() p -> a q\nq -> b p");
    expect(String(A.toRegex({ order: ["q"] }))).toBe("(ab)*");
    expect(String(A.toRegex({ order: ["p"] }))).toBe("ε|a(ba)*b");
  });

  test("copes with a long chain", () => {
    const text = "ab".repeat(3000);
    expect(String(regex(text).toAutomaton().toRegex())).toBe(text);
  });
});
