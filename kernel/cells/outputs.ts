import { Console } from "node:console";
import { writeSync } from "node:fs";
import { StringDecoder } from "node:string_decoder";
import { setScreen } from "../host/display";
import { enforceLimit, formatCount } from "../theory/core/limits";
import { setProgressListener } from "../theory/core/progress";
import { toJsonLine } from "./json-lines";
import { type CellEvent, EVENT_FD, type RunnerEvent } from "./protocol";

const FIRST_PROGRESS_MS = 1000;
const PROGRESS_MS = 250;

let progressDue = Infinity;
let outputSize = 0;

/** Writes at once and blocks, so output keeps its order and shows while a cell is still busy. */
export function send(event: RunnerEvent): void {
  const bytes = Buffer.from(toJsonLine(event));
  for (let written = 0; written < bytes.length;) written += writeSync(EVENT_FD, bytes, written);
}

/** Counts against the limit on a cell's output. */
function show(event: CellEvent): void {
  outputSize += event.kind === "stream" ? event.text.length : JSON.stringify(event).length;
  enforceLimit("cellOutput", outputSize, "The output of this cell");
  send(event);
}

/** Output is counted per cell, and progress is reported only once a cell has run for a while. */
export function startCell(): void {
  outputSize = 0;
  progressDue = performance.now() + FIRST_PROGRESS_MS;
}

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

/** Sends on all that cells print, display and report. */
export function captureOutputs(): void {
  capture("stdout");
  capture("stderr");
  // Node's own console would swallow the error at the limit.
  const { stdout, stderr } = process;
  Object.assign(console, new Console({ stdout, stderr, ignoreErrors: false }));
  setScreen((data) => show({ kind: "display", data }));
  setProgressListener((activity, done, unit) => {
    const now = performance.now();
    if (now < progressDue) return;
    progressDue = now + PROGRESS_MS;
    send({ kind: "progress", text: `${activity}: ${formatCount(done)} ${unit} so far…` });
  });
}
