// `node scripts/record-release.mjs`: writes down what this version promises, for the tests of later
// ones: its public types, its flags, its default settings, and what its manual's examples print.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, parse } from "node:path";
import ts from "typescript";
import { examplesOf, manualPages, printedBy } from "./manual.cjs";
import { build, fail, root } from "./project.mjs";

const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const folder = join(root, "test", "compatibility", "fixtures", `release-${version}`);
if (existsSync(folder)) fail(`Version ${version} is recorded already.`);
build();
mkdirSync(join(folder, "manual"), { recursive: true });
const write = (name, text) => writeFileSync(join(folder, name), text);

const { apiReport } = await import("./api-report.mjs");
write("api.ts", apiReport());

const { configure } = await import("../dist/index.js");
write("defaults.json", `${JSON.stringify(configure(), null, 2)}\n`);

const help = (...words) =>
  execFileSync(process.execPath, [join(root, "dist", "cli", "main.js"), ...words, "--help"], {
    encoding: "utf8",
  });
const flagsIn = (text) => [...text.matchAll(/^ {2}(-.*?)(?: {2}|$)/gm)].map(([, flag]) => flag);
const commands = help()
  .split("Commands:")[1]
  .match(/(?<=^ {2})(?!help)\w+/gm);
const flags = Object.fromEntries(
  ["", ...commands].map((name) => [name, flagsIn(name ? help(name) : help())]),
);
write("flags.json", `${JSON.stringify(flags, null, 2)}\n`);

/** Each statement becomes a cell, so that its value is shown. */
function statementsOf({ code }) {
  if (code.startsWith("%%")) return [code.trimEnd()];
  const file = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest);
  return file.statements.map((statement) => statement.getText(file));
}

/** These print times, file names or settings, which may differ and break no promise. */
const VARIES = /\b(compareRuns|readdirSync)\(|^configure\(.*\);$/;

for (const page of manualPages()) {
  const sources = examplesOf(page).flatMap(statementsOf);
  const printed = await printedBy(sources);
  const entries = sources.map((source, index) => {
    const output = VARIES.test(source) ? "(varies)" : printed[index];
    return `=== cell\n${source}\n=== prints\n${output}\n`;
  });
  write(join("manual", `${parse(page).name}.txt`), entries.join(""));
}
