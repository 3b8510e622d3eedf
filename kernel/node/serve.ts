import { Session as Inspector } from "node:inspector";
import type { Worker } from "node:worker_threads";
import { assist } from "../cells/assist";
import { failure } from "../cells/failure";
import { Interpreter, type ReadyCell } from "../cells/interpreter";
import {
  type Execution,
  type Failure,
  INTERRUPTED,
  type Request,
  type Stop,
} from "../cells/protocol";
import { bundleOf } from "../host/bundle";
import { stopAbandonedLayout } from "./graphviz";
import { cacheCompiledTypeScript, forgetUnfinishedLoads, guardStandardStreams } from "./internals";
import { captureDisplays, mark, runAsCell, send, sendOutput } from "./outputs";
import { endPause, resumeOn } from "./owners";
import { surviveHangUp } from "./process-group";
import type { Signals } from "./signals";

const OUT_OF_MEMORY = failure(
  "OutOfMemory",
  "The cell was stopped because memory ran short. The variables of earlier cells are kept.\n" +
    "Try a smaller input, or start Jupyter with more, as in NODE_OPTIONS=--max-old-space-size=8000.",
);

/**
 * Answers the requests that the watchdog passes on, one at a time. Stopping a busy cell unwinds the
 * whole stack without running a `finally`, so nothing here waits for a cell to return.
 */
export function serve(watchdog: Worker, signals: Signals): void {
  const interpreter = new Interpreter();
  const queue: Request[] = [];
  let running: { cell: ReadyCell; execution: Execution & { cell: number } } | undefined;
  let hasGivenUp = false;

  function reply(execution: Execution, value: Failure | undefined): void {
    hasGivenUp = value !== undefined && execution.isRequired === true;
    // The reply then waits for what the cell's programs have printed.
    mark();
    send({ kind: "reply", value });
  }

  /** Gives the cell to run, if there is one. */
  function answer(request: Request): ReadyCell | undefined {
    if (request.kind !== "execute") {
      send({ kind: "reply", value: assist(interpreter.declarations, request) });
      return undefined;
    }
    let prepared: ReadyCell | Failure;
    try {
      prepared = interpreter.prepare(request.code, request.count);
    } catch (error) {
      prepared = interpreter.explain(error);
    }
    if ("run" in prepared && !signals.isStopWanted) {
      running = { cell: prepared, execution: request };
      signals.isRunning = true;
      return prepared;
    }
    reply(request, "run" in prepared ? INTERRUPTED : prepared);
    return undefined;
  }

  function next(): void {
    const cell = signals.shielded(() => {
      while (!running && !hasGivenUp && queue.length > 0) {
        const cell = answer(queue.shift()!);
        if (cell) return cell;
      }
      return undefined;
    });
    if (cell) runAsCell(running!.execution.cell, () => start(cell));
  }

  function start(cell: ReadyCell): void {
    // Waits one turn, so that callbacks of promises that have settled print before the reply.
    const end = (failed?: Failure): void =>
      void setImmediate(() => signals.shielded(() => finish(cell, failed)));
    cell
      .run()
      .then(({ value }) => {
        if (value !== undefined && running?.cell === cell) {
          sendOutput({ kind: "result", data: bundleOf(value) });
        }
        end();
      })
      .catch((thrown) => end(cell.explain(thrown)));
  }

  function finish(cell: ReadyCell, failed: Failure | undefined): void {
    if (running?.cell !== cell) return;
    if (failed === OUT_OF_MEMORY) cell.forget();
    else cell.keep();
    reply(running.execution, failed);
    running = undefined;
    signals.isRunning = false;
    cacheCompiledTypeScript();
    setImmediate(next);
  }

  function stop({ kind }: Stop): void {
    if (!signals.isStopWanted) return;
    signals.isWaitingForProgram = false;
    interpreter.abandonWaitingCode();
    stopAbandonedLayout();
    forgetUnfinishedLoads();
    if (running) finish(running.cell, kind === "memory" ? OUT_OF_MEMORY : INTERRUPTED);
    if (kind === "memory") collectGarbage();
    signals.isStopWanted = false;
    setImmediate(next);
  }

  function reportStray(thrown: unknown): void {
    const { name, message, details } = interpreter.explain(thrown);
    const text = [`Uncaught ${name}: ${message}`, ...details, ""].join("\n");
    sendOutput({ kind: "stream", name: "stderr", text });
  }

  Error.stackTraceLimit = 100;
  captureDisplays();
  guardStandardStreams(signals);
  surviveHangUp();
  process.on("unhandledRejection", reportStray).on("uncaughtException", (thrown) => {
    if (!signals.shielded(() => resumeOn(thrown))) reportStray(thrown);
  });
  watchdog.on("message", (message: Request | Stop) => {
    if ("code" in message) {
      queue.push(message);
      next();
    } else {
      signals.shielded(() => stop(message));
      endPause();
    }
  });
  signals.shielded(() => undefined);
}

function collectGarbage(): void {
  const inspector = new Inspector();
  inspector.connect();
  inspector.post("HeapProfiler.collectGarbage", () => setImmediate(() => inspector.disconnect()));
}
