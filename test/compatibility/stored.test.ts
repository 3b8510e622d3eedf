import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as nerode from "../../kernel";
import { exportNotebook } from "../../kernel/export/export-notebook";
import { executeNotebook } from "../../kernel/notebook/execute";
import { readNotebook } from "../../kernel/notebook/read";
import { formatNotebook } from "../../kernel/notebook/write";
import { readSavedView } from "../../kernel/view/read-saved-output";
import { storedBundle } from "../../kernel/view/saved-output";
import { staticBlocks } from "../../kernel/view/traverse";
import { htmlOf } from "../publishing/notebooks";
import { evaluateLines, FORMAT_1, FORMAT_2 } from "../support/saved-outputs";

// These files are what users have stored. If a test here fails, mend the code and not the fixture.
const fixtures = join(__dirname, "fixtures");

describe.each([
  ["format-1", (data: any) => data[FORMAT_1]],
  ["format-2", (data: any) => evaluateLines(data[FORMAT_2])],
])("%s", (name, savedIn) => {
  const folder = join(fixtures, name);
  const path = join(folder, "outputs.ipynb");
  const notebook = readNotebook(path);
  const bundles = notebook.cells.map((cell: any) => cell.outputs[0].data);

  test("every saved output is read whole", () => {
    for (const data of bundles) expect({ view: readSavedView(data) }).toEqual(savedIn(data));
  });

  test("the machine or grammar in each live output is still read", () => {
    const blocks = bundles.flatMap((data) => [...staticBlocks(savedIn(data).view)]);
    const playgrounds = blocks.filter((block) => block.kind === "playground");
    for (const { notation, source } of playgrounds) nerode[notation](source);
    expect(new Set(playgrounds.map(({ notation }) => notation)).size).toBe(8);
  });

  test.each(["pdf", "html"] as const)("the notebook exports to %s with no warning", async (to) => {
    expect((await exportNotebook(path, { to, execute: false })).warnings).toEqual([]);
  });

  test("the notebook is written back as it was", () => {
    expect(formatNotebook(notebook)).toBe(readFileSync(path, "utf8"));
  });

  test("its cells still run", async () => {
    expect((await executeNotebook(notebook, { folder })).failure).toBeUndefined();
  });
});

test("a notebook that mixes the formats exports as one in format 1 does", async () => {
  const { cells }: any = readNotebook(join(fixtures, "format-1", "outputs.ipynb"));
  const mixed = cells.map((cell: any, index: number) => {
    const outputs = cell.outputs.map((it: any) => ({ ...it, data: storedBundle(it.data) }));
    return index % 2 === 0 ? cell : { ...cell, outputs };
  });
  expect(await htmlOf(mixed)).toEqual(await htmlOf(cells));
});

const load = (name: string) => nerode.load(join(fixtures, "format-1", `${name}.txt`));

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
