import fc from "fast-check";
import { configure, ebnf, grammar, LimitError } from "../../kernel";
import { Grammar } from "../../kernel/api/grammars/grammar";
import type { Cfg } from "../../kernel/theory/grammars/cfg";
import { findPump } from "../../kernel/theory/grammars/finiteness";
import { staticBlocks } from "../../kernel/view/traverse";
import { derivedWords } from "../support/brute-force";
import { randomCfg } from "../support/random";
import {
  isDerivation,
  isLeftRecursive,
  nullableOf,
  productiveOf,
  reachableOf,
  saturate,
  usefulNames,
} from "./definitions";

afterEach(() => configure("defaults"));

const forAll = (check: (G: Grammar, cfg: Cfg) => void, numRuns?: number) =>
  fc.assert(
    fc.property(randomCfg, (cfg) => check(new Grammar(cfg), cfg)),
    numRuns ? { numRuns } : {},
  );

/** Each kind as "A direct left", from the shapes of all forms in which A first comes back. */
function recursionsByDefinition(cfg: Cfg) {
  const nullable = nullableOf(cfg);
  const solid = new Set([...cfg.names.keys()].filter((symbol) => !nullable.has(symbol)));
  const productive = productiveOf(cfg);
  saturate(solid, () =>
    cfg.rules
      .filter(({ rhs }) => rhs.some((s) => solid.has(s) && productive.has(s)))
      .map(({ lhs }) => lhs),
  );
  const sides = (symbols: readonly number[]) => [
    ...(symbols.every((symbol) => nullable.has(symbol)) ? [0] : []),
    ...(symbols.some((symbol) => solid.has(symbol)) ? [1] : []),
  ];
  const kinds = new Set<string>();
  for (const root of cfg.rulesOf.keys()) {
    const forms = new Set([JSON.stringify([root, 0, 0])]);
    for (const form of forms) {
      const [lhs, left, right] = JSON.parse(form);
      for (const { rhs } of cfg.rules.filter((rule) => rule.lhs === lhs)) {
        for (const [i, symbol] of rhs.entries()) {
          for (const l of sides(rhs.slice(0, i)).map((side) => side | left)) {
            for (const r of sides(rhs.slice(i + 1)).map((side) => side | right)) {
              const way = `${cfg.names[root]} ${lhs === root ? "direct" : "indirect"}`;
              if (symbol !== root) forms.add(JSON.stringify([symbol, l, r]));
              else
                for (const position of l && r
                  ? ["central"]
                  : [l ? [] : "left", r ? [] : "right"].flat())
                  kinds.add(`${way} ${position}`);
            }
          }
        }
      }
    }
  }
  return kinds;
}

