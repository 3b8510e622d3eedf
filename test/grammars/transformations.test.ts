import fc from "fast-check";
import { grammar, LimitError } from "../../kernel";
import { Grammar } from "../../kernel/api/grammars/grammar";
import type { Cfg } from "../../kernel/theory/grammars/cfg";
import {
  chomskyViolation,
  epsilonViolation,
  greibachViolation,
  leftRecursionViolation,
} from "../../kernel/theory/grammars/forms";
import { renderText } from "../../kernel/render/text";
import { paragraph } from "../../kernel/view/blocks";
import { formViolationText } from "../../kernel/view/grammars/forms";
import { derivedWords } from "../support/brute-force";
import { cfgOf, randomCfg } from "../support/random";
import { isLeftRecursive, usefulNames } from "./definitions";

const isTerminal = (cfg: Cfg, symbol: number) => symbol >= cfg.nonterminalCount;

const everyRule = (holds: (cfg: Cfg, rhs: readonly number[]) => boolean) => (cfg: Cfg) =>
  cfg.rules.every(({ lhs, rhs }) =>
    rhs.length > 0
      ? holds(cfg, rhs)
      : lhs === cfg.start && cfg.rules.every((rule) => !rule.rhs.includes(lhs)),
  );

const withoutLeftRecursion = (cfg: Cfg) => !isLeftRecursive(cfg);

const transformations: [string, (g: Grammar) => Grammar, (cfg: Cfg) => boolean][] = [
  ["removeEpsilon", (g) => g.removeEpsilon(), everyRule(() => true)],
  [
    "removeUnitRules",
    (g) => g.removeUnitRules(),
    (cfg) => cfg.rules.every(({ rhs }) => rhs.length !== 1 || isTerminal(cfg, rhs[0])),
  ],
  [
    "removeUseless",
    (g) => g.removeUseless(),
    (cfg) => cfg.rules.every(({ lhs }) => usefulNames(cfg).has(cfg.names[lhs])),
  ],
  ["removeLeftRecursion", (g) => g.removeLeftRecursion(), withoutLeftRecursion],
  ...(["substitution", "left-corner"] as const).flatMap((method) =>
    [true, false].map((epsilonRules): (typeof transformations)[0] => [
      `removeLeftRecursion by ${method}, ε-rules ${epsilonRules}`,
      (g) => g.removeLeftRecursion({ method, epsilonRules, order: g.nonterminals.toReversed() }),
      withoutLeftRecursion,
    ]),
  ),
  [
    "leftFactor",
    (g) => g.leftFactor(),
    (cfg) => new Set(cfg.rules.map(({ lhs, rhs }) => `${lhs} ${rhs[0]}`)).size === cfg.rules.length,
  ],
  [
    "toCnf",
    (g) => g.toCnf(),
    everyRule((cfg, rhs) =>
      /^(t|nn)$/.test(rhs.map((s) => (isTerminal(cfg, s) ? "t" : "n")).join("")),
    ),
  ],
  [
    "toGnf",
    (g) => g.toGnf(),
    everyRule((cfg, rhs) => rhs.every((symbol, i) => isTerminal(cfg, symbol) === (i === 0))),
  ],
  ["substitute", (g) => g.substitute(g.nonterminals.at(-1)!), () => true],
];

describe.each(transformations)("%s", (_, transform, hasForm) => {
  test("keeps the language of random grammars, and reaches its form", () => {
    fc.assert(
      fc.property(randomCfg, (cfg) => {
        const result = transform(new Grammar(cfg)).cfg;
        const length = result.rules.length > 100 ? 2 : 4;
        expect(derivedWords(result, length)).toEqual(derivedWords(cfg, length));
        expect(hasForm(result)).toBe(true);
        expect(result.rulesOf.slice(1).every((rules) => rules.length > 0)).toBe(true);
      }),
    );
  });
});

const sameAs = (result: Grammar, text: string) => expect(result.rules).toEqual(grammar(text).rules);

describe("left recursion", () => {
  const indirect = grammar("S -> A a | b\nA -> A c | S d | ε");

  test("goes as in the Dragon book, and the working shows each step", () => {
    const result = indirect.removeLeftRecursion();
    sameAs(result, "S -> A a | b\nA -> b d A' | A'\nA' -> c A' | a d A' | ε");
    expect(result.explain().toText()).toMatch(
      /2\. Where a rule of A starts with S.*A → A c \| A a d \| b d \| ε/s,
    );
  });

  test("can go in another order, or without ε-rules", () => {
    sameAs(
      grammar("A -> B a | c\nB -> A b").removeLeftRecursion({ order: ["B"] }),
      "A -> c A'\nA' -> b a A' | ε\nB -> A b",
    );
    sameAs(
      grammar("E -> E + a | a").removeLeftRecursion({ epsilonRules: false }),
      "E -> a | a E'\nE' -> + a | + a E'",
    );
  });

  test("goes from an ambiguous grammar, whose sentences can still be listed", () => {
    const G = grammar("S -> S + S | S * S | ( S ) | 0 | 1");
    const sentences = [...G.removeLeftRecursion().sentences(5)].map((word) => word.join(" "));
    expect(new Set(sentences)).toEqual(derivedWords(G.cfg, 5));
  });

  test("goes by left corners where substitution would explode", () => {
    const rules = Array.from({ length: 24 }, (_, i) => `A${i + 1} -> A${i} a | A${i} b`);
    const G = grammar(`A0 -> A24 c | d\n${rules.join("\n")}`);
    const word = `d${"ab".repeat(12)}c`;
    for (const result of [G.removeLeftRecursion(), G.toGnf()]) {
      expect(result.rules.length).toBeLessThan(2000);
      expect([
        result.accepts(word),
        result.accepts(word.slice(1)),
        isLeftRecursive(result.cfg),
      ]).toEqual([true, false, false]);
    }
    expect(() => G.removeLeftRecursion({ method: "substitution" })).toThrow(LimitError);
  });
});

