import fc from "fast-check";
import {
  automaton,
  checkFirstFollow,
  checkLlTable,
  checkLrTable,
  checkSubsets,
  grammar,
} from "../../kernel";

const N = automaton("-> p -> a p | a q\n() q -> b q");
const G = grammar("S -> a S | b");
const subsets = ["state,a,b", "{p},{p q},-", "{p q},{p q},{q}", "{q},-,{q}"];

/** Each reader of tables, as the rows of a table and whether it was read rightly. */
const readers: [string, string[], (table: string) => boolean][] = [
  ["checkSubsets", subsets, (table) => checkSubsets(table, N).ok],
  ["checkFirstFollow", [",nullable,Follow", "S,no,$"], (table) => checkFirstFollow(table, G).ok],
  ["checkLlTable", [",a,b,$", "S,a S,b,-"], (table) => checkLlTable(table, G).ok],
  [
    "checkLrTable",
    [",b,$,S", "0,s2,-,1", "1,-,acc,-", "2,-,r1,-"],
    (table) => checkLrTable(table, grammar("S -> b").lr("slr")).ok,
  ],
  [
    "automaton",
    ["δ,a,b", "-> p,q,-", "* q,-,-"],
    (table) => String(automaton(table)) === String(automaton("δ a b\n-> p q -\n* q - -")),
  ],
];

test.each(readers)("%s passes over any Markdown ruling", (_, rows, isRight) => {
  const width = rows[0].split(",").length;
  const draw = (cells: string[], gap: string) => `|${gap}${cells.join(`${gap}|${gap}`)}${gap}|`;
  const table = (ruling: string, gap: string) =>
    rows
      .map((row) => draw(row.split(","), gap))
      .toSpliced(1, 0, ruling)
      .join("\n");
  const cell = fc.constantFrom("-", "--", "---", ":-", "-:", ":-:", ":--:", "=", "–", "—");
  const gap = fc.constantFrom("", " ");
  const cells = fc.array(cell, { minLength: width, maxLength: width });
  fc.assert(
    fc.property(cells, gap, gap, (strokes, inRuling, inRows) =>
      isRight(table(draw(strokes, inRuling), inRows)),
    ),
  );
  for (const ruling of ["|-|-|", "|:-:|:-:|", "-|-|-", "|-+-+-|", "+=+=+", "├─┼─┤"]) {
    expect([ruling, isRight(table(ruling, " "))]).toEqual([ruling, true]);
  }
  for (const ruling of ["|-|-|-|", "+-+-+-+", "| - | - | - |"]) {
    const framed = [ruling, ...rows.flatMap((row) => [draw(row.split(","), " "), ruling])];
    expect([ruling, isRight(framed.join("\n"))]).toEqual([ruling, true]);
  }
});

test("a row of dashes further down is the row of the empty set", () => {
  const rows = subsets.map((row) => row.replaceAll(",", " | "));
  const marked = (...lines: string[]) => checkSubsets(lines.join("\n"), N);
  const [head, ...body] = rows;
  expect(marked(head, "-|-|-", ...body, "- | - | -").toText()).toMatch(/^\W*∅\W+∅\W+∅/m);
  expect(marked(head, "-|-|-", ...body).toText()).not.toMatch(/^\W*∅\W+∅\W+∅/m);
  expect(marked(...rows, "- | - | {q}").mistakes.map(({ place }) => place)).toEqual(["move(∅, b)"]);
});

test("a head that names the symbols + and - is no ruling", () => {
  const signs = grammar("S -> + | -");
  expect(checkLlTable("| | + | - |\n|-|-|-|\n| S | 1 | 2 |", signs).ok).toBe(true);
  for (const head of ["| | + | - |", "||+|-|"]) {
    const A = automaton(`${head}\n|-|-|-|\n| -> p | p | q |\n| * q | - | - |`);
    expect([A.accepts("++-"), A.accepts("-+")]).toEqual([true, false]);
  }
});
