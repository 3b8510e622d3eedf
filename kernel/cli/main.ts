#!/usr/bin/env node
import { Command, InvalidArgumentError } from "commander";
import { VERSION } from "../jupyter/identity";
import { NerodeError } from "../theory/core/errors";

// Each command loads its own code, so that none waits for another's dependencies.

function positive(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("Give a number above 0.");
}

const program = new Command("nerode")
  .description("A TypeScript notebook for formal languages and compiler courses.")
  .version(VERSION)
  .showHelpAfterError('Run "nerode --help" for the commands and their options.');

program
  .command("run")
  .description("run notebooks and save their outputs in place; needs no Python")
  .argument("<notebook...>")
  .option("--timeout <seconds>", "fail a cell that runs for longer", positive)
  .action(async (paths: string[], { timeout }: { timeout?: number }) => {
    const { runNotebooks } = require("./run") as typeof import("./run");
    if (!(await runNotebooks(paths, timeout))) process.exitCode = 1;
  });

program.parseAsync().catch((error: unknown) => {
  console.error(error instanceof NerodeError ? error.message : error);
  process.exitCode = 1;
});
