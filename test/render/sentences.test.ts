import { automaton, check, ebnf, grammar, turing } from "../../kernel";

const said = (value: { toText(): string }) => value.toText().replace(/\s+/g, " ");

test("a repetition of something empty is not called left recursion", () => {
  const g = ebnf("Block = 'begin' {Stmt} 'end'.\nStmt = [id ':=' id] .");
  const form = check(g, g, { form: "no-left-recursion" });
  for (const result of [g.ll(), g.leastK(), g.classify(), g.llStar(), form]) {
    expect(said(result)).not.toContain("left-recursive");
    expect(said(result)).toContain("repetition");
  }
  expect(said(ebnf("A = [A] 'x' {'y'} .").leastK())).toContain("A is left-recursive");
});

test("a tuple says if its input alphabet was guessed", () => {
  const text = "-> p -0/X,R-> p -_/_,L-> q";
  expect(said(turing(text).tuple())).toContain("No input alphabet was given");
  expect(said(turing(`alphabet: 0\n${text}`).tuple())).not.toContain("No input alphabet");
});

test("LR(0) says that it counts conflicts per state", () => {
  const g = grammar("S -> AaAb | BbBa\nA -> ε\nB -> ε");
  expect(said(g.lr("lr0"))).toContain("counted per state");
  expect(said(g.lr("slr"))).not.toContain("counted per state");
});

test("a comparison of states names them", () => {
  const a = automaton("-> A -> a G\n() G -> a G");
  expect(said(a.compareStates("A", "G"))).toContain("accepted from G and not from A");
  expect(said(a.compareStates("G", "G"))).toContain("G and G accept the same words");
  expect(said(a.compareStates("A", "G").explain())).not.toContain("the first");
});

test("punctuation is quoted in sets and in sentences", () => {
  const g = grammar("S -> ( L ) .\nL -> L , x | x");
  expect(said(g.lr("lr1").explain())).toContain("{), ‘,’}");
  expect(said(g.parse("(x)"))).toContain("Expected ‘.’.");
});
