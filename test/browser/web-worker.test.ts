import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import type { Browser, Page } from "playwright-core";
import { exportNotebook } from "../../kernel/export/export-notebook";
import { launchChromium, writeFiles } from "../support/lab";
import { testSession } from "../support/session";
import { describeWith } from "../support/tools";

const root = join(__dirname, "..", "..");

/** The files below a folder whose names match, in base 64 and by their path in the worker. */
function mounted(at: string, folder: string, pattern: RegExp): [string, string][] {
  return (readdirSync(folder, { recursive: true }) as string[])
    .filter((name) => pattern.test(name))
    .map((name) => [
      `${at}/${name}`.replaceAll("\\", "/"),
      readFileSync(join(folder, name), "base64"),
    ]);
}

const folderOf = (name: string) => dirname(require.resolve(name));

const CELLS = {
  "a typed cell": "const G: Grammar = grammar`S -> a S b | ε`; display(G); G.firstFollow()",
  "a magic with an option": "%%regex R plus=union\n(a+b)*abb",
  "a diagram": "const D = R.toAutomaton().toDfa().minimize(); D",
  "a type error": 'const size: string = G.accepts("ab");',
  "advice on a slip": 'G.lr("SLR")',
  "bad notation": "%%grammar\nS -> a B\na B -> B a",
  "a traceback": 'function fail() {\n  throw new Error("no");\n}\nfail()',
  "a local import": 'import { twice } from "./tools"; G.accepts(await twice("a") + "bb")',
  "save and load": 'save(D, "d.jff"); save(G, "g.txt"); [load("d.jff"), load("g.txt")]',
  "a file in UTF-16": 'load("wide.txt")',
  "a missing file": 'load("d")',
};

const FILES = {
  "tools.ts": "export const twice = async (word: string) => word + word;",
  "wide.txt": Buffer.from("\ufeffS -> a S | ε", "utf16le"),
  "dot.svg": '<svg width="9" height="9"><circle r="4"/></svg>',
  "sheet.ipynb": JSON.stringify({
    nbformat: 4,
    cells: [
      { cell_type: "markdown", source: "# Wörter\n$a^n b^n$ ![a dot](dot.svg) ![](none.png)" },
      { cell_type: "code", source: CELLS["a magic with an option"] },
      { cell_type: "code", source: "R.toAutomaton().toDfa().explain()" },
    ],
  }),
};

describeWith("chromium")("in a Web Worker, with nothing of Node", () => {
  const node = testSession();
  let browser: Browser;
  let page: Page;

  async function inWorker(...message: unknown[]): Promise<any> {
    const { value, error } = await page.evaluate<any, unknown>(
      (message) =>
        new Promise((resolve) => {
          const { worker } = window as any;
          worker.onmessage = ({ data }: MessageEvent) => resolve(data);
          worker.onerror = (event: ErrorEvent) => resolve({ error: event.message });
          worker.postMessage(message);
        }),
      message,
    );
    if (error) throw new Error(error);
    return value;
  }

  beforeAll(async () => {
    const [bundle] = buildSync({
      entryPoints: [join(__dirname, "worker", "main.ts")],
      bundle: true,
      platform: "browser",
      write: false,
    }).outputFiles;
    browser = await launchChromium();
    page = await browser.newPage();
    // Every request is answered here. On localhost a page may use crypto.subtle.
    await page.route("**", (route) => route.fulfill({ contentType: "text/html", body: "" }));
    await page.goto("http://localhost/");
    await page.evaluate((script) => {
      Object.assign(window, { worker: new Worker(URL.createObjectURL(new Blob([script]))) });
    }, bundle.text);
    writeFiles(node.folder, FILES);
    const disk = [
      ...mounted(node.folder, node.folder, /./),
      ...mounted("/nerode", join(root, "dist"), /\.d\.ts$/),
      ...mounted("/typescript", folderOf("@tslab/typescript-for-tslab"), /^lib\.(es|deco).*\.ts$/),
      ...mounted("/tslab/dist", folderOf("tslab"), /^converter\.js$/),
      ...mounted("/katex", folderOf("katex"), /min\.css$|woff2$/),
      ...mounted("/extension", join(root, "extension", "build"), /^standalone\./),
    ];
    await inWorker("start", Object.fromEntries(disk), node.folder);
  });
  afterAll(() => browser?.close());

  test("no global stands in for Node's", async () => {
    expect(
      await inWorker("globals", "process", "Buffer", "require", "global", "postMessage"),
    ).toEqual(["postMessage"]);
  });

  test.each(Object.entries(CELLS))("%s gives what it gives under Node", async (name, code) => {
    const { failure, events, count } = await node.run(code);
    expect(failure !== undefined).toBe(/error|slip|bad|traceback|missing/.test(name));
    expect(await inWorker("run", code, count)).toEqual({ failure, events });
  });

  test("the saved files are the same", async () => {
    for (const name of ["d.jff", "g.txt"]) {
      expect(await inWorker("read", name)).toBe(readFileSync(join(node.folder, name), "utf8"));
    }
  });

  test.each([
    ["complete", "G.firstF", "firstFollow"],
    ["complete", 'load("w', "wide.txt"],
    ["complete", "%%regex plus=", "union"],
    ["inspect", "D.minimize", "minimize"],
  ] as const)("%s after %s is the same", async (kind, code, expected) => {
    const answer = await inWorker("assist", { kind, code, at: code.length });
    expect(JSON.stringify(answer)).toContain(expected);
    expect(answer).toEqual(await node.session()[kind](code, code.length));
  });

  test("a notebook is run and exported to the same page", async () => {
    const path = join(node.folder, "sheet.ipynb");
    const { bytes, warnings } = await exportNotebook(path, { to: "html" });
    const html = Buffer.from(bytes).toString();
    expect(html).toMatch(/sha256-[^]*font\/woff2[^]*data:image\/svg[^]*class="nerode-data"/);
    expect(await inWorker("export", "sheet.ipynb", "html")).toEqual({ html, warnings });
  });

  test("what the platform lacks is an error that names another way", async () => {
    const { failure } = await inWorker("run", 'D.run("ab", { method: "threads" })', 99);
    expect(failure.message).toMatch(/cannot run threads. Use \{ method: "state-sets" \}/);
    await expect(inWorker("export", "sheet.ipynb", "pdf")).rejects.toThrow(/cannot typeset.*HTML/);
  });
});
