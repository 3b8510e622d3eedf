import { grammar } from "../../kernel";
import { tellKind } from "../../kernel/kinds/tell-kind";
import { read, reads, refuses } from "./course-forms";

const raw = String.raw;
const ANBN = "S → a S b; S →";

describe("tuples and sets", () => {
  reads([
    [raw`G = (\{S\}, \{a\}, \{S \to aS, S \to a\}, S)`, "S → a S; S → a"],
    ["G = ({S}, {a, b}, P, S) ⏎ S -> aSb | ε", ANBN],
    ["G = ⟨{a, b}, {S}, S, {S -> aSb; S -> ε}⟩.", ANBN],
    ["({S}, {a, b}, {S -> aSb, S -> ε}, S)", ANBN],
    ["Let G = (V, Σ, R, S), where V = {S, a, b}, Σ = {a, b}, and R = {S → aSb, S → ε}.", ANBN],
    ["G = (N, T, P, S) mit ⏎ N = {S} ⏎ T = {a, b} ⏎ P = { ⏎   S -> aSb, ⏎   S -> ε ⏎ }", ANBN],
    ["V_N = {S}  // one ⏎ V_T = {a, b} ⏎ P: S -> aSb ⏎    S -> ε", ANBN],
    ["Vn={S} Vt={a,b} ⏎ P={ 1. S → aSb  2. S → ε }", ANBN],
    ["P = {S -> aSb, S -> ε}", ANBN],
    ["{S -> aSb | ε}", ANBN],
    ["P = {S -> aSb} ∪ {S -> ε}", ANBN],
    ["P = {(S, aSb), (S, ε)}", ANBN],
    ["P = {S -> {S} , ⏎ S -> a}", "S → { S }; S → a"],
    ["G = ({L}, {a, ,, (, )}, {L -> (L) | a,L, L -> a}, L)", "L → ( L ); L → a , L; L → a"],
    ["N = {S, [p,A,q]} ⏎ S -> [p,A,q] ⏎ [p,A,q] -> a", "S → [p,A,q]; [p,A,q] → a"],
    ["Σ = {0, …, 2} ⏎ S -> 0S | 12", "S → 0 S; S → 1 2"],
    ["The grammar G = ({S}, {a}, P, S) ⏎ S -> a", "S → a", "“The grammar” is passed over"],
    ["{a} -> b {a} | c", "{a} → b {a}; {a} → c"],
  ]);

  test("the members may come in any order", () => {
    const members = ["{A, S}", "{a, b}", "{A -> a, S -> Ab}", "S"];
    const orders = (rest: string[]): string[][] =>
      rest.length === 0
        ? [[]]
        : rest.flatMap((one) => orders(rest.filter((m) => m !== one)).map((o) => [one, ...o]));
    for (const order of orders(members)) {
      const { start, nonterminals, terminals } = grammar(`G = (${order.join(", ")})`);
      expect([start, nonterminals, terminals]).toEqual(["S", ["A", "S"], ["a", "b"]]);
    }
  });

  test.each([
    ["G = (N, T, P, E) ⏎ T -> a ⏎ E -> T+E", "E"],
    ["G = (V, Σ, P, T) ⏎ P -> a ⏎ V -> P ⏎ T -> V", "T"],
    ["G = (V, T, T, P) ⏎ V = {E, T} ⏎ E -> a ⏎ T -> E", "T"],
    ["G = (V, Σ, P, S) ⏎ S = B ⏎ A -> a ⏎ B -> A", "B"],
    ["A -> a ⏎ B -> A ⏎ start symbol: B", "B"],
    ["%start A ⏎ G = ({A, B}, {a}, P, B) ⏎ A -> a ⏎ B -> A", "A"],
  ])("the start symbol of %s is %s", (text, start) => expect(read(text).start).toBe(start));
});

describe("the declared sets decide how words are cut", () =>
  reads([
    ["G = ({S}, {i, d}, {S -> id | S S}, S)", "S → i d; S → S S"],
    ["G = ({S}, {ab, c}, {S -> abS | cab}, S)", "S → ab S; S → c ab"],
    ["G = ({S}, {a, ab, bc}, {S -> abc | ab}, S)", "S → a bc; S → ab"],
    ["G = ({S}, {if, then, X}, {S -> ifSthenS | X}, S)", "S → if S then S; S → X"],
    ["G = ({S}, {a, e}, {S -> aS | e}, S)", "S → a S; S → e"],
    ["T = {a, .} ⏎ S -> aS. ⏎ S -> a.", "S → a S .; S → a ."],
    ["T = {a} ⏎ S -> a S ; ⏎ S -> a .", "S → a S; S → a"],
  ]));

