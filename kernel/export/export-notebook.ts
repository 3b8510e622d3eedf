import { dirname, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { executeNotebook } from "../notebook/execute";
import type { Notebook } from "../notebook/notebook";
import { readNotebook } from "../notebook/read";
import { NerodeError } from "../theory/core/errors";
import type { ExportOptions } from "./options";
import type { Warn } from "./prose/model";

export interface Exported {
  readonly bytes: Buffer;
  /** What could not be published as it was written, each with its cell. */
  readonly warnings: string[];
}

/** Makes a PDF or an HTML page of the notebook in a file. It writes nothing. */
export async function exportNotebook(file: string, options: ExportOptions): Promise<Exported> {
  const saved = readNotebook(file);
  const path = resolve(file);
  let notebook = saved;
  if (options.execute !== false) {
    const running = executeNotebook(saved, {
      folder: dirname(path),
      timeout: options.timeout,
      onCell: (done, total) =>
        options.onProgress?.(`running the code, ${done} of ${total} cells done`),
    });
    const draft = draftOf(saved, path, options);
    const result = await running;
    if (result.failure !== undefined) throw new NerodeError(result.failure);
    notebook = result.notebook;
    if (draft && isDeepStrictEqual(outputsOf(notebook), outputsOf(saved))) return draft;
  }
  return publish(notebook, path, options).exported;
}

/**
 * While the cells run in their own process, this one publishes the saved outputs. Mostly the run
 * gives the same again, and then the work is done; if not, the libraries are loaded and warm.
 */
function draftOf(saved: Notebook, path: string, options: ExportOptions): Exported | undefined {
  try {
    const { exported, usesFiles } = publish(saved, path, { ...options, onProgress: undefined });
    // A cell may yet write the image that the Markdown shows.
    return usesFiles ? undefined : exported;
  } catch {
    // If the run does not mend the fault, it is met again and reported then.
    return undefined;
  }
}

function outputsOf({ cells }: Notebook): unknown {
  return cells.map(({ outputs = [] }) =>
    outputs.map((output) => ({ ...output, execution_count: 0 })),
  );
}

// The writers load only now, so that the cells start first and each format pays for itself alone.
function publish(
  notebook: Notebook,
  path: string,
  options: ExportOptions,
): { exported: Exported; usesFiles: boolean } {
  const { compose } = require("./compose") as typeof import("./compose");
  const write =
    options.to === "html"
      ? (require("./html/write-html") as typeof import("./html/write-html")).writeHtml
      : (require("./pdf/write-pdf") as typeof import("./pdf/write-pdf")).writePdf;
  const warnings = new Set<string>();
  const warn: Warn = (message) => void warnings.add(message);
  const publication = compose(notebook, path, options, warn);
  options.onProgress?.("typesetting");
  const bytes = write(publication, warn);
  return { exported: { bytes, warnings: [...warnings] }, usesFiles: publication.usesFiles };
}
