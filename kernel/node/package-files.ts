import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { NerodeError } from "../theory/core/errors";

// This holds in dist/node and in dist/bundle alike.
export const PACKAGE_FOLDER = join(__dirname, "..", "..");
export const builtFile = (path: string): string => join(PACKAGE_FOLDER, "dist", path);
export const LIBRARY_FILE = builtFile("index.js");
export const COMMAND_FILE = builtFile("cli/main.js");
export const LOGO_FOLDER = join(PACKAGE_FOLDER, "kernel", "jupyter", "logo");
export const EXTENSION_FOLDER = join(PACKAGE_FOLDER, "extension", "labextension");
export const SITE_EXTENSION_FOLDER = join(
  PACKAGE_FOLDER,
  "extension",
  "build",
  "site",
  "labextension",
);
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
