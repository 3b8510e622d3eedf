import fc from "fast-check";
import { configure, ebnf, grammar, LimitError } from "../../kernel";
import { Grammar } from "../../kernel/api/grammars/grammar";
import { firstRounds, followRounds } from "../../kernel/theory/grammars/rounds";
import { describeCorpus, smallGrammars } from "../support/corpus";
import { cfgOf, randomCfg } from "../support/random";
import { isDerivation, lookaheadsOf, spelled } from "./definitions";

afterEach(() => configure("defaults"));

const anyK = fc.integer({ min: 1, max: 3 });

describe("on random grammars", () => {
  test("First_k and Follow_k are as defined", () => {
    fc.assert(
      fc.property(randomCfg, anyK, (cfg, k) => {
        const G = new Grammar(cfg);
        const defined = lookaheadsOf(cfg, k);
        G.nonterminals.forEach((name, symbol) => {
          expect(spelled(G.first(name, k))).toEqual(defined.first([symbol]));
          expect(spelled(G.follow(name, k))).toEqual(defined.follow(symbol));
        });
        G.rules.forEach(({ rhs }, rule) => {
          expect(spelled(G.first(rhs, k))).toEqual(defined.first(cfg.rules[rule].rhs));
        });
      }),
    );
  });

  test("every member has a derivation that shows it", () => {
    fc.assert(
      fc.property(randomCfg, anyK, (cfg, k) => {
        const G = new Grammar(cfg);
        for (const symbols of [["S"], G.rules[0].rhs]) {
          const first = G.first(symbols, k);
          for (const word of first) {
            const { forms } = first.why(word);
            expect(forms[0]).toEqual(symbols);
            expect(isDerivation(cfg, forms)).toBe(true);
            expect(forms.at(-1)!.slice(0, k)).toEqual(word);
          }
        }
        const name = G.nonterminals.at(-1)!;
        const follow = G.follow(name, k);
        for (const word of follow) {
          const { forms } = follow.why(word);
          expect(forms[0]).toEqual(["S"]);
          expect(isDerivation(cfg, forms)).toBe(true);
          expect(`${forms.at(-1)!.join("")}$`).toContain(name + word.join(""));
        }
      }),
    );
  });

  test("the classroom's rounds end at the same sets", () => {
    fc.assert(
      fc.property(randomCfg, anyK, (cfg, k) => {
        const { sets } = new Grammar(cfg).firstFollow({ k }).style;
        const first = [...firstRounds(sets)].at(-1)!.nonterminals;
        const follow = [...followRounds(sets, sets.followSources())].at(-1)!.nonterminals;
        for (const symbol of cfg.rulesOf.keys()) {
          expect(sets.sorted(first[symbol])).toEqual(sets.sorted(sets.first(symbol)));
          expect(sets.sorted(follow[symbol])).toEqual(sets.sorted(sets.follow(symbol)));
        }
      }),
    );
  });
});

describeCorpus("the teaching grammars", () => {
  test("agree on nullable, First, Follow and LL(1)", () => {
    expect(smallGrammars()).toHaveLength(59);
    for (const { name, rules, expected } of smallGrammars()) {
      const G = new Grammar(cfgOf(rules));
      const table = G.firstFollow({ epsilonInFirst: false });
      const sets = (kind: "first" | "follow") =>
        Object.fromEntries(G.nonterminals.map((each) => [each, spelled(table[kind](each))]));
      expect({
        name,
        nullable: table.nullable.toSorted(),
        first: sets("first"),
        follow: sets("follow"),
        ll1: expected.ll1 === undefined ? undefined : G.ll().ok,
      }).toEqual({
        name,
        nullable: expected.nullable,
        first: expected.first,
        follow: expected.follow,
        ll1: expected.ll1,
      });
    }
  });
});

test("a nullable left recursion passes on its own first terminal", () => {
  const G = grammar("S -> A B C\nA -> a\nB -> B b C | ε\nC -> c A");
  expect([...G.first("B")]).toEqual([["b"], []]);
  expect([...G.follow("B")]).toEqual([["b"], ["c"]]);
});

