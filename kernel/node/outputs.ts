import fs from "node:fs";
import type { CellEvent } from "../cells/protocol";
import { setScreen } from "../host/display";
import { progressLines } from "../host/progress-lines";
import { enforceLimit } from "../theory/core/limits";
import { setProgressListener } from "../theory/core/progress";
import { EVENT_FD, type RunnerEvent, toJsonLine } from "./json-lines";
import { markText } from "./marks";
import { currentOwner, latestOwner, runAsOwner } from "./owners";

/** Taken before internals.ts wraps it. */
const { writeSync } = fs;

const progress = progressLines((text) => sendOutput({ kind: "progress", text }));
let marks = 0;

function writeAll(fd: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(fd, bytes, written);
    } catch (error) {
      // Node opens the standard streams so that a full pipe does not block.
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
    }
  }
}

/** Writes at once and blocks, so output keeps its order and shows while a cell is still busy. */
export function send(event: RunnerEvent): void {
  writeAll(EVENT_FD, toJsonLine(event));
}

/** Sends output of the cell that the calling code belongs to. */
export function sendOutput(event: CellEvent): void {
  send({ kind: "output", cell: currentOwner().cell, event });
}

/** Counts against the limit on a cell's output. */
export function show(event: CellEvent): void {
  const size = event.kind === "stream" ? event.text.length : JSON.stringify(event).length;
  enforceLimit("cellOutput", (currentOwner().outputSize += size), "The output of this cell");
  sendOutput(event);
}

/** What is written to the standard streams from here on is this cell's; see marks.ts. */
export function mark(cell: number = latestOwner().cell): void {
  const number = ++marks;
  for (const fd of [1, 2]) {
    try {
      writeAll(fd, markText(number));
    } catch {
      // A cell has closed it, and the session has seen it end.
    }
  }
  send({ kind: "mark", number, cell });
}

/** For work that writes straight to the standard streams, and is done when it returns. */
export function withRawOutput<Result>(work: () => Result): Result {
  mark(currentOwner().cell);
  try {
    return work();
  } finally {
    mark();
  }
}

/** Runs the code of a cell. */
export function runAsCell(cell: number, work: () => void): void {
  progress.restart();
  mark(cell);
  runAsOwner(cell, work);
}

/** Sends on all that cells display and report. */
export function captureDisplays(): void {
  setScreen((data) => show({ kind: "display", data }));
  setProgressListener(progress.tell);
}
