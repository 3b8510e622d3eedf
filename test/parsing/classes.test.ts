import fc from "fast-check";
import { configure, grammar } from "../../kernel";
import { bracketed, followsRules, randomGrammar, rules, wordsUpTo } from "./support";

afterEach(() => configure("defaults"));

describe("classify", () => {
  test("a cyclic grammar is in no class", () => {
    const classes = rules("S -> E | a ; E -> E | b").classify();
    const { ll1, leastK, llStar, lr0, slr, lalr, lr1 } = classes;
    expect([ll1, llStar, lr0, slr, lalr, lr1]).toEqual(Array(6).fill(false));
    expect(leastK).toBeUndefined();
  });

  test("finds LL(2) proper, and says where a search for k was cut off", () => {
    expect(rules("S -> a A a a | b A b a ; A -> b | ε").classify().leastK).toBe(2);
    const bounded = rules("S -> a a a b | a a a c").classify({ maxK: 3 });
    expect(bounded.leastK).toBeUndefined();
    expect(bounded.toText()).toContain("not up to k = 3");
  });

  test("tells a regular grammar from a regular language", () => {
    expect(grammar`S -> a S | b`.classify().regular).toBe(true);
    const mixed = rules("S -> A B ; A -> a A | ε ; B -> B b | ε").classify();
    expect(mixed.regular).toBe(false);
    expect(mixed.toText()).toContain("The language is regular all the same");
  });

  test("respects the inclusions between the classes", () => {
    fc.assert(
      fc.property(randomGrammar, (typed) => {
        const { ll1, llStar, lr0, slr, lalr, lr1 } = typed.removeUseless().classify({ maxK: 1 });
        const inclusions = [
          [lr0, slr],
          [slr, lalr],
          [lalr, lr1],
          [ll1, lr1],
          [ll1, llStar],
        ];
        expect(inclusions.filter(([inner, outer]) => inner && !outer)).toEqual([]);
      }),
    );
  });
});

describe("LL(*)", () => {
  test.each([
    ["S -> A x | A y ; A -> a A | b", true],
    ["S -> a | a b", true],
    ["S -> ( S ) S | ε", true],
    ["S -> ( ( a | A ; A -> ( A ) | b", true],
    ["S -> A x | A y ; A -> ( A ) | b", undefined],
    ["S -> a S b | a S c | d", undefined],
    ["S -> A | B ; A -> a A | b ; B -> a a B | b", false],
    ["S -> A a ; A -> a | a a | ε ; S -> A", false],
    ["S -> S a | b", false],
  ])("%s gives %s", (text, ok) => {
    expect(rules(text).llStar().ok).toBe(ok);
  });

  test("goes beyond every k, and names the recursion that it cannot see through", () => {
    const loop = rules("S -> A x | A y ; A -> a A | b");
    expect(loop.classify().leastK).toBeUndefined();
    expect(loop.llStar().toText()).toContain("a* b x");
    const nested = rules("S -> A x | A y ; A -> ( A ) | b").llStar();
    expect(nested.toText()).toMatch(/does not apply.*runs through the recursion of A/);
    expect(nested.decisions.map(({ ok }) => ok)).toEqual([undefined, true]);
  });
});

describe("ambiguity", () => {
  test("finds a shortest sentence with two trees, or is right that there is none so short", () => {
    const words = wordsUpTo(5);
    fc.assert(
      fc.property(randomGrammar, (G) => {
        const shortest = words.find((word) => G.parse(word).count > 1);
        const { ambiguous, witness, trees, checkedLength } = G.ambiguity({ maxLength: 5 });
        expect(witness?.length).toBe(shortest?.length);
        expect(checkedLength).toBe(
          witness ? witness.length - 1 : ambiguous === false ? Infinity : 5,
        );
        expect(new Set(trees.map(bracketed)).size).toBe(ambiguous ? 2 : 0);
        for (const tree of trees)
          expect([tree.word, followsRules(G, tree)]).toEqual([witness, true]);
        if (G.llStar().ok) expect(ambiguous).toBe(false);
      }),
    );
  });

  test.each([
    ["S -> ( S ) | a", "LR(0)"],
    ["S -> a A d | b B d | a B e | b A e ; A -> c ; B -> c", "LR(1)"],
    ["S -> A x y | B x z ; A -> a ; B -> a", "LL(3)"],
    ["S -> A C x | B C y ; A -> a ; B -> a ; C -> c C | ε", "LL(*)"],
    ["S -> S A x y | S B x z | ε ; A -> a ; B -> a", "search"],
    ["S -> a | U ; U -> U U | U", "LR(0)"],
  ])("proves %s unambiguous by %s", (text, provedBy) => {
    expect(rules(text).ambiguity()).toMatchObject({ ambiguous: false, provedBy });
  });

  test("claims no more than it has searched", () => {
    const palindromes = grammar`S -> a S a | b S b | ε`;
    const result = palindromes.ambiguity({ maxLength: 8 });
    expect(result).toMatchObject({ ambiguous: undefined, checkedLength: 8, provedBy: undefined });
    expect(result.toText()).toContain("No ambiguous sentence was found up to length 8");
    configure({ limits: { items: 20_000 } });
    const cut = palindromes.ambiguity({ maxLength: 1000 });
    expect(cut.checkedLength).toBeLessThan(1000);
    expect(cut.toText()).toContain("stopped at its limit");
  });

  test("reaches a sentence that is far too long for listing", () => {
    const G = rules(`S -> ${"P ".repeat(25)}E ; P -> a | b | c ; E -> E + E | x`);
    expect(G.ambiguity({ maxLength: 40 })).toMatchObject({ ambiguous: true, checkedLength: 29 });
  });
});
