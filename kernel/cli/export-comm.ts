import { fork } from "node:child_process";
import { once } from "node:events";
import { basename, join } from "node:path";
import { requireChoice } from "../api/arguments";
import { FORMATS } from "../export/options";
import type { CommTarget } from "../jupyter/kernel";
import { NerodeError } from "../theory/core/errors";
import type { ExportJob, ExportMessage, ExportOutcome } from "./export-process";

/**
 * "Export to PDF" in JupyterLab's menu. It opens a comm with `{ file, to, solutions, slides }`, naming a
 * notebook in the kernel's folder, and gets `{ progress }`s and then `{ error }`, or `{ warnings }`
 * with the document as a buffer.
 */
export const exportComm: CommTarget = async ({ file, to, solutions, slides }, send) => {
  try {
    if (typeof file !== "string" || basename(file) !== file) {
      throw new NerodeError("The notebook must be named by its file name alone.");
    }
    const job = {
      file,
      to: requireChoice("The format", to, FORMATS),
      solutions: solutions !== false,
      slides: slides === true,
    };
    send({ progress: "reading the notebook" });
    const outcome = await inOwnProcess(job, (progress) => send({ progress }));
    if ("error" in outcome) send(outcome);
    else send({ warnings: outcome.warnings }, [Buffer.from(outcome.bytes)]);
  } catch (error) {
    send({ error: (error as Error).message });
  }
};

/** Typesetting blocks its process, and Typst never gives its memory back. */
async function inOwnProcess(
  job: ExportJob,
  onProgress: (progress: string) => void,
): Promise<ExportOutcome> {
  const child = fork(join(__dirname, "export-process.js"), [JSON.stringify(job)], {
    serialization: "advanced",
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  let outcome: ExportOutcome | undefined;
  child.on("message", (message: ExportMessage) => {
    if ("progress" in message) onProgress(message.progress);
    else outcome = message;
  });
  // A kernel that is shut down does not wait for the export, and takes it along.
  child.unref();
  child.channel?.unref();
  const stop = (): void => void child.kill("SIGKILL");
  process.on("exit", stop);
  const [code, signal] = await once(child, "close").finally(() => process.off("exit", stop));
  const end = signal ? `the signal ${signal}` : `exit code ${code}`;
  return outcome ?? { error: `The export ended with ${end}. It may have run out of memory.` };
}
