import { mkdirSync, statSync } from "node:fs";
import { dirname, extname, join, parse, resolve } from "node:path";
import { type Command, Option } from "commander";
import { type ExportOptions, FORMATS, PAPERS } from "../export/options";
import { NerodeError } from "../theory/core/errors";
import { timeoutOption } from "./timeout-option";

interface Flags extends Partial<ExportOptions> {
  readonly output?: string;
  readonly book?: boolean;
  readonly title?: string;
}

export function registerExport(program: Command): void {
  program
    .command("export")
    .description("run notebooks and write each as a PDF or as one HTML file")
    .argument("<notebook...>")
    .addOption(new Option("--to <format>", "the format (default: pdf)").choices(FORMATS))
    .option("-o, --output <path>", "a file or a folder (default: beside the notebook)")
    .option("--no-solutions", 'leave out the cells tagged "solution", and other marked solutions')
    .option("--no-execute", "take the saved outputs and run nothing")
    .addOption(timeoutOption())
    .option("--code", "print the code, even if the notebook's metadata hides it")
    .option("--no-code", "leave out all code")
    .option("--once", "print a grammar or machine as its output only, and not also as code")
    .option("--no-once", "print both, even on slides")
    .addOption(
      new Option(
        "--slides",
        "make 16:9 slides, with a page or a key press for each step",
      ).conflicts(["book", "paper", "contents"]),
    )
    .option("--book", "join the notebooks as the chapters of one book")
    .option("--title <text>", "of the book (default: the name of its file)")
    .option("--contents", "add a table of contents")
    .option("--no-contents", "add none, even if the notebook's metadata asks for it")
    .addOption(new Option("--paper <size>", "of a PDF (default: a4)").choices(PAPERS))
    .option(
      "--resources <folder>",
      "let images be read from this folder too (repeatable)",
      (folder: string, earlier: string[] = []) => [...earlier, folder],
    )
    .action(exportAll);
}

const isFolder = (path: string): boolean => {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
};

function targetsOf(notebooks: readonly string[], to: string, { output, slides }: Flags): string[] {
  const named = extname(output ?? "").toLowerCase();
  const intoFolder = output !== undefined && (isFolder(output) || /[/\\]$/.test(output));
  if (!intoFolder && [".pdf", ".html", ".ipynb"].includes(named)) {
    if (named !== `.${to}`) throw new NerodeError(`The name ${output} must end in .${to}.`);
    if (notebooks.length > 1) throw new NerodeError("For several notebooks, give -o a folder.");
  }
  if (output !== undefined && !intoFolder && notebooks.length === 1) return [output];
  return notebooks.map((path) =>
    join(output ?? dirname(path), `${parse(path).name}${slides ? "-slides" : ""}.${to}`),
  );
}

async function exportAll(notebooks: string[], flags: Flags): Promise<void> {
  const to = flags.to ?? (/\.html?$/i.test(flags.output ?? "") ? "html" : "pdf");
  if (flags.title !== undefined && !flags.book) {
    throw new NerodeError("--title names a --book. A notebook's own title is in its metadata.");
  }
  const jobs = flags.book ? [notebooks] : notebooks.map((notebook) => [notebook]);
  const names = flags.book ? [join(dirname(notebooks[0]), "book.ipynb")] : notebooks;
  const targets = targetsOf(names, to, flags);
  const paths = [
    ...new Set(notebooks.map((path) => resolve(path))),
    ...targets.map((path) => resolve(path)),
  ];
  const clash = paths.find((path, index) => paths.indexOf(path) < index);
  if (clash) throw new NerodeError(`${clash} would be overwritten. Choose another name with -o.`);
  const missing = flags.resources?.find((folder) => !isFolder(folder));
  if (missing) throw new NerodeError(`--resources needs a folder, and ${missing} is none.`);

  for (const [index, files] of jobs.entries()) {
    const bookTitle = flags.book ? (flags.title ?? parse(targets[index]).name) : undefined;
    const [notebook] = files;
    try {
      await exportOne(files, targets[index], { ...flags, to, bookTitle });
    } catch (error) {
      if (!(error instanceof NerodeError)) throw error;
      const place = flags.book || error.message.includes(notebook) ? "" : `${notebook}: `;
      console.error(`${place}${error.message}\n${targets[index]} was not written.`);
      process.exitCode = 1;
    }
  }
}

async function exportOne(files: string[], target: string, options: ExportOptions): Promise<void> {
  const { exportBook, exportNotebook } =
    require("../export/export-notebook") as typeof import("../export/export-notebook");
  const { bookTitle } = options;
  const notebook = bookTitle === undefined ? files[0] : target;
  const progress = progressLine(notebook);
  const told = { ...options, onProgress: progress.show };
  const exporting =
    bookTitle === undefined
      ? exportNotebook(notebook, told)
      : exportBook(files, { ...told, bookTitle });
  const { bytes, warnings } = await exporting.finally(progress.clear);
  for (const warning of warnings) console.error(`${notebook}: warning: ${warning}`);
  const { writeFile } = require("../node/write-file") as typeof import("../node/write-file");
  const { fileTrouble } = require("../notebook/read") as typeof import("../notebook/read");
  try {
    mkdirSync(dirname(target), { recursive: true });
    writeFile(target, bytes);
  } catch (error) {
    // Windows refuses to replace a file that a viewer holds open.
    const mayBeOpen = /^(EBUSY|EPERM)$/.test((error as NodeJS.ErrnoException).code ?? "");
    const cause = mayBeOpen ? "Is the file read-only, or open in a viewer?" : fileTrouble(error);
    throw new NerodeError(`Cannot write ${target}. ${cause}`);
  }
  console.log(`Wrote ${target}`);
}

const LOG_INTERVAL_MS = 3000;

/** One line that is rewritten on a terminal; in a log, a line now and then. */
function progressLine(notebook: string): { show: (activity: string) => void; clear: () => void } {
  const { stderr } = process;
  const clear = (): void => void (stderr.isTTY && stderr.write("\r\x1b[K"));
  let logged = -Infinity;
  const show = (activity: string): void => {
    const line = `${notebook}: ${activity}`;
    if (stderr.isTTY) {
      clear();
      stderr.write(line.slice(1 - stderr.columns));
    } else if (performance.now() - logged > LOG_INTERVAL_MS) {
      logged = performance.now();
      stderr.write(`${line}\n`);
    }
  };
  return { show, clear };
}