describe("a disagreement with the rules is told", () => {
  reads([
    ["G = ({S}, {a}, {S -> aSb | a}, S)", "S → a S b; S → a", "“b”, which the declared sets lack"],
    ["G = ({S}, {a}, {S -> aA, A -> a}, S)", "S → a A; A → a", "nonterminals lacks “A”"],
    ["G = ({S, B}, {a}, {S -> a | a B}, S)", "S → a; S → a B", "“B”, for which there is no rule"],
    ["G = ({S}, {a, b}, {S -> a}, S)", "S → a", "“b”, which no rule uses"],
    ["N = {S} ⏎ T = {a, b} ⏎ S -> ab ⏎ b -> a", "S → a b; b → a", "terminals holds “b”"],
    ["G = (V, Σ, P, S) ⏎ E -> a", "E → a", "“S”, which has no rule"],
    ["Σ = {a, ...} ⏎ S -> a", "S → a", "A set with dots"],
  ]);

  refuses([
    ["G = ({S, A, B}, {a}, {S -> AB, AB -> BA}, S)", 1, 32, "not context-free"],
    ["N = {A} ⏎ T = {a} ⏎ S -> A ⏎ Aa -> aA", 4, 1, "not context-free"],
    ["G = ({S}, {a}, {S -> a})", 1, 5, "this one has 3"],
    ["G = ({S}, {a}, P, S ⏎ S -> a", 2, 1, "end of the tuple"],
    ["P = { ⏎ S -> a", 1, 5, "not closed"],
    ["P1 = {S -> a} ⏎ P2 = {S -> b}", 2, 6, "already defined"],
    ["G = ({S}, {a}, P, S)", 1, 1, "no rules"],
    ['P = {S -> a, ⏎ S -> "b}', 2, 6, "not closed"],
  ]);
});

describe("punctuation", () =>
  reads([
    ["S -> aSb. ⏎ S -> ε.", ANBN, "punctuation"],
    ["S -> aSb, ⏎ S -> ab", "S → a S b; S → a b", "punctuation"],
    ["S -> aSb, ⏎ S -> ab,", "S → a S b; S → a b", "punctuation"],
    ["L -> a,L, ⏎ L -> a", "L → a , L ,; L → a", "is read as a terminal"],
    ["L -> L a , ⏎ L -> a .", "L → L a ,; L → a .", "is read as a terminal"],
  ]));

describe("numbers and columns", () => {
  reads([
    ["0 S -> X $", "S → X $", "“X” has no rule"],
    ["0 S -> a S b ⏎ 1 S ->", ANBN],
    ["1 S -> a S b ⏎ 2   | ε", ANBN],
    ["1.S->aSb ⏎ 2.S->ε", ANBN],
    ["(1)S -> aSb ⏎ (2)S -> ε", ANBN],
    ["r1: S -> aSb ⏎ r2: S -> ε", ANBN],
    ["① S -> aSb ⏎ ② S -> ε", ANBN],
    ["- S -> aSb ⏎ - S -> ε", ANBN],
    ["1. S -> a S b    2. S -> ε", ANBN],
    ["S -> a S b\tS -> ε", ANBN],
  ]);

  refuses([["S -> 0 A ⏎ 0 A -> A 0", 2, 1, "not context-free"]]);
});

test.each([
  ["G = ({S}, {a}, {S -> aS, S -> a}, S)", "grammar"],
  ["G = (V, Σ, P, S) ⏎ S -> a ⏎ start: S", "grammar"],
  ["G = ({S}, {a}, {S -> a})", "grammar"],
  ["P = { ⏎ S -> a ⏎ }", "grammar"],
  ["r1: S -> a", "grammar"],
  [raw`\bnfprod{a}{\bnfts{b}}`, "grammar"],
  ["G = (a, b, c, d); ⏎ T = {a};", "ebnf"],
  ["P = { T } . ⏎ T = a '->' b .", "ebnf"],
  ["Σ = {a} ⏎ start: p ⏎ p -> a p", "automaton"],
])("a file with %s is told to be: %s", (text, kind) => {
  expect(tellKind(text.replaceAll(" ⏎ ", "\n"))[0]).toBe(kind);
});
