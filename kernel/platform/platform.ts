import type * as TypeScript from "@tslab/typescript-for-tslab";
import type { Session } from "../cells/protocol";
import { NerodeError } from "../theory/core/errors";

/** All that Nerode needs from the place where it runs. kernel/node implements it for Node. */
export interface Platform {
  readonly paths: Paths;
  readonly files: Files;
  /** Any value as text, as a console shows it. */
  readonly inspect: (value: unknown, options?: InspectOptions) => string;
  /** Lays a graph out, in Graphviz's format `json0`. Gives nothing if Graphviz fails. */
  readonly graphviz: (dot: string, engine: "dot" | "neato") => string | undefined;
  readonly typesetter: Typesetter;
  /** Running threads that share memory with this one, and give each message to `takePart`. None if memory cannot be shared. */
  readonly threads: () => readonly { postMessage(search: object): void }[];
  /** A file of the built extension or of KaTeX, as in `katex/katex.min.css`. */
  readonly asset: (name: `${"extension" | "katex"}/${string}`) => Uint8Array;
  readonly compiler: Compiler;
  readonly modules: Modules;
  /** Starts to run cells apart from this thread, so that they can be interrupted. */
  readonly session: (folder: string) => Session;
}

/** As in `node:path`. A relative path starts at the notebook's folder. */
export interface Paths {
  resolve(...parts: string[]): string;
  relative(from: string, to: string): string;
  isAbsolute(path: string): boolean;
  dirname(path: string): string;
  basename(path: string): string;
}

/** What these functions throw. Its code is that of POSIX, such as `ENOENT`. */
export type FileError = Error & { readonly code?: string };

export interface Files {
  home(): string;
  /** The path with all symbolic links followed. */
  realPath(path: string): string;
  stat(path: string): { size: number; mtimeMs: number; isFile(): boolean; isDirectory(): boolean };
  list(folder: string): { name: string; isDirectory(): boolean }[];
  read(path: string): Uint8Array;
  /** Replaces the file whole, or not at all. */
  write(path: string, text: string): void;
}

export interface InspectOptions {
  readonly depth?: number;
  readonly maxArrayLength?: number;
  readonly breakLength?: number;
}

/** Typst did not accept a document. */
export class TypesetError extends NerodeError {}

export interface Typesetter {
  /** `files` are all that the source can read, by name. */
  pdf(source: string, files: ReadonlyMap<string, Uint8Array>): Uint8Array;
  /** Letters become outlines, so the image looks the same without our fonts. */
  svg(source: string): string;
  /** Where it cannot write SVG: whether one of its fonts has the character. */
  hasLetter?(letter: string): boolean;
}

export interface Compiler {
  /** tslab's build of TypeScript 5.0, whose `sys` reads the platform's files. */
  readonly ts: typeof TypeScript;
  /** The path of the library's `index.d.ts`, with forward slashes. */
  readonly libraryTypes: string;
  /** The path of the types of the platform's own globals and modules, if `source` may need them. */
  ownTypes(source: string): string | undefined;
  /** tslab's converter, made to call these in place of TypeScript's functions of the same names. */
  loadConverter(hooks: ConverterHooks): typeof import("tslab/dist/converter");
}

export interface ConverterHooks {
  readonly watchFile: NonNullable<TypeScript.System["watchFile"]>;
  createWatchProgram(host: never): unknown;
  transpileModule(code: string | undefined): { outputText: string };
}

export interface Modules {
  /** The value of a script, which stack traces call `name`. */
  evaluate(script: string, name: string): unknown;
  /** The function `require` of a file. For "nerode" it gives the library that is running. */
  requireFrom(importer: string): (name: string) => unknown;
  /** Imports a package. The box keeps an export named `then` from being called. */
  importPackage(name: string, importer: string): Promise<{ exports: unknown }>;
  isBuiltin(name: string): boolean;
  urlOf(path: string): string;
  /** Where code cannot be stopped from outside: a global function that each loop and function must call. */
  readonly checkpoint?: string;
}

const NEEDED_FOR: Readonly<Record<keyof Platform, string>> = {
  paths: "find files",
  files: "read or write files",
  inspect: "show this value",
  graphviz: "lay out diagrams",
  typesetter: "typeset a PDF or an SVG image. Use HTML instead",
  threads: 'run threads. Use { method: "state-sets" }',
  asset: "write an HTML page",
  compiler: "check cells",
  modules: "run cells",
  session: "run a notebook. Export its saved outputs instead",
};

/** For each part that a platform has, what gives it. That is called once, on the first use. */
export type Loaders = { readonly [Part in keyof Platform]?: () => Platform[Part] };

let loaders: Loaders = {};
let loaded: Partial<Platform> = {};

/** Call it before anything in kernel/cells is loaded. */
export function setPlatform(parts: Loaders): void {
  [loaders, loaded] = [parts, {}];
}

/** One part of the platform. Throws if this platform lacks it. */
export function platform<Part extends keyof Platform>(part: Part): Platform[Part] {
  const found = (loaded[part] ??= loaders[part]?.());
  if (found) return found as Platform[Part];
  throw new NerodeError(`Where Nerode is running now, it cannot ${NEEDED_FOR[part]}.`);
}
