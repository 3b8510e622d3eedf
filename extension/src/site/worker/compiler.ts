import ts from "@tslab/typescript-for-tslab";
import { fromUtf8 } from "../../../../kernel/platform/bytes";
import type { Compiler, Paths } from "../../../../kernel/platform/platform";
import { type Drive, joinPaths } from "./drive";

/** By path: the types of the language and of the library, and tslab's converter. The build puts them here. */
declare const COMPILER_FILES: string;

/** What a cell may use of a worker's globals. Node has all of them too. */
const OWN_TYPES = `
declare function setTimeout(action: (...values: any[]) => void, milliseconds?: number, ...values: any[]): any;
declare function setInterval(action: (...values: any[]) => void, milliseconds?: number, ...values: any[]): any;
declare function clearTimeout(timer: any): void;
declare function clearInterval(timer: any): void;
declare function queueMicrotask(action: () => void): void;
declare function structuredClone<T>(value: T): T;
declare function atob(text: string): string;
declare function btoa(text: string): string;
declare function require(name: string): any;
declare var performance: { now(): number };
declare class TextEncoder { encode(text?: string): Uint8Array }
declare class TextDecoder { constructor(encoding?: string); decode(bytes?: Uint8Array): string }`;

export function compilerOn(drive: Drive, paths: Paths): Compiler {
  const own = new Map(Object.entries(JSON.parse(COMPILER_FILES) as Record<string, string>));
  own.set("/nerode/worker.d.ts", OWN_TYPES);
  const sys = {
    newLine: "\n",
    useCaseSensitiveFileNames: true,
    readFile: (path: string) =>
      own.get(path) ?? (drive.kindOf(path) === "file" ? fromUtf8(drive.read(path)) : undefined),
    fileExists: (path: string) => own.has(path) || drive.kindOf(path) === "file",
    directoryExists: (path: string) =>
      /^\/(nerode|typescript)\b/.test(path) || drive.kindOf(path) === "folder",
    getCurrentDirectory: () => paths.resolve(),
    getExecutingFilePath: () => "/typescript/typescript.js",
  } as ts.System;
  return {
    ts: { ...ts, sys },
    libraryTypes: "/nerode/index.d.ts",
    ownTypes: () => "/nerode/worker.d.ts",
    // tslab wrote its converter for Node, so it is run from its text and handed what it asks for.
    loadConverter({ watchFile, ...hooks }) {
      const imports: Record<string, object> = {
        "@tslab/typescript-for-tslab": { ...ts, ...hooks, sys: { ...sys, watchFile } },
        path: paths,
        semver: { major: () => 20 },
        "./tspath": { normalizeJoin: joinPaths },
      };
      const exports = {} as ReturnType<Compiler["loadConverter"]>;
      const run = new Function(
        "exports",
        "require",
        "process",
        "__dirname",
        own.get("/tslab/converter.js")!,
      );
      run(exports, (name: string) => imports[name], {}, "/tslab");
      return exports;
    },
  };
}
