import { mkdirSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";
import type * as TypeScript from "@tslab/typescript-for-tslab";
import { writeFile } from "../files/write-file";
import { cacheFolder } from "../host/cache-folder";

export type { TypeScript };

/** tslab's own build of TypeScript 5.0. */
export const typeScriptPath = createRequire(require.resolve("tslab")).resolve(
  "@tslab/typescript-for-tslab",
);

// V8 refuses a cache of another version, other flags or a source of another length.
const cachePath = join(
  cacheFolder(),
  `typescript-${statSync(typeScriptPath).size}-${cachedDataVersionTag()}-${process.arch}.bin`,
);

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cachePath);
  } catch {
    return undefined;
  }
}

// Compiling these 9 MB is the largest part of a kernel's start, so V8's compiled form is kept.
const script = new Script(
  `(function (module, require, __filename, __dirname) {${readFileSync(typeScriptPath, "utf8")}\n})`,
  { filename: typeScriptPath, cachedData: readCache() },
);
let cached = script.cachedDataRejected === false;

const loaded = { exports: {} };
script.runInThisContext()(
  loaded,
  createRequire(typeScriptPath),
  typeScriptPath,
  dirname(typeScriptPath),
);

export const ts = loaded.exports as typeof TypeScript;

/** Call it after a cell has been checked, since V8 compiles each function on its first use. */
export function cacheCompiledTypeScript(): void {
  if (cached) return;
  cached = true;
  try {
    mkdirSync(dirname(cachePath), { recursive: true });
    writeFile(cachePath, script.createCachedData());
  } catch {
    // With a read-only home the kernel only starts more slowly.
  }
}
