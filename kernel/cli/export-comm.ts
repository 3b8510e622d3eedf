import { basename } from "node:path";
import { requireChoice } from "../api/arguments";
import { FORMATS } from "../export/options";
import type { CommTarget } from "../jupyter/kernel";
import { NerodeError } from "../theory/core/errors";

/**
 * "Export to PDF" in JupyterLab's menu. It opens a comm with `{ file, to, solutions }`, naming a
 * notebook in the kernel's folder, and gets `{ progress }`s and then `{ error }`, or `{ warnings }`
 * with the document as a buffer.
 */
export const exportComm: CommTarget = async ({ file, to, solutions }, send) => {
  try {
    if (typeof file !== "string" || basename(file) !== file) {
      throw new NerodeError("The notebook must be named by its file name alone.");
    }
    const { exportNotebook } =
      require("../export/export-notebook") as typeof import("../export/export-notebook");
    const { bytes, warnings } = await exportNotebook(file, {
      to: requireChoice("The format", to, FORMATS),
      solutions: solutions !== false,
      execute: false,
      onProgress: (progress) => send({ progress }),
    });
    send({ warnings }, [bytes]);
  } catch (error) {
    send({ error: (error as Error).message });
  }
};
