import { execFileSync } from "node:child_process";
import { writeFiles } from "../support/lab";
import { testSession } from "../support/session";

const { run, value, error, folder, session } = testSession();

function install(name: string, manifest: object, files: Record<string, string>): void {
  const all = { "package.json": JSON.stringify({ name, ...manifest }), ...files };
  writeFiles(`${folder}/node_modules/${name}`, all);
}

beforeAll(() => {
  const esm = (text: string) => `export const which = "${text}";`;
  const cjs = (text: string) => `exports.which = "${text}";`;
  install(
    "modern",
    {
      type: "module",
      exports: {
        ".": { types: "./t/main.d.ts", import: "./lib/main.js" },
        "./parts/*": { browser: "./none.js", node: { import: "./lib/*.js" } },
      },
    },
    {
      "lib/main.js": `${esm("main")} export let n = 0; export const box = () => ({ n: ++n }); export default 7;`,
      "lib/part.js": esm("part"),
      "t/main.d.ts": `import { Box } from "./box.js"; export const which: string; export let n: number;
        export function box(): Box; declare const seven: 7; export default seven;`,
      "t/box.d.ts": "export interface Box { n: number }",
    },
  );
  install(
    "waits",
    { exports: "./a.mjs" },
    { "a.mjs": `await new Promise((r) => setTimeout(r)); ${esm("waited")}` },
  );
  install(
    "dual",
    { exports: { import: "./a.mjs", require: "./a.cjs" } },
    { "a.mjs": esm("esm"), "a.cjs": cjs("cjs") },
  );
  install("common", { exports: { ".": "./lib/a.js" } }, { "lib/a.js": cjs("common") });
  install("required", { exports: { require: "./a.js" } }, { "a.js": cjs("required") });
  install(
    "old",
    {},
    {
      "index.js": 'module.exports = Object.assign(() => 1, { ["a" + "b"]: 2 })',
      "sub.js": cjs("sub"),
    },
  );
  install("throws", { exports: "./a.mjs" }, { "a.mjs": 'await 0; throw new RangeError("inside")' });
});

test.each(["modern", "modern/parts/part", "waits", "dual", "common"])(
  "%s gives what it gives in Node, in a cell and in a file",
  async (name) => {
    const script = `import("${name}").then(({ which }) => process.stdout.write(which))`;
    const expected = String(execFileSync(process.execPath, ["-e", script], { cwd: folder }));
    const file = `uses-${name.replaceAll("/", "-")}`;
    writeFiles(folder, {
      [`${file}.ts`]: `export { which as a } from "${name}"; export const b = (await import("${name}")).which;`,
    });
    expect(await value(`import { which } from "${name}"; which`)).toBe(expected);
    expect(await value(`import * as all from "${name}"; all.which`)).toBe(expected);
    expect(await value(`(await import("${name}")).which`)).toBe(expected);
    expect(await value(`import { a, b } from "./${file}"; a + b`)).toBe(expected + expected);
    expect(await value(`(await import("./${file}.js")).b`)).toBe(expected);
  },
);

test("a package's types are checked, and carry over to later cells", async () => {
  expect(await value('import seven, { box, n } from "modern"; const made = box(); seven + n')).toBe(
    "8",
  );
  expect(await error("made.size")).toContain("does not exist on type 'Box'");
  expect(await error("box(1)")).toMatch(/^TypeError: line 1/);
});

test("what only require could load still loads", async () => {
  writeFiles(folder, { "data.json": '{ "n": 3 }', "plain.js": "module.exports = { n: 4 };" });
  expect(await value('import { which } from "required"; which')).toBe("required");
  expect(await value('import { which } from "old/sub"; which')).toBe("sub");
  expect(await value('import one, { ab } from "old"; one() + ab')).toBe("3");
  expect(await value('import data from "./data.json"; data.n')).toBe("3");
  expect(await value('import plain from "./plain"; plain.n + require("./plain").n')).toBe("8");
  expect(await value('import dual from "dual"; dual.which + require("dual").which')).toBe("esmcjs");
});

test.each([
  ['import "throws"', /^RangeError: inside/],
  ['import "modern/lib/main.js"', /not defined by "exports" in .*package.json$/m],
  ['await import("absent" + "")', /Cannot find package 'absent'$/m],
])("%s fails", async (code, text) => expect(await error(code)).toMatch(text));

test("files may import each other, and each runs once", async () => {
  writeFiles(folder, {
    "ring/index.ts":
      'import "waits"; import { odd } from "./odd"; export const even = (n: number): boolean => !n || odd(n - 1);',
    "ring/odd.ts":
      'import { even } from "."; console.log("ran"); export const odd = (n: number): boolean => !!n && even(n - 1);',
  });
  const { events } = await run(
    'const [x, y] = await Promise.all([import("./ring"), import("./ring/odd")]); x.even(4) && y.odd(3)',
  );
  expect(events.map((event) => event.text ?? event.data["text/plain"])).toEqual(["ran\n", "true"]);
});

test("a change reaches the files that import the changed one", async () => {
  writeFiles(folder, { "outer.ts": 'import { n } from "./inner"; export const twice = 2 * n;' });
  for (const n of [1, 20]) {
    writeFiles(folder, { "inner.ts": `export const n: number = ${n};` });
    expect(await value('import { twice } from "./outer"; twice')).toBe(String(2 * n));
  }
});

test("a file that was interrupted as it ran starts afresh", async () => {
  writeFiles(folder, {
    "slow.ts": `if (!process.env.AGAIN) { process.env.AGAIN = "1"; console.log(); await new Promise(() => {}) }
      export const url = import.meta.url;`,
  });
  const cell = 'import { url } from "./slow"; url';
  expect((await run(cell, () => session().interrupt())).failure?.name).toBe("Interrupted");
  expect(await value(cell)).toMatch(/^file:.*slow/);
});
