import fc from "fast-check";
import { configure, ebnf, grammar, NerodeError } from "../../kernel";
import { Grammar } from "../../kernel/api/grammars/grammar";
import { allWords, derivedWords } from "../support/brute-force";
import { randomCfg } from "../support/random";
import { isLeftRecursive, lookaheadsOf } from "../grammars/definitions";

afterEach(() => configure("defaults"));

const anyK = fc.integer({ min: 1, max: 3 });

describe("on random grammars", () => {
  test("the conflicts are those of the definition", () => {
    fc.assert(
      fc.property(randomCfg, anyK, fc.boolean(), (cfg, k, strong) => {
        const { ok, conflicts } = new Grammar(cfg).ll(k, { strong });
        const defined = lookaheadsOf(cfg, k).conflicts(strong);
        const cells = conflicts.filter(({ kind }) => kind !== "left-recursion");
        expect(new Set(cells.map((c) => `${c.nonterminal} ${c.lookahead.join("")}`))).toEqual(
          defined,
        );
        expect(ok).toBe(defined.size === 0 && !isLeftRecursive(cfg));
      }),
    );
  });

  test("each rule of a conflict has a sentence with that look-ahead", () => {
    fc.assert(
      fc.property(randomCfg, anyK, fc.boolean(), (cfg, k, strong) => {
        const G = new Grammar(cfg).removeUseless();
        const parser = G.ll(k, { strong });
        for (const { rules, lookahead, examples, input } of parser.conflicts.slice(0, 4)) {
          expect(examples.map((example) => example.rule)).toEqual(rules);
          expect(parser.run(input!).stoppedAtConflict).toBe(true);
          for (const { input, position } of examples) {
            expect(G.accepts(input)).toBe(true);
            expect([...input, "$"].slice(position, position + k)).toEqual(lookahead);
          }
          const prefixes = examples.map(({ input, position }) => input.slice(0, position).join());
          if (!strong || k === 1) expect(new Set(prefixes).size).toBe(1);
        }
      }),
    );
  });

  test("the parser accepts just the sentences, unless it stops at a conflict", () => {
    fc.assert(
      fc.property(randomCfg, anyK, fc.boolean(), (cfg, k, strong) => {
        const parser = new Grammar(cfg).ll(k, { strong });
        const sentences = derivedWords(cfg, 4);
        for (const word of allWords(["a", "b"], 4)) {
          const run = parser.run(word);
          const isSentence = sentences.has(word.join(" "));
          expect(run.accepted).toBe(isSentence);
          if (run.stoppedAtConflict) expect(parser.ok).toBe(false);
          if (isSentence) expect(run.tree().word).toEqual(word);
        }
      }),
    );
  });

  test("toLL1 gives an LL(1) grammar of the same language, or says that it found none", () => {
    let found = 0;
    let tried = 0;
    fc.assert(
      fc.property(randomCfg, (cfg) => {
        let result;
        tried++;
        try {
          result = new Grammar(cfg).toLL1({ maxTries: 15 });
        } catch (error) {
          expect(error).toBeInstanceOf(NerodeError);
          return void expect((error as Error).message).toMatch(/^No LL\(1\) grammar was found/);
        }
        found++;
        expect(result.ll().ok).toBe(true);
        expect(derivedWords(result.cfg, 5)).toEqual(derivedWords(cfg, 5));
      }),
    );
    expect(found).toBeGreaterThan(tried / 2);
  });
});

test("a grammar can be LL(2) and not strong LL(2)", () => {
  const G = grammar("S -> a A a a | b A b a\nA -> b | ε");
  expect(G.ll(2).toText()).toMatch(/^✓ The grammar is LL\(2\), but not strong LL\(2\)/);
  expect(G.ll(2, { strong: true }).conflicts).toMatchObject([
    { nonterminal: "A", lookahead: ["b", "a"] },
  ]);
  expect([G.leastK().k, G.leastK(5, { strong: true }).k]).toEqual([2, 3]);
});

test("a cyclic grammar is in no LL class", () => {
  const G = grammar("S -> E | a\nE -> E | b");
  expect([1, 2, 3].map((k) => G.ll(k).ok)).toEqual([false, false, false]);
  expect(G.leastK()).toMatchObject({ ok: false, impossible: true });
  expect(G.ll().run("b")).toMatchObject({ accepted: true, stoppedAtConflict: true });
});

