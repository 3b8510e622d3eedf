import fc from "fast-check";
import { grammar } from "../../kernel";
import { deterministicTree } from "../../kernel/theory/parsing/deterministic";
import { readInput } from "../../kernel/theory/words/input";
import { terminalNames } from "../../kernel/theory/grammars/cfg";
import { derivedWords } from "../support/brute-force";
import { randomCfg } from "../support/random";
import { bracketed, followsRules, grammarOf } from "./support";

// A long sentence of an LALR(1) grammar is parsed by its table, and a short one by Earley's algorithm.
test("a list of sentences has the trees that each has alone", () => {
  let byTable = 0;
  fc.assert(
    fc.property(randomCfg, (cfg) => {
      const G = grammarOf(cfg);
      const sentences = [...derivedWords(cfg, 4)].map((word) => [...word]);
      if (sentences.length === 0 || sentences.some((word) => G.parse(word).count !== 1)) return;
      const L = grammar(`L -> L S c | ε\n${G}`);
      const parts = Array.from({ length: 1000 }, (_, i) => sentences[i % sentences.length]);
      const word = parts.flatMap((part) => [...part, "c"]);
      const { cfg: listed } = L as any;
      if (deterministicTree(listed, readInput(word, terminalNames(listed)))) byTable++;
      const parse = L.parse(word);
      const alone = sentences.map((each) => bracketed(G.parse(each).tree()));
      expect([parse.count, parse.exactCount, followsRules(L, parse.tree())]).toEqual([1, 1n, true]);
      expect(bracketed(parse.tree())).toBe(
        parts.reduce((list, _, i) => `L(${list} ${alone[i % alone.length]} c)`, "L()"),
      );
    }),
    { numRuns: 60 },
  );
  expect(byTable).toBeGreaterThan(10);
});

test("a long word that is no sentence is rejected at its place", () => {
  const parse = grammar`S -> a S b | ε`.parse(`${"a".repeat(600)}${"b".repeat(601)}`);
  expect([parse.count, parse.rejection?.position]).toEqual([0, 1200]);
});

test("precedence does not hide the trees of a long ambiguous word", () => {
  const G = grammar(`%left +\nL -> L c | E\nE -> E + E | a`);
  expect(G.parse(`a+a+a${"c".repeat(1000)}`).count).toBe(2);
});
