import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { NerodeError } from "../theory/core/errors";
import { builtFile } from "./package-files";

const START_MILLISECONDS = 30_000;

/** Two at least, so that choices are explored side by side even on one core. */
const POOL_SIZE = Math.max(2, Math.min(4, availableParallelism()));

let pool: Worker[] | undefined;

/** The workers, started on first use and ready for work. They never keep the process alive. */
export function workers(): readonly Worker[] {
  if (pool) return pool;
  const ready = new Int32Array(new SharedArrayBuffer(4));
  const started = Array.from({ length: POOL_SIZE }, () => {
    const worker = new Worker(builtFile("node/pool-worker.js"), {
      workerData: ready,
      execArgv: [],
    });
    worker.on("error", () => dismiss(started)).unref();
    return worker;
  });
  pool = started;
  for (let count = 0; count < POOL_SIZE; count = Atomics.load(ready, 0)) {
    if (Atomics.wait(ready, 0, count, START_MILLISECONDS) !== "timed-out") continue;
    dismiss(started);
    throw new NerodeError(
      'The worker threads did not start. Try again, or use { method: "state-sets" }.',
    );
  }
  return started;
}

function dismiss(group: Worker[]): void {
  if (pool === group) pool = undefined;
  for (const worker of group) void worker.terminate();
}
