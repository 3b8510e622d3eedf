import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../scripts/project.mjs";

/** The working directory of every process that is measured. */
export const scratch = mkdtempSync(join(tmpdir(), "nerode-bench-"));

export const programPath = (name) => join(root, "bench", "programs", name);

/** The command that runs one of bench/programs. */
export const nodeProgram = (name, ...args) => [process.execPath, programPath(name), ...args];

// Bison's messages are read in English. Node parses extra certificates at every start, used or not.
const ENVIRONMENT = { ...process.env, LANGUAGE: "en", NODE_EXTRA_CA_CERTS: undefined };

/** Gives the `child`, and a promise that it has `ended` well, with its output and its wall time. */
export function start([command, ...args], env = {}) {
  const began = performance.now();
  const child = spawn(command, args, {
    cwd: scratch,
    env: { ...ENVIRONMENT, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const output = { stdout: "", stderr: "" };
  for (const name of Object.keys(output)) {
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  }
  const ended = once(child, "close").then(([status, signal]) => {
    if (status === 0) return { ...output, ms: performance.now() - began };
    throw new Error(`${command} ${args[0]} ended with ${signal ?? status}.\n${output.stderr}`);
  });
  return { child, ended };
}

export const execute = (command, env) => start(command, env).ended;

/** A run of a program that prints `{ ms, answer }`, by its own clock. */
export const workOnly = (command, env) => async () =>
  JSON.parse((await execute(command, env)).stdout);

/** A run of such a program, from its start to its exit. */
export const wholeProcess = (command) => async () => {
  const { stdout, ms } = await execute(command);
  return { ...JSON.parse(stdout), ms };
};
