import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser, BrowserContext, Page } from "playwright-core";
import { readNotebook } from "../../kernel/notebook/read";
import {
  activeCell,
  activeSource,
  button,
  chooseFromMenu,
  ENDS_IN_AB,
  eventually,
  execute,
  expectText,
  onlyCell,
  run,
} from "../browser/pages";
import { poppler } from "../publishing/notebooks";
import { kernelIsReady, launchChromium, writeFiles } from "../support/lab";
import { notebookText } from "../support/notebooks";
import { testSession } from "../support/session";
import { describeWith, tool } from "../support/tools";
import { buildSite, host } from "./host";

const SAMPLES = join(__dirname, "..", "..", "notebooks");
const SAMPLE_NAMES = readdirSync(SAMPLES).filter((name) => name.endsWith(".ipynb"));

const FILES = {
  "tools.ts":
    "export const twice = async (word: string) => word + word;\nexport function spin() { for (;;); }",
  "wide.txt": Buffer.from("\ufeffS -> a S | ε", "utf16le"),
};
const sheet = (task: string) =>
  notebookText(
    { type: "markdown", source: `# Wörter\n\n${task} $a^n$` },
    `%%automaton N\n${ENDS_IN_AB}`,
  );
const SHEET = "week 1/sheet.ipynb";

const CELLS = {
  "a typed cell": "const G: Grammar = grammar`S -> a S b | ε`; display(G); G.firstFollow()",
  "a magic with an option": "%%regex R plus=union\n(a+b)*abb",
  "a diagram by Graphviz": "const D = regex`(a|b)*a(a|b){4}`.toAutomaton().minimize(); D",
  "printed values":
    'console.log("%d", 1, new Map([[1, { a: [2n] }]])); console.table([{ a: 1 }, { b: "x" }]); new Set([NaN])',
  "a timer": "await new Promise((done) => setTimeout(() => done(3), 5))",
  "a type error": 'const size: string = G.accepts("ab");',
  "advice on a slip": 'G.lr("SLR")',
  "bad notation": "%%grammar\nS -> a B\na B -> B a",
  "a traceback": 'function fail() {\n  throw new Error("no");\n}\nfail()',
  "a local import": 'import { twice } from "./tools"; G.accepts(await twice("a") + "bb")',
  "save and load": 'save(R.minimize(), "d.jff"); save(G, "g.txt"); [load("d.jff"), load("g.txt")]',
  "a file in UTF-16": 'load("wide.txt")',
  "a missing file": 'load("d")',
};

/** Runs cells on a new kernel in a folder of the site, and gives the outputs of each. */
function outputsIn(page: Page, folder: string, cells: readonly string[]): Promise<any[][]> {
  return page.evaluate(
    async ([folder, cells]) => {
      const { sessions } = (window as any).jupyterapp.serviceManager;
      const session = await sessions.startNew({
        path: `${folder}${Math.random()}`,
        name: "",
        type: "test",
        kernel: { name: "nerode" },
      });
      const all: any[][] = [];
      for (const code of cells) {
        let outputs: any[] = [];
        const future = session.kernel.requestExecute({ code });
        future.onIOPub = ({ header: { msg_type: type }, content }) => {
          if (type === "clear_output") outputs = [];
          else if (type === "stream" && outputs.at(-1)?.name === content.name)
            outputs.at(-1).text += content.text;
          else if (type === "stream") outputs.push(content);
          else if (type === "error") outputs.push({ traceback: content.traceback });
          else if (/^(display_data|execute_result)$/.test(type))
            outputs.push({ data: content.data });
        };
        await future.done;
        all.push(outputs);
      }
      await session.shutdown();
      return all;
    },
    [folder, cells] as const,
  );
}

