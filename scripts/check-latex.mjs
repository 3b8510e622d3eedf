// `node scripts/check-latex.mjs [notebook…]`: compiles the LaTeX and the TikZ of every saved output
// with pdflatex. It is too slow for each commit. The PDFs stay in a folder that it names.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, parse } from "node:path";
import { root } from "./project.mjs";

const require = createRequire(join(root, "dist", "index.js"));
require("./node/platform");
const { readNotebook } = require("./notebook/read");
const { renderTikz } = require("./render/latex/automata");
const { renderLatex } = require("./render/latex/latex");
const { readSavedView } = require("./view/read-saved-output");
const { LIVE_MIME_TYPES } = require("./view/saved-output");

const samples = () =>
  readdirSync(join(root, "notebooks"))
    .filter((name) => name.endsWith(".ipynb"))
    .map((name) => join(root, "notebooks", name));
const notebooks = process.argv.length > 2 ? process.argv.slice(2) : samples();
const folder = mkdtempSync(join(tmpdir(), "nerode-latex-"));

function check(name, document) {
  writeFileSync(join(folder, `${name}.tex`), document);
  const flags = ["-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", `${name}.tex`];
  const { error, status, stdout } = spawnSync("pdflatex", flags, { cwd: folder, encoding: "utf8" });
  if (error) {
    console.error('pdflatex was not found: "apt install texlive-pictures lmodern" provides it.');
    process.exit(1);
  }
  const faults = [
    ...(status === 0 ? [] : [/^![^]*/m.exec(stdout)?.[0] ?? stdout]),
    ...new Set(
      document.match(/(?<=\\nerodechar\{).(?=\})/gu)?.map((sign) => `${sign} has no command`),
    ),
  ];
  const overfull = stdout.match(/^Overfull \\[hv]box \(\d{2,}\./gm)?.length ?? 0;
  console.log(
    `${name}: ${faults.join("\n") || "compiles"}; ${overfull} boxes overflow by 10 pt or more`,
  );
  if (faults.length > 0) process.exitCode = 1;
}

for (const path of notebooks) {
  const outputs = readNotebook(path).cells.flatMap((cell) => cell.outputs ?? []);
  const view = outputs.flatMap(({ data }) =>
    LIVE_MIME_TYPES.some((type) => data?.[type]) ? readSavedView(data) : [],
  );
  const { name } = parse(path);
  check(name, renderLatex(view, { standalone: true }));
  const tikz = renderTikz(view, { standalone: true });
  if (tikz) check(`${name}-tikz`, tikz);
}
console.log(`The files are in ${folder}`);
