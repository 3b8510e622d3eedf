import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { writeFiles } from "../support/lab";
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
  node("scripts/bundle.mjs");
});

test("the library is loaded without compiling its files one by one", () => {
  const program = `
    const { prototype } = require("node:module");
    const { _compile } = prototype;
    let files = 0;
    prototype._compile = function (...args) { files++; return _compile.apply(this, args); };
    console.log(require("nerode").regex("(a|b)*b").toAutomaton().minimize().size, files);`;
  expect(node("-e", program)).toBe("2 2");
});

test("import and require give the same values, under their own names", () => {
  const program = `(async () => {
    const [imported, required] = [await import("nerode"), require("nerode")];
    const names = Object.keys(require("./dist/library"));
    const differs = (name) => !imported[name] || imported[name] !== required[name] ||
      required[name].name !== require("./dist/library")[name].name;
    console.log(names.includes("grammar"), names.filter(differs));
  })()`;
  expect(node("-e", program)).toBe("true []");
});

test("the kernel, its cells and the packages that they import share one library", () => {
  writeFiles(folder, {
    "helper.mjs": 'export { configure as set, LimitError as Limit } from "nerode";',
  });
  const cells = [
    'const { set, Limit } = await import(String("./helper.mjs")); set === configure && Limit === LimitError',
    // The kernel draws a grammar in an array only if it knows the class.
    '[grammar("S -> a")]',
    'set({ limits: { cellOutput: 5 } }); console.log("more than five")',
  ];
  const program = `(async () => {
    const session = new (require("./dist/node/session").Session)(".");
    for (const code of ${JSON.stringify(cells)}) {
      const failure = await session.execute({ code, count: 1 }, ({ data }) =>
        console.log("text/html" in data ? "drawn" : data["text/plain"]));
      if (failure) console.log(failure.name, ...failure.details.map((line) => line.slice(0, 11)));
    }
    session.close();
  })()`;
  expect(node("-e", program)).toBe("true\ndrawn\nLimitError   at line 1");
});

test("a module that is first needed in a cell loads where no interrupt can cut it off", () => {
  const bundle = readFileSync(join(folder, "dist", "node", "bundle.js"), "utf8");
  const modules = [...bundle.matchAll(/^ {2}"(.*\.js)"\(.*\n.*\n(.*)/gm)];
  expect(modules.length).toBeGreaterThan(300);
  const unguarded = modules.filter(([, , start]) => !start.includes("loadGuard.run("));
  expect(unguarded.map(([, name]) => name)).toEqual(["node/load-guard.js"]);
});
