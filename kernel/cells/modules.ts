import { platform } from "../platform/platform";
import { type Imports, toFunctionBody } from "./module-syntax";

// Runs the user's own source files. The platform cannot, as their JavaScript is never on disk.

const { dirname, isAbsolute, resolve } = platform("paths");
const { evaluate, importPackage, requireFrom, urlOf } = platform("modules");

interface LocalModule {
  exports: unknown;
  /** Settles when its code has run, and is removed then. */
  running?: Promise<void>;
  /** The module whose import statement it stands at. */
  waitsFor?: LocalModule;
  readonly importers: Set<string>;
}

/** Both by the path that a file's JavaScript would have. */
const sources = new Map<string, string>();
const modules = new Map<string, LocalModule>();

/** Takes a file that is new or has changed. It and its importers run again when next imported. */
export function setSource(path: string, javaScript: string): void {
  sources.set(resolve(path), javaScript);
  forget(resolve(path));
}

/** After an interrupt, which may have cut their code off. */
export function forgetUnfinishedModules(): void {
  for (const [path, { running }] of modules) if (running) forget(path);
}

function forget(path: string): void {
  const module = modules.get(path);
  modules.delete(path);
  module?.importers.forEach(forget);
}

function localPath(name: string, importer: string): string | undefined {
  if (!/^\.\.?(\/|$)/.test(name) && !isAbsolute(name)) return undefined;
  const path = resolve(dirname(importer), name);
  return [path, `${path}.js`, resolve(path, "index.js")].find((each) => sources.has(each));
}

/** Starts a file's code unless that has been done. */
function moduleAt(path: string, importer: string, kind: "async" | "sync"): LocalModule {
  const known = modules.get(path);
  known?.importers.add(importer);
  if (known) return known;
  const body = toFunctionBody(sources.get(path)!, kind).outputText.replace(/^#!.*/, "");
  const head = "function (exports, require, module, __filename, __dirname, $imports)";
  const script = `(${kind === "async" ? "async " : ""}${head} {${body}\n})`;
  const code = evaluate(script, path) as (...values: unknown[]) => unknown;
  const module: LocalModule = { exports: {}, importers: new Set([importer]) };
  const imports = importsOf(path, module);
  const { exports } = module;
  const run = (): unknown =>
    code.call(exports, exports, imports.require, module, path, dirname(path), imports);
  const fail = (error: unknown): never => {
    if (modules.get(path) === module) modules.delete(path);
    throw error;
  };
  modules.set(path, module);
  if (kind === "async") {
    // A turn later, so that the module counts as running from its first line on.
    module.running = Promise.resolve()
      .then(run)
      .then(() => (module.running = undefined), fail);
  } else {
    try {
      run();
    } catch (error) {
      fail(error);
    }
  }
  return module;
}

function waitsFor(module: LocalModule | undefined, other: LocalModule): boolean {
  return module !== undefined && (module === other || waitsFor(module.waitsFor, other));
}

/** What `import()` gives for a module's exports, by TypeScript's rule. */
function asNamespace(exports: unknown): unknown {
  const isModule = (exports as { __esModule?: boolean } | null)?.__esModule;
  return isModule ? exports : { ...(exports as object), default: exports };
}

/** The imports of the file at `importer`. A cell has no `self`, as nothing can import it. */
export function importsOf(importer: string, self?: LocalModule): Imports {
  const requirePackage = requireFrom(importer);
  async function load(name: string, waiter?: LocalModule): Promise<{ exports: unknown }> {
    const path = localPath(name, importer);
    if (path === undefined) return importPackage(name, importer);
    const module = moduleAt(path, importer, "async");
    // In a cycle of imports, the last one goes on with what the first has exported so far.
    if (waiter && waitsFor(module, waiter)) return module;
    if (waiter) waiter.waitsFor = module;
    await module.running;
    if (waiter) waiter.waitsFor = undefined;
    return module;
  }
  function require(name: string): unknown {
    const path = localPath(name, importer);
    return path ? moduleAt(path, importer, "sync").exports : requirePackage(name);
  }
  return {
    load: (name) => load(name, self),
    dynamic: async (name) => asNamespace((await load(String(name))).exports),
    meta: { url: urlOf(importer), filename: importer, dirname: dirname(importer) },
    require: Object.assign(require, requirePackage),
  };
}
