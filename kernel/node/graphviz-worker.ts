import { type MessagePort, workerData } from "node:worker_threads";

export interface GraphvizRequest {
  readonly dot: string;
  readonly engine: "dot" | "neato";
}

export interface GraphvizWorkerData {
  readonly port: MessagePort;
  /** Set to 1 when a reply is in the port. */
  readonly replied: Int32Array;
}

const { port, replied } = workerData as GraphvizWorkerData;
const graphviz = import("@viz-js/viz").then((viz) => viz.instance());

port.on("message", async ({ dot, engine }: GraphvizRequest) => {
  try {
    port.postMessage((await graphviz).renderString(dot, { engine, format: "json0" }));
  } catch {
    port.postMessage(undefined);
  }
  Atomics.store(replied, 0, 1);
  Atomics.notify(replied, 0);
});
