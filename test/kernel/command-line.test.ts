import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { readNotebook } from "../../kernel/notebook/read";
import { NERODE, privateJupyter, writeFiles } from "../support/lab";
import { notebookText } from "../support/notebooks";
import { scratchFolder } from "../support/session";

const folder = scratchFolder();

/** With an empty PATH, so that nothing here can lean on Python. */
function nerode(...args: string[]) {
  const env = { ...privateJupyter(folder), PATH: "" };
  const { status, stdout, stderr } = spawnSync(process.execPath, [NERODE, ...args], {
    cwd: folder,
    env,
    encoding: "utf8",
  });
  return { status, text: stdout + stderr };
}

const outputsOf = (name: string) =>
  readNotebook(join(folder, name)).cells.map((cell): any => cell.outputs);

describe("nerode run", () => {
  test("saves outputs in place, from the notebook's folder, and a second run changes nothing", () => {
    writeFiles(folder, {
      "week 1/two.ts": "export const two = 2;",
      "week 1/a.ipynb": notebookText(
        { type: "markdown", source: "# One" },
        'import { two } from "./two"; console.log(1); console.log(two); display(3); 4',
        { source: "grammar`a B -> c`", tags: ["raises-exception"] },
        { source: "for (;;);", tags: ["skip-execution"] },
        "%%automaton\n->() S -> a S",
      ),
    });
    expect(nerode("run", "week 1/a.ipynb")).toEqual({
      status: 0,
      text: "week 1/a.ipynb: ran 3 cells.\n",
    });
    expect(outputsOf("week 1/a.ipynb")).toMatchObject([
      undefined,
      [
        { text: "1\n2\n" },
        { output_type: "display_data" },
        { data: { "text/plain": "4" }, execution_count: 1 },
      ],
      [{ ename: "NotationError" }],
      [],
      [{ data: { "text/html": expect.stringContaining("<svg") }, execution_count: 3 }],
    ]);
    const written = () => statSync(join(folder, "week 1/a.ipynb")).mtimeMs;
    const first = written();
    expect(nerode("run", "week 1/a.ipynb").status).toBe(0);
    expect(written()).toBe(first);
  });

  test("stops a notebook at a failing cell, runs the next one afresh, and exits with 1", () => {
    writeFiles(folder, {
      "b.ipynb": notebookText(
        "const x = 1",
        '\nthrow new Error("no")',
        'require("fs").writeFileSync("ran", "")',
      ),
      "c.ipynb": notebookText("x"),
      "d.ipynb": notebookText("print(1)")
        .replace('"nerode"', '"python3"')
        .replace("typescript", "python"),
    });
    const { status, text } = nerode("run", "b.ipynb", "none.ipynb", "c.ipynb", "d.ipynb");
    expect(status).toBe(1);
    expect(text).toMatch(
      /b.ipynb: cell 2 failed: Error: no\n {2}at line 2[^]*no such file[^]*Cannot find name 'x'[^]*written in python/,
    );
    expect(outputsOf("b.ipynb")).toMatchObject([[], [{ evalue: "no" }], []]);
    expect(existsSync(join(folder, "ran"))).toBe(false);
  });

  test("--timeout fails a cell that does not end", () => {
    writeFiles(folder, { "e.ipynb": notebookText("for (;;);") });
    expect(nerode("run", "--timeout", "0.5", "e.ipynb")).toEqual({
      status: 1,
      text: expect.stringContaining("Timeout"),
    });
  });

  test("saves half of a surrogate pair as U+FFFD, and keeps what it does not own", () => {
    const kept = '"constructor":9007199254740993,"weight":1.0';
    writeFiles(folder, {
      "g.ipynb": notebookText('"😀"[0]')
        .replaceAll('"metadata":{', `$&${kept},`)
        .replaceAll(",}", "}"),
    });
    expect(nerode("run", "g.ipynb").status).toBe(0);
    expect(outputsOf("g.ipynb")).toMatchObject([[{ data: { "text/plain": "\ufffd" } }]]);
    const text = readFileSync(join(folder, "g.ipynb"), "utf8");
    expect(text.match(/"constructor": 9007199254740993,|"weight": 1\.0\n/g)).toHaveLength(4);
  });

  test("does not overwrite an edit that was saved meanwhile", () => {
    const edited = notebookText("2");
    writeFiles(folder, {
      "f.ipynb": notebookText(`require("fs").writeFileSync("f.ipynb", ${JSON.stringify(edited)})`),
    });
    expect(nerode("run", "f.ipynb").text).toContain("was changed while it ran");
    expect(readFileSync(join(folder, "f.ipynb"), "utf8")).toBe(edited);
  });
});

describe("install, doctor and uninstall", () => {
  test.each([
    [[], "data"],
    [["--prefix", "my prefix"], "my prefix/share/jupyter"],
  ])("with %j", (flags, data) => {
    const spec = join(folder, data, "kernels/nerode/kernel.json");
    const extension = join(folder, data, "labextensions/nerode-jupyterlab/package.json");
    expect(nerode("install", ...flags).status).toBe(0);
    const { argv } = JSON.parse(readFileSync(spec, "utf8"));
    expect(argv.slice(0, 2).every((path: string) => isAbsolute(path) && existsSync(path))).toBe(
      true,
    );
    expect(existsSync(extension)).toBe(true);
    expect(nerode("uninstall", ...flags).status).toBe(0);
    expect([spec, extension].filter(existsSync)).toEqual([]);
    expect(nerode("uninstall", ...flags).text).toContain("not installed");
  });

  test("doctor names a kernel whose Node is gone", () => {
    nerode("install");
    const argv = [join(folder, "old-node"), NERODE];
    writeFileSync(join(folder, "data/kernels/nerode/kernel.json"), JSON.stringify({ argv }));
    const { status, text } = nerode("doctor");
    expect(status).toBe(1);
    expect(text).toMatch(/ok +Cells run[^]*MISSING .*old-node. Run "nerode install"/);
  });

  test.each([
    [["install", "--user", "--prefix", "x"], "cannot be used with"],
    [["install", "--sys-prefix"], "No Python with Jupyter"],
    [["lab", "no such folder"], "There is no folder"],
    [["run"], "missing required argument"],
  ])("%j is refused", (args, cause) => {
    expect(nerode(...args)).toEqual({ status: 1, text: expect.stringContaining(cause) });
  });
});
