import fc from "fast-check";
import { configure, ebnf, grammar, LimitError } from "../../kernel";
import { parseWord } from "../../kernel/theory/parsing/earley";
import { grammarRunView } from "../../kernel/view/parsing/run";
import { renderText } from "../../kernel/render/text";
import { bracketed, followsRules, randomGrammar, rules, treeCount, wordsUpTo } from "./support";

afterEach(() => configure("defaults"));

describe("the forest", () => {
  test("counts trees as the definition does, and lists different trees of the word", () => {
    const word = fc.array(fc.constantFrom("a", "b"), { maxLength: 4 });
    fc.assert(
      fc.property(randomGrammar, word, fc.nat(), (G, any, pick) => {
        const sentences = [...G.sentences(5)];
        const w = sentences[pick % sentences.length] ?? any;
        const parse = G.parse(w);
        expect(parse.count).toBe(treeCount(G, w));
        const trees = [...parse.trees(12)];
        expect(new Set(trees.map(bracketed)).size).toBe(Math.min(12, parse.count));
        for (const tree of trees) expect([tree.word, followsRules(G, tree)]).toEqual([w, true]);
      }),
    );
  });

  test.each([
    ["S -> a S | a | a a", "aaaaaa", 2],
    ["S -> A S E | b ; A -> a | B ; B -> a ; E -> ε | F ; F -> ε", "aaab", 64],
    ["S -> L L ; L -> a L | ε", "aaaa", 5],
  ])("keeps the choices inside the right recursion of %s", (text, word, count) => {
    const parse = rules(text).parse(word);
    expect(parse.count).toBe(count);
    expect(new Set([...parse.trees()].map(bracketed)).size).toBe(count);
  });

  test("counts the Catalan numbers exactly, also beyond 2^53", () => {
    const G = grammar`S -> S S | a`;
    let catalan = 1n;
    for (let n = 1n; n < 60n; n++) catalan = (catalan * 2n * (2n * n - 1n)) / (n + 1n);
    const parse = G.parse("a".repeat(60));
    expect(parse.exactCount).toBe(catalan);
    expect(parse.count).toBe(Number(catalan));
    expect(parse.trees().at(1e15)!.word).toHaveLength(60);
    expect(parse.toText()).toContain("about 4.05 · 10^32 syntax trees");
  });

  test("never calls a finite count infinite", () => {
    const parse = rules("S -> S A | ε ; A -> a | B ; B -> a").parse("a".repeat(1100));
    expect(parse.count).toBe(Number.MAX_VALUE);
    expect(parse.exactCount).toBe(2n ** 1100n);
  });

  test("a cycle gives infinitely many trees, each of which comes up", () => {
    const G = rules("S -> E | a ; E -> E | b");
    const parse = G.parse("b");
    expect([G.parse("a").count, parse.count, parse.exactCount]).toEqual([1, Infinity, undefined]);
    const [first, second] = parse.trees();
    expect([first, second].map(bracketed)).toEqual(["S(E(b))", "S(E(E(b)))"]);
    expect(parse.toText()).toContain("infinitely many");
    configure({ limits: { words: 1000 } });
    expect(() => [...parse.trees()]).toThrow(LimitError);
    const pairs = rules("S -> A B ; A -> A | a ; B -> B | b").parse("ab").trees(15);
    expect([...pairs].map(bracketed)).toContain("S(A(A(A(a))) B(B(B(b))))");
  });

  test.each([
    ["L -> L x | x"],
    ["L -> x L | x"],
    ["L -> x L | ε"],
    ["L -> x R ; R -> L | ε"],
    ["L -> x L E | x ; E -> ε"],
  ])("grows linearly on %s", (text) => {
    const G = rules(text);
    const size = (n: number) => parseWord(G.cfg, G.input("x".repeat(n))).forest.size;
    expect(size(4000)).toBeLessThan(4.1 * size(1000));
  });

  test.each([
    ["L -> x L | x", "x".repeat(100_000)],
    ["S -> ( S ) | ε", "(".repeat(50_000) + ")".repeat(50_000)],
  ])("takes 100,000 tokens and displays briefly for %s", (text, word) => {
    const G = rules(text);
    const parse = G.parse(word);
    const tree = parse.tree();
    expect([parse.count, tree.text.length]).toEqual([1, 100_000]);
    expect(tree.fold<number>((_, heights) => 1 + Math.max(0, ...heights))).toBeGreaterThan(50_000);
    for (const shown of [parse, G.earley(word), tree.rightmostDerivation()]) {
      expect(shown.toText().length).toBeLessThan(100_000);
    }
  });

  test("is refused at the limit, while membership still is decided", () => {
    configure({ limits: { items: 20_000 } });
    const G = grammar`S -> S S | a`;
    expect(() => G.parse("a".repeat(100))).toThrow(LimitError);
    expect(G.accepts("a".repeat(100))).toBe(true);
  });
});

