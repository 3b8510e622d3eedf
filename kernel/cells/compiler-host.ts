import { platform } from "../platform/platform";
import { ts, type TypeScript } from "./typescript";

type Builder = TypeScript.BuilderProgram;
type WatchHost = TypeScript.WatchCompilerHostOfFilesAndCompilerOptions<Builder>;

const LIBRARY_TYPES = platform("compiler").libraryTypes;

/** Not on disk. It merges with Node's own declaration, if that is loaded later. */
const CONSOLE_TYPES = LIBRARY_TYPES.replace(/[^/]*$/, "console.d.ts");
const CONSOLE_METHODS = `assert clear count countReset debug dir error group groupEnd info log table
  time timeEnd timeLog trace warn`.split(/\s+/);
const CONSOLE_DECLARATION = `declare var console: Console;
  interface Console { ${CONSOLE_METHODS.map((name) => `${name}(...data: any[]): void;`).join("")} }`;

/**
 * Finds a package as `import` does, or else as `require` does. Last comes the way that ignores
 * `exports`, for the types of older packages and for the paths in inferred types.
 */
function resolveImport(
  name: string,
  importer: string,
  options: TypeScript.CompilerOptions,
  host: WatchHost,
): TypeScript.ResolvedModuleWithFailedLookupLocations {
  const plain = ts.resolveModuleName(name, importer, options, host);
  if (name.startsWith(".") || platform("modules").isBuiltin(name)) return plain;
  const asNode = {
    ...options,
    moduleResolution: ts.ModuleResolutionKind.NodeNext,
    customConditions: ["module-sync"],
  };
  const modes = [ts.ModuleKind.ESNext, ts.ModuleKind.CommonJS] as const;
  const found = modes
    .map((mode) => ts.resolveModuleName(name, importer, asNode, host, undefined, undefined, mode))
    .concat(plain)
    .filter(({ resolvedModule }) => resolvedModule);
  const typed = found.find(({ resolvedModule }) => /tsx?$/.test(resolvedModule!.extension));
  return typed ?? found[0] ?? plain;
}

function stampOf(path: string): string {
  try {
    const { mtimeMs, size } = platform("files").stat(path);
    return `${mtimeMs} ${size}`;
  } catch {
    return "missing";
  }
}

/** Of a cell, only the declarations are wanted from the converter. emit.ts makes the JavaScript. */
function skipCellJavaScript(host: WatchHost): void {
  const { afterProgramCreate } = host;
  host.afterProgramCreate = (builder) => {
    const { emit } = builder;
    builder.emit = (file, write, token, _, transformers) =>
      emit(file, write, token, file?.fileName.endsWith("/__tslab__.ts"), transformers);
    afterProgramCreate?.(builder);
  };
}

/**
 * The program in which cells are checked. It knows "nerode" wherever the notebook lies. It leaves
 * out the platform's types until a cell needs them, since they double the time of every check. And it
 * looks for edits to imported files just before a check, where a watcher would notice them late.
 */
export class CellProgram {
  #watch!: TypeScript.WatchOfFilesAndCompilerOptions<Builder>;
  #roots: string[] = [];
  #hasOwnTypes = false;
  /** Goes up whenever an imported file is found changed. */
  revision = 0;
  readonly #imported = new Map<string, { stamp: string; changed: () => void }>();

  /** Stands in for `ts.sys.watchFile`. */
  watchFile(path: string, callback: TypeScript.FileWatcherCallback): TypeScript.FileWatcher {
    if (!path.endsWith(".d.ts")) {
      const changed = (): void => callback(path, ts.FileWatcherEventKind.Changed);
      this.#imported.set(path, { stamp: stampOf(path), changed });
    }
    return { close: () => undefined };
  }

  /** Stands in for `ts.createWatchProgram`. */
  start(host: WatchHost): TypeScript.WatchOfFilesAndCompilerOptions<Builder> {
    const options = Object.assign(host.options, {
      lib: ["lib.es2023.d.ts"],
      types: [],
      disableTopLevelAwait: false,
    });
    skipCellJavaScript(host);
    const { readFile } = host;
    host.readFile = (path) => (path === CONSOLE_TYPES ? CONSOLE_DECLARATION : readFile(path));
    host.watchDirectory = () => ({ close: () => undefined });
    host.hasInvalidatedResolutions = (path) => !path.endsWith(".d.ts");
    host.resolveModuleNameLiterals = (names, importer) =>
      names.map(({ text }) =>
        text === "nerode"
          ? { resolvedModule: { resolvedFileName: LIBRARY_TYPES, extension: ts.Extension.Dts } }
          : resolveImport(text, importer, options, host),
      );
    host.rootFiles = this.#roots = [...host.rootFiles, LIBRARY_TYPES, CONSOLE_TYPES];
    return (this.#watch = ts.createWatchProgram(host));
  }

  /** Makes the program ready to check `source`. */
  refresh(source: string): void {
    for (const [path, file] of this.#imported) {
      const stamp = stampOf(path);
      if (stamp === file.stamp) continue;
      file.stamp = stamp;
      file.changed();
      this.revision++;
    }
    const ownTypes = this.#hasOwnTypes ? undefined : platform("compiler").ownTypes(source);
    if (ownTypes === undefined) return;
    this.#hasOwnTypes = true;
    this.#watch.updateRootFileNames([...this.#roots, ownTypes]);
  }

  /** The program as of the last check. */
  current(): TypeScript.Program {
    const { getCurrentProgram } = this.#watch as unknown as { getCurrentProgram(): Builder };
    return getCurrentProgram().getProgram();
  }

  /** The exports of the library, types included, and the checker that they belong to. */
  library(): { checker: TypeScript.TypeChecker; exports: TypeScript.Symbol[] } {
    const program = this.current();
    const checker = program.getTypeChecker();
    const symbol = checker.getSymbolAtLocation(program.getSourceFile(LIBRARY_TYPES)!)!;
    return { checker, exports: checker.getExportsOfModule(symbol) };
  }
}
