import { createRequire, isBuiltin } from "node:module";
import { pathToFileURL } from "node:url";
import { runInThisContext } from "node:vm";
import type { Modules } from "../platform/platform";
import { cachedModule, importFrom } from "./internals";

/** With these, `import` refuses what `require` may take: a folder, JSON, a path with no ending. */
const ONLY_FOR_REQUIRE =
  /^ERR_(MODULE_NOT_FOUND|PACKAGE_PATH_NOT_EXPORTED|UNSUPPORTED_DIR_IMPORT|UNKNOWN_FILE_EXTENSION|IMPORT_A)/;

type Namespace = Readonly<Record<string | symbol, unknown>>;

/** TypeScript's compiled imports know an ES module by `__esModule`, and let `default` be the whole. */
function forCompiledCode(namespace: Namespace): Namespace {
  return new Proxy(namespace, {
    get(_, name) {
      if (name in namespace) return namespace[name];
      if (name === "default") return namespace;
      return name === "__esModule" ? true : undefined;
    },
  });
}

function requireFrom(importer: string): (name: string) => unknown {
  const own = createRequire(importer);
  return Object.assign((name: string) => (name === "tslab" ? require("tslab") : own(name)), own);
}

/**
 * Loads what Node's `import` would. A CommonJS module gives its `module.exports`, as in any compiled
 * TypeScript, since Node's `import` finds only some of its names.
 */
async function importPackage(name: string, importer: string): Promise<{ exports: unknown }> {
  const required = (): { exports: unknown } => ({ exports: requireFrom(importer)(name) });
  if (isBuiltin(name) || name === "nerode" || name === "tslab") return required();
  let requiredPath: string | undefined;
  try {
    requiredPath = createRequire(importer).resolve(name);
  } catch {
    // Only `import` can find it, or else will say why not.
  }
  const nodeImport = importFrom(importer);
  let namespace: Namespace;
  try {
    namespace = (await nodeImport(name)) as Namespace;
  } catch (error) {
    // Some packages offer `import` a build that only bundlers can read.
    const { code = "" } = (error ?? {}) as NodeJS.ErrnoException;
    const mayRequire = error instanceof SyntaxError || ONLY_FOR_REQUIRE.test(code);
    if (requiredPath && mayRequire) return required();
    throw error;
  }
  const cached = requiredPath === undefined ? undefined : cachedModule(requiredPath);
  const isCommonJs =
    cached !== undefined &&
    cached.exports === namespace.default &&
    namespace === (await nodeImport(pathToFileURL(requiredPath!).href));
  return isCommonJs ? required() : { exports: forCompiledCode(namespace) };
}

export const modules: Modules = {
  evaluate: runInThisContext,
  requireFrom,
  importPackage,
  isBuiltin,
  urlOf: (path) => pathToFileURL(path).href,
};
