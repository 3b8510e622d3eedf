import { join } from "node:path";
import { ebnf, LimitError, load } from "../../kernel";
import { errorOf, notesOf, partsOf } from "../support/reading";
import { antlr, cut, loadFirst } from "./support";

describe("a file as a project keeps it", () => {
  const g = load(join(__dirname, "fixtures", "Calc.g4"));

  test("gives its rules, with no note", () => {
    expect(
      String(g)
        .replace(/^%.*\n/gm, "")
        .split("\n"),
    ).toEqual([
      "program = line* .",
      'line = "let" ID "=" sum ";" | "print" ( sum | TEXT ) ";" .',
      'sum = term ( ( "+" | "-" ) term )* .',
      'term = NUMBER | ID | "(" sum ")" .',
    ]);
    expect(notesOf(g)).toBe("");
  });

  test.each([
    ['let letter = 1.5 + (x1 - 2); /* a */ print "\\"" /* b */ ;', true],
    ["", true],
    ["let let = 1;", false],
    ["print 1.;", false],
    ["print 1; /* a */ */", false],
  ])("judges %j, and so does its printed form", (text, verdict) => {
    expect([g.accepts(text), ebnf(String(g)).accepts(text)]).toEqual([verdict, verdict]);
  });

  test("reads back", () => expect(partsOf(ebnf(String(g)))).toEqual(partsOf(g)));
});

test(". and ~ in a parser rule stand for tokens", () => {
  const g = antlr("s : ~(A | ';') . ';' ; A : 'a' ; B : 'b' ; W : ' ' -> skip ;");
  expect(["b a;", "b;;", "a b;", "b ;"].map((text) => g.accepts(text))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test("the start is the rule that reads a whole input", () => {
  const rules = "item : 'a' ; list : item+ EOF ;";
  expect([antlr(rules).start, antlr(rules, { start: "item" }).start]).toEqual(["list", "item"]);
  expect(notesOf(antlr(rules))).toContain("{ start }");
  expect(antlr("a : b ; b : 'x' EOF ; c : 'y' EOF ;").start).toBe("a");
});

describe("several files", () => {
  const parser = "parser grammar P; options { tokenVocab = L; } s : 'go' ID ;";
  const lexer =
    "lexer grammar L; options { caseInsensitive = true; } GO : 'go' ; ID : [a-z]+ ; W : ' ' -> skip ;";

  test("a parser takes its tokens from its lexer", () => {
    expect(cut(loadFirst({ "P.g4": parser, "L.g4": lexer }), "Go Gone")).toEqual([
      "GO:Go",
      "ID:Gone",
    ]);
  });

  test("without the lexer, tokens are written by name", () => {
    const g = loadFirst({ "P.g4": parser });
    expect(g.accepts("go ID")).toBe(true);
    expect(notesOf(g)).toContain("“L.g4”, which is not beside it");
  });

  test("a lexer's own class gets a note", () => {
    const extended = lexer.replace("true;", "true; superClass = Base;");
    expect(notesOf(loadFirst({ "P.g4": parser, "L.g4": extended }))).toContain("extends “Base”");
  });

  test("a lexer alone says what to load", () => {
    expect(() => loadFirst({ "L.g4": lexer })).toThrow(/lexer grammar[^]*names L in tokenVocab/);
  });

  test("a rule overrides an imported one, and imports may form a circle", () => {
    const g = loadFirst({
      "A.g4": "grammar A; import X = B; s : t u ; t : 'new' ;",
      "B.g4": "grammar B; import A; t : 'old' ; u : N ; N : [0-9] ;",
    });
    expect([g.accepts("new1"), g.accepts("old1")]).toEqual([true, false]);
  });

  test("an error names the file that it is in", () => {
    expect(() => loadFirst({ "P.g4": parser, "L.g4": "lexer grammar L;\nID : [z-a] ;" })).toThrow(
      /L\.g4, line 2, column 7: This range/,
    );
  });
});

test.each([
  ["e : e '+' e | 'n' ;", "order of the alternatives."],
  ["e : <assoc=right> e '^' e | 'n' ;", "by <assoc>"],
  ["s : {ok()}? 'a' ;", "predicates {…}? in “s”"],
  ["s : A ; A : 'a' { emit(); } ;", "actions in the lexer rules “A”"],
  ["s : A B ; A : '<' -> pushMode(In) ; mode In; B : 'b' ;", "enters “In”"],
  ["s : A ; M : 'm' -> more ; A : 'a' ;", "more has no equal"],
  ["s : A ; A : '(' A* ')' ;", "“A” is followed to depth 8"],
  ["s : line+ ; line : 'a' (';' | EOF) ;", "in “line” it also matches before the end"],
  ["s : INDENT A ; A : 'a' ;", "No lexer rule makes “INDENT”"],
  ["s : D ; fragment D : [0-9] ;", "“D”, but never get it"],
  ["s : IF ID ; ID : [a-z]+ ; IF : 'if' ;", "Put “IF” before “ID”"],
  ["s : A ; A : '<' .* '>' ;", "takes as much text as it can"],
])("%s gets a note", (rules, note) => expect(notesOf(antlr(rules))).toContain(note));

test.each(["e : e '+' 'n' | 'n' ;", "s : t EOF ; t : 'a' EOF? ;", "s : A ; A : 'a' A? ;"])(
  "%s gets no note",
  (rules) => expect(notesOf(antlr(rules))).toBe(""),
);

test.each([
  ["s : ('a' ;", 5, "bracket is not closed"],
  ["s : 'a' t : 'b' ;", 11, "“s” has not ended"],
  ["s : lsit ; list : 'a' ;", 5, "Did you mean “list”"],
  ["s : 'a ;", 5, "quote is not closed"],
  ["s : '' ;", 5, "cannot be empty"],
  ["s : '\\d' ;", 6, "no escape"],
  ["s : 'a'..'z' ;", 5, "range cannot stand in a parser rule"],
  ["s : A ; A : ~'ab' ;", 13, "single characters"],
  ["s : A ; A : s ;", 13, "not a lexer rule"],
  ["s : A ; A : 'a' -> drop ;", 20, "not a command"],
  ["s : 'a' ; s : 'b' ;", 11, "has a rule already"],
  ["s : 'a' { ;", 9, "code is not closed"],
  ["s : A ; A : [\\p{InGreek}] ;", 14, "Unicode property"],
  ["s : 'a'^ 'b' ;", 8, "ANTLR 3"],
  ["s : A ; A : (options { greedy = false; } : .)* ;", 24, "ANTLR 3"],
])("%s is an error at its place", (rules, column, message) => {
  const error = errorOf(() => antlr(rules));
  expect([error.line, error.column]).toEqual([2, column]);
  expect(error.message).toContain(message);
});

test("deep brackets, long chains and doubling fragments stop at a limit", () => {
  const chain = (count: number, body: (next: string) => string) =>
    `s : F0 ; ${Array.from({ length: count }, (_, i) => `F${i} : ${body(`F${i + 1}`)} ;`).join("\n")} F${count} : 'a' ;`;
  for (const rules of [
    `s : ${"(".repeat(50_000)}`,
    `s : A ; A : ${"~(".repeat(50_000)}`,
    chain(5000, (next) => `'a' ${next}?`),
    chain(60, (next) => `${next} ${next}`),
  ])
    expect(() => antlr(rules)).toThrow(LimitError);
});
