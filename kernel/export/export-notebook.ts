import { dirname, resolve } from "node:path";
import { executeNotebook } from "../notebook/execute";
import type { Notebook } from "../notebook/notebook";
import { readNotebook } from "../notebook/read";
import { NerodeError } from "../theory/core/errors";
import type { ExportOptions } from "./options";
import type { Warn } from "./prose/model";
import type { Publication } from "./publication";

export interface Exported {
  readonly bytes: Buffer;
  /** What could not be published as it was written, each with its cell. */
  readonly warnings: string[];
}

type Writer = (publication: Publication, warn: Warn) => Buffer;

function loadWriter(to: ExportOptions["to"]): Writer {
  if (to === "html")
    return (require("./html/write-html") as typeof import("./html/write-html")).writeHtml;
  (require("../layout/typesetter") as typeof import("../layout/typesetter")).startTypst();
  return (require("./pdf/write-pdf") as typeof import("./pdf/write-pdf")).writePdf;
}

async function executed(
  notebook: Notebook,
  path: string,
  { onProgress }: ExportOptions,
): Promise<Notebook> {
  const result = await executeNotebook(notebook, {
    folder: dirname(path),
    onCell: (done, total) => onProgress?.(`running the code, ${done} of ${total} cells done`),
  });
  if (result.failure !== undefined) throw new NerodeError(result.failure);
  return result.notebook;
}

/** Makes a PDF or an HTML page of the notebook in a file. It writes nothing. */
export async function exportNotebook(file: string, options: ExportOptions): Promise<Exported> {
  const saved = readNotebook(file);
  const path = resolve(file);
  // The cells run in another process, and meanwhile this one loads what it needs afterwards.
  const [notebook, write, { compose }] = await Promise.all([
    options.execute === false ? saved : executed(saved, path, options),
    Promise.resolve(options.to).then(loadWriter),
    Promise.resolve().then(() => require("./compose") as typeof import("./compose")),
  ]);
  options.onProgress?.("typesetting");
  const warnings = new Set<string>();
  const warn: Warn = (message) => void warnings.add(message);
  const bytes = write(compose(notebook, path, options, warn), warn);
  return { bytes, warnings: [...warnings] };
}
