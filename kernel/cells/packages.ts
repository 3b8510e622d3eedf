import Module, { createRequire, isBuiltin } from "node:module";
import { pathToFileURL } from "node:url";

/** With these, `import` refuses what `require` may take: a folder, JSON, a path with no ending. */
const ONLY_FOR_REQUIRE =
  /^ERR_(MODULE_NOT_FOUND|PACKAGE_PATH_NOT_EXPORTED|UNSUPPORTED_DIR_IMPORT|UNKNOWN_FILE_EXTENSION|IMPORT_A)/;

type Namespace = Readonly<Record<string | symbol, unknown>>;

/** Node's own `import()`, as if it stood in the given file. */
function importFrom(file: string): (name: string) => Promise<Namespace> {
  const module = new Module(file) as Module & { _compile(code: string, file: string): void };
  module._compile("module.exports = (name) => import(name)", `${file}.cjs`);
  return module.exports;
}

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

export function requirePackage(name: string, importer: string): unknown {
  return name === "tslab" ? require("tslab") : createRequire(importer)(name);
}

/**
 * Loads what Node's `import` would. A CommonJS module gives its `module.exports`, as in any compiled
 * TypeScript, since Node's `import` finds only some of its names.
 */
export async function importPackage(name: string, importer: string): Promise<{ exports: unknown }> {
  const required = (): { exports: unknown } => ({ exports: requirePackage(name, importer) });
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
    namespace = await nodeImport(name);
  } catch (error) {
    // Some packages offer `import` a build that only bundlers can read.
    const { code = "" } = (error ?? {}) as NodeJS.ErrnoException;
    const mayRequire = error instanceof SyntaxError || ONLY_FOR_REQUIRE.test(code);
    if (requiredPath && mayRequire) return required();
    throw error;
  }
  const cached = requiredPath === undefined ? undefined : require.cache[requiredPath];
  const isCommonJs =
    cached !== undefined &&
    cached.exports === namespace.default &&
    namespace === (await nodeImport(pathToFileURL(requiredPath!).href));
  return isCommonJs ? required() : { exports: forCompiledCode(namespace) };
}
