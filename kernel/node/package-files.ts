import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { NerodeError } from "../theory/core/errors";

// The bundle lies in this folder too, so `__dirname` is the same inside it.
export const PACKAGE_FOLDER = join(__dirname, "..", "..");
export const LIBRARY_FILE = join(PACKAGE_FOLDER, "dist", "index.js");
export const COMMAND_FILE = join(PACKAGE_FOLDER, "dist", "cli", "main.js");
export const LOGO_FOLDER = join(PACKAGE_FOLDER, "kernel", "jupyter", "logo");
export const EXTENSION_FOLDER = join(PACKAGE_FOLDER, "extension", "labextension");
export const SAMPLES_FOLDER = join(PACKAGE_FOLDER, "notebooks");

export function readAsset(name: string): Uint8Array {
  const [owner, ...rest] = name.split("/");
  const folder =
    owner === "katex"
      ? dirname(require.resolve("katex/dist/katex.min.css"))
      : join(PACKAGE_FOLDER, "extension", "build");
  const path = join(folder, ...rest);
  try {
    return readFileSync(path);
  } catch {
    throw new NerodeError(`${path} is missing. Run "node scripts/build.mjs" in Nerode's folder.`);
  }
}
