import { execFileSync } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { writeFiles } from "../support/lab";
import { scratchFolder } from "../support/session";

const root = join(__dirname, "..", "..");
const folder = scratchFolder();

const node = (...args: string[]) =>
  execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" }).trim();

beforeAll(() => {
  for (const name of ["dist", "kernel", "scripts", "package.json", "tsconfig.json"]) {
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
  const [size, files] = node("-e", program).split(" ").map(Number);
  expect(size).toBe(2);
  expect(files).toBeLessThan(40);
});

test("import and require give the same values, under their own names", () => {
  const program = `(async () => {
    const [imported, required] = [await import("nerode"), require("nerode")];
    const names = Object.keys(require("./dist/library"));
    const differs = (name) => !imported[name] || imported[name] !== required[name] ||
      required[name].name !== require("./dist/library")[name].name;
    console.log(required.grammar("S -> a").constructor.name, names.filter(differs));
  })()`;
  expect(node("-e", program)).toBe("Grammar []");
});

test("the bundle is strict code, whose functions have no caller of their own", () => {
  expect(node("-p", 'Object.hasOwn(require("nerode").load, "caller")')).toBe("false");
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

test("what is loaded on first use works from the bundle", () => {
  const program = `
    const { automaton, load, save } = require("nerode");
    const N = automaton("->() S -> a S");
    save(N, "n.jff");
    const forms = [load("n.jff").toHtml(), N.toLatex(), N.toTikz(), N.run("a").toSvg()];
    const single = Object.keys(require.cache).filter((path) => /dist.(api|theory|view)\\b/.test(path));
    console.log(forms.every(Boolean), N.run("a", { method: "threads" }).ok, single);`;
  expect(node("-e", program)).toBe("true true []");
});
