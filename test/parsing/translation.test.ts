import { ebnf, grammar } from "../../kernel";
import { rules } from "./support";

const G = rules("E -> E - T | T ; T -> ( E ) | number").withTokens({ number: /[0-9]+/ });
const partial = G.translation<{ E: number; T: number }>()
  .rule("E -> E - T", (left, _, right) => left - right)
  .rule("T -> number", (digits) => Number(digits));
const evaluate = partial.rule('T → "(" E ")"', (_, inner) => inner);

test("folds a word or a tree rule by rule, at any depth", () => {
  expect(evaluate.translate("10 - (4 - 1) - 2")).toBe(5);
  expect(evaluate.translate(G.lr().run("10 - 4").tree())).toBe(6);
  expect(evaluate.translate(`${"(".repeat(20_000)}7${")".repeat(20_000)}`)).toBe(7);
});

test("extends the grammar and leaves the first translation as it was", () => {
  const extended = evaluate.extend('T -> "abs" T', (_, value) => Math.abs(value));
  expect(extended.translate("abs (1 - 4) - 1")).toBe(2);
  expect(extended.translate(G.parse("3 - 1").tree())).toBe(2);
  expect(() => evaluate.translate("abs 1")).toThrow("column 1");
});

test("names a rule that has no action, and the rules that could have been meant", () => {
  expect(() => partial.translate("(1)")).toThrow('The rule T -> "(" E ")" has no action');
  expect(partial.toText()).toContain("1 marked rule has no action yet");
  expect(() => partial.rule("E -> E + T", () => 0)).toThrow(
    /no rule E -> E \+ T.*\n.*E -> E "-" T/,
  );
  expect(() => partial.rule("E->T", () => 0)).toThrow("Write it with spaces");
  expect(() => partial.rule("E -> T", 0 as never)).toThrow("must be a function");
});

test("refuses to pick among several trees, unless precedence does", () => {
  const text = "E -> E - E | 1";
  const count = (of: typeof G) =>
    of
      .translation<{ E: number }>()
      .rule("E -> E - E", (left, _, right) => left - right)
      .rule("E -> 1", () => 1);
  expect(() => count(grammar(text)).translate("1-1-1")).toThrow("several syntax trees");
  expect(count(grammar(`%left -\n${text}`)).translate("1-1-1")).toBe(-1);
  expect(count(grammar(`%right -\n${text}`)).translate("1-1-1")).toBe(1);
});

test("tells a terminal from a nonterminal of the same name, and knows ε", () => {
  const length = grammar`S -> "S" S | ε`
    .translation<{ S: number }>()
    .rule('S -> "S" S', (_, rest) => rest + 1)
    .rule("S -> ε", () => 0);
  expect(length.translate("SSS")).toBe(3);
});

test("an EBNF tree is folded without its brackets", () => {
  const tree = ebnf`Sum = "1" { "+" "1" }.`.parse("1+1+1").tree();
  expect(tree.fold<string>((node, below) => below.join("") || node.text)).toBe("1+1+1");
  expect(tree.children).toHaveLength(5);
});
