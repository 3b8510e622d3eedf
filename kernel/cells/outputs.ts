import { writeSync } from "node:fs";
import { StringDecoder } from "node:string_decoder";
import { setScreen } from "../host/display";
import { formatCount } from "../theory/core/limits";
import { setProgressListener } from "../theory/core/progress";
import { toJsonLine } from "./json-lines";
import { EVENT_FD, type RunnerEvent } from "./protocol";

const FIRST_PROGRESS_MS = 1000;
const PROGRESS_MS = 250;

let progressDue = Infinity;

/** Writes at once and blocks, so output keeps its order and shows while a cell is still busy. */
export function send(event: RunnerEvent): void {
  const bytes = Buffer.from(toJsonLine(event));
  for (let written = 0; written < bytes.length;) written += writeSync(EVENT_FD, bytes, written);
}

/** Progress is reported only for a cell that has run for a while. */
export function startClock(): void {
  progressDue = performance.now() + FIRST_PROGRESS_MS;
}

function capture(name: "stdout" | "stderr"): void {
  const decoder = new StringDecoder("utf8");
  process[name].write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    const text = typeof chunk === "string" ? chunk : decoder.write(Buffer.from(chunk));
    if (text !== "") send({ kind: "stream", name, text });
    const written = rest.at(-1);
    if (typeof written === "function") process.nextTick(written);
    return true;
  };
}

/** Sends on all that cells print, display and report. */
export function captureOutputs(): void {
  capture("stdout");
  capture("stderr");
  setScreen((data) => send({ kind: "display", data }));
  setProgressListener((activity, done, unit) => {
    const now = performance.now();
    if (now < progressDue) return;
    progressDue = now + PROGRESS_MS;
    send({ kind: "progress", text: `${activity}: ${formatCount(done)} ${unit} so far…` });
  });
}
