import { parentPort, workerData } from "node:worker_threads";
import { takePart } from "../threads/shared-search";

const ready = workerData as Int32Array;

parentPort!.on("message", takePart);
Atomics.add(ready, 0, 1);
Atomics.notify(ready, 0);
