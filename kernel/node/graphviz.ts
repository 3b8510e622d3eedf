import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { GraphvizRequest, GraphvizWorkerData } from "./graphviz-worker";
import { builtFile } from "./package-files";

/** The engine is chosen to need well under a second, so this only catches a runaway. */
const PATIENCE_MS = 20_000;

let running: (GraphvizWorkerData & { worker: Worker; busy: boolean }) | undefined;

/** Starts Graphviz in the background, so that it is ready when the first diagram comes. */
export function startGraphviz(): NonNullable<typeof running> {
  // Still busy means that the last wait was interrupted, or that it failed.
  if (running?.busy) {
    void running.worker.terminate();
    running = undefined;
  }
  if (!running) {
    const { port1, port2 } = new MessageChannel();
    const replied = new Int32Array(new SharedArrayBuffer(4));
    const worker = new Worker(builtFile("node/graphviz-worker.js"), {
      workerData: { port: port2, replied } satisfies GraphvizWorkerData,
      transferList: [port2],
      execArgv: [],
    });
    worker.on("error", () => undefined).unref();
    running = { worker, port: port1, replied, busy: false };
  }
  return running;
}

/** Ends a layout whose wait was interrupted, so that it does not keep a core busy. */
export function stopAbandonedLayout(): void {
  if (running?.busy) startGraphviz();
}

/**
 * Runs Graphviz in a worker and waits for it. That makes its asynchronous start invisible to
 * callers, and lets an interrupt stop the wait. Gives nothing if Graphviz fails.
 */
export function runGraphviz(dot: string, engine: GraphvizRequest["engine"]): string | undefined {
  const graphviz = startGraphviz();
  graphviz.busy = true;
  Atomics.store(graphviz.replied, 0, 0);
  graphviz.port.postMessage({ dot, engine } satisfies GraphvizRequest);
  // On a busy machine the worker's wake-up call for the last reply can come during this wait.
  while (Atomics.wait(graphviz.replied, 0, 0, PATIENCE_MS) === "ok");
  const reply = receiveMessageOnPort(graphviz.port)?.message as string | undefined;
  graphviz.busy = reply === undefined;
  stopAbandonedLayout();
  return reply;
}
