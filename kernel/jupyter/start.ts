import { Session } from "../node/session";
import { readConnectionFile } from "./connection-file";
import { Kernel, type CommTarget } from "./kernel";

const PARENT_CHECK_MS = 2000;

/** Runs a kernel in this process until Jupyter shuts it down or is gone. */
export async function startKernel(
  connectionFile: string,
  commTargets: ReadonlyMap<string, CommTarget>,
): Promise<void> {
  const connection = readConnectionFile(connectionFile);
  // The runner takes longest to start, so it goes before zeromq is loaded.
  const session = new Session(process.cwd());
  try {
    const { Channels } = require("./channels") as typeof import("./channels");
    const kernel = new Kernel(new Channels(connection), session, commTargets);
    process.on("SIGINT", () => session.interrupt());
    whenJupyterIsGone(() => void kernel.shutDown());
    await kernel.serve();
  } finally {
    session.close();
  }
}

function whenJupyterIsGone(act: () => void): void {
  // On Windows the variable holds a handle, and the parent is the only process id at hand.
  const { JPY_PARENT_PID } = process.env;
  const parent = process.platform === "win32" ? process.ppid : Number(JPY_PARENT_PID);
  if (!JPY_PARENT_PID || !(parent > 1)) return;
  setInterval(() => {
    try {
      process.kill(parent, 0);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ESRCH") act();
    }
  }, PARENT_CHECK_MS).unref();
}
