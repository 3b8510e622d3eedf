import { dirname, resolve } from "node:path";
import { executeNotebook } from "../notebook/execute";
import type { Notebook } from "../notebook/notebook";
import { readNotebook } from "../notebook/read";
import { writeNotebook } from "../notebook/write";
import { NerodeError } from "../theory/core/errors";

/** Runs each notebook in place, going on after one that fails. Gives whether all of them ran. */
export async function runNotebooks(paths: readonly string[], timeout?: number): Promise<boolean> {
  let allRan = true;
  for (const path of paths) {
    const trouble = await runNotebook(path, timeout).catch((error: unknown) => {
      if (!(error instanceof NerodeError)) throw error;
      return error.message.includes(path) ? error.message : `${path}: ${error.message}`;
    });
    if (trouble !== undefined) console.error(trouble);
    allRan &&= trouble === undefined;
  }
  return allRan;
}

async function runNotebook(path: string, timeout: number | undefined): Promise<string | undefined> {
  const status = (text: string): void => {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
  };
  const read = (): Notebook => readNotebook(path, { toWriteBack: true });
  const original = read();
  let ran = 0;
  const { notebook, failure } = await executeNotebook(original, {
    folder: dirname(resolve(path)),
    timeout,
    onCell: (done, total) => status(`${path}: ${(ran = done)} of ${total} cells`),
  });
  status("");
  if (JSON.stringify(read()) !== JSON.stringify(original)) {
    return `${path} was changed while it ran, so it is left as it is. Run it again.`;
  }
  writeNotebook(path, notebook);
  if (failure !== undefined) return `${path}: ${failure}`;
  console.log(`${path}: ran ${ran} ${ran === 1 ? "cell" : "cells"}.`);
  return undefined;
}