test("Chomsky normal form keeps ε, and reads back", () => {
  const result = grammar("S -> a S b S | ε").toCnf();
  expect([result.accepts(""), result.accepts("aabbab"), result.accepts("ba")]).toEqual([
    true,
    true,
    false,
  ]);
  expect(grammar(String(result)).cfg).toEqual(result.cfg);
});

test("a rule with many nullable symbols does not explode", () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const G = grammar(
    [
      `S -> ${letters.map((l) => `N${l}`).join(" ")}`,
      ...letters.map((l) => `N${l} -> ${l} | ε`),
    ].join("\n"),
  );
  const result = G.removeEpsilon();
  expect(result.rules.length).toBeLessThan(200);
  expect([...result.sentences(2)]).toEqual([...G.sentences(2)]);
});

test("left factoring takes the longest common prefix", () => {
  sameAs(
    grammar("S -> i E t S | i E t S e S | a\nE -> b").leftFactor(),
    "S -> i E t S S' | a\nS' -> e S | ε\nE -> b",
  );
});

test("substitution replaces a nonterminal everywhere, or in the rules of one", () => {
  const G = grammar("S -> A A | B\nA -> a | b\nB -> c A");
  sameAs(G.substitute("A"), "S -> a a | a b | b a | b b | B\nB -> c a | c b");
  sameAs(G.substitute("A", { into: "B" }), "S -> A A | B\nA -> a | b\nB -> c a | c b");
});

test("a new name never takes one of the user's", () => {
  const G = grammar("S -> S a | S' T_a\nS' -> b | ε\nT_a -> c a | \"S''\"");
  for (const result of [G.removeLeftRecursion(), G.toCnf()]) {
    expect(derivedWords(grammar(String(result)).cfg, 4)).toEqual(derivedWords(G.cfg, 4));
  }
});

test("tokens are kept, and precedence as long as the rules are", () => {
  const G = grammar("%left +\nE -> E + E | n\nU -> u").withTokens({ n: /[0-9]+/ });
  expect(G.toCnf().accepts("12 + 3")).toBe(true);
  expect(G.removeUseless().lr().ok).toBe(true);
  expect(G.toCnf().toText()).toContain("The precedences were dropped");
});

test.each([
  [epsilonViolation, "S -> A a\nA -> ε", "A → ε is an ε-rule"],
  [epsilonViolation, "S -> a S | ε", "S → a S uses the start symbol"],
  [chomskyViolation, "S -> S S | a S", "S → a S has a terminal that does not stand alone"],
  [greibachViolation, "S -> a | S S", "S → S S does not start with a terminal"],
  [leftRecursionViolation, "S -> a | A S b\nA -> ε", "S → A S b is left-recursive"],
])("a test of form names the rule (%#)", (violationOf, text, fault) => {
  const { cfg } = grammar(text);
  expect(renderText([paragraph(formViolationText(cfg, violationOf(cfg)!))])).toContain(fault);
});

test("odd names stay ordinary names in every transformation", () => {
  const G = new Grammar(
    cfgOf([
      ["__proto__", ["__proto__", 'a"b', "😀"]],
      ["__proto__", ["<b>", "|", "ε"]],
      ["😀", ["x y", "<b>", "$"]],
      ["😀", ["x y"]],
      ["<b>", ["constructor"]],
      ["<b>", []],
    ]),
  );
  for (const result of [...transformations.map(([, transform]) => transform(G)), G.toLL1()]) {
    expect([...grammar(String(result)).sentences(6)]).toEqual([...G.sentences(6)]);
  }
});

test("new names in classic BNF stay inside their brackets", () => {
  const G = grammar('<list> ::= <list> "," <x> | <x>\n<x> ::= "x"');
  expect(G.removeLeftRecursion().nonterminals).toEqual(["<list>", "<list'>", "<x>"]);
  expect(G.removeLeftRecursion({ method: "left-corner" }).nonterminals).toContain("<list_list>");
  expect(G.toCnf().nonterminals).toContain("<list1>");
});
