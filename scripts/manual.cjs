// Reads the examples of the manual, and runs them statement by statement.
const { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { stripVTControlCharacters } = require("node:util");

const root = join(__dirname, "..");

/** The code of the fences marked `ts`. One marked `ts raises` must fail. */
function examplesOf(path) {
  const page = readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n");
  return [...page.matchAll(/^( *)(`{3,})(.*)\n([^]*?)^ *\2$/gm)]
    .filter(([, , , info]) => /^(ts|typescript)\b/.test(info))
    .map(([, indent, , info, code]) => ({
      code: code.replace(new RegExp(`^${indent}`, "gm"), ""),
      raises: /\braises\b/.test(info),
    }));
}

/** The pages that have examples. */
function manualPages() {
  const docs = readdirSync(join(root, "docs")).map((name) => `docs/${name}`);
  return [...readdirSync(root), ...docs].filter(
    (path) => path.endsWith(".md") && examplesOf(path).length > 0,
  );
}

/** The text that each cell prints. They run in a copy of notebooks/, whose files they may load. */
async function printedBy(sources) {
  require("../dist/node/platform");
  const { executeNotebook } = require("../dist/notebook/execute");
  const folder = mkdtempSync(join(tmpdir(), "nerode-manual-"));
  cpSync(join(root, "notebooks"), folder, { recursive: true });
  const metadata = { tags: ["raises-exception"] };
  const cells = sources.map((source) => ({ cell_type: "code", source, metadata }));
  const { notebook } = await executeNotebook(
    { cells, metadata: {}, nbformat: 4, nbformat_minor: 4 },
    { folder },
  );
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  const textOf = ({ text, data, traceback }) =>
    traceback
      ? `✘ ${stripVTControlCharacters(traceback.join("\n"))}`
      : (text ?? data["text/plain"]);
  return notebook.cells.map(({ outputs }) => outputs.map(textOf).join("\n").trimEnd());
}

module.exports = { examplesOf, manualPages, printedBy };
