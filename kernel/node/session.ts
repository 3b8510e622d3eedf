import { type ChildProcess, spawn } from "node:child_process";
import type { Readable, Writable } from "node:stream";
import type { CellEvent, Completions, Execution, Failure, Request, Stop } from "../cells/protocol";
import { EVENT_FD, onJsonLines, REQUEST_FD, type RunnerEvent, toJsonLine } from "./json-lines";
import { MergedPipes } from "./marks";
import { nodeFlags } from "./node-flags";
import { builtFile } from "./package-files";
import { endRunner, HAS_PROCESS_GROUPS } from "./process-group";

type CellListener = (event: CellEvent) => void;

interface Pending {
  readonly request: Request;
  readonly resolve: (value: unknown) => void;
}

/** The start of V8's report on running out of memory, which is of no use to a user. */
const HEAP_REPORT = /<--- Last few GCs|FATAL ERROR: .*memory|# Fatal .*(OOM|memory)|std::bad_alloc/;

/**
 * The cells of one notebook, run in a process of their own with `folder` as working directory.
 * Should that process die, the cell fails and the next one gets a fresh process.
 */
export class Session {
  readonly #folder: string;
  #runner: ChildProcess | undefined;
  #pending: Pending[] = [];
  /** By cell. They are kept, as a cell's timers and programs may print long after it has ended. */
  readonly #listeners = new Map<number, CellListener>();
  #cells = 0;

  constructor(folder: string) {
    this.#folder = folder;
    this.#runner = this.#start();
  }

  execute(execution: Execution, listener: CellListener): Promise<Failure | undefined> {
    const cell = ++this.#cells;
    this.#listeners.set(cell, listener);
    return this.#ask({ kind: "execute", cell, ...execution });
  }

  complete(code: string, at: number): Promise<Completions | undefined> {
    return this.#ask({ kind: "complete", code, at });
  }

  inspect(code: string, at: number): Promise<string | undefined> {
    return this.#ask({ kind: "inspect", code, at });
  }

  /** The indentation of the next line if the code is unfinished. */
  continuation(code: string): Promise<string | undefined> {
    return this.#ask({ kind: "continuation", code });
  }

  interrupt(): void {
    this.#send({ kind: "interrupt" });
  }

  close(): void {
    this.#pending = [];
    this.#listeners.clear();
    if (this.#runner?.pid !== undefined) endRunner(this.#runner.pid);
    // A program that a cell started may hold the other ends open.
    for (const pipe of this.#runner?.stdio ?? []) pipe?.destroy();
    this.#runner = undefined;
  }

  #ask<Answer>(request: Request): Promise<Answer> {
    this.#runner ??= this.#start();
    this.#send(request);
    return new Promise((resolve) => {
      this.#pending.push({ request, resolve: resolve as Pending["resolve"] });
    });
  }

  #send(message: Request | Stop): void {
    (this.#runner?.stdio[REQUEST_FD] as Writable | undefined)?.write(toJsonLine(message));
  }

  #receive(event: Exclude<RunnerEvent, { kind: "mark" }>): void {
    if (event.kind === "reply") {
      this.#pending.shift()?.resolve(event.value);
    } else {
      // What a runner prints as it starts, such as why it cannot, goes to its first cell.
      const listener = this.#listeners.get(event.cell) ?? this.#listeners.values().next().value;
      listener?.(event.event);
    }
  }

  #start(): ChildProcess {
    const runner = spawn(process.execPath, [...nodeFlags(), builtFile("node/runner.js")], {
      cwd: this.#folder,
      stdio: ["ignore", "pipe", "pipe", "pipe", "pipe"],
      detached: HAS_PROCESS_GROUPS,
      windowsHide: true,
    });
    const pipes = new MergedPipes((event) => runner === this.#runner && this.#receive(event));
    let isOutOfMemory = false;
    for (const name of ["stdout", "stderr"] as const) {
      runner[name]?.setEncoding("utf8").on("data", (text: string) => {
        isOutOfMemory ||= name === "stderr" && HEAP_REPORT.test(text);
        if (!isOutOfMemory) pipes.addText(name, text);
        else pipes.end(name);
      });
      runner[name]?.on("end", () => pipes.end(name));
    }
    const events = runner.stdio[EVENT_FD] as Readable;
    onJsonLines<RunnerEvent>(events, (event) => pipes.addEvent(event));
    for (const pipe of runner.stdio) pipe?.on("error", () => undefined);
    runner.on("error", (error) => this.#lose(runner, `could not start (${error.message})`));
    runner.on("exit", (code, signal) => {
      const lose = (): void => {
        pipes.end();
        this.#lose(runner, causeOfDeath(code, signal, isOutOfMemory));
      };
      // Its last output may still be in the pipes, and a program that it started may hold them open.
      runner.on("close", lose);
      setTimeout(lose, 500).unref();
    });
    return runner;
  }

  #lose(runner: ChildProcess, cause: string): void {
    if (runner !== this.#runner) return;
    const pending = this.#pending;
    const lastListener = this.#listeners.get(this.#cells);
    this.close();
    const message = `The process that runs the cells ${cause}. Its variables are lost: run the cells that you need again.`;
    if (!pending.some(({ request }) => request.kind === "execute")) {
      lastListener?.({ kind: "stream", name: "stderr", text: `${message}\n` });
    }
    for (const { request, resolve } of pending) {
      resolve(request.kind === "execute" ? { name: "Crash", message, details: [] } : undefined);
    }
  }
}

function causeOfDeath(code: number | null, signal: string | null, isOutOfMemory: boolean): string {
  if (isOutOfMemory) return "ran out of memory";
  if (signal === "SIGKILL") return "was killed, most likely for using too much memory";
  return signal ? `ended on the signal ${signal}` : `ended with exit code ${code}`;
}
