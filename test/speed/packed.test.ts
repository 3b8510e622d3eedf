import { execFileSync } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../support/session";

const root = join(__dirname, "..", "..");
const folder = scratchFolder();

const node = (...args: string[]) =>
  execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" }).trim();

beforeAll(() => {
  for (const name of ["dist", "scripts", "package.json"]) {
    cpSync(join(root, name), join(folder, name), { recursive: true });
  }
  symlinkSync(join(root, "node_modules"), join(folder, "node_modules"), "junction");
  node("scripts/pack-library.mjs");
});

test("the packed library is loaded without compiling its files one by one", () => {
  const program = `
    const { prototype } = require("node:module");
    const { _compile } = prototype;
    let files = 0;
    prototype._compile = function (...args) { files++; return _compile.apply(this, args); };
    console.log(require("nerode").regex("(a|b)*b").toAutomaton().minimize().size, files);`;
  expect(node("-e", program)).toBe("2 2");
});

const LIBRARY = { require: 'require("nerode")', import: 'await import("nerode")' };

test.each([
  ["require", "before"],
  ["require", "after"],
  ["import", "before"],
  ["import", "after"],
] as const)("by %s, it shares its state and classes with a file loaded %s it", (how, when) => {
  const loads = [
    'const core = require("./dist/theory/core/limits.js");',
    `const { configure, regex, LimitError } = ${LIBRARY[how]};`,
  ];
  const program = `(async () => {
    ${(when === "before" ? loads : loads.reverse()).join("\n")}
    configure({ limits: { states: 77 } });
    // Text is made by files that are not packed.
    const text = regex("ab").toText();
    console.log(core.limits.states, core.LimitError === LimitError, text.includes("ab"));
  })()`;
  expect(node("-e", program)).toBe("77 true true");
});
