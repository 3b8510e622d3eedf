import fc from "fast-check";
import { Grammar } from "../../kernel/api/grammar/grammar";
import type { Cfg } from "../../kernel/theory/grammars/cfg";
import { derivedWords } from "../support/brute-force";
import { randomCfg } from "../support/random";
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
