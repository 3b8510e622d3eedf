import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/project.mjs";
import { pythonPeer, systemProgram } from "../peers.mjs";
import { execute, programPath, scratch } from "../processes.mjs";

const SHEET = "subsets-and-first-sets.ipynb";

/** Text comes out of a PDF with some words broken, as at the end of a line. */
const SHARE_OF_WORDS = 0.9;

const wordsIn = (texts) =>
  new Set(
    texts
      .flat()
      .join("")
      .match(/\b[a-z]{5,}\b/g),
  );

/** Copies the sheet and runs it, and gives the words that are in its outputs alone. */
async function copySheet(nerode, keepsOutputs) {
  copyFileSync(join(root, "notebooks", SHEET), join(scratch, SHEET));
  await execute([...nerode, "run", SHEET]);
  const notebook = JSON.parse(readFileSync(join(scratch, SHEET), "utf8"));
  const { cells } = notebook;
  const typed = wordsIn(cells.flatMap((cell) => [cell.source, "\n"]));
  const outputs = cells.flatMap((cell) => cell.outputs ?? []);
  if (!keepsOutputs) for (const cell of cells) cell.outputs &&= [];
  writeFileSync(join(scratch, SHEET), JSON.stringify(notebook));
  const computed = wordsIn(outputs.flatMap(({ data }) => [data?.["text/plain"] ?? "", "\n"]));
  return [...computed].filter((word) => !typed.has(word));
}

async function besideNbconvert(keepsOutputs) {
  const { COMMAND_FILE } = await import("../../dist/node/package-files.js");
  const pdftotext = systemProgram(["pdftotext"], "poppler-utils");
  const browsers = ["chromium", "chromium-browser", "google-chrome"];
  const chromium = process.env.CHROMIUM || systemProgram(browsers, "chromium");
  const { python, name } = pythonPeer("nbconvert");
  const nerode = [process.execPath, COMMAND_FILE];
  await execute([...nerode, "install", "--prefix", scratch]);
  const env = { JUPYTER_PATH: join(scratch, "share", "jupyter"), CHROMIUM: chromium };
  const words = await copySheet(nerode, keepsOutputs);
  const pdf = join(scratch, SHEET.replace(".ipynb", ".pdf"));
  const runOf = (command) => async () => {
    rmSync(pdf, { force: true });
    const { ms } = await execute([...command, SHEET], env);
    const { stdout: text } = await execute([pdftotext, pdf, "-"]);
    const lacking = words.filter((word) => !text.includes(word));
    if (lacking.length >= (1 - SHARE_OF_WORDS) * words.length) {
      throw new Error(`The PDF of ${command[1]} lacks the words ${lacking.join(", ")}.`);
    }
    return { ms, answer: { pdf: "holds the computed results" } };
  };
  return [
    { name: "nerode", run: runOf([...nerode, "export", "--to", "pdf"]) },
    {
      name,
      target: 3,
      run: runOf([python, programPath("webpdf.py"), "--execute", "--to", "webpdf"]),
    },
  ];
}

export const pdfRows = [
  {
    name: "pdf-saved",
    work: `run ${SHEET} and write a PDF; whole process`,
    sides: () => besideNbconvert(true),
  },
  {
    name: "pdf-cleared",
    work: "the same, with the notebook's saved outputs cleared",
    sides: () => besideNbconvert(false),
  },
];
