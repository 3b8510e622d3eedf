import { accessSync, constants, existsSync, readFileSync } from "node:fs";
import writeFileAtomic from "write-file-atomic";
import { NerodeError } from "../theory/core/errors";
import { limits } from "../theory/core/limits";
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

/** As Python's `json.dumps(indent=1, sort_keys=True)`. JavaScript would put "10" after "9". */
function toJson(value: unknown, indent: string): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (indent.length > limits.nesting) {
    throw new NerodeError(`The notebook holds data nested more than ${limits.nesting} deep.`);
  }
  const inner = `${indent} `;
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  const parts = Array.isArray(value)
    ? value.map((item) => toJson(item, inner))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([key, item]) => `${JSON.stringify(key)}: ${toJson(item, inner)}`);
  if (parts.length === 0) return open + close;
  return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}

/** The text that Jupyter would save, so that saving from either side leaves no diff. */
export function formatNotebook(notebook: Notebook): string {
  return `${toJson(recodeTexts(notebook, splitLines), "")}\n`;
}

/** The file is replaced whole or not at all, and is left alone if nothing has changed. */
export function writeNotebook(path: string, notebook: Notebook): void {
  const text = formatNotebook(notebook);
  try {
    if (existsSync(path)) {
      if (readFileSync(path, "utf8") === text) return;
      accessSync(path, constants.W_OK);
    }
    writeFileAtomic.sync(path, text);
  } catch (error) {
    throw new NerodeError(`Cannot write ${path}. ${fileTrouble(error)}`);
  }
}
