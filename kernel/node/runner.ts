import { writeSync } from "node:fs";
import { getHeapStatistics } from "node:v8";
import { Worker } from "node:worker_threads";
import { startGraphviz } from "./graphviz";
import { YOUNG_SPACE_BYTES } from "./node-flags";
import { builtFile } from "./package-files";
import "./platform";
import { endRunner } from "./process-group";
import { Signals } from "./signals";
import type { WatchdogData } from "./watchdog";

// The process that runs the cells of one session. Its threads start first, to load while TypeScript does.

const signals = new Signals();
const workerData: WatchdogData = {
  memory: signals.memory,
  heapLimit: getHeapStatistics().heap_size_limit - YOUNG_SPACE_BYTES,
};
const watchdog = new Worker(builtFile("node/watchdog.js"), {
  workerData,
  resourceLimits: { codeRangeSizeMb: 16 },
});
// Without it no request would arrive, and the session would wait for ever.
watchdog.on("error", (error) => {
  writeSync(2, `${String(error)}\n`);
  endRunner(process.pid);
});
startGraphviz();

(require("./serve") as typeof import("./serve")).serve(watchdog, signals);
