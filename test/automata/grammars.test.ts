import fc from "fast-check";
import { grammar, regex } from "../../kernel";
import { automatonOfGrammar } from "../../kernel/api/automata/automaton-of-grammar";
import { linearity } from "../../kernel/theory/automata/linear-grammar";
import { findSelfEmbedding } from "../../kernel/theory/automata/self-embedding";
import { derivedWords } from "../support/brute-force";
import { randomCfg } from "../support/random";
import { expectLanguage, randomAutomaton, shown } from "./support";

const cfgOf = (G: unknown) => (G as any).cfg;
const convert = (text: string) => automatonOfGrammar(cfgOf(grammar(text)));

function expectSameWords(A: any, cfg: any) {
  const derived = derivedWords(cfg, 5);
  expectLanguage(A, (word) => derived.has(word.join(" ")));
}

test("every grammar that is not self-embedding gets an exact automaton", () => {
  let nonlinear = 0;
  fc.assert(
    fc.property(randomCfg, (cfg) => {
      if (findSelfEmbedding(cfg))
        return expect(() => automatonOfGrammar(cfg)).toThrow(/self-embedding/);
      expectSameWords(automatonOfGrammar(cfg), cfg);
      if (!linearity(cfg)) nonlinear++;
    }),
    { numRuns: 300 },
  );
  expect(nonlinear).toBeGreaterThan(50);
});

test("an automaton gives right- and left-linear grammars, which give automata again", () => {
  const form = fc.constantFrom("right-linear" as const, "left-linear" as const);
  fc.assert(
    fc.property(randomAutomaton, form, fc.boolean(), (A, form, epsilonRules) => {
      const G = A.toGrammar({ form, epsilonRules });
      const cfg = cfgOf(grammar(String(G)));
      expectSameWords(A, cfg);
      expect(automatonOfGrammar(cfg).compare(A).witness).toBeUndefined();
      for (const { lhs, rhs } of G.rules) {
        const shape = rhs.map((name) => (G.nonterminals.includes(name) ? "N" : "t")).join("");
        expect(["", "t", form === "right-linear" ? "tN" : "Nt"]).toContain(shape);
        if (shape === "" && !epsilonRules)
          expect([lhs, G.rules.some((rule) => rule.rhs.includes(lhs))]).toEqual([G.start, false]);
      }
    }),
  );
});

test.each([
  ["S -> a b S | A\nA -> c | ε", "(ab)*c?"],
  ["S -> S a b | A\nA -> c | ε", "c?(ab)*"],
  ["S -> A B A\nA -> A a | ε\nB -> b B | c", "a*b*ca*"],
  ["S -> E S a | b\nE -> E E | ε", "ba*"],
  ["S -> a | b U\nU -> a U b", "a"],
])("%j has the language %s", (text, expected) => {
  expect(convert(text).compare(regex(expected)).witness).toBeUndefined();
});

test("the rules in the way are named", () => {
  expect(() => convert("S -> a S b | ε")).toThrow("S → a S b adds symbols on both sides");
  expect(() => convert("S -> a T | ε\nT -> S b")).toThrow(
    /S → a T adds symbols on its left, and T → S b on its right/,
  );
  expect(shown(convert("S -> A b A\nA -> a").explain())).toContain(
    "S → A b A is neither right- nor left-linear",
  );
});

test("an empty language is pointed out", () => {
  expect(shown(convert("S -> a S"))).toMatch(/language is empty/);
});

test("token classes are kept, there and back", () => {
  const G = grammar("S -> id , S | id").withTokens({ id: /[a-z]+/ });
  const A = automatonOfGrammar(cfgOf(G));
  expect([A.accepts("x, yz"), A.toGrammar().accepts("x, yz"), A.accepts("x y")]).toEqual([
    true,
    true,
    false,
  ]);
});