describeWith(
  "chromium",
  "python3",
  "pdftotext",
)("a course site", () => {
  const node = testSession();
  const home = mkdtempSync(join(tmpdir(), "nerode site "));
  const [course, site] = [join(home, "course"), join(home, "site")];
  let server: Awaited<ReturnType<typeof host>>;
  let browser: Browser;
  let context: BrowserContext;
  let page: Page;
  const foreign: string[] = [];

  const reload = async () => {
    await page.reload();
    await kernelIsReady(page);
  };
  const isSaved = () =>
    page.waitForFunction(() => !(window as any).jupyterapp.shell.currentWidget.context.model.dirty);

  beforeAll(async () => {
    cpSync(SAMPLES, course, { recursive: true });
    writeFiles(join(course, "week 1"), { ...FILES, "sheet.ipynb": sheet("First task.") });
    writeFiles(node.folder, FILES);
    await buildSite(course, site, "--title", "Automata <1>");
    server = await host(site);
    browser = await launchChromium();
    context = await browser.newContext();
    context.on(
      "request",
      (request) => new URL(request.url()).origin === server.origin || foreign.push(request.url()),
    );
    page = await context.newPage();
    page.setDefaultTimeout(60_000);
  }, 300_000);
  afterAll(async () => {
    await browser?.close();
    server?.stop();
    rmSync(home, { recursive: true, force: true });
  });

  test("the front page leads to a first diagram within 4 MB", async () => {
    await page.goto(server.url);
    expect(await page.getByRole("heading", { level: 1 }).textContent()).toBe("Automata <1>");
    await page.getByRole("link", { name: "Open and run Wörter" }).click();
    await kernelIsReady(page);
    await execute(page, "notebook:run-all-cells");
    await page.locator(".nerode-live svg[role=img]").waitFor();
    expect(server.log.reduce((sum, { bytes }) => sum + bytes, 0)).toBeLessThan(4e6);
  });

  test("a notebook can be read at once, live", async () => {
    const reader = await context.newPage();
    await reader.goto(server.url);
    await reader.getByRole("link", { name: /^Read From regular expressions/ }).click();
    await button(reader, "Next step").first().click();
    await expectText(reader.locator(".nerode-counter").first(), "Step 1 of");
    await reader.close();
  });

  test("cells give what they give under Node", async () => {
    const outputs = await outputsIn(page, "week 1/", Object.values(CELLS));
    for (const [index, [name, code]] of Object.entries(CELLS).entries()) {
      const { failure, events } = await node.run(code);
      expect(failure !== undefined).toBe(/error|slip|bad|traceback|missing/.test(name));
      const printed = events.flatMap((event) => event.text ?? []).join("");
      const expected = [
        ...(printed ? [{ name: "stdout", text: printed }] : []),
        ...events.flatMap(({ data }) => (data ? { data } : [])),
        ...(failure
          ? [
              {
                traceback: `\x1b[1;31m${failure.name}\x1b[0m: ${failure.message}`
                  .split("\n")
                  .concat(failure.details),
              },
            ]
          : []),
      ];
      expect([name, outputs[index]]).toEqual(
        JSON.parse(JSON.stringify([name, expected]).replace(node.folder, "/drive/week 1")),
      );
    }
  });

  test.each(SAMPLE_NAMES)("%s gives its saved outputs", async (name) => {
    const cells = readNotebook(join(SAMPLES, name)).cells.filter(
      (cell) => cell.cell_type === "code",
    );
    const outputs = await outputsIn(
      page,
      "",
      cells.map(({ source }) => source),
    );
    cells.forEach(({ source, outputs: saved = [] }, index) => {
      const expected = saved.map(({ name, text, traceback, data }: any) =>
        data ? { data } : traceback ? { traceback } : { name, text },
      );
      const shown = JSON.stringify(outputs[index]);
      if (!shown.includes("threads ran one after another"))
        return expect([source, outputs[index]]).toEqual([source, expected]);
      if (source.includes("compareRuns")) return;
      const texts = (all) =>
        all.map(({ data, text }) =>
          (data?.["text/plain"] ?? text).replace(/\s*In the browser the threads.*/g, ""),
        );
      expect(texts(outputs[index])).toEqual(texts(expected));
    });
  });

  test.each([
    ["G.firstF", "firstFollow"],
    ['load("w', "wide.txt"],
    ["%%regex plus=", "union"],
  ])("completion after %s offers %s", async (code, expected) => {
    await run(page, "const G = grammar`S -> a`; G");
    const { matches } = await page.evaluate(async (code) => {
      const { kernel } = (window as any).jupyterapp.shell.currentWidget.sessionContext.session;
      return (await kernel.requestComplete({ code, cursor_pos: code.length })).content;
    }, code);
    expect(matches).toContain(expected);
  });

  test.each([
    ["a loop that catches everything", "while (true) try { for (;;); } catch {}"],
    [
      "a recursion",
      "const fib = (n: number): number => n < 2 ? n : fib(n - 1) + fib(n - 2); fib(99)",
    ],
    ["an imported loop", 'import { spin } from "./tools"; spin()'],
    [
      "the library",
      "configure({ limits: { steps: 1e12 } }); turing`-> p -- _ / a, R --> q\nq -- _ / a, L --> r\nr -- a / a, L --> r\nr -- _ / a, R --> s\ns -- a / a, R --> s\ns -- _ / a, L --> r`.accepts('')",
    ],
    ["a wait", "await new Promise(() => {})"],
  ])("an interrupt stops %s, and keeps the variables", async (_, code) => {
    const cell = await onlyCell(
      page,
      `console.log("started"); ${code}`.replace(/^(console.*?;) (import.*?;)/, "$2 $1"),
    );
    void execute(page, "notebook:run-cell");
    await expectText(cell.locator(".jp-OutputArea"), "started");
    await execute(page, "notebook:interrupt-kernel");
    await expectText(cell.locator(".jp-OutputArea"), "Your variables are kept");
    await expectText(await run(page, "G.firstFollow()"), "First");
  });

  test("a second interrupt ends a cell that the first could not reach", async () => {
    const cell = await onlyCell(page, 'console.log("started"); (0, eval)("for (;;);")');
    void execute(page, "notebook:run-cell");
    await expectText(cell.locator(".jp-OutputArea"), "started");
    await execute(page, "notebook:interrupt-kernel");
    await expectText(cell.locator(".jp-OutputArea"), "Interrupt again");
    await execute(page, "notebook:interrupt-kernel");
    await expectText(cell.locator(".jp-OutputArea"), "variables are lost");
  });

  test("a machine is drawn, and a quiz is marked", async () => {
    await onlyCell(page, "");
    await chooseFromMenu(page, "Nerode", "Draw an Automaton");
    await page.getByRole("application").waitFor();
    for (const key of ["n", "a"]) await page.keyboard.press(key);
    await button(page, "Done").click();
    await expectText(activeCell(page).locator(".jp-OutputArea"), "1 state");
    const quiz = await run(page, "grammar`S -> a`.ll().quiz()");
    await quiz.getByRole("textbox", { name: "S, a" }).fill("S->a");
    await expectText(quiz.getByRole("status").last(), "The whole table is right");
  });

  test("the menu exports a PDF, and only then loads the typesetter", async () => {
    await run(page, "const mine = grammar`Ärger -> a Ärger | ε`; mine.firstFollow()");
    expect(server.log.filter(({ path }) => /exporter|packed/.test(path))).toEqual([]);
    for (const [item, expected] of [
      ["Export to PDF with Nerode", /Ärger[^]*First\s+\{a, ε\}/],
      ["Export to Live HTML", /nerode-data/],
    ] as const) {
      const download = page.waitForEvent("download");
      await chooseFromMenu(page, "Nerode", item);
      const bytes = readFileSync(await (await download).path());
      expect(item.includes("PDF") ? poppler("pdftotext", bytes) : String(bytes)).toMatch(expected);
    }
  });

  test("a student's work outlasts a reload and an update, which is offered beside it", async () => {
    const work = 'save(grammar`S -> mine`, "mine.txt"); load("mine.txt")';
    await run(page, work);
    await isSaved();
    await reload();
    expect(await activeSource(page)).toBe(work);
    expect(await page.getByText("newer version").count()).toBe(0);

    rmSync(course, { recursive: true });
    writeFiles(course, { [SHEET]: sheet("Second task.") });
    await buildSite(course, site);
    await reload();
    expect(await activeSource(page)).toBe(work);
    await expectText(await run(page, 'load("mine.txt")'), "mine");
    const download = page.waitForEvent("download");
    await page.locator(".jp-NotebookPanel-toolbar").getByText("Download").click();
    expect(readFileSync(await (await download).path(), "utf8")).toContain("mine.txt");
    await page.getByRole("button", { name: "Open it beside mine" }).click();
    await eventually(async () =>
      expect(
        await page.locator(".jp-RenderedMarkdown").filter({ hasText: "Second task." }).count(),
      ).toBe(1),
    );
    expect(await page.locator(".jp-Notebook").first().textContent()).toContain("mine.txt");
  });

  test("no other host was asked for anything", () => {
    expect(foreign.filter((url) => /^(https?|wss?):/.test(url))).toEqual([]);
  });

  describeWith("firefox-esr")("in Firefox", () => {
    test("a sheet runs, an error has its place, and an interrupt keeps the variables", async () => {
      const { launch } = require("puppeteer-core");
      const firefox = await launch({ browser: "firefox", executablePath: tool("firefox-esr") });
      try {
        const tab = await firefox.newPage();
        await tab.goto(`${server.url}app/lab/index.html?path=${encodeURIComponent(SHEET)}`);
        await tab.waitForFunction(
          'window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status === "idle"',
          { timeout: 90_000 },
        );
        await tab.evaluate('jupyterapp.commands.execute("notebook:run-all-cells").then(() => 0)');
        await tab.waitForSelector(".nerode-live svg[role=img]");
        const printed = await tab.evaluate(`(async () => {
          const { kernel } = jupyterapp.shell.currentWidget.sessionContext.session;
          const texts = [];
          for (const code of ["1;\\nthrow new Error('no')", "console.log('go'); for (;;);", "save(N, 'n.txt'); load('n.txt').accepts('ab')"]) {
            const future = kernel.requestExecute({ code });
            future.onIOPub = ({ content }) => {
              if (content.text) kernel.interrupt();
              texts.push(content.traceback?.join(" ") ?? content.data?.["text/plain"] ?? "");
            };
            await future.done;
          }
          return texts.join(" ");
        })()`);
        expect(printed).toMatch(/at line 2: throw.*variables are kept.*true/);
      } finally {
        await firefox.close();
      }
    });
  });
});
