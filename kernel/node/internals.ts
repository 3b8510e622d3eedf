import childProcess, { ChildProcess } from "node:child_process";
import { Console } from "node:console";
import fs from "node:fs";
import Module, { createRequire, syncBuiltinESMExports } from "node:module";
import { dirname, join } from "node:path";
import { Readable } from "node:stream";
import { StringDecoder } from "node:string_decoder";
import { inspect } from "node:util";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";
import type * as TypeScript from "@tslab/typescript-for-tslab";
import type { ConverterHooks } from "../platform/platform";
import { NerodeError } from "../theory/core/errors";
import { cacheFolder } from "./cache-folder";
import { show, withRawOutput } from "./outputs";
import { LIBRARY_FILE } from "./package-files";
import type { Signals } from "./signals";
import { writeFile } from "./write-file";

// Every patch of Node's or tslab's internals, each with its reason. Only the runner loads this file.
// Read it again when either has a new version; tslab's is pinned exactly.

// Node's loader

// "nerode" is the library that this kernel runs, in a cell and in every file that a cell imports.
// Node 20 has no public hook for `require`.
const loader = Module as unknown as { _resolveFilename(name: string, ...rest: unknown[]): string };
const resolveFilename = loader._resolveFilename;
loader._resolveFilename = function (name, ...rest) {
  return name === "nerode" ? LIBRARY_FILE : resolveFilename.call(this, name, ...rest);
};

/** Node's own `import()`, as if it stood in the given file. The public way needs a flag. */
export function importFrom(file: string): (name: string) => Promise<unknown> {
  const module = new Module(file) as Module & { _compile(code: string, file: string): void };
  module._compile("module.exports = (name) => import(name)", `${file}.cjs`);
  return module.exports;
}

/** Only Node's cache tells whether an `import` has loaded a CommonJS module. */
export const cachedModule = (path: string): NodeJS.Module | undefined => require.cache[path];

/** Node would go on handing out a module that an interrupt cut off while it loaded. */
export function forgetUnfinishedLoads(): void {
  for (const [path, module] of Object.entries(require.cache)) {
    if (module?.loaded === false) delete require.cache[path];
  }
}

// Promises

// The async hook of owners.ts puts symbols on each promise, which would be shown with it.
Object.defineProperty(Promise.prototype, inspect.custom, {
  configurable: true,
  writable: true,
  value(this: Promise<unknown>): unknown {
    for (const key of Object.getOwnPropertySymbols(this)) {
      Reflect.defineProperty(this, key, { enumerable: false });
    }
    return this;
  },
});

// TypeScript

/** tslab's own build of TypeScript 5.0. */
const typeScriptPath = createRequire(require.resolve("tslab")).resolve(
  "@tslab/typescript-for-tslab",
);

// V8 refuses a cache of another version, other flags or a source of another length.
const cachePath = join(
  cacheFolder(),
  `typescript-${fs.statSync(typeScriptPath).size}-${cachedDataVersionTag()}-${process.arch}.bin`,
);

function readCache(): Buffer | undefined {
  try {
    return fs.readFileSync(cachePath);
  } catch {
    return undefined;
  }
}

// Compiling these 9 MB is the largest part of a kernel's start, so V8's compiled form is kept.
// Node 20's `require` takes no such cache, so the file is wrapped and run here.
const script = new Script(
  `(function (module, require, __filename, __dirname) {${fs.readFileSync(typeScriptPath, "utf8")}\n})`,
  { filename: typeScriptPath, cachedData: readCache() },
);
let cached = script.cachedDataRejected === false;

const loaded = { exports: {} };
script.runInThisContext()(
  loaded,
  createRequire(typeScriptPath),
  typeScriptPath,
  dirname(typeScriptPath),
);

export const ts = loaded.exports as typeof TypeScript;

/** Call it after a cell has been checked, since V8 compiles each function on its first use. */
export function cacheCompiledTypeScript(): void {
  if (cached) return;
  cached = true;
  try {
    fs.mkdirSync(dirname(cachePath), { recursive: true });
    writeFile(cachePath, script.createCachedData());
  } catch {
    // With a read-only home the kernel only starts more slowly.
  }
}

// tslab

/** The converter takes no compiler options, so it is given a TypeScript that calls the hooks. */
export function loadConverter({
  watchFile,
  ...hooks
}: ConverterHooks): typeof import("tslab/dist/converter") {
  ts.sys.watchFile = watchFile;
  const standIn = { loaded: true, exports: { ...ts, ...hooks } };
  require.cache[typeScriptPath] = Object.assign(new Module(typeScriptPath), standIn);
  return require("tslab/dist/converter");
}

// The standard streams. Node has no hook for the ways to them, so its functions are wrapped.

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

function capture(name: "stdout" | "stderr"): void {
  const decoder = new StringDecoder("utf8");
  process[name].write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    const text = typeof chunk === "string" ? chunk : decoder.write(Buffer.from(chunk));
    if (text !== "") show({ kind: "stream", name, text });
    const written = rest.at(-1);
    if (typeof written === "function") process.nextTick(written);
    return true;
  };
}

/** Gives what cells and their programs print to the right cell, and makes reading input an error. */
export function guardStandardStreams(signals: Signals): void {
  capture("stdout");
  capture("stderr");
  // Node's own console would swallow the error at the limit.
  const { stdout, stderr } = process;
  Object.assign(console, new Console({ stdout, stderr, ignoreErrors: false }));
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
  // The next file opened would get the number of a closed stream, and libuv aborts on closing that.
  wrap(fs, ["closeSync"], (call, [file]) =>
    file === 0 || file === 1 || file === 2 ? undefined : call(),
  );
  syncBuiltinESMExports();
}
