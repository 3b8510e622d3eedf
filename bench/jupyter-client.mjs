import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { scratch, start } from "./processes.mjs";

const CHANNELS = ["shell", "iopub", "control", "stdin", "hb"];
const LOOPBACK = "127.0.0.1";

// Jupyter's own client retries every 100 ms or more, which would blur the times of a start.
const RETRY_MS = 5;
const OPTIONS = { reconnectInterval: RETRY_MS, linger: 0, receiveTimeout: 120_000 };

async function freePorts() {
  const servers = CHANNELS.map(() => createServer().listen(0, LOOPBACK));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = CHANNELS.map((name, index) => [`${name}_port`, servers[index].address().port]);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return Object.fromEntries(ports);
}

/**
 * Starts a kernel by a command that ends in `{connection_file}`, as Jupyter does, and calls `use`
 * with the time at which it `began` and a function to `run` a cell, which gives the cell's text.
 */
export async function withKernel(command, use) {
  const { Dealer, Subscriber } = await import("zeromq");
  const { Wire } = await import("../dist/jupyter/wire.js");
  const connection = { ...(await freePorts()), ip: LOOPBACK, transport: "tcp", key: randomUUID() };
  const file = join(scratch, "connection.json");
  writeFileSync(file, JSON.stringify({ ...connection, signature_scheme: "hmac-sha256" }));
  const wire = new Wire("sha256", connection.key);
  const [shell, iopub] = [new Dealer(OPTIONS), new Subscriber(OPTIONS)];
  iopub.subscribe();
  shell.connect(`tcp://${LOOPBACK}:${connection.shell_port}`);
  iopub.connect(`tcp://${LOOPBACK}:${connection.iopub_port}`);

  /** What is published before the subscription has reached the kernel is lost. */
  async function greet() {
    while (!iopub.readable) {
      await shell.send(wire.encode("kernel_info_request", {}));
      await shell.receive();
      if (!iopub.readable) await sleep(RETRY_MS);
    }
  }

  async function run(code) {
    const request = wire.encode("execute_request", { code, silent: false, store_history: true });
    const { msg_id: id } = JSON.parse(request[2]);
    await shell.send(request);
    let text = "";
    for (;;) {
      const [, parent, , body] = (await iopub.receive()).slice(-4);
      if (!parent.includes(id)) continue;
      const content = JSON.parse(body);
      if (content.execution_state === "idle") break;
      text += content.text ?? content.data?.["text/plain"] ?? content.evalue ?? "";
    }
    await shell.receive();
    return text;
  }

  const began = performance.now();
  const { child, ended } = start([...command.slice(0, -1), file]);
  try {
    const died = ended.then(() => Promise.reject(new Error("The kernel ended by itself.")));
    return await Promise.race([greet().then(() => use({ began, run })), died]);
  } finally {
    shell.close();
    iopub.close();
    child.kill();
    await ended.catch(() => {});
  }
}
