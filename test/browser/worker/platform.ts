import ts from "@tslab/typescript-for-tslab";
import { instance } from "@viz-js/viz";
import * as library from "../../../kernel/library";
import { fromUtf8, toUtf8 } from "../../../kernel/platform/bytes";
import type { Compiler, Files, Modules, Loaders, Paths } from "../../../kernel/platform/platform";

// A platform for a Web Worker, with a disk in memory. It has no threads and no typesetter.

/** Files by their full path. */
export type Disk = Map<string, Uint8Array>;

function join(...parts: string[]): string {
  const names: string[] = [];
  for (const name of parts.join("/").split("/")) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return (parts[0].startsWith("/") ? "/" : "") + names.join("/");
}

function pathsFrom(folder: string): Paths {
  const isAbsolute = (path: string) => path.startsWith("/");
  const resolve = (...parts: string[]) =>
    parts.reduce((base, part) => (isAbsolute(part) ? join(part) : join(base, part)), folder);
  return {
    resolve,
    isAbsolute,
    dirname: (path) => join(path, ".."),
    basename: (path) => path.split("/").at(-1)!,
    relative(...ends) {
      const [from, to] = ends.map((path) => resolve(path).split("/"));
      while (from.length > 0 && from[0] === to[0]) for (const names of [from, to]) names.shift();
      return [...from.fill(".."), ...to].join("/");
    },
  };
}

function filesOn(disk: Disk, { resolve }: Paths): Files {
  const below = (folder: string) =>
    [...disk.keys()].flatMap((path) =>
      path.startsWith(`${folder}/`) ? [path.slice(folder.length + 1)] : [],
    );
  function existing(path: string): string {
    const full = resolve(path);
    if (disk.has(full) || below(full).length > 0) return full;
    throw Object.assign(new Error("no such file"), { code: "ENOENT" });
  }
  function stat(path: string) {
    const bytes = disk.get(existing(path));
    return {
      size: bytes?.length ?? 0,
      mtimeMs: 0,
      isFile: () => !!bytes,
      isDirectory: () => !bytes,
    };
  }
  return {
    home: () => "/",
    realPath: existing,
    stat,
    list: (folder) =>
      [...new Set(below(existing(folder)).map((path) => path.split("/")[0]))].map((name) => ({
        name,
        ...stat(join(folder, name)),
      })),
    read: (path) => disk.get(existing(path))!,
    write: (path, text) => void disk.set(resolve(path), toUtf8(text)),
  };
}

function compilerOn(disk: Disk, paths: Paths): Compiler {
  const readFile = (path: string) => disk.get(path) && fromUtf8(disk.get(path)!);
  const sys = {
    newLine: "\n",
    readFile,
    fileExists: (path: string) => disk.has(path),
    directoryExists: (folder: string) => [...disk.keys()].some((path) => path.startsWith(folder)),
    getCurrentDirectory: () => paths.resolve(),
    getExecutingFilePath: () => "/typescript/typescript.js",
  } as ts.System;
  return {
    ts: { ...ts, sys },
    libraryTypes: "/nerode/index.d.ts",
    ownTypes: () => undefined,
    // tslab wrote its converter for Node, so it is run from its text and handed what it asks for.
    loadConverter({ watchFile, ...hooks }) {
      const imports: Record<string, object> = {
        "@tslab/typescript-for-tslab": { ...ts, ...hooks, sys: { ...sys, watchFile } },
        path: paths,
        semver: { major: () => 20 },
        "./tspath": { normalizeJoin: join },
      };
      const exports = {};
      const text = readFile("/tslab/dist/converter.js")!;
      const run = new Function("exports", "require", "process", "__dirname", text);
      run(exports, (name: string) => imports[name], {}, "/tslab/dist");
      return exports as any;
    },
  };
}

function requirePackage(name: string): unknown {
  if (name === "nerode") return library;
  throw new Error(`There is no package ${name}.`);
}

const modules: Modules = {
  evaluate: (script, name) => globalThis.eval(`${script}\n//# sourceURL=${name}`),
  requireFrom: () => requirePackage,
  importPackage: async (name) => ({ exports: requirePackage(name) }),
  isBuiltin: () => false,
  urlOf: (path) => `file://${path}`,
};

export async function workerPlatform(disk: Disk, folder: string): Promise<Loaders> {
  const paths = pathsFrom(folder);
  const viz = await instance();
  return {
    paths: () => paths,
    files: () => filesOn(disk, paths),
    inspect: () => String,
    graphviz: () => (dot, engine) => viz.renderString(dot, { engine, format: "json0" }),
    asset: () => (name) => disk.get(`/${name}`)!,
    compiler: () => compilerOn(disk, paths),
    modules: () => modules,
  };
}
