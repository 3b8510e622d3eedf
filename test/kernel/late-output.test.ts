import fc from "fast-check";
import { markText, MergedPipes } from "../../kernel/node/marks";
import { testSession } from "../support/session";

const { run, value, error, session } = testSession();
const textOf = (events: any[]) =>
  events.map((event) => event.text ?? event.data["text/plain"]).join("");

beforeAll(() =>
  value(`import * as cp from "node:child_process";
    import * as fs from "node:fs";
    import { Worker } from "node:worker_threads";
    let open: Function, gate: Promise<unknown>, done: Function;
    const node = process.execPath, say = ["-p", "'secret'"];`),
);

test.each([
  ["console", 'console.log("secret"); done()'],
  ["display", 'display("secret"); done()'],
  ["a write", 'process.stdout.write("secret", () => done())'],
  ["a write to the descriptor", 'fs.writeSync(2, "secret"); done()'],
  ["an error", 'done(); throw new Error("secret")'],
  ["a rejection", 'done(); Promise.reject(new Error("secret"))'],
  ["a callback", 'fs.stat(".", () => { console.log("secret"); done() })'],
  ["a program", 'cp.spawn(node, say, { stdio: "inherit" }).on("close", () => done())'],
  [
    "a program's stream",
    'cp.spawn(node, say, { stdio: [0, process.stderr] }).on("close", () => done())',
  ],
  ["a piped program", 'cp.spawn(node, say).on("close", () => done()).stdout.pipe(process.stdout)'],
  ["a blocking program", 'cp.execFileSync(node, say, { stdio: "inherit" }); done()'],
  ["a thread", 'new Worker("console.log(`secret`)", { eval: true }).on("exit", () => done())'],
])("%s, during a later cell, belongs to the cell that started it", async (_, code) => {
  const first = await run(`gate = new Promise((resolve) => (open = resolve));
    void gate.then(() => setTimeout(() => { ${code} }))`);
  const second = await run(
    'await new Promise((resolve) => { done = resolve; open() }); console.log("mine")',
  );
  expect([first.failure, textOf(second.events)]).toEqual([undefined, "mine\n"]);
  expect(textOf(first.events)).toContain("secret");
});

test("an interrupt does not change whose output it is", async () => {
  const first = await run(
    'gate = new Promise((r) => (open = r)); void gate.then(() => setTimeout(display, 0, "late"))',
  );
  await run("console.log(); for (;;) await 0", () => session().interrupt());
  const third = await run("open(); await new Promise((r) => setTimeout(r, 20))");
  expect([textOf(first.events), third.events]).toEqual(["late", []]);
});

test("a function of an earlier cell prints under the cell that calls it", async () => {
  await value('async function greet() { await 0; console.log("hello") }');
  expect(textOf((await run("await greet()")).events)).toBe("hello\n");
});

test("what programs print keeps its place among a cell's other output", async () => {
  const { events } = await run(`for (let i = 0; i < 200; i++) {
    fs.writeSync(1, "a"); display("b"); fs.writeSync(2, "c") }`);
  expect(textOf(events)).toBe("abc".repeat(200));
});

test("pipes are merged in the order of their marks, however they are cut and delayed", () => {
  const texts = fc.array(fc.string({ unit: fc.constantFrom("a", "\0", "n", "1", ";") }));
  fc.assert(
    fc.property(texts, fc.nat(), fc.integer({ min: 1, max: 20 }), (parts, early, size) => {
      const got = parts.map(() => "");
      const pipes = new MergedPipes((event: any) => (got[event.cell] += event.event.text));
      const raw =
        parts.map((part, cell) => markText(cell) + part).join("") + markText(parts.length);
      const numbers = [...parts.keys(), parts.length];
      const mark = (number: number) => pipes.addEvent({ kind: "mark", number, cell: number });
      pipes.end("stderr");
      numbers.splice(0, early % numbers.length).forEach(mark);
      for (let at = 0; at < raw.length; at += size)
        pipes.addText("stdout", raw.slice(at, at + size));
      numbers.forEach(mark);
      expect(got).toEqual(parts);
    }),
  );
});

test.each([
  'fs.readFileSync(0, "utf8")',
  'await fs.promises.readFile("/dev/stdin")',
  "for await (const chunk of process.stdin);",
  'await new Promise((resolve) => process.stdin.once("data", resolve))',
  'await require("readline/promises").createInterface({ input: process.stdin }).question("?")',
])("reading input is an error: %s", async (code) => {
  expect(await error(code)).toMatch(/cannot read from standard input[^]*at line 1/);
});

test("a look at standard input is none", async () => {
  expect(await value("!process.stdin.isTTY")).toBe("true");
});

test("cells go on after one has closed standard output", async () => {
  await value("fs.closeSync(1)");
  // Long enough for the watchdog to open a file, as it does to measure the memory.
  expect(await value("for (const end = Date.now() + 300; Date.now() < end; ); 1")).toBe("1");
});
