import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { executeNotebook } from "../../kernel/notebook/execute";
import { type Cell, hasTag, type Notebook } from "../../kernel/notebook/notebook";
import { readNotebook } from "../../kernel/notebook/read";
import { scratchFolder } from "../support/session";

const root = join(__dirname, "..", "..");
const listed = (folder: string, ending: string) =>
  (existsSync(join(root, folder)) ? readdirSync(join(root, folder), { recursive: true }) : [])
    .map((name) => `${folder}/${name}`)
    .filter((path) => path.endsWith(ending) && !path.includes(".ipynb_checkpoints"));

const scratch = scratchFolder();

/** In a copy of notebooks/, so that examples can load the files there and write their own. */
async function execute(name: string, notebook: Notebook): Promise<readonly Cell[]> {
  const folder = join(scratch, name);
  cpSync(join(root, "notebooks"), folder, { recursive: true });
  const { failure, notebook: executed } = await executeNotebook(notebook, { folder });
  expect(failure).toBeUndefined();
  const fails = (cell: Cell) => cell.outputs?.some(({ output_type }) => output_type === "error");
  const shouldFail = executed.cells.filter((cell) => hasTag(cell, "raises-exception"));
  expect(shouldFail.filter((cell) => !fails(cell)).map((cell) => cell.source)).toEqual([]);
  return executed.cells;
}

test.each(listed("notebooks", ".ipynb"))("%s runs and gives its saved outputs", async (path) => {
  const saved = readNotebook(join(root, path));
  const cells = await execute(path, saved);
  const stale = saved.cells.filter(
    (cell, index) =>
      !hasTag(cell, "timing") && !isDeepStrictEqual(plain(cell), plain(cells[index])),
  );
  // If the new outputs are right, save them with `nerode run`.
  expect(stale.map((cell) => cell.source)).toEqual([]);
});

const plain = (cell: Cell) => JSON.parse(JSON.stringify(cell));

/** The fences marked `ts`, as cells. One marked `ts raises` must fail. */
function examplesOf(path: string): Cell[] {
  const page = readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n");
  return [...page.matchAll(/^( *)(`{3,})(.*)\n([^]*?)^ *\2$/gm)]
    .filter(([, , , info]) => /^(ts|typescript)\b/.test(info))
    .map(([, indent, , info, code]) => ({
      cell_type: "code",
      source: code.replace(new RegExp(`^${indent}`, "gm"), ""),
      metadata: { tags: /\braises\b/.test(info) ? ["raises-exception"] : [] },
    }));
}

const pages = [
  ...readdirSync(root).filter((name) => name.endsWith(".md")),
  ...listed("docs", ".md"),
].filter((path) => examplesOf(path).length > 0);

test.each(pages)("the examples of %s run", async (path) => {
  await execute(path, { cells: examplesOf(path), metadata: {}, nbformat: 4, nbformat_minor: 4 });
});