describe("a rejection", () => {
  const G = rules("E -> E + T | T ; T -> ( E ) | id");

  test("has the position and the terminals expected", () => {
    expect(G.parse("id +\n ( id id").rejection).toEqual({
      position: 4,
      found: "id",
      expected: ["+", ")"],
      endExpected: false,
      place: { line: 2, column: 7 },
    });
    expect(G.earley("id +").rejection).toMatchObject({ position: 2, found: undefined });
    expect(G.parse("id )").rejection).toMatchObject({ expected: ["+"], endExpected: true });
    expect(() => G.parse("id ? id").tree()).toThrow("column 4");
    expect([G.parse("+").count, [...G.parse("+").trees()]]).toEqual([0, []]);
  });

  test("is at the first token that no sentence has there, and expects just what can go on", () => {
    fc.assert(
      fc.property(randomGrammar, fc.constantFrom(...wordsUpTo(3)), (G, word) => {
        const { rejection } = G.parse(word);
        fc.pre(rejection !== undefined);
        const read = word.slice(0, rejection.position).join("");
        const begins = (prefix: string) => hasSentenceFrom(G, prefix);
        expect(rejection.expected.toSorted()).toEqual(["a", "b"].filter((t) => begins(read + t)));
        expect(rejection.expected).not.toContain(rejection.found);
        expect(rejection.endExpected).toBe(G.accepts(read));
      }),
    );
  });

  /** A sentence starts with `prefix` if the grammar of all prefixes, built by definition, has it. */
  function hasSentenceFrom(G: ReturnType<typeof grammar>, prefix: string) {
    const useful = G.removeUseless().rules;
    const cut = (symbol: string) => (G.nonterminals.includes(symbol) ? `${symbol}'` : symbol);
    const lines = useful.flatMap(({ lhs, rhs }) => [
      ...rhs.map(
        (symbol, index) => `${lhs}' -> ${[...rhs.slice(0, index), cut(symbol)].join(" ")}`,
      ),
      `${lhs}' -> ε`,
      `${lhs} -> ${rhs.join(" ") || "ε"}`,
    ]);
    return useful.length > 0 && grammar(`%start S'\n${lines.join("\n")}`).accepts([...prefix]);
  }

  test("says so if the language is empty", () => {
    const empty = grammar`S -> a S`;
    const results = [
      empty.parse("a"),
      empty.earley("a"),
      empty.cyk("a"),
      empty.lr(),
      empty.lr().run("a"),
    ];
    for (const result of [...results, empty.classify(), empty.ambiguity(), empty.llStar()]) {
      expect(result.toText()).toContain("The language is empty");
    }
  });
});

