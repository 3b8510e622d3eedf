import { join } from "node:path";
import * as nerode from "../../kernel";
import { exportNotebook } from "../../kernel/export/export-notebook";
import { executeNotebook } from "../../kernel/notebook/execute";
import { readNotebook } from "../../kernel/notebook/read";
import { readSavedOutput } from "../../kernel/view/read-saved-output";
import { staticBlocks } from "../../kernel/view/traverse";

// These files are what users have stored. If a test here fails, mend the code and not the fixture.
const folder = join(__dirname, "fixtures", "format-1");
const path = join(folder, "outputs.ipynb");
const notebook = readNotebook(path);
const outputs = notebook.cells.map(
  (cell: any) => cell.outputs[0].data["application/vnd.nerode.v1+json"],
);

test("every saved output is read whole", () => {
  for (const saved of outputs) expect(readSavedOutput(saved)).toEqual(saved);
});

test("the machine or grammar in each live output is still read", () => {
  const blocks = outputs.flatMap(({ view }) => [...staticBlocks(view)]);
  const playgrounds = blocks.filter((block) => block.kind === "playground");
  for (const { notation, source } of playgrounds) nerode[notation](source);
  expect(new Set(playgrounds.map(({ notation }) => notation)).size).toBe(8);
});

test.each(["pdf", "html"] as const)("the notebook exports to %s with no warning", async (to) => {
  expect((await exportNotebook(path, { to, execute: false })).warnings).toEqual([]);
});

test("its cells still run", async () => {
  expect((await executeNotebook(notebook, { folder })).failure).toBeUndefined();
});

const load = (name: string) => nerode.load(join(folder, `${name}.txt`));

test.each([
  ["automaton", "aab", "aba"],
  ["regex", "aab", "aba"],
  ["grammar", "x + yz", "x +"],
  ["ebnf", "(x,())", "(x,)"],
  ["pda", "aabb", "abab"],
  ["turing", "aa", "ab"],
])("a saved %s keeps its language", (name, accepted, rejected) => {
  expect([load(name).accepts(accepted), load(name).accepts(rejected)]).toEqual([true, false]);
});

test.each(["mealy", "moore"])("a saved %s machine keeps its translation", (name) => {
  expect(load(name).translate("aba")).toEqual(["x", "y", "x"]);
});

test("no export has gone", () => {
  const functions = `automaton check checkDerivation checkFirstFollow checkLlTable checkLrTable
    checkMoves checkSubsets configure display ebnf grammar load mealy moore pda regex save turing
    AutomatonBuilder LimitError NerodeError NotationError`;
  expect(Object.keys(nerode)).toEqual(expect.arrayContaining(functions.split(/\s+/)));
});
