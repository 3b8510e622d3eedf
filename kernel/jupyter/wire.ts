import { createHmac, randomUUID, timingSafeEqual } from "node:crypto";

/** Jupyter's wire format: https://jupyter-client.readthedocs.io/en/stable/messaging.html */

export const PROTOCOL_VERSION = "5.3";

const DELIMITER = "<IDS|MSG>";
const REMEMBERED_SIGNATURES = 2 ** 16;

export type Content = Readonly<Record<string, unknown>>;

export interface Message {
  /** What routes the reply back to the sender. */
  readonly identities: readonly Buffer[];
  readonly header: Content & { readonly msg_type: string };
  readonly metadata: Content;
  readonly content: Content;
}

const isObject = (value: unknown): value is Content =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Half of a surrogate pair cannot be written as UTF-8, and Jupyter's server fails on one. */
function toJson(part: object): string {
  // Only such a half is written as an escape of this form, in a key as in a value.
  const json = JSON.stringify(part);
  if (!json.includes("\\ud")) return json;
  return json.replace(/\\\\|\\ud[89a-f]../g, (escape) => (escape.length > 2 ? "\uFFFD" : escape));
}

/** Signs and checks the messages of one connection. An empty key turns signing off. */
export class Wire {
  readonly #session = randomUUID();
  readonly #seen = new Set<string>();

  constructor(
    private readonly algorithm: string,
    private readonly key: string,
  ) {}

  /** Nothing, for a message that is wrongly signed, sent a second time or malformed. */
  decode(frames: readonly Buffer[]): Message | undefined {
    const start = frames.findIndex((frame) => frame.equals(Buffer.from(DELIMITER)));
    const [signature, ...parts] = frames.slice(start + 1, start + 6);
    if (start < 0 || parts.length < 4 || !this.#accepts(signature, parts)) return undefined;
    try {
      const [header, , metadata, content] = parts.map((part) => JSON.parse(part.toString()));
      if (typeof header.msg_type !== "string" || !isObject(content)) return undefined;
      const identities = frames.slice(0, start);
      return { identities, header, metadata: isObject(metadata) ? metadata : {}, content };
    } catch {
      return undefined;
    }
  }

  /** The frames that follow the identities or the topic. */
  encode(type: string, content: object, parent: Message | undefined): string[] {
    const header = {
      msg_id: randomUUID(),
      session: this.#session,
      username: "nerode",
      date: new Date().toISOString(),
      msg_type: type,
      version: PROTOCOL_VERSION,
    };
    const parts = [header, parent?.header ?? {}, {}, content].map(toJson);
    return [DELIMITER, this.#sign(parts), ...parts];
  }

  #sign(parts: readonly (string | Buffer)[]): string {
    if (this.key === "") return "";
    const hmac = createHmac(this.algorithm, this.key);
    for (const part of parts) hmac.update(part);
    return hmac.digest("hex");
  }

  #accepts(signature: Buffer, parts: readonly Buffer[]): boolean {
    if (this.key === "") return true;
    const expected = this.#sign(parts);
    const isRight =
      signature.length === expected.length && timingSafeEqual(signature, Buffer.from(expected));
    if (!isRight || this.#seen.has(expected)) return false;
    this.#seen.add(expected);
    if (this.#seen.size > REMEMBERED_SIGNATURES) this.#seen.delete(this.#seen.keys().next().value!);
    return true;
  }
}
