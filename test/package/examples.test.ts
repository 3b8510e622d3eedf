import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { executeNotebook } from "../../kernel/notebook/execute";
import { type Cell, hasTag, type Notebook } from "../../kernel/notebook/notebook";
import { readNotebook } from "../../kernel/notebook/read";
import { scratchFolder } from "../support/session";

const root = join(__dirname, "..", "..");
const samples = readdirSync(join(root, "notebooks"))
  .filter((name) => name.endsWith(".ipynb"))
  .map((name) => `notebooks/${name}`);

const scratch = scratchFolder();

/** In a copy of notebooks/, so that cells can load the files there and write their own. */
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

test.each(samples)("%s runs and gives its saved outputs", async (path) => {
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
