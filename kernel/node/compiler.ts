import { runInNewContext } from "node:vm";
import type { Compiler } from "../platform/platform";
import { loadConverter, ts } from "./internals";
import { LIBRARY_FILE } from "./package-files";

const LANGUAGE_GLOBALS = runInNewContext("Object.getOwnPropertyNames(globalThis)") as string[];
const NODE_NAMES = new Set([...Object.getOwnPropertyNames(globalThis), "require", "NodeJS"]);
for (const name of LANGUAGE_GLOBALS) NODE_NAMES.delete(name);

/** When in doubt it says yes, which only costs time. A module of the user's may need them too. */
function needsNodeTypes(source: string): boolean {
  const imports = ts.preProcessFile(source).importedFiles.map((file) => file.fileName);
  if (imports.some((name) => name !== "nerode")) return true;
  return source.split(/[^\w$]+/).some((word) => NODE_NAMES.has(word));
}

export const compiler: Compiler = {
  ts,
  libraryTypes: LIBRARY_FILE.replaceAll("\\", "/").replace(/js$/, "d.ts"),
  ownTypes(source) {
    if (!needsNodeTypes(source)) return undefined;
    const found = ts.resolveTypeReferenceDirective("node", require.resolve("tslab"), {}, ts.sys);
    return found.resolvedTypeReferenceDirective?.resolvedFileName;
  },
  loadConverter,
};
