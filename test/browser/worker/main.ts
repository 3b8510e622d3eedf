import type { Failure, Session } from "../../../kernel/cells/protocol";
import { exportNotebook } from "../../../kernel/export/export-notebook";
import { bundleOf } from "../../../kernel/host/bundle";
import { setScreen } from "../../../kernel/host/display";
import { fromUtf8 } from "../../../kernel/platform/bytes";
import { setPlatform } from "../../../kernel/platform/platform";
import { type Disk, workerPlatform } from "./platform";

// The program of the Web Worker. A message names one of its tasks, and the reply is what that gives.

async function start(files: Record<string, string>, folder: string) {
  const disk: Disk = new Map();
  for (const [path, base64] of Object.entries(files)) {
    disk.set(
      path,
      Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)),
    );
  }
  setPlatform({ ...(await workerPlatform(disk, folder)), session: () => session });
  const { Interpreter } = await import("../../../kernel/cells/interpreter");
  const { assist } = await import("../../../kernel/cells/assist");

  /** The cells run in this same thread, so nothing can interrupt them. */
  function session(): Session & { interpreter: InstanceType<typeof Interpreter> } {
    const interpreter = new Interpreter();
    let last = Promise.resolve<Failure | undefined>(undefined);
    const run: Session["execute"] = async ({ code, count }, listener) => {
      setScreen((data) => listener({ kind: "display", data }));
      const cell = interpreter.prepare(code, count);
      if (!("run" in cell)) return cell;
      try {
        const { value } = await cell.run();
        if (value !== undefined) listener({ kind: "result", data: bundleOf(value) });
      } catch (thrown) {
        return cell.explain(thrown);
      } finally {
        cell.keep();
      }
    };
    const execute: Session["execute"] = (...request) => (last = last.then(() => run(...request)));
    return { interpreter, execute, interrupt() {}, close() {} };
  }

  const { interpreter, execute } = session();
  Object.assign(tasks, {
    async run(code: string, count: number) {
      const events: unknown[] = [];
      return { failure: await execute({ code, count }, (event) => events.push(event)), events };
    },
    assist: (request: any) => assist(interpreter.declarations, request),
    read: (name: string) => fromUtf8(disk.get(`${folder}/${name}`)!),
    async export(name: string, to: "html" | "pdf") {
      const { bytes, warnings } = await exportNotebook(name, { to });
      return { html: fromUtf8(bytes), warnings };
    },
  });
}

const tasks: Record<string, (...values: any[]) => unknown> = {
  start,
  globals: (...names) => names.filter((name) => name in globalThis),
};

onmessage = async ({ data: [task, ...values] }) => {
  try {
    postMessage({ value: await tasks[task](...values) });
  } catch (error) {
    postMessage({ error: (error as Error).stack });
  }
};
