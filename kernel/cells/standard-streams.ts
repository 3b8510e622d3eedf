import childProcess, { ChildProcess } from "node:child_process";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { Readable } from "node:stream";
import { NerodeError } from "../theory/core/errors";
import { withRawOutput } from "./outputs";
import type { Signals } from "./signals";

// The ways to the standard streams that bypass `process.stdout.write`. Node has no hook for them,
// so its functions are wrapped.

type Wrapper = (call: () => unknown, args: unknown[], self: unknown) => unknown;

function wrap(owner: object, names: readonly string[], wrapper: Wrapper): void {
  const functions = owner as Record<string, (...args: unknown[]) => unknown>;
  for (const name of names) {
    functions[name] = new Proxy(functions[name], {
      apply: (original, self, args) => wrapper(() => original.apply(self, args), args, self),
    });
  }
}

function refuseInput(): never {
  throw new NerodeError(
    "A cell cannot read from standard input. Put the text in a variable, or read it from a file.",
  );
}

/** Libraries look at `process.stdin` as they load, so only reading from it fails. */
function closeStandardInput(): void {
  const stdin = Object.assign(new Readable(), { fd: 0, read: refuseInput, resume: refuseInput });
  stdin.on("newListener", (event) => (event === "data" || event === "readable") && refuseInput());
  Object.defineProperty(process, "stdin", { value: stdin, configurable: true });
  const unlessInput: Wrapper = (call, [file]) =>
    file === 0 || file === "/dev/stdin" ? refuseInput() : call();
  wrap(fs, ["readFileSync", "readSync", "readFile", "createReadStream"], unlessInput);
  wrap(fs.promises, ["readFile"], unlessInput);
}

/** Which of our output streams an entry of the option `stdio` stands for, if any. */
function sharedStream(entry: unknown, index: number): NodeJS.WriteStream | undefined {
  const fd = entry === "inherit" ? index : ((entry as { fd?: number } | null)?.fd ?? entry);
  if (fd === 1) return process.stdout;
  return fd === 2 ? process.stderr : undefined;
}

/** A program that runs beside the cells gets pipes of its own, which are read as its cell's code. */
const spawnWithOwnPipes: Wrapper = (call, args, self) => {
  const options = args[0] as { stdio?: unknown };
  const stdio = options.stdio === "inherit" ? Array(3).fill("inherit") : options.stdio;
  if (!Array.isArray(stdio)) return call();
  const shared = stdio.map(sharedStream);
  options.stdio = stdio.map((entry, index) => (shared[index] ? "pipe" : entry));
  const result = call();
  const pipes = (self as ChildProcess).stdio ?? [];
  for (const [index, stream] of shared.entries()) {
    const pipe = stream && (pipes[index] as Readable | null);
    pipe?.setEncoding("utf8").on("data", (text: string) => {
      try {
        stream!.write(text);
      } catch (error) {
        // The cell has reached its limit of output.
        pipe.destroy(error as Error);
      }
    });
  }
  // As the caller expects of a stream that is shared.
  Object.assign(self as ChildProcess, shared[1] && { stdout: null }, shared[2] && { stderr: null });
  return result;
};

/** Gives the output of programs to the cell that started them, and makes reading input an error. */
export function guardStandardStreams(signals: Signals): void {
  closeStandardInput();
  wrap(ChildProcess.prototype, ["spawn"], spawnWithOwnPipes);
  wrap(childProcess, ["spawnSync", "execSync", "execFileSync"], (call) => {
    signals.isWaitingForProgram = true;
    try {
      return withRawOutput(call);
    } finally {
      signals.isWaitingForProgram = false;
      // The watchdog is about to cut this code off, which must not go on as if the program had failed.
      while (signals.isStopWanted);
    }
  });
  wrap(fs, ["writeSync", "writeFileSync"], (call, [file]) =>
    file === 1 || file === 2 ? withRawOutput(call) : call(),
  );
  syncBuiltinESMExports();
}
