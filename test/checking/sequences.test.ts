import fc from "fast-check";
import { automaton, checkDerivation, checkMoves, ebnf, grammar } from "../../kernel";
import { Grammar } from "../../kernel/api/grammars/grammar";
import { derivedWords } from "../support/brute-force";
import { randomCfg } from "../support/random";

const first = ({ mistakes }: any) => `${mistakes[0]?.place}: ${mistakes[0]?.reason}`;

describe("a derivation", () => {
  const G = grammar("E -> E + T | T\nT -> id | ( E )");
  const leftmost = "E => E+T ⇒ T + T\n => id + T => id + id";

  test("passes if every step is a rule", () => {
    expect(checkDerivation(leftmost, G, { order: "leftmost", word: "id+id" }).ok).toBe(true);
  });

  test.each([
    [
      leftmost,
      { order: "rightmost" },
      /^Step 2: It replaces E at place 1, but the rightmost .* T at/,
    ],
    [leftmost, { word: "id" }, /^The end: .* not id/],
    ["T => id", {}, /^The start/],
    ["E => E + T => id + T => id + id", {}, /^Step 2: There is no rule E → id/],
    ["E => E + T => T + id", {}, /^Step 2: A step replaces one nonterminal/],
    ["E => T", {}, /^The end: .* T is still to be replaced/],
  ] as const)("%j with %j is wrong", (answer, options, reason) => {
    expect(first(checkDerivation(answer, G, options))).toMatch(reason);
  });

  test.each([
    "S => aSb => aεb => ab",
    "S ⇒lm aSb ⇒_{lm} aλb = ab",
    "S ⇒ a S b  by S → a S b\n⇒ a b  by S → ε",
  ])("%j is read as people write it", (answer) =>
    expect(checkDerivation(answer, grammar`S -> aSb | ε`).toText()).toContain("in 2 steps"),
  );

  test("a hint names the step and no rule", () => {
    expect(first(checkDerivation("E => id", G, { hint: true }))).toBe(
      "Step 1: No single rule of the grammar makes this step.",
    );
  });

  test("an unknown symbol is an error with its place", () => {
    expect(() => checkDerivation("E => T => x", G)).toThrow(/line 1, column 11/);
  });

  test("in EBNF a step takes any word of the right side", () => {
    const list = ebnf('L = I { "," I } .\nI = "x" .');
    expect(checkDerivation("L => I, I, I => x, I, I => x, x, I => x,x,x", list).ok).toBe(true);
    expect(checkDerivation("L => I I", list).mistakes[0].place).toBe("Step 1");
  });

  test("a random step passes exactly when a rule makes it", () => {
    const form = fc.array(fc.nat(), { maxLength: 3 });
    fc.assert(
      fc.property(randomCfg, fc.nat(), form, (cfg, pick, picks) => {
        const own = cfg.rulesOf[0].map((rule) => cfg.rules[rule].rhs);
        const before = own[pick % own.length];
        const after = picks.map((each) => each % cfg.names.length);
        const possible = before.some((symbol, at) =>
          cfg.rules.some(
            ({ lhs, rhs }) => lhs === symbol && `${before.toSpliced(at, 1, ...rhs)}` === `${after}`,
          ),
        );
        const text = [[0], before, after].map(
          (each) => each.map((s) => cfg.names[s]).join(" ") || "ε",
        );
        const { mistakes } = checkDerivation(text.join(" => "), new Grammar(cfg));
        expect(mistakes[0]?.place === "Step 2").toBe(!possible);
      }),
      { numRuns: 500 },
    );
  });
});

describe("a move sequence", () => {
  const N = automaton("-> S -> a S | a A\nA -> b F\n() F");
  const P = grammar`S -> a , S | ε`.toPda("top-down", { stackTop: "left" });

  test("of a finite automaton", () => {
    expect(checkMoves("(S, aab) ⊢ (S, ab) |- (A, b) ⊢ (F, ε)", N).ok).toBe(true);
    expect(first(checkMoves("(S, ab) ⊢ (F, b)", N))).toMatch(/^Move 1: .* \(S, b\) and \(A, b\)/);
    expect(first(checkMoves("(S, ab) ⊢ (F, b)", N, { hint: true }))).not.toContain("(A, b)");
    expect(first(checkMoves("(S, ab) ⊢ (S, b)", N))).toMatch(/^The end: .* stuck/);
    expect(first(checkMoves("(A, b) ⊢ (F, ε)", N))).toMatch(/^The start/);
    expect(checkMoves("(S, aa) ⊢ (S, a) ⊢ (A, ε)", N).toText()).toContain("the word is rejected");
  });

  test("of a finite automaton, by sets of states", () => {
    expect(checkMoves("({S}, ab) ⊢ ({A, S}, b) ⊢ ({F}, ε)", N).ok).toBe(true);
    expect(first(checkMoves("({S}, ab) ⊢ ({A}, b)", N))).toMatch(/^Move 1/);
  });

  test("of a pushdown automaton, where a comma is a symbol", () => {
    const right = "(Z, a,, S) ⊢ (Z, a,, a,S) ⊢ (Z, ,, ,S) ⊢ (Z, ε, S) ⊢ (Z, ε, ε)";
    expect(checkMoves(right, P, { word: "a," }).mistakes).toEqual([]);
    expect(first(checkMoves("(Z, a,, S) ⊢ (Z, a,, S,a)", P))).toMatch(/^Move 1: .* on the left/);
  });

  test("the runs and derivations that we print pass our own check", () => {
    fc.assert(
      fc.property(randomCfg, fc.constantFrom("top-down", "bottom-up"), (cfg, kind: any) => {
        const G = new Grammar(cfg);
        const sentence = [...derivedWords(cfg, 3)].at(-1);
        if (sentence === undefined) return;
        const machine = G.toPda(kind, { stackTop: "right" });
        const spell = (symbols: readonly string[]) => symbols.join(" ") || "ε";
        const moves = machine
          .run(sentence)
          .configurations.map(
            ({ state, stack, rest }) => `(${state}, ${spell(stack)} . ${spell(rest)})`,
          );
        expect(checkMoves(moves.join(" ⊢ "), machine).mistakes).toEqual([]);
        const { forms } = G.parse(sentence).tree().rightmostDerivation();
        expect(checkDerivation(forms.map(spell).join(" ⇒ "), G, { order: "rightmost" }).ok).toBe(
          true,
        );
      }),
    );
  });
});
