import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { KERNEL } from "../jupyter/identity";
import { COMMAND_FILE, EXTENSION_FOLDER, LOGO_FOLDER } from "../node/package-files";
import { writeFile } from "../node/write-file";
import { NerodeError } from "../theory/core/errors";

/** Puts the kernel and the extension into one of Jupyter's data folders, and takes them out. */

export const kernelFolder = (data: string): string => join(data, "kernels", KERNEL.name);

export const extensionFolder = (data: string): string =>
  join(data, "labextensions", "nerode-jupyterlab");

export const isExtensionBuilt = (): boolean => existsSync(join(EXTENSION_FOLDER, "package.json"));

export const NOT_BUILT = 'The JupyterLab extension is not built. Run "npm run build".';

export const KERNEL_COMMAND = [process.execPath, COMMAND_FILE, "kernel", "{connection_file}"];

/** Every file in or below a folder, by its path from there. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory()
      ? filesIn(join(folder, entry.name)).map((file) => join(entry.name, file))
      : [entry.name],
  );
}

const contentsOf = (folder: string): [string, Buffer][] =>
  filesIn(folder).map((file) => [file, readFileSync(join(folder, file))]);

/** Modes are set outright, as the users of a hub must be able to read it whatever the umask. */
function makeFolder(folder: string): void {
  if (existsSync(folder)) return;
  makeFolder(dirname(folder));
  mkdirSync(folder, { recursive: true });
  chmodSync(folder, 0o755);
}

/** File by file, so that a Jupyter which is running never finds the folder missing. */
function fill(folder: string, files: ReadonlyMap<string, Buffer>): void {
  for (const [name, bytes] of files) {
    const path = join(folder, name);
    makeFolder(dirname(path));
    if (existsSync(path) && readFileSync(path).equals(bytes)) chmodSync(path, 0o644);
    else writeFile(path, bytes, { mode: 0o644 });
  }
  for (const name of filesIn(folder)) if (!files.has(name)) rmSync(join(folder, name));
}

function changing<Result>(data: string, change: () => Result): Result {
  try {
    return change();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const isDenied = code === "EACCES" || code === "EPERM" || code === "EROFS";
    const cause = isDenied ? "Run this as its owner, or choose --user." : message;
    throw new NerodeError(`Cannot write to ${data}. ${cause}`);
  }
}

/** What the kernel's folder holds, if `argv` starts the kernel. */
export function kernelFiles(argv: readonly string[]): Map<string, Buffer> {
  const { display_name, language } = KERNEL;
  // Windows has no signal with which to interrupt.
  const spec = { argv, display_name, language, interrupt_mode: "message" };
  const specFile = Buffer.from(`${JSON.stringify(spec, undefined, 2)}\n`);
  return new Map([...contentsOf(LOGO_FOLDER), ["kernel.json", specFile]]);
}

export function register(data: string): void {
  if (!isExtensionBuilt()) throw new NerodeError(NOT_BUILT);
  changing(data, () => {
    fill(kernelFolder(data), kernelFiles(KERNEL_COMMAND));
    fill(extensionFolder(data), new Map(contentsOf(EXTENSION_FOLDER)));
  });
}

/** Gives the folders that were removed. */
export function unregister(data: string): string[] {
  const folders = [kernelFolder(data), extensionFolder(data)].filter((each) => existsSync(each));
  changing(data, () => folders.forEach((folder) => rmSync(folder, { recursive: true })));
  return folders;
}
