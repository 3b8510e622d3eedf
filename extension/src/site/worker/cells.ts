import { inspect } from "node-inspect-extracted";
import type { Interpreter, ReadyCell } from "../../../../kernel/cells/interpreter";
import {
  type CellEvent,
  type Failure,
  INTERRUPTED,
  type Request,
} from "../../../../kernel/cells/protocol";
import { bundleOf } from "../../../../kernel/host/bundle";
import { setScreen } from "../../../../kernel/host/display";
import { progressLines } from "../../../../kernel/host/progress-lines";
import * as library from "../../../../kernel/library";
import { type Modules, setPlatform } from "../../../../kernel/platform/platform";
import { NerodeError } from "../../../../kernel/theory/core/errors";
import { enforceLimit } from "../../../../kernel/theory/core/limits";
import { setProgressListener } from "../../../../kernel/theory/core/progress";
import type { FromCells, ToCells } from "../protocol";
import { Checkpoint, Interruption } from "./checkpoint";
import { compilerOn } from "./compiler";
import { consoleOn } from "./console";
import { Drive, pathsFrom } from "./drive";
import { loadGraphviz } from "./graphviz";

// The worker that runs the cells of one notebook, as kernel/node/serve.ts does under Node.

const send = (message: FromCells): void => postMessage(message);
const checkpoint = new Checkpoint();
/** The cell that has run last, which also gets what timers print. */
const current = { cell: 0, outputSize: 0 };
const report = (event: CellEvent): void => send({ kind: "output", cell: current.cell, event });

function show(event: CellEvent): void {
  const size = event.kind === "stream" ? event.text.length : JSON.stringify(event).length;
  enforceLimit("cellOutput", (current.outputSize += size), "The output of this cell");
  report(event);
}

function requirePackage(name: string): unknown {
  if (name === "nerode") return library;
  throw new NerodeError(
    `In the browser a cell can import "nerode" and your own files, but not "${name}".`,
  );
}

const modules: Modules = {
  evaluate: (script, name) =>
    globalThis.eval(`${script}\n//# sourceURL=${name.replace(/\s/g, "_")}`),
  requireFrom: () => requirePackage,
  importPackage: async (name) => ({ exports: requirePackage(name) }),
  isBuiltin: () => false,
  urlOf: (path) => `file://${path}`,
  checkpoint: "$checkpoint",
};

let drive: Drive;
let interpreter: Interpreter | undefined;
let stopWaiting: (() => void) | undefined;
const progress = progressLines((text) => report({ kind: "progress", text }));

function start(folder: string): void {
  const paths = pathsFrom(folder);
  drive = new Drive(paths, (path, text) => send({ kind: "write", path, text }));
  setPlatform({
    paths: () => paths,
    files: () => drive,
    inspect: () => inspect,
    graphviz: loadGraphviz,
    compiler: () => compilerOn(drive, paths),
    modules: () => modules,
    threads: () => () => [],
  });
  setScreen((data) => show({ kind: "display", data }));
  setProgressListener((...state) => {
    checkpoint.poll();
    progress.tell(...state);
  });
  Object.assign(
    console,
    consoleOn((name, text) => show({ kind: "stream", name, text })),
  );
  Object.assign(globalThis, { $checkpoint: checkpoint.pass });
  Object.assign(Error, { stackTraceLimit: 100 });
}

async function run(cell: ReadyCell, goAhead: string): Promise<Failure | undefined> {
  const interrupted = new Promise<never>(
    (_, reject) => (stopWaiting = () => reject(new Interruption())),
  );
  try {
    checkpoint.watch(goAhead);
    checkpoint.poll();
    progress.restart();
    const { value } = await Promise.race([cell.run(), interrupted]);
    if (value !== undefined && !checkpoint.isStopped)
      report({ kind: "result", data: bundleOf(value) });
    return checkpoint.isStopped ? INTERRUPTED : undefined;
  } catch (thrown) {
    return thrown instanceof Interruption || checkpoint.isStopped
      ? INTERRUPTED
      : cell.explain(thrown);
  } finally {
    if (checkpoint.isStopped) interpreter!.abandonWaitingCode();
    stopWaiting = undefined;
    checkpoint.watch();
    cell.keep();
  }
}

async function answer(request: Request, goAhead: string): Promise<unknown> {
  // These read the platform as they load, so they cannot be imported at the top.
  const { Interpreter } =
    require("../../../../kernel/cells/interpreter") as typeof import("../../../../kernel/cells/interpreter");
  const { assist } =
    require("../../../../kernel/cells/assist") as typeof import("../../../../kernel/cells/assist");
  interpreter ??= new Interpreter();
  if (request.kind !== "execute") return assist(interpreter.declarations, request);
  Object.assign(current, { cell: request.cell, outputSize: 0 });
  try {
    const prepared = interpreter.prepare(request.code, request.count);
    return "run" in prepared ? await run(prepared, goAhead) : prepared;
  } catch (error) {
    return interpreter.explain(error);
  }
}

function reportStray(event: Event, thrown: unknown): void {
  if (!interpreter) return;
  event.preventDefault();
  if (thrown instanceof Interruption) return;
  const { name, message, details } = interpreter.explain(thrown);
  report({
    kind: "stream",
    name: "stderr",
    text: [`Uncaught ${name}: ${message}`, ...details, ""].join("\n"),
  });
}

addEventListener("error", (event) => reportStray(event, event.error));
addEventListener("unhandledrejection", (event) => reportStray(event, event.reason));
addEventListener("message", async ({ data }: MessageEvent<ToCells>) => {
  if (!("goAhead" in data)) {
    interpreter?.abandonWaitingCode();
    return stopWaiting?.();
  }
  if (!drive) start(data.folder);
  if (data.entries) drive.update(data.entries);
  const value = await answer(data.request, data.goAhead).catch((error) => void reportError(error));
  // Waits one turn, so that callbacks of promises that have settled print before the reply.
  setTimeout(() => send({ kind: "reply", value }));
});
