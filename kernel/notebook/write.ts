import { fromUtf8 } from "../platform/bytes";
import { type FileError, platform } from "../platform/platform";
import { NerodeError } from "../theory/core/errors";
import { formatJson } from "./json";
import { type Notebook, recodeTexts } from "./notebook";
import { fileTrouble } from "./read";

/** After each line end that Python's `splitlines` knows. */
// eslint-disable-next-line no-control-regex
const LINE_ENDS = /(?<=[\n\v\f\x1c-\x1e\x85\u2028\u2029]|\r(?!\n))/;

function splitLines(value: unknown, mimeType: string): unknown {
  const isText = /^text\/|^image\/svg\+xml$|^application\/javascript$/.test(mimeType);
  if (typeof value !== "string" || !isText) return value;
  return value === "" ? [] : value.split(LINE_ENDS);
}

/** The text that Jupyter would save, so that saving from either side leaves no diff. */
export function formatNotebook(notebook: Notebook): string {
  return `${formatJson(recodeTexts(notebook, splitLines))}\n`;
}

function savedText(path: string): string | undefined {
  try {
    return fromUtf8(platform("files").read(path));
  } catch (error) {
    if ((error as FileError).code === "ENOENT") return undefined;
    throw error;
  }
}

/** The file is replaced whole or not at all, and is left alone if nothing has changed. */
export function writeNotebook(path: string, notebook: Notebook): void {
  const text = formatNotebook(notebook);
  try {
    if (savedText(path) !== text) platform("files").write(path, text);
  } catch (error) {
    throw new NerodeError(`Cannot write ${path}. ${fileTrouble(error)}`);
  }
}