test("a string of symbols may be an array, spaced or close", () => {
  const G = grammar("E -> T E'\nE' -> + T E' | ε\nT -> id");
  for (const symbols of [["E'", "T"], "E' T", "E′T"]) {
    expect(spelled(G.first(symbols, 2))).toEqual(["+id", "id"]);
  }
  expect([...G.first("")]).toEqual([[]]);
  expect([...G.first("ε")]).toEqual([[]]);
  expect([...G.first("id")]).toEqual([["id"]]);
});

test("conventions hold for one call or for all later ones, and a result keeps its own", () => {
  const G = grammar("S -> a S | ε");
  const before = G.firstFollow();
  expect([...G.follow("S", 1, { endMarker: "ε" })]).toEqual([[]]);
  configure({ endMarker: "#", epsilonInFirst: false });
  expect([[...G.first("S")], [...G.follow("S")]]).toEqual([[["a"]], [["#"]]]);
  expect(before.toText()).toMatch(/\{a, ε\} +\{\$\}/);
});

test("the user's $ is not the end marker", () => {
  const G = grammar("S' -> S $\nS -> a");
  expect([...G.follow("S", 2)]).toEqual([["$", "#"]]);
  expect(G.follow("S'").has("$")).toBe(false);
  expect(G.firstFollow().toText()).toContain("$ is a symbol of this grammar, so # marks the end");
});

test("useless symbols are named, with the convention for them", () => {
  const G = grammar("S -> a | B\nB -> b B\nU -> S u");
  expect([spelled(G.first("S")), spelled(G.follow("S"))]).toEqual([["a", "b"], ["$"]]);
  expect(G.firstFollow().toText()).toMatch(/B derives no word.*U is unreachable/);
});

test("entries of a small table open their derivation", () => {
  const view = JSON.stringify(grammar("S -> A b\nA -> a | ε").firstFollow().view());
  expect(view.match(/"detail"/g)).toHaveLength(6);
});

test("a word that is not in the set is no error", () => {
  const why = grammar("S -> a").first("S").why("b");
  expect([why.ok, why.forms, why.toText()]).toEqual([false, [], "✗ b ∉ First(S) = {a}."]);
});

test("EBNF results never name a helper", () => {
  const G = ebnf('List = "(" [ Item { "," Item } ] ")". Item = ( "+" | "-" ) { "x" } | List.');
  const helpers = G.toBnf().nonterminals.filter((name) => !G.nonterminals.includes(name));
  const table = G.firstFollow();
  const results = [
    table,
    table.explain(),
    table.alternatives(),
    G.follow("Item", 2).explain(),
    G.firstFollow({ method: "components" }).explain(),
    G.ll().explain(),
    G.ll().run("(+x,").explain(),
    G.recursions().explain(),
    G.useless().explain(),
    G.finiteness().explain(),
  ];
  expect(helpers.length).toBeGreaterThan(2);
  for (const result of results) {
    for (const helper of helpers)
      expect(JSON.stringify(result.view())).not.toContain(`"${helper}"`);
  }
  expect(spelled(G.follow("Item"))).toEqual([")", ","]);
});

test.each<[string, (G: Grammar) => unknown, RegExp]>([
  ["a misspelt nonterminal", (G) => G.follow("Trem"), /Did you mean “Term”/],
  ["an unknown symbol", (G) => G.first("Term y"), /“y” is not a symbol/],
  ["k = 0", (G) => G.first("Term", 0), /k must be a whole number from 1/],
  ["an unknown option", (G) => G.firstFollow({ endmarker: "#" } as never), /"endMarker"/],
  ["k in place of options", (G) => G.firstFollow(2 as never), /Options go in braces/],
  ["components for k = 2", (G) => G.firstFollow({ k: 2, method: "components" }), /is for k = 1/],
])("%s gets a message", (_, call, message) => {
  expect(() => call(grammar("Expr -> Term\nTerm -> x"))).toThrow(message);
});

test("sets that outgrow the limit are refused, and are right once it is raised", () => {
  const G = grammar("S -> a S | b S | c S | ε");
  configure({ limits: { lookaheads: 100 } });
  expect(() => G.first("S", 5)).toThrow(LimitError);
  configure({ limits: { lookaheads: 400 } });
  expect(G.first("S", 5).size).toBe(1 + 3 + 9 + 27 + 81 + 243);
});
