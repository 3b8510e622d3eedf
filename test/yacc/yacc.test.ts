import { readFileSync } from "node:fs";
import { join } from "node:path";
import { grammar } from "../../kernel";
import { Grammar } from "../../kernel/api/grammars/grammar";
import { readYacc } from "../../kernel/notation/yacc/read-yacc";
import { bisonFigures } from "../support/bison";
import { corpusPath, describeCorpus } from "../support/corpus";
import { describeWith } from "../support/tools";
import { errorOf, notesOf, partsOf, rulesOf } from "../support/reading";

const FIXTURE = join(__dirname, "fixtures", "calculator.y");

function yacc(text: string) {
  const { value, notes } = readYacc(text);
  return new Grammar(value, { notes });
}

function expectAsBison(text: string) {
  const g = yacc(text);
  const { states, conflicts } = g.lr("lalr");
  const count = (kind: string) => conflicts.filter((conflict) => conflict.kind === kind).length;
  expect({
    rules: g.rules.length,
    terminals: g.terminals.length,
    states: states.length + 1,
    shift_reduce: count("shift/reduce"),
    reduce_reduce: count("reduce/reduce"),
  }).toEqual(bisonFigures(text));
}

describe("a file as a project keeps it", () => {
  const g = yacc(readFileSync(FIXTURE, "utf8"));

  test("gives its rules, whatever the code round them", () => {
    expect(g.start).toBe("input");
    expect(rulesOf(g)).toEqual([
      "line → \n",
      "line → expr \n",
      "line → error \n",
      "$@1 →",
      "$@2 →",
      "line → { $@1 input $@2 }",
      "input →",
      "input → input line",
      "expr → NUM",
      "expr → NAME",
      "expr → NAME := expr",
      "expr → expr + expr",
      "expr → expr - expr",
      "expr → expr * expr",
      "expr → expr < expr",
      "expr → - expr",
      "expr → ( expr )",
      "expr → ' expr \\",
      "expr → NUM := NUM",
    ]);
    expect(g.accepts("NAME := NUM + NUM\n")).toBe(true);
  });

  test("prints with its precedence, and reads back", () => {
    expect((grammar(String(g)) as any).cfg).toEqual(g.cfg);
    expect(String(g)).toContain("- expr %prec NEG");
  });

  describeWith("bison")("beside Bison", () => {
    test("has as many rules, states and conflicts", () => {
      expectAsBison(readFileSync(FIXTURE, "utf8"));
    });
  });
});

test("a name, a character and a string that are spelled alike are three tokens", () => {
  expect(yacc(`%token a\n%%\ns : 'a' a "a" '\\141' '\\x61' 's'`).rules[0].rhs).toEqual([
    "'a'",
    "a",
    '"a"',
    "'a'",
    "'a'",
    "s",
  ]);
});

test("old and loose forms", () => {
  const g = yacc("%term A\n%%\ns : A = { x } ; | t ;;\n%left B;\nt[r] /* c */ : B {} {}\n%%\n' {");
  expect(rulesOf(g)).toEqual(["s → A", "s → t", "$@1 →", "t → B $@1"]);
  expect(partsOf(grammar(String(g)))).toEqual(partsOf(g));
});

test("what Bison would refuse or follow gets a note", () => {
  expect(notesOf(yacc("%%\nlist : itme ;\nitem : 'x' ;"))).toMatch(/“itme”.*Did you mean “item”/);
  expect(notesOf(yacc("%no-default-prec\n%%\ns : ;"))).toContain("%no-default-prec");
});

test("every escape for a character gives that character", () => {
  const g = yacc(String.raw`%% s : '\U00000041' '\u0041' '\x000041' '\101' '\?' '\U0001F600' ;`);
  expect(g.rules[0].rhs).toEqual([..."AAAA?😀"]);
});

test("of several start symbols the first is taken, and the note names the one in use", () => {
  const rules = "%% a : 'a' ; b : 'b' ; c : 'c' ;";
  for (const text of [
    `%start b c ${rules}`,
    `%start b\n%start c ${rules}`,
    `%start b ${rules} %start c;`,
  ]) {
    expect(yacc(text).start).toBe("b");
    expect(notesOf(yacc(text))).toMatch(/“b” is taken.*“b” and “c”/);
    expect(readYacc(text, { start: "c" }).notes[0]).toContain("“c” is taken");
  }
});