test("k may be longer than any sentence, but endless work is refused", () => {
  expect(grammar("S -> a | a").ll(1e9).conflicts).toMatchObject([{ lookahead: ["a", "$"] }]);
  configure({ limits: { items: 10_000 } });
  expect(() => grammar("S -> a S | ε").ll(1e6)).toThrow(/limit "items"/);
});

test("a search for k that reaches its bound is not a no", () => {
  const found = grammar("S -> A | B\nA -> a A | b\nB -> a B | c").leastK(3);
  expect(found).toMatchObject({ ok: false, impossible: false, k: undefined });
  expect(found.toText()).toContain("for any k up to 3. Larger k were not tried");
});

describe("the expression grammar of the Dragon book", () => {
  const G = grammar("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id").toLL1();

  test("becomes grammar 4.28", () => {
    expect(String(G)).toBe(
      String(grammar("E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id")),
    );
  });

  test("has the textbook's table", () => {
    const row = (name: string) =>
      ["id", "+", "*", "(", ")", "$"].map((next) =>
        G.ll()
          .entry(name, next)
          .map(({ rhs }) => rhs.join("") || "ε")
          .join(),
      );
    expect(row("E")).toEqual(["TE'", "", "", "TE'", "", ""]);
    expect(row("E'")).toEqual(["", "+TE'", "", "", "ε", "ε"]);
    expect(row("T'")).toEqual(["", "ε", "*FT'", "", "ε", "ε"]);
    expect(row("F")).toEqual(["id", "", "", "(E)", "", ""]);
  });

  test("is traced move by move, with the top of the stack on either side", () => {
    const run = G.ll().run("id + id * id");
    expect(run.rules.map(({ lhs }) => lhs).join(" ")).toBe("E T F T' E' T F T' F T' E'");
    expect(run.toText()).toMatch(/F T' E' \$ +id \+ id \* id \$ +F → id/);
    expect(G.ll(1, { stackTop: "right" }).run("id").toText()).toContain("$ E' T' F");
  });

  test("rejects with the place and all that could come there", () => {
    expect(G.ll().run("( id id").rejection).toMatchObject({
      position: 2,
      expected: ["+", "*", ")"],
    });
  });

  test("parses deep nesting", () => {
    const depth = 20_000;
    expect(G.ll().run(`${"(".repeat(depth)}id${")".repeat(depth)}`).accepted).toBe(true);
  });
});

test.each([
  ["calls and lists", "E -> E + T | T\nT -> ( E ) | id | id ( L )\nL -> E | L , E"],
  ["ambiguous operators", "E -> E + E | E * E | - E | ( E ) | id"],
  ["balanced brackets", "S -> S S | ( S ) | ε"],
  ["postfix expressions", "S -> S S + | S S * | a"],
  ["assignments", "S -> V = E | E\nE -> V | n\nV -> id | * E"],
  ["a choice that no k decides", "S -> A | B\nA -> a A | b\nB -> a B | c"],
  ["a right context", "S -> ( A a S ) | b\nA -> a A | ε"],
  ["a nondeterministic regular part", "S -> ( S ) | A\nA -> a A | b A | a B\nB -> a | b"],
])("toLL1 handles %s", (_, text) => {
  const G = grammar(text);
  const result = G.toLL1({ maxTries: 50 });
  expect(result.ll().ok).toBe(true);
  expect(derivedWords(result.cfg, 5)).toEqual(derivedWords(G.cfg, 5));
});

test("toLL1 lists the conflict of the dangling else", () => {
  expect(() =>
    grammar("S -> if e then S | if e then S else S | x").toLL1({ maxTries: 20 }),
  ).toThrow(/No LL\(1\) grammar was found.*the look-ahead else does not decide.*maxTries: 200/s);
});

test("a conflict in an EBNF bracket belongs to the rule that holds it", () => {
  const G = ebnf('S = A B. A = "a" [ "," ] ";". B = "b" [ "," ] ",".');
  expect(G.ll().conflicts).toMatchObject([
    { nonterminal: "B", lookahead: [","], kind: "first/follow" },
  ]);
});
