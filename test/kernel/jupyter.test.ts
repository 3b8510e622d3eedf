import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  addressOf,
  jupyterWithNerode,
  NERODE,
  privateJupyter,
  stopServer,
  writeFiles,
} from "../support/lab";
import { notebookText } from "../support/notebooks";
import { scratchFolder } from "../support/session";
import { describeWith, tool } from "../support/tools";

describeWith("jupyter-nbconvert", "jupyter-lab")("with a real Jupyter", () => {
  const folder = scratchFolder();
  let env: NodeJS.ProcessEnv;
  beforeAll(() => void (env = jupyterWithNerode(folder)));

  function succeed(program: string, ...args: string[]): string {
    const { status, stdout, stderr } = spawnSync(program, args, {
      cwd: folder,
      env,
      encoding: "utf8",
    });
    if (status !== 0) throw new Error(stdout + stderr);
    return stdout + stderr;
  }
  const python = (...args: string[]) =>
    succeed(join(dirname(tool("jupyter-nbconvert")), "python"), "-B", ...args);
  const protocol = (suite: string) => python(join(__dirname, "protocol.py"), suite);

  test.each(["Conformance", "Messaging"])("%s", (suite) => {
    expect(protocol(suite)).toMatch(/^Ran [1-9][^]*^OK/m);
  });

  test("the library works in stock tslab", () => {
    const argv = [
      process.execPath,
      require.resolve("tslab/bin/tslab"),
      "kernel",
      "--config-path",
      "{connection_file}",
    ];
    writeFiles(folder, {
      "data/kernels/tslab/kernel.json": JSON.stringify({
        argv,
        display_name: "tslab",
        language: "typescript",
      }),
    });
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(join(__dirname, "..", ".."), join(folder, "node_modules", "nerode"), "junction");
    expect(protocol("StockTslab")).toMatch(/^Ran 1[^]*^OK/m);
  });

  test("nbconvert runs a notebook to HTML", () => {
    writeFiles(folder, {
      "a.ipynb": notebookText("%%automaton N\n->() Origin -> a Origin", "6 * 7 + 1000"),
    });
    succeed(tool("jupyter-nbconvert"), "--execute", "--to", "html", "a.ipynb");
    expect(readFileSync(join(folder, "a.html"), "utf8")).toMatch(/<svg[^]*Origin[^]*1042/);
  });

  test("nbformat finds what nerode run wrote valid, and would write the same bytes", () => {
    const cells = ["%%automaton\n->() ä -> 😀 ä", 'console.log("a\\rb\\r\\nc\\u2028d"); ""', ""];
    const text = notebookText(...cells, { source: "throw 1", tags: ["raises-exception"] });
    writeFiles(folder, { "b.ipynb": text.replace('"kernelspec"', '"keys":{"9":[],"10":{}},$&') });
    succeed(process.execPath, NERODE, "run", "b.ipynb");
    python(
      "-c",
      "import nbformat as f; n = f.read('b.ipynb', 4); f.validate(n); f.write(n, 'c.ipynb')",
    );
    const [ours, theirs] = ["b", "c"].map((name) =>
      readFileSync(join(folder, `${name}.ipynb`), "utf8"),
    );
    expect(ours).toBe(theirs.replaceAll("\r\n", "\n"));
  });

  test("nerode lab serves the kernel and the extension on loopback, behind a token, and aborts cells", async () => {
    const home = join(folder, "lab");
    writeFiles(home, { "course/token.py": "raise SystemExit('imported')" });
    const server = spawn(process.execPath, [NERODE, "lab", ".", "--no-browser", "--port", "0"], {
      cwd: join(home, "course"),
      env: {
        ...privateJupyter(home),
        PATH: dirname(tool("jupyter-lab")),
        NERODE_CACHE: join(home, "cache"),
      },
    });
    try {
      const { origin, search } = await addressOf(server);
      const get = async (path: string) => (await fetch(origin + path + search)).text();
      expect((await fetch(`${origin}/api/kernelspecs`)).status).toBe(403);
      expect(JSON.parse(await get("/api/kernelspecs")).default).toBe("nerode");
      expect(await get("/lab")).toContain("nerode-jupyterlab");
      expect(await get("/api/contents")).toContain("token.py");
      env.NERODE_SERVER = origin + search;
      expect(protocol("ThroughServer")).toMatch(/^Ran 1[^]*^OK/m);
    } finally {
      await stopServer(server);
    }
  });
});
