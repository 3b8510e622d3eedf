import fc from "fast-check";
import { configure, grammar } from "../../kernel";
import { bottomUp } from "../../kernel/theory/pushdown/from-grammar";
import { runPushdown } from "../../kernel/theory/pushdown/run";
import { allWords } from "../support/brute-force";
import { randomCfg } from "../support/random";

afterEach(() => configure("defaults"));

describe("the bottom-up pushdown automaton", () => {
  test.each([
    "E -> E + T | T \n T -> T * F | F \n F -> ( E ) | x",
    "E -> T + E | T \n T -> F * T | F \n F -> ( E ) | x",
    "E -> T R \n R -> + T R | ε \n T -> F U \n U -> * F U | ε \n F -> ( E ) | x",
  ])("needs a bounded number of items a token for %j", (rules) => {
    const machine = grammar(rules).toPda("bottom-up");
    for (const repeats of [10, 1000]) {
      const word = `${"x+(x+x)*".repeat(repeats)}x`;
      configure({ limits: { items: 1000 * word.length } });
      expect(machine.accepts(word)).toBe(true);
      expect(machine.accepts(`${word})`)).toBe(false);
    }
  });

  test("gives the same results as a search that tries every reduction", () => {
    const facts = (machine, word) => ({ ...runPushdown(machine, word), moves: undefined });
    fc.assert(
      fc.property(randomCfg, (cfg) => {
        const machine = bottomUp(cfg, "left");
        const moves = machine.moves.map((move) => ({ ...move, role: undefined }));
        const plain = { ...machine, moves };
        for (const word of [...allWords(["a", "b"], 3), ["a", "?"]]) {
          expect(facts(machine, word)).toEqual(facts(plain, word));
        }
      }),
      { numRuns: 60 },
    );
  });
});
