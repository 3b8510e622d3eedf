import type {
  CellEvent,
  Completions,
  Execution,
  Failure,
  Request,
} from "../../../kernel/cells/protocol";
import { messageOf } from "../live/dom";
import type { CourseFiles } from "./course-files";
import type { Entries, FromCells, ToCells } from "./protocol";

type Listener = (event: CellEvent) => void;

/** How long an interrupted cell has to stop before a second interrupt ends its worker. */
const PATIENCE_MILLISECONDS = 2000;

/** The cells of one notebook, in a worker of their own. JupyterLite sends one request at a time. */
export class WorkerSession {
  #worker: Worker | undefined;
  #sent: Entries | undefined;
  #pending:
    | { request: Request; goAhead: string; resolve(value: unknown): void; isStuck?: boolean }
    | undefined;
  /** By cell. They are kept, as a timer may print long after its cell has ended. */
  readonly #listeners = new Map<number, Listener>();
  #failedSaves: Promise<string | undefined>[] = [];

  constructor(
    private readonly script: string,
    private readonly folder: string,
    private readonly files: CourseFiles,
  ) {}

  async execute(execution: Execution, listener: Listener): Promise<Failure | undefined> {
    const cell = this.#listeners.size + 1;
    this.#listeners.set(cell, listener);
    const failure = await this.#ask<Failure | undefined>({ kind: "execute", cell, ...execution });
    const message = (await Promise.all(this.#failedSaves.splice(0))).find(Boolean);
    return (
      failure ?? (message === undefined ? undefined : { name: "NerodeError", message, details: [] })
    );
  }

  complete(code: string, at: number): Promise<Completions | undefined> {
    return this.#ask({ kind: "complete", code, at });
  }

  inspect(code: string, at: number): Promise<string | undefined> {
    return this.#ask({ kind: "inspect", code, at });
  }

  continuation(code: string): Promise<string | undefined> {
    return this.#ask({ kind: "continuation", code });
  }

  interrupt(): void {
    const pending = this.#pending;
    if (pending?.isStuck) return this.#lose("was ended");
    this.#worker?.postMessage({ request: { kind: "interrupt" } } satisfies ToCells);
    if (!pending) return;
    URL.revokeObjectURL(pending.goAhead);
    setTimeout(() => {
      if (this.#pending !== pending || pending.request.kind !== "execute") return;
      pending.isStuck = true;
      const text =
        "The cell has not stopped yet. Interrupt again to end it and lose the variables.";
      this.#listeners.get(pending.request.cell)?.({ kind: "progress", text });
    }, PATIENCE_MILLISECONDS);
  }

  /** Loading takes a while, so it begins before the first cell is run. */
  start(): Worker {
    if (this.#worker) return this.#worker;
    const worker = new Worker(this.script);
    worker.onmessage = ({ data }: MessageEvent<FromCells>) => this.#receive(data);
    // The worker reports what a cell throws itself, so this is a failure to load.
    worker.onerror = () => this.#lose("could not be loaded; check the connection");
    return (this.#worker = worker);
  }

  close(): void {
    this.#worker?.terminate();
    this.#worker = this.#sent = undefined;
  }

  #ask<Answer>(request: Request): Promise<Answer> {
    const goAhead = URL.createObjectURL(new Blob());
    return new Promise((resolve, reject) => {
      const pending = (this.#pending = {
        request,
        goAhead,
        resolve: resolve as (value: unknown) => void,
      });
      this.files.entries().then((all) => {
        if (this.#pending !== pending) return;
        const entries = all === this.#sent ? undefined : (this.#sent = all);
        this.start().postMessage({
          request,
          goAhead,
          entries,
          folder: this.folder,
        } satisfies ToCells);
      }, reject);
    });
  }

  #receive(message: FromCells): void {
    if (message.kind === "output") this.#listeners.get(message.cell)?.(message.event);
    else if (message.kind === "reply") this.#answer(message.value);
    else {
      const failed = (error: unknown): string =>
        `The browser did not keep ${message.path}: ${messageOf(error)}`;
      this.#failedSaves.push(
        this.files.save(message.path, message.text).then(() => undefined, failed),
      );
    }
  }

  #answer(value: unknown): void {
    if (!this.#pending) return;
    URL.revokeObjectURL(this.#pending.goAhead);
    this.#pending.resolve(value);
    this.#pending = undefined;
  }

  #lose(cause: string): void {
    this.close();
    const message = `The worker that runs the cells ${cause}. Its variables are lost: run the cells that you need again.`;
    this.#answer(
      this.#pending?.request.kind === "execute"
        ? { name: "Crash", message, details: [] }
        : undefined,
    );
  }
}
