import { type CellEvent, errorContent } from "../cells/protocol";
import type { Session } from "../node/session";
import { Aborts } from "./aborts";
import { CellOutput } from "./cell-output";
import type { Channels, RequestChannel } from "./channels";
import { completeReply, inspectReply, isCompleteReply } from "./editing";
import { KERNEL, LANGUAGE_INFO, VERSION } from "./identity";
import { type Content, type Message, PROTOCOL_VERSION } from "./wire";

/** Serves a comm from its opening data, and may send any number of messages. It is closed after. */
export type CommTarget = (
  data: Content,
  send: (data: object, buffers?: readonly Buffer[]) => void,
) => Promise<void>;

const KERNEL_INFO = {
  status: "ok",
  protocol_version: PROTOCOL_VERSION,
  implementation: KERNEL.name,
  implementation_version: VERSION,
  language_info: LANGUAGE_INFO,
  banner: `Nerode ${VERSION}: TypeScript for formal languages, on Node ${process.versions.node}.`,
  help_links: [],
  debugger: false,
};

/** Answers Jupyter's requests: those of the shell one after another, those of control at once. */
export class Kernel {
  #count = 0;
  #shellTurn: Promise<void> = Promise.resolve();
  readonly #aborts = new Aborts();
  #isShuttingDown = false;
  /** The target of each open comm, by its id. */
  readonly #comms = new Map<unknown, unknown>();

  constructor(
    private readonly channels: Channels,
    private readonly session: Session,
    private readonly commTargets: ReadonlyMap<string, CommTarget>,
  ) {}

  /** Ends when the kernel has been shut down. */
  async serve(): Promise<void> {
    await this.channels.bind();
    this.channels.publish("status", { execution_state: "starting" });
    await Promise.all([this.#serveShell(), this.#serveControl()]);
  }

  async shutDown(): Promise<void> {
    this.session.close();
    await this.channels.close();
  }

  async #serveShell(): Promise<void> {
    for await (const request of this.channels.requests("shell")) {
      if (request.header.msg_type === "execute_request") this.#aborts.noteArrival(request);
      const handled = this.#shellTurn.then(() => this.#handle("shell", request));
      // A comm, such as an export, takes long, and later requests need not wait for it.
      if (request.header.msg_type !== "comm_open") this.#shellTurn = handled;
    }
  }

  async #serveControl(): Promise<void> {
    for await (const request of this.channels.requests("control")) {
      void this.#handle("control", request);
    }
  }

  async #handle(channel: RequestChannel, request: Message): Promise<void> {
    this.channels.publish("status", { execution_state: "busy" }, request);
    const reply = await this.#answer(request).catch((error: Error) => ({
      status: "error",
      ...errorContent({ name: error.name, message: error.message, details: [] }),
    }));
    if (reply && request.header.msg_type.endsWith("_request")) {
      this.channels.reply(channel, request, reply);
    }
    this.channels.publish("status", { execution_state: "idle" }, request);
    if (this.#isShuttingDown) await this.shutDown();
  }

  async #answer(request: Message): Promise<object | undefined> {
    const { content } = request;
    switch (request.header.msg_type) {
      case "kernel_info_request":
        return KERNEL_INFO;
      case "execute_request":
        if (!this.#aborts.isAborted(request)) return this.#execute(request);
        return { status: "aborted", execution_count: this.#count };
      case "complete_request":
        return completeReply(this.session, content);
      case "inspect_request":
        return inspectReply(this.session, content);
      case "is_complete_request":
        return isCompleteReply(this.session, content);
      case "history_request":
        return { status: "ok", history: [] };
      case "comm_info_request":
        return { status: "ok", comms: this.#openComms(content.target_name) };
      case "comm_open":
        return this.#serveComm(request);
      case "interrupt_request":
        this.session.interrupt();
        return { status: "ok" };
      case "shutdown_request":
        this.#isShuttingDown = true;
        return { status: "ok", restart: content.restart === true };
      default:
        throw new Error(`Nerode does not answer ${request.header.msg_type}.`);
    }
  }

  async #execute(request: Message): Promise<object> {
    const { code, silent, store_history: isCounted, stop_on_error: stops } = request.content;
    if (typeof code !== "string") throw new TypeError("The request holds no code.");
    if (!silent && isCounted !== false) this.#count++;
    const count = this.#count;
    const publish = (type: string, content: object): void => {
      if (!silent) this.channels.publish(type, content, request);
    };
    publish("execute_input", { code, execution_count: count });
    // Notebook front ends name the cell, and they all honour `clear_output`.
    const output = new CellOutput(publish, count, "cellId" in request.metadata);
    const failure = await this.session.execute({ code, count }, (event) => output.receive(event));
    output.end(failure);
    if (failure) {
      if (!silent && stops !== false) await this.#aborts.noteFailure(request);
      return { status: "error", execution_count: count, ...errorContent(failure) };
    }
    const values = await this.#evaluate(request.content.user_expressions ?? {});
    return { status: "ok", execution_count: count, payload: [], user_expressions: values };
  }

  async #evaluate(expressions: object): Promise<object> {
    const values: [string, object][] = [];
    for (const [name, code] of Object.entries(expressions)) {
      let data = { "text/plain": "undefined" };
      const keep = (event: CellEvent): void => {
        if (event.kind === "result") data = event.data;
      };
      const failure = await this.session.execute({ code: String(code), count: this.#count }, keep);
      const value = failure
        ? { status: "error", ...errorContent(failure) }
        : { status: "ok", data, metadata: {} };
      values.push([name, value]);
    }
    return Object.fromEntries(values);
  }

  #openComms(target: unknown): object {
    const wanted = [...this.#comms].filter(([, name]) => !target || name === target);
    return Object.fromEntries(wanted.map(([id, name]) => [id, { target_name: name }]));
  }

  async #serveComm(request: Message): Promise<undefined> {
    const { comm_id, target_name: name, data: opening } = request.content;
    this.#comms.set(comm_id, name);
    try {
      await this.commTargets.get(String(name))?.((opening ?? {}) as Content, (data, buffers) =>
        this.channels.publish("comm_msg", { comm_id, data }, request, buffers),
      );
    } finally {
      this.#comms.delete(comm_id);
      this.channels.publish("comm_close", { comm_id, data: {} }, request);
    }
    return undefined;
  }
}