describe("on random grammars", () => {
  test("nullable, productive, reachable and useless are as defined", () => {
    forAll((G, cfg) => {
      const among = (symbols: Set<number>) =>
        G.nonterminals.filter((_, symbol) => symbols.has(symbol));
      expect([...G.nullable()]).toEqual(among(nullableOf(cfg)));
      expect([...G.productive()]).toEqual(among(productiveOf(cfg)));
      expect([...G.reachable()]).toEqual(among(reachableOf(cfg)));
      expect([...G.useless()]).toEqual(
        G.nonterminals.filter((name) => !usefulNames(cfg).has(name)),
      );
    });
  });

  test("the sentences are those derived, each once and shortest first", () => {
    forAll((G, cfg) => {
      const expected = [...derivedWords(cfg, 5)].sort(
        (a, b) => a.length - b.length || (a < b ? -1 : 1),
      );
      expect([...G.sentences(5)].map((word) => word.join(" "))).toEqual(expected);
      if (expected.length === 0) return;
      expect([...G.shortestSentences()].map((word) => word.join(" "))).toEqual(
        expected.filter((word) => word.length === expected[0].length),
      );
      expect(G.shortestSentences().has(G.emptiness().witness!)).toBe(true);
    });
  });

  test("an infinite language pumps, and a finite one has a longest sentence", () => {
    forAll((G, cfg) => {
      const pump = findPump(cfg);
      expect([G.isFinite(), G.finiteness().ok]).toEqual([!pump, !pump]);
      expect(G.isEmpty()).toBe(!productiveOf(cfg).has(cfg.start));
      if (pump) {
        const { u, v, w, x, y } = pump;
        expect(v.length + x.length).toBeGreaterThan(0);
        for (const word of [
          [u, w, y],
          [u, v, v, w, x, x, y],
        ]) {
          expect(G.accepts(word.flat().map((symbol) => cfg.names[symbol]))).toBe(true);
        }
      } else if (!G.isEmpty()) {
        const longest = [...G.sentences(1e9)].at(-1)!.length;
        expect(G.finiteness().toText()).toContain(`has length ${longest}.`);
      }
    });
  });

  test("the recursions are as defined, and each derivation shows its own", () => {
    forAll((whole) => {
      const G = whole.removeUseless();
      const found = [...G.recursions()];
      expect(
        new Set(
          found.map((r) => `${r.nonterminal} ${r.direct ? "direct" : "indirect"} ${r.position}`),
        ),
      ).toEqual(recursionsByDefinition(G.cfg));
      expect([...whole.recursions()].some((r) => r.position === "left")).toBe(
        isLeftRecursive(whole.cfg),
      );
      for (const { nonterminal: A, position, derivation } of [...found, ...G.cycles()]) {
        const { forms } = derivation();
        const shape = { left: `^${A}`, central: `.${A}.`, right: `${A}$`, cycle: `^${A}$` }[
          position
        ];
        expect(forms.length > 1 && isDerivation(G.cfg, forms)).toBe(true);
        expect(forms.at(-1)!.join("")).toMatch(new RegExp(shape));
      }
    });
  });

  test("every result displays, and has a working with steps", () => {
    forAll((G) => {
      const conflicts = G.ll(2).conflicts.slice(0, 2);
      for (const result of [
        ...resultsOf(G),
        ...conflicts,
        G.first("S").why("a"),
        G.follow("S").why("b"),
      ]) {
        expect(result.toText()).not.toMatch(/undefined|NaN|\[object/);
        expect(result.explain().toText()).not.toMatch(/undefined|NaN|\[object/);
        const blocks = [...staticBlocks(result.explain().view())];
        expect(blocks.some((block) => block.kind === "steps" && block.steps.length > 0)).toBe(true);
      }
    }, 8);
  });
});

const resultsOf = (G: Grammar) => [
  G.vocabulary(),
  G.nullable(),
  G.productive(),
  G.reachable(),
  G.useless(),
  G.recursions(),
  G.cycles(),
  G.sentences(3),
  G.shortestSentences(),
  G.emptiness(),
  G.finiteness(),
  G.first("S"),
  G.follow("S", 2),
  G.firstFollow(),
  G.firstFollow({ k: 2 }),
  G.firstFollow({ method: "components" }),
  G.ll(),
  G.ll(2),
  G.ll().run("a"),
  G.leastK(2),
  G.removeEpsilon(),
  G.removeUnitRules(),
  G.removeUseless(),
  G.removeLeftRecursion(),
  G.leftFactor(),
  G.toCnf(),
  G.toGnf(),
];

test("every result of a grammar without a sentence says that the language is empty", () => {
  const G = grammar("S -> a S");
  for (const result of [...resultsOf(G), G.toLL1()]) {
    expect(result.toText()).toContain("The language is empty");
    expect(result.explain().toText()).toContain("The language is empty");
  }
});

test("cycles run through unit rules and nullable symbols", () => {
  const G = grammar("S -> A b\nA -> B C\nB -> A | a\nC -> c | ε");
  expect([...G.cycles()].map(({ nonterminal }) => nonterminal)).toEqual(["A", "B"]);
  expect(G.cycles().toText()).toContain("A ⇒ B C ⇒ A C ⇒ A");
});

test("a recursion that only an EBNF bracket makes central shows that bracket filled", () => {
  const [left, central] = ebnf('A = ["x"] A "y" | "z".').recursions();
  expect([left.derivation().forms[1], central.derivation().forms[1]]).toEqual([
    ["A", "y"],
    ["x", "A", "y"],
  ]);
});

test("a set of sentences reads text by the grammar's tokens", () => {
  const G = grammar("S -> ident = ident").withTokens({ ident: /[a-z]+/ });
  expect(G.sentences(3).has("max = min")).toBe(true);
});

test("too many sentences are refused", () => {
  configure({ limits: { words: 1000 } });
  expect(() => grammar("S -> a S | b S | ε").sentences(100)).toThrow(LimitError);
});

test("an ambiguous grammar with too many sentences is refused before they are made", () => {
  expect(() => grammar("S -> S S | a | b").sentences(100)).toThrow(/limit "words"/);
});

test("a long chain of rules overflows no stack", () => {
  const length = 12_000;
  const rules = Array.from({ length }, (_, i) => `N${i} -> N${i + 1}`);
  const G = grammar(`${rules.join("\n")}\nN${length} -> a`);
  expect([[...G.first("N0", 2)], [...G.sentences(2)]]).toEqual([[["a"]], [["a"]]]);
  expect(G.follow(`N${length}`).why("$").forms).toHaveLength(length + 1);
  expect([G.ll().ok, G.recursions().size, G.toCnf().rules.length]).toEqual([true, 0, 1]);
});
