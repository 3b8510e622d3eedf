import fc from "fast-check";
import { allWords, derivedWords } from "../support/brute-force";
import { bracketed, type Grammar, METHODS, randomGrammar, rules, wordsUpTo } from "./support";

/** Every recogniser that is right for this grammar. Those that build a tree give it too. */
function enginesOf(G: Grammar) {
  type Outcome = {
    accepted: boolean;
    tree?: () => ReturnType<ReturnType<Grammar["parse"]>["tree"]>;
  };
  const engines = new Map<string, (word: readonly string[]) => Outcome>([
    ["accepts", (word) => ({ accepted: G.accepts(word) })],
    ["parse", (word) => G.parse(word)],
    ["cyk", (word) => ({ accepted: G.cyk(word).accepted })],
    [
      "chart",
      (word) => {
        const { sets } = G.earley(word);
        const last = sets[word.length] ?? [];
        return { accepted: last.some(({ lhs, dot }) => lhs === sets[0][0].lhs && dot === 1) };
      },
    ],
  ]);
  for (const method of ["top-down", "bottom-up"] as const) {
    const pda = G.toPda(method);
    engines.set(method, (word) => ({ accepted: pda.accepts(word) }));
  }
  const tables = [...METHODS.map((method) => G.lr(method)), G.ll(1), G.ll(2)];
  [...METHODS, "ll1", "ll2"].forEach((name, index) => {
    if (tables[index].ok) engines.set(name, (word) => tables[index].run(word));
  });
  return engines;
}

function expectAgreement(
  G: Grammar,
  words: readonly string[][],
  isSentence: (word: string[]) => boolean,
) {
  const engines = enginesOf(G);
  const wrong: string[] = [];
  for (const word of words) {
    const trees = new Set<string>();
    for (const [name, engine] of engines) {
      const outcome = engine(word);
      if (outcome.accepted !== isSentence(word)) wrong.push(`${name} on "${word.join(" ")}"`);
      else if (outcome.accepted && outcome.tree) trees.add(bracketed(outcome.tree()));
    }
    if (trees.size > 1) wrong.push([...trees].join(" against "));
  }
  expect(wrong).toEqual([]);
  return [...engines.keys()].slice(6).join(" ");
}

const balanced = (word: string) => {
  let depth = 0;
  return [...word].every((letter) => (depth += letter === "a" ? 1 : -1) >= 0) && depth === 0;
};
const half = (word: string) => word.length / 2;
const ALL_TABLES = "lr0 slr lalr lr1 ll1 ll2";

/** A grammar, its language in other terms, and the table-driven parsers that it has. */
const CASES: [string, RegExp | ((word: string) => boolean), string][] = [
  ["S -> a S | b", /^a*b$/, ALL_TABLES],
  ["S -> S a | ε", /^a*$/, "slr lalr lr1"],
  ["S -> ε", /^$/, ALL_TABLES],
  ["S -> a S", () => false, ALL_TABLES],
  [
    "S -> a S b | ε",
    (w) => w === "a".repeat(half(w)) + "b".repeat(half(w)),
    "slr lalr lr1 ll1 ll2",
  ],
  ["S -> a S b S | ε", balanced, "slr lalr lr1 ll1 ll2"],
  ["S -> S S | a S b | ε", balanced, ""],
  ["S -> a S a | b S b | a | b | ε", (w) => w === [...w].reverse().join(""), ""],
  ["S -> a S b S | b S a S | ε", (w) => w.split("a").length - 1 === half(w), ""],
  ["S -> E | a ; E -> E | b", /^[ab]$/, ""],
  ["S -> T ; T -> a T E | z ; E -> ε", /^a*z$/, ALL_TABLES],
  ["S -> A A A A ; A -> a | E ; E -> ε", /^a{0,4}$/, ""],
  ["S -> A S b | a ; A -> ε", /^ab*$/, ""],
  ["S -> a A a a | b A b a ; A -> b | ε", /^(ab?aa|bb?ba)$/, "ll2"],
  ["S -> A a A b | B b B a ; A -> ε ; B -> ε", /^(ab|ba)$/, "lalr lr1 ll1 ll2"],
  ["S -> a A a | b B a | a B b | b A b ; A -> c ; B -> c", /^[ab]c[ab]$/, "lr1"],
  ["S -> A a | B b ; A -> a A b | a b ; B -> a B b b | a b b", /^(aba|aabba|abbb)$/, ""],
  ["E -> E + T | T ; T -> T * a | a", /^a([+*]a)*$/, "slr lalr lr1"],
];

test.each(CASES)("all parsers and both pushdown automata agree on %s", (text, language, tables) => {
  const G = rules(text);
  const alphabet = G.terminals.length > 1 ? G.terminals : ["a", "b"];
  const words = allWords(alphabet, alphabet.length > 2 ? 4 : 5);
  const has = (word: string[]) =>
    language instanceof RegExp ? language.test(word.join("")) : language(word.join(""));
  expect(expectAgreement(G, words, has)).toBe(tables);
});

test("they agree with the definition on random grammars", () => {
  const words = wordsUpTo(3);
  fc.assert(
    fc.property(randomGrammar, (G) => {
      const sentences = derivedWords(G.cfg, 3);
      expectAgreement(G, words, (word) => sentences.has(word.join(" ")));
    }),
  );
});
