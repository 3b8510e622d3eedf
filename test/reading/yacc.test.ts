import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { grammar } from "../../kernel";
import { Grammar } from "../../kernel/api/grammar/grammar";
import { readYacc } from "../../kernel/notation/yacc/read-yacc";
import { corpusPath, describeCorpus } from "../support/corpus";
import { describeWith, tool } from "../support/tools";
import { errorOf, notesOf, partsOf, rulesOf } from "./support";

const FIXTURE = join(__dirname, "fixtures", "calculator.y");

function yacc(text: string) {
  const { value, notes } = readYacc(text);
  return new Grammar(value, { notes });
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
      const folder = mkdtempSync(join(tmpdir(), "nerode-"));
      execFileSync(tool("bison"), ["-Wnone", "-v", "-o", join(folder, "out.c"), FIXTURE]);
      const report = readFileSync(join(folder, "out.output"), "utf8");
      rmSync(folder, { recursive: true });
      const listed = /^Grammar$[^]*?^Terminals/m.exec(report)![0].match(/^ +\d+ /gm)!;
      const conflicts = [...report.matchAll(/(\d+) (?:shift|reduce)\/reduce/g)].map(([, n]) =>
        Number(n),
      );
      const lalr = g.lr("lalr");
      expect(g.rules).toHaveLength(listed.length - 1);
      expect(lalr.states).toHaveLength(report.match(/^State \d+$/gm)!.length - 1);
      expect(lalr.conflicts).toHaveLength(conflicts.reduce((sum, n) => sum + n, 0));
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

test.each([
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
