import { testSession } from "../support/session";

const PAUSE = "await new Promise((resume) => setTimeout(resume, 1))";

describe("an interrupt", () => {
  const { run, value, session } = testSession();

  /** Interrupts at the cell's first output. */
  async function interrupt(code: string) {
    const { failure } = await run(code, () => session().interrupt());
    expect(failure?.name).toBe("Interrupted");
  }

  test.each([
    ["a loop", "console.log(); for (;;);"],
    ["a loop after an await", `${PAUSE}; console.log(); for (;;);`],
    ["a loop of awaits", "console.log(); for (;;) await 0"],
    ["a loop that catches everything", "console.log(); for (;;) try { for (;;); } catch {}"],
    ["a flood of output", "for (;;) console.log('more')"],
    ["a wait without end", "console.log(); await new Promise(() => {})"],
    ["a timer", "setTimeout(() => { console.log(); for (;;); }); await new Promise(() => {})"],
    [
      "a program",
      `require("child_process").execFileSync(process.execPath, ["-e", "console.log(); for (;;);"], { stdio: "inherit" })`,
    ],
    ["the display of a value", "({ toMimeBundle() { console.log(); for (;;); } })"],
  ])("stops %s, and variables survive", async (title, code) => {
    await interrupt(`const kept = "${title}"; ${code}`);
    expect(await value("kept")).toBe(title);
  });

  test("may hit code that makes promises at any point", async () => {
    for (let tries = 0; tries < 20; tries++) {
      await interrupt(`${PAUSE}; console.log(); for (;;) Promise.resolve()`);
    }
  });

  test("keeps waiting code from going on unseen", async () => {
    await interrupt(
      `let n = 0; async function spin() { for (;;) { ${PAUSE}; console.log(n++) } }; await spin()`,
    );
    expect(
      await value("const before = n; await new Promise((r) => setTimeout(r, 50)); n - before"),
    ).toBe("0");
  });

  test("stops a layout, and the next diagram is drawn", async () => {
    await interrupt(`const rows = Array.from({ length: 140 }, (_, i) => \`q\${i} -> a q\${(i * 7 + 1) % 140} | b q\${(i * i) % 140}\`);
      const big = automaton("-> " + rows.join("\\n"));
      console.log(); for (let i = 0; ; i++) automaton(String(big) + "\\nextra" + i + " -> a q0").toHtml()`);
    expect((await run("automaton`-> A -> a B\n() B`")).data["text/html"]).toContain("<svg");
  });

  test("that comes during the type check, or between cells, does no harm", async () => {
    const running = run("for (;;);");
    session().interrupt();
    expect((await running).failure?.name).toBe("Interrupted");
    session().interrupt();
    await session().continuation("");
    expect(await value("1 + 1")).toBe("2");
  });
});

describe("with a heap of 300 MB", () => {
  beforeAll(() => void process.execArgv.push("--max-old-space-size=300"));
  afterAll(() => void process.execArgv.pop());
  const { value, error } = testSession();

  test("a blow-up is refused at its limit", async () => {
    await value(`const rows = Array.from({ length: 30 }, (_, i) => \`q\${i} -> a q\${i + 1} | b q\${i + 1}\`);
      const N = automaton("-> S -> a S | b S | a q0\\n() q30\\n" + rows.join("\\n"))`);
    expect(await error("N.toDfa()")).toMatch(/^LimitError: .*"states".*configure\(/);
  });

  test("a cell that fills the memory is stopped, and earlier variables survive", async () => {
    const cell =
      "const hoard = []; for (;;) { hoard.push(Array(1000).fill(0.5)); for (let i = 0; i < 2e5; i++); }";
    expect(await error(cell)).toMatch(/^OutOfMemory: /);
    expect(await value("N.states.length")).toBe("32");
    expect(await error("hoard")).toContain("Cannot find name");
  });

  test("if the process dies, the cell says so and the next one runs", async () => {
    expect(await error("process.exit(3)")).toMatch(/^Crash: .*exit code 3.*variables are lost/);
    expect(await value("grammar`S -> a`.start")).toBe("S");
  });
});