describe("the chart", () => {
  test("completes over an ε-rule that was completed earlier in the same set", () => {
    const chart = rules("S -> T ; T -> a T E | z ; E -> ε").earley("aaaaz");
    expect(chart.accepted).toBe(true);
    expect(chart.sets[5]).toContainEqual(expect.objectContaining({ lhs: "S'", dot: 1, origin: 0 }));
  });

  test("holds the finished start item just for sentences, and each item follows from its parents", () => {
    fc.assert(
      fc.property(randomGrammar, fc.constantFrom(...wordsUpTo(3)), (G, word) => {
        const { sets, accepted } = G.earley(word);
        const finished = sets[word.length]?.some(({ lhs, dot }) => lhs === "S'" && dot === 1);
        expect(finished ?? false).toBe(accepted);
        const all = sets.flat();
        for (const item of all.slice(1)) {
          const [from, done] = item.parents.map((number) => all[number - 1]);
          if (item.step === "predict") expect(from.rhs[from.dot]).toBe(item.lhs);
          else
            expect([from.rhs, from.dot + 1, from.origin]).toEqual([
              item.rhs,
              item.dot,
              item.origin,
            ]);
          if (done) expect([done.lhs, done.dot]).toEqual([from.rhs[from.dot], done.rhs.length]);
        }
      }),
    );
  });

  test("keeps the user's S' and $ apart from its own", () => {
    const G = rules("S' -> S $ ; S -> a");
    expect(G.earley("a$").sets[0][0]).toMatchObject({ lhs: "S''", rhs: ["S'"] });
    expect(G.lr().run("a$").accepted).toBe(true);
    expect(G.lr().run("a").accepted).toBe(false);
    expect(G.lr().action(1, "#")).toEqual([{ kind: "accept" }]);
  });
});

describe("a tree", () => {
  test("has a leftmost and a rightmost derivation", () => {
    const tree = rules("S -> A B ; A -> a A | ε ; B -> b").parse("ab").tree();
    const forms = ({ forms }: { forms: readonly (readonly string[])[] }) =>
      forms.map((f) => f.join(""));
    expect(forms(tree.leftmostDerivation())).toEqual(["S", "AB", "aAB", "aB", "ab"]);
    expect(forms(tree.rightmostDerivation())).toEqual(["S", "AB", "Ab", "aAb", "ab"]);
  });

  test("knows the text and the place of each node", () => {
    const G = grammar`E -> E + name | name`.withTokens({ name: /[a-z]+/ });
    const [left, , right] = G.parse("one +  two\n + three").tree().children;
    expect([left.text, left.word]).toEqual(["one +  two", ["name", "+", "name"]]);
    expect([right.text, right.place]).toEqual(["three", { line: 2, column: 4 }]);
  });

  test("of an EBNF grammar has the user's nonterminals only, unless trees would look alike", () => {
    const G = ebnf`List = "(" [ Item { "," Item } ] ")". Item = ["+"] "x" | ["-"] "x" | "y".`;
    const parse = G.parse("(y, +x)");
    expect(bracketed(parse.tree())).toBe("List(( Item(y) , Item(+ x) ))");
    expect(parse.tree().leftmostDerivation().forms[1]).toEqual(["(", "Item", ",", "Item", ")"]);
    expect(G.parse("(x)").count).toBe(2);
    expect(G.parse("(x)").toText()).toContain("differ only in the way through an EBNF rule");
  });

  test("is shown in the browser as in the kernel", () => {
    const G = grammar`E -> E + E | a`;
    for (const word of ["a+a+a", "a+"]) {
      expect(renderText(grammarRunView(G.cfg, word))).toBe(G.parse(word).toText());
    }
  });
});

describe("CYK", () => {
  test("fills the table of Hopcroft and Ullman's example", () => {
    const G = rules("S -> A B | B C ; A -> B A | a ; B -> C C | b ; C -> A B | a");
    const cyk = G.cyk("baaba");
    const row = (length: number) =>
      Array.from({ length: 6 - length }, (_, from) => cyk.cell(from, length).join(""));
    expect([1, 2, 3, 4, 5].map(row)).toEqual([
      ["B", "AC", "AC", "B", "AC"],
      ["SA", "B", "SC", "SA"],
      ["", "B", "B"],
      ["", "SAC"],
      ["SAC"],
    ]);
    expect(cyk.grammar).toBe(G);
    expect(cyk.toText()).not.toContain("converted");
    expect(() => cyk.cell(3, 3)).toThrow("at most 5");
  });

  test("converts a grammar and says so, also for ε and across 32 tokens", () => {
    const G = grammar`S -> a S b S | ε`;
    expect(G.cyk("").accepted).toBe(true);
    expect(G.cyk("ab").toText()).toContain("converted");
    const cyk = G.cyk("a".repeat(40) + "b".repeat(40));
    expect(followsRules(cyk.grammar, cyk.tree())).toBe(true);
    expect(G.cyk("a".repeat(40) + "b".repeat(41)).accepted).toBe(false);
  });
});