test.each([
  ["%define lr.type canonical-lr %% s : ;", 'use lr("lr1")'],
  ['%define lr.type "canonical-lr" %% s : ;', 'use lr("lr1")'],
  ["%define lr.type { ielr } %% s : ;", "IELR(1) tables, which are not built"],
  ["%define lr.type slr %% s : ;", "no lr.type “slr”"],
  ["%define lr.keep-unreachable-state %% s : ;", "lr() leaves them out"],
  ["%define lr.keep_unreachable_states true %% s : ;", "lr() leaves them out"],
  ["%define lr.default-reduction consistent %% s : ;", "no default reductions"],
  ["%glr-parser %% s : ;", "GLR parser"],
  ['%skeleton "glr.c" %% s : ;', "GLR parser"],
  ["%% s : 'a' %?{ ok } ;", "predicate"],
  ["%% s : 'a' YYEOF ;", "“YYEOF” is the end of the input"],
  ["%token END 0 %% s : 'a' END ;", "“END” is the end of the input"],
  ['%token END 0x0 "end" %% s : "end" ;', '“"end"” is the end of the input'],
  ["%left END 0 %% s : ;", "the end marker has no precedence"],
  ["%% s : YYUNDEF ;", "any token that the grammar lacks"],
])("%s gets one note", (text, note) =>
  expect(readYacc(text).notes).toEqual([expect.stringContaining(note)]),
);

describeWith("bison")("as Bison does, and with no note, we read", () => {
  test.each([
    "%token <std::pair<int,\n  int>> A\n%type <a\n->b> s %% s : A ;",
    String.raw`%% s : '\U00000041' | 'A' 'b' | '\x000041' 'c' | '\u00e9' | '\351' 'b' | '\"' ;`,
    String.raw`%% s : "\x41" | "A" ;`,
    "%% s : error 'a' | YYerror 'b' ;",
    '%token A "x" B "x" %% s : A | B | "x" A ;',
    '%token A "x" %token A "y" %% s : A | "y" | "x" A ;',
    '%token END 0 "end" %% s : "end of file" ;',
    "%% s : 'a' %prec X | X 'b' ;",
    "%% s : 'a' %expect_rr 0 'b' ;",
    "%start t %start t %% t : s ; s : 'a' ;",
    "%define lr.type lalr %define lr.keep-unreachable-state false %define api.pure %% s : 'a' ;",
    "%no-default-prec %default-prec %left '+' %% e : e '+' e | 'n' ;",
  ])("%j", (text) => {
    expectAsBison(text);
    expect(readYacc(text).notes).toEqual([]);
  });
});

describeWith("bison")("beside Bison", () => {
  test("%no-default-prec leaves conflicts, also once the grammar is printed", () => {
    const text =
      "%left '+' '*' %% e : e '+' e | e '*' e %prec '*' | NONE ; %token NONE; %no-default-prec;";
    expectAsBison(text);
    expect(grammar(String(yacc(text))).lr().conflicts).toHaveLength(2);
  });

  test.each([
    ...String.raw`'\0' '\400' '\x100' '\u0100' '\UFFFFFFFF' '\e' '\u41' 'ab' 'é' "\q"`
      .split(" ")
      .map((literal) => `%% s : ${literal} ;`),
    "%token END 0 %% s : YYEOF ;",
    "%left 'a' %right 'a' %% s : 'a' ;",
    "%% s : 'a' %prec 'a' %prec 'b' ;",
    "%% s : t %prec t ; t : ;",
  ])("a note says that it refuses %s", (text) => {
    expect(bisonFigures(text)).toBeUndefined();
    expect(notesOf(yacc(text))).toContain("Bison would refuse");
  });
});

test.each([
  ["%token <int A\n%%\ns : A ;", 1, 8, "type is not closed"],
  ["%%\ns : 'a' { if (x) { ;", 2, 9, "code is not closed"],
  ["%{ int x;\n%%\ns : ;", 1, 1, "prologue is not closed"],
  ["%%\ns : a + b ;", 2, 7, "single quotes"],
  ["%token a\n%%\na : ;", 3, 1, "cannot have a rule"],
  ["%start t\n%%\ns : ;", 1, 8, "has no rule"],
  ["%%\ns : 'a' %empty ;", 2, 9, "not empty"],
  ["%token a\n%%\n%%", 2, 1, "no rules"],
  ["%%\ns : ; 'a' ;", 2, 7, "name and a colon"],
])("an error in %j", (text, line, column, cause) => {
  const error = errorOf(() => yacc(text));
  expect([error.line, error.column]).toEqual([line, column]);
  expect(error.message).toContain(cause);
});

describeCorpus("real grammars", () => {
  test.each(["awk.y", "c11-gnu.y", "jq.y", "postgres.y"])("%s has Bison's figures", (name) => {
    const expected = JSON.parse(readFileSync(corpusPath("yacc", "expected.json"), "utf8")).grammars[
      name
    ];
    const g = yacc(readFileSync(corpusPath("yacc", name), "utf8"));
    expect([g.rules.length, g.nonterminals.length, g.terminals.length]).toEqual([
      expected.rules,
      expected.nonterminals,
      expected.terminals_used,
    ]);
    expect(g.cfg.precedence?.length ?? 0).toBe(expected.precedence_levels);
    const lalr = g.lr("lalr");
    expect(lalr.states.length).toBe(expected.lalr_states - 1);
    expect(lalr.conflicts.length).toBe(expected.shift_reduce + expected.reduce_reduce);
    expect((grammar(String(g)) as any).cfg).toEqual(g.cfg);
    expect(JSON.stringify(g.toMimeBundle()).length).toBeLessThan(500_000);
  });
});
