import { createHmac } from "node:crypto";
import { readFileSync } from "node:fs";
import { NerodeError } from "../theory/core/errors";

const SOCKET_NAMES = ["shell", "control", "stdin", "hb", "iopub"] as const;
export type SocketName = (typeof SOCKET_NAMES)[number];

export interface Connection {
  readonly addresses: Readonly<Record<SocketName, string>>;
  /** The hash of the signatures, as Node names it. */
  readonly algorithm: string;
  readonly key: string;
}

function canSignWith(algorithm: string): boolean {
  try {
    createHmac(algorithm, "key").digest();
    return true;
  } catch {
    return false;
  }
}

/** Reads the file in which Jupyter tells a kernel where to listen and how to sign. */
export function readConnectionFile(path: string): Connection {
  let fields: Record<string, unknown>;
  try {
    fields = { ...JSON.parse(readFileSync(path, "utf8")) };
  } catch (error) {
    throw new NerodeError(`Cannot read the connection file ${path}: ${(error as Error).message}`);
  }
  function refuse(field: string, wanted: string): never {
    const isShown = field !== "key" && fields[field] !== undefined;
    const found = isShown ? `, not ${JSON.stringify(fields[field])}` : "";
    throw new NerodeError(`In the connection file ${path}, "${field}" must be ${wanted}${found}.`);
  }
  const { transport, ip, key, signature_scheme: scheme = "hmac-sha256" } = fields;
  if (transport !== "tcp" && transport !== "ipc") refuse("transport", '"tcp" or "ipc"');
  if (typeof ip !== "string" || ip === "") refuse("ip", "an address");
  if (typeof key !== "string") refuse("key", "a string");
  const algorithm = String(scheme).replace(/^hmac-/, "");
  if (key !== "" && !canSignWith(algorithm)) {
    refuse("signature_scheme", 'one that Node has, such as "hmac-sha256"');
  }
  const addresses = SOCKET_NAMES.map((name) => {
    const port = String(fields[`${name}_port`]);
    const isPort = /^\d+$/.test(port) && (transport === "ipc" || Number(port) < 2 ** 16);
    if (!isPort) refuse(`${name}_port`, "a port number");
    return [name, `${transport}://${ip}${transport === "ipc" ? "-" : ":"}${port}`];
  });
  return { addresses: Object.fromEntries(addresses), algorithm, key };
}
