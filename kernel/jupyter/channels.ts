import { readFileSync } from "node:fs";
import { Publisher, Router, type Writable } from "zeromq";
import { NerodeError } from "../theory/core/errors";
import { type Message, Wire } from "./wire";

type SocketName = "shell" | "control" | "stdin" | "hb" | "iopub";
export type RequestChannel = "shell" | "control";

type ConnectionFile = Record<`${SocketName}_port`, number> & {
  transport: string;
  ip: string;
  key: string;
  signature_scheme?: string;
};

// No high-water mark, since zeromq drops what passes it. The linger lets the last reply leave.
const OPTIONS = { sendHighWaterMark: 0, linger: 1000 };

/** The five sockets of a kernel. */
export class Channels {
  readonly #connection: ConnectionFile;
  readonly #wire: Wire;
  readonly #sockets = {
    shell: new Router({ ...OPTIONS, handover: true }),
    control: new Router({ ...OPTIONS, handover: true }),
    stdin: new Router(OPTIONS),
    hb: new Router(OPTIONS),
    iopub: new Publisher(OPTIONS),
  };
  /** zeromq refuses a send while another is under way, so they all wait in one line. */
  #sending: Promise<void> = Promise.resolve();

  constructor(connectionFile: string) {
    try {
      this.#connection = JSON.parse(readFileSync(connectionFile, "utf8")) as ConnectionFile;
    } catch (error) {
      throw new NerodeError(`Cannot read the connection file: ${(error as Error).message}`);
    }
    const { key, signature_scheme: scheme = "hmac-sha256" } = this.#connection;
    this.#wire = new Wire(scheme.replace(/^hmac-/, ""), key);
  }

  async bind(): Promise<void> {
    const { transport, ip } = this.#connection;
    const bindings = Object.entries(this.#sockets).map(([name, socket]) => {
      const port = this.#connection[`${name as SocketName}_port`];
      return socket.bind(`${transport}://${ip}${transport === "ipc" ? "-" : ":"}${port}`);
    });
    await Promise.all(bindings);
    void this.#echoHeartbeats();
  }

  /** The well-signed messages of a channel, until it is closed. */
  async *requests(channel: RequestChannel): AsyncGenerator<Message> {
    for await (const frames of this.#sockets[channel]) {
      const message = this.#wire.decode(frames);
      if (message) yield message;
    }
  }

  reply(channel: RequestChannel, request: Message, content: object): void {
    const type = request.header.msg_type.replace(/_request$/, "_reply");
    const frames = this.#wire.encode(type, content, request);
    this.#send(this.#sockets[channel], [...request.identities, ...frames]);
  }

  publish(type: string, content: object, parent?: Message, buffers: readonly Buffer[] = []): void {
    this.#send(this.#sockets.iopub, [
      type,
      ...this.#wire.encode(type, content, parent),
      ...buffers,
    ]);
  }

  async close(): Promise<void> {
    await this.#sending;
    for (const socket of Object.values(this.#sockets)) socket.close();
  }

  async #echoHeartbeats(): Promise<void> {
    for await (const frames of this.#sockets.hb) this.#send(this.#sockets.hb, frames);
  }

  #send(socket: Writable & { closed: boolean }, frames: (string | Buffer)[]): void {
    this.#sending = this.#sending
      .then(() => (socket.closed ? undefined : socket.send(frames)))
      .catch((error) => console.error("nerode: a message could not be sent:", error));
  }
}
