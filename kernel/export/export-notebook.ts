import { executeNotebook } from "../notebook/execute";
import type { Notebook } from "../notebook/notebook";
import { readNotebook } from "../notebook/read";
import { platform } from "../platform/platform";
import { NerodeError } from "../theory/core/errors";
import type { ExportOptions } from "./options";
import type { Warn } from "./prose/model";

export interface Exported {
  readonly bytes: Uint8Array;
  /** What could not be published as it was written, each with its cell. */
  readonly warnings: string[];
}

/** Makes a PDF or an HTML page of the notebook in a file. It writes nothing. */
export async function exportNotebook(file: string, options: ExportOptions): Promise<Exported> {
  const saved = readNotebook(file);
  const path = platform("paths").resolve(file);
  if (options.execute === false)
    return (await publish([{ notebook: saved, path }], options)).exported;
  const [notebook, draft] = await Promise.all([
    run(saved, path, options),
    draftOf(saved, path, options),
  ]);
  if (draft && isSameJson(outputsOf(notebook), outputsOf(saved))) return draft;
  return (await publish([{ notebook, path }], options)).exported;
}

/** The same for several notebooks, each of which runs by itself and becomes a chapter. */
export async function exportBook(
  files: readonly string[],
  options: ExportOptions & { bookTitle: string },
): Promise<Exported> {
  const chapters = files.map((file) => ({
    notebook: readNotebook(file),
    path: platform("paths").resolve(file),
    prefix: `${file}: `,
  }));
  for (const chapter of options.execute === false ? [] : chapters) {
    const { notebook, path, prefix } = chapter;
    const onProgress = (activity: string): void => options.onProgress?.(prefix + activity);
    chapter.notebook = await run(notebook, path, { ...options, onProgress }, prefix);
  }
  return (await publish(chapters, options)).exported;
}

async function run(
  saved: Notebook,
  path: string,
  options: ExportOptions,
  prefix: string = "",
): Promise<Notebook> {
  const { notebook, failure } = await executeNotebook(saved, {
    folder: platform("paths").dirname(path),
    timeout: options.timeout,
    onCell: (done, total) =>
      options.onProgress?.(`running the code, ${done} of ${total} cells done`),
  });
  if (failure !== undefined) throw new NerodeError(prefix + failure);
  return notebook;
}

/**
 * While the cells run in their own process, this one publishes the saved outputs. Mostly the run
 * gives the same again, and then the work is done; if not, the libraries are loaded and warm.
 */
async function draftOf(
  saved: Notebook,
  path: string,
  options: ExportOptions,
): Promise<Exported | undefined> {
  try {
    const { exported, usesFiles } = await publish([{ notebook: saved, path }], {
      ...options,
      onProgress: undefined,
    });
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

/** The order of an object's keys does not count. */
function isSameJson(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  const entries = Object.entries(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => isSameJson(value, Reflect.get(b, key)))
  );
}

// The writers load only now, so that the cells start first and each format pays for itself alone.
async function publish(
  notebooks: readonly { notebook: Notebook; path: string; prefix?: string }[],
  options: ExportOptions,
): Promise<{ exported: Exported; usesFiles: boolean }> {
  const { compose } = require("./compose") as typeof import("./compose");
  const write =
    options.to === "html"
      ? (require("./html/write-html") as typeof import("./html/write-html")).writeHtml
      : (require("./pdf/write-pdf") as typeof import("./pdf/write-pdf")).writePdf;
  const warnings = new Set<string>();
  const warn: Warn = (message) => void warnings.add(message);
  const sources = notebooks.map(({ prefix = "", ...source }) => ({
    ...source,
    warn: (message: string) => warn(prefix + message),
  }));
  const publication = compose(sources, options);
  options.onProgress?.("typesetting");
  const bytes = await write(publication, warn);
  return { exported: { bytes, warnings: [...warnings] }, usesFiles: publication.usesFiles };
}
