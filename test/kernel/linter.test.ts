import { spawnSync } from "node:child_process";
import { join } from "node:path";

const root = join(__dirname, "..", "..");

/** The lines that ESLint's restrictions let pass in a file of that name. */
function allowedIn(file: string, lines: readonly string[]): string[] {
  const eslint = join(root, "node_modules/eslint/bin/eslint.js");
  const args = [eslint, "--stdin", "--stdin-filename", file, "--format", "json"];
  const { stdout } = spawnSync(process.execPath, args, { cwd: root, input: lines.join("\n") });
  const refused = JSON.parse(String(stdout))[0]
    .messages.filter(({ ruleId }: any) => ruleId?.startsWith("no-restricted"))
    .map(({ line }: any) => line);
  return lines.filter((_, index) => !refused.includes(index + 1));
}

test("a portable layer cannot reach Node", () => {
  const harmless = ['require("./compose");', 'import { KERNEL } from "../jupyter/identity";'];
  const lines = [
    'import { join } from "node:path";',
    'import { homedir } from "os";',
    'import { files } from "../node/files";',
    'require("node:util");',
    'require("../node/session");',
    'import("node:vm");',
    'require.resolve("katex");',
    "process.cwd();",
    "globalThis.process;",
    'Buffer.from("");',
    "__dirname;",
  ];
  expect(allowedIn("kernel/export/new.ts", [...lines, ...harmless])).toEqual(harmless);
});

test("Node and tslab are patched in one file only", () => {
  const harmless = ['import { createRequire } from "node:module";', "process.exitCode = 1;"];
  const lines = [
    'import Module from "node:module";',
    'import { register } from "node:module";',
    'import childProcess from "node:child_process";',
    'require("tslab/dist/converter");',
    "loader._resolveFilename = find;",
    "delete require.cache[path];",
    "process.stdout.write = write;",
    "ts.sys.watchFile = watch;",
    'Object.defineProperty(Promise.prototype, "x", {});',
    "Object.assign(console, other);",
    "new Script(code, { cachedData });",
  ];
  expect(allowedIn("kernel/node/new.ts", [...lines, ...harmless])).toEqual(harmless);
});

test("ESLint refuses any other way to write a file in kernel/", () => {
  const lines = [
    'export { writeFileSync } from "node:fs";',
    'import { openSync } from "fs";',
    'import { writeFile } from "node:fs/promises";',
    'import * as all from "node:fs";',
    'import whole from "node:fs";',
    'require("node:fs");',
    'import("node:fs");',
    'import { readFileSync } from "node:fs";',
  ];
  expect(allowedIn("kernel/cli/new.ts", lines)).toEqual(lines.slice(-1));
});
