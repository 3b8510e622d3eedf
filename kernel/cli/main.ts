#!/usr/bin/env node
import { Command, Option } from "commander";
import { VERSION } from "../jupyter/identity";
import "../node/platform";
import { NerodeError } from "../theory/core/errors";
import { registerExport } from "./export";
import type { Place } from "./install";
import { timeoutOption } from "./timeout-option";

// Each command loads its own code, so that none waits for another's dependencies.

const program = new Command("nerode")
  .description("A TypeScript notebook for formal languages and compiler courses.")
  .version(VERSION)
  .showHelpAfterError('Run "nerode --help" for the commands and their options.');

program
  .command("lab")
  .description("open JupyterLab with the kernel; without a folder, here with a copy of the samples")
  .usage("[folder] [options of JupyterLab, such as --no-browser or --port=8890]")
  .argument("[folder...]")
  .allowUnknownOption()
  .action(async (words: string[]) => {
    const { lab } = require("./lab") as typeof import("./lab");
    const folder = words[0]?.startsWith("-") ? undefined : words.shift();
    process.exitCode = await lab(folder, words);
  });

program
  .command("run")
  .description("run notebooks and save their outputs in place; needs no Python")
  .argument("<notebook...>")
  .addOption(timeoutOption())
  .action(async (paths: string[], { timeout }: { timeout?: number }) => {
    const { runNotebooks } = require("./run") as typeof import("./run");
    if (!(await runNotebooks(paths, timeout))) process.exitCode = 1;
  });

const course = (): typeof import("./course") => require("./course") as typeof import("./course");
const STUDENTS = [
  "--students <file>",
  "a name on each line; each gets a variant of its own",
] as const;

program
  .command("assign")
  .description("turn a master notebook into the students' sheet")
  .argument("<master>")
  .requiredOption("-o, --output <sheet>", "the notebook to write; with --students, a folder")
  .option("--practice", "keep the checks, with hints; the references can then be read")
  .option(...STUDENTS)
  .addOption(timeoutOption())
  .action((master: string, options) => course().assign(master, options));

program
  .command("grade")
  .description("mark a folder or zip file of hand-ins against a master notebook")
  .argument("<master>")
  .argument("<hand-ins>")
  .requiredOption(
    "-o, --output <folder>",
    "where to write the grades, the feedback and the summary",
  )
  .option("--run-code", "run a hand-in's cells where an answer is code")
  .option(...STUDENTS)
  .addOption(timeoutOption("give up on an answer after this long (default: 20)"))
  .action((master: string, handIns: string, options) => course().grade(master, handIns, options));

program
  .command("site")
  .description("write a static site on which students read and run a folder of notebooks")
  .argument("<folder>")
  .requiredOption("-o, --output <folder>", "where to write it; an earlier site there is replaced")
  .option("--no-solutions", "leave the solutions out of every file")
  .option("--title <text>", "of the front page (default: the name of the folder)")
  .action((folder: string, options) =>
    (require("./site") as typeof import("./site")).site(folder, options),
  );

for (const [name, description] of [
  ["install", "add the kernel and the extension to a Jupyter that you have"],
  ["uninstall", "remove them from it"],
] as const) {
  program
    .command(name)
    .description(description)
    .addOption(new Option("--user", "for you alone").conflicts(["sysPrefix", "prefix"]))
    .addOption(new Option("--sys-prefix", "in Jupyter's Python environment").conflicts("prefix"))
    .option("--prefix <dir>", "under <dir>/share/jupyter, as for all users of a JupyterHub")
    .action((place: Place) => (require("./install") as typeof import("./install"))[name](place));
}

program
  .command("doctor")
  .description("check the installation and say what is missing")
  .action(async () => {
    const { doctor } = require("./doctor") as typeof import("./doctor");
    if (!(await doctor())) process.exitCode = 1;
  });

program
  .command("kernel", { hidden: true })
  .description("run the kernel; Jupyter does this")
  .argument("<connection-file>")
  // Some front ends add options that are meant for IPython.
  .allowUnknownOption()
  .allowExcessArguments()
  .action(async (connectionFile: string) => {
    const { startKernel } = require("../jupyter/start") as typeof import("../jupyter/start");
    const { exportComm } = require("./export-comm") as typeof import("./export-comm");
    await startKernel(connectionFile, new Map([["nerode.export", exportComm]]));
  });
registerExport(program);

program.parseAsync().catch((error: unknown) => {
  console.error(error instanceof NerodeError ? error.message : error);
  process.exitCode = 1;
});
