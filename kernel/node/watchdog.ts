import { Socket } from "node:net";
import { totalmem } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { parentPort, workerData } from "node:worker_threads";
import type { Request, Stop } from "../cells/protocol";
import { onJsonLines, REQUEST_FD } from "./json-lines";
import { endRunner, hangUpOnPrograms } from "./process-group";
import { Signals } from "./signals";

// A thread of the runner that stays awake while a cell computes. It passes requests on, stops the
// cell when asked to or when memory runs short, and ends the process when the session is gone.

export interface WatchdogData {
  readonly memory: SharedArrayBuffer;
  /** The bytes that the runner's heap may grow to. */
  readonly heapLimit: number;
}

/** How long waiting code has to notice a stop before it is taken for busy. */
const GRACE_MS = 50;
const MEMORY_CHECK_MS = 100;
const MEMORY_SHARE = 0.85;

const { memory, heapLimit } = workerData as WatchdogData;
const signals = new Signals(memory);
const memoryLimit = Math.min(process.constrainedMemory() || Infinity, totalmem());

/** V8's inspector is answered even in the middle of a loop. */
function askRunner<Answer>(method: string, parameters: object = {}): Promise<Answer | undefined> {
  const session = new (require("node:inspector") as typeof import("node:inspector")).Session();
  session.connectToMainThread();
  return new Promise<Answer | undefined>((resolve) =>
    session.post(method, parameters, (_, answer) => resolve(answer as Answer)),
  ).finally(() => session.disconnect());
}

/** Whether it is safe to cut the runner off now; see owners.ts. */
async function pauseOwners(): Promise<boolean> {
  const answer = await askRunner<{ result: { value?: boolean } }>("Runtime.evaluate", {
    expression: 'globalThis[Symbol.for("nerode.pauseOwners")]()',
  });
  return answer?.result.value !== false;
}

/** The inspector answers only once a program that the runner waits for has ended. */
async function terminate(): Promise<void> {
  const timer = setInterval(() => signals.isWaitingForProgram && hangUpOnPrograms(), GRACE_MS);
  while (!(await pauseOwners())) await sleep(1);
  await askRunner("Runtime.terminateExecution");
  clearInterval(timer);
}

async function stop(reason: Stop): Promise<void> {
  if (signals.isStopWanted) return;
  signals.isStopWanted = true;
  parentPort!.postMessage(reason);
  if (reason.kind === "interrupt") await sleep(GRACE_MS);
  while (signals.isStopWanted) {
    if (signals.beginTermination()) {
      if (signals.isStopWanted) await terminate();
      signals.endTermination();
      // The termination may have hit the handler of the first message.
      parentPort!.postMessage(reason);
    }
    await sleep(GRACE_MS);
  }
}

async function watchMemory(): Promise<never> {
  // Only growth counts: what an earlier cell left behind may not have been collected yet.
  let last = { heap: Infinity, resident: Infinity };
  for (;;) {
    await sleep(MEMORY_CHECK_MS);
    if (!signals.isRunning) continue;
    const resident = process.memoryUsage.rss();
    const usage =
      resident > heapLimit / 2
        ? await askRunner<{ usedSize: number }>("Runtime.getHeapUsage")
        : undefined;
    const heap = usage?.usedSize ?? 0;
    const isShort =
      heap > Math.max(last.heap, heapLimit * MEMORY_SHARE) ||
      resident > Math.max(last.resident, memoryLimit * MEMORY_SHARE);
    last = { heap, resident };
    if (isShort && signals.isRunning) await stop({ kind: "memory" });
  }
}

const requests = new Socket({ fd: REQUEST_FD, writable: false });
onJsonLines<Request | Stop>(requests, (message) => {
  if (message.kind === "interrupt") void stop(message);
  else parentPort!.postMessage(message);
});
requests.on("error", () => undefined).on("close", () => endRunner(process.pid));
void watchMemory();
