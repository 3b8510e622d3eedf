import { Publisher, Router, type Writable } from "zeromq";
import { NerodeError } from "../theory/core/errors";
import type { Connection, SocketName } from "./connection-file";
import { type Message, Wire } from "./wire";

export type RequestChannel = "shell" | "control";

// No high-water mark, since zeromq drops what passes it. The linger lets the last reply leave.
const OPTIONS = { sendHighWaterMark: 0, linger: 1000 };

/** The five sockets of a kernel. */
export class Channels {
  readonly #addresses: Connection["addresses"];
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

  constructor({ addresses, algorithm, key }: Connection) {
    this.#addresses = addresses;
    this.#wire = new Wire(algorithm, key);
  }

  async bind(): Promise<void> {
    for (const [name, socket] of Object.entries(this.#sockets)) {
      const address = this.#addresses[name as SocketName];
      try {
        await socket.bind(address);
      } catch (error) {
        await this.close();
        throw new NerodeError(
          `The kernel cannot listen at ${address}: ${(error as Error).message}.`,
        );
      }
    }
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
