import { cited } from "../notation/core/phrases";
import { didYouMean } from "../notation/core/near-names";
import { type FileError, type Files, platform } from "../platform/platform";
import { NerodeError } from "../theory/core/errors";
import { enforceLimit } from "../theory/core/limits";
import { decodeText, isInCodePage } from "./decode";

const JAVA_SERIALIZATION = [0xac, 0xed];

/** The path that a user means, with `~/` for the home folder. */
export function fullPath(path: unknown, example: string): string {
  if (typeof path !== "string" || path === "" || path.includes("\0")) {
    throw new NerodeError(`Give the path of a file in quotes, as in ${example}.`);
  }
  const parts = /^~[\\/]/.test(path) ? [platform("files").home(), `./${path.slice(2)}`] : [path];
  return platform("paths").resolve(...parts);
}

/** The ending of a file's name with its dot, or "" if it has none. */
export function extname(path: string): string {
  return /(?<!^)\.[^.]*$/.exec(platform("paths").basename(path))?.[0] ?? "";
}

/** What the system said, without its code and the call that failed. */
export function systemCause(error: unknown): string {
  return (error as Error).message.replace(/^[A-Z]+: |, \w+(?: '.*)?$/g, "");
}

/** The text of a file, in whichever encoding it was saved. */
export function readTextFile(path: string): { text: string; inCodePage: boolean } {
  const bytes = readBytes(path, fullPath(path, 'load("machine.jff")'));
  if (JAVA_SERIALIZATION.every((byte, at) => bytes[at] === byte)) {
    throw new NerodeError(
      `${path} is in the binary format of an early JFLAP. Open it in JFLAP 7 and save it as a .jff file.`,
    );
  }
  const text = decodeText(bytes);
  if (text.includes("\0") || /^%PDF-|^\{\\rtf/.test(text)) {
    throw new NerodeError(
      `${path} is not plain text. Copy the rules into a cell, or save them as a text file.`,
    );
  }
  return { text, inCodePage: isInCodePage(bytes) };
}

function readBytes(path: string, full: string): Uint8Array {
  try {
    const status = platform("files").stat(full);
    if (!status.isFile()) {
      throw new NerodeError(
        `${path} is ${status.isDirectory() ? "a folder" : "a device or a pipe"}, not a file.`,
      );
    }
    enforceLimit("fileBytes", status.size, `Loading ${path}`);
    return platform("files").read(full);
  } catch (error) {
    if (error instanceof NerodeError) throw error;
    if ((error as FileError).code !== "ENOENT") {
      throw new NerodeError(`${path} cannot be read: ${systemCause(error)}.`);
    }
    const { basename, dirname } = platform("paths");
    const names = entriesOf(dirname(full)).map(({ name }) => name);
    const withEnding = names.find((name) => name.startsWith(`${basename(full)}.`));
    const near = withEnding
      ? ` Did you mean ${cited(withEnding)}?`
      : didYouMean(basename(full), names);
    throw new NerodeError(
      `There is no file ${basename(full)} in the folder ${dirname(full)}.${near}`,
    );
  }
}

/** What a folder holds, or nothing if it cannot be read. */
export function entriesOf(folder: string): ReturnType<Files["list"]> {
  try {
    return platform("files").list(folder);
  } catch {
    return [];
  }
}
