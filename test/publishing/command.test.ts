import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { NERODE } from "../support/lab";
import { describeWith } from "../support/tools";
import { code, folder, htmlOf, markdown, pdfOf, poppler, save, showing, stream } from "./notebooks";

/** With an empty PATH, there is no TeX, browser or Python to be found. */
function nerodeExport(...args: string[]) {
  const options = { cwd: folder, encoding: "utf8", env: { ...process.env, PATH: "" } } as const;
  return spawnSync(process.execPath, [NERODE, "export", ...args], options);
}

describeWith("pdftotext")("nerode export", () => {
  test("runs the notebook, writes the PDF beside it, and leaves the notebook as it is", () => {
    const path = save([code("%%automaton N\n->() S -> a S"), code("6 * 7", [stream("stale")])]);
    const before = readFileSync(path, "utf8");
    const { status, stdout, stderr } = nerodeExport("notes.ipynb");
    expect([status, stdout]).toEqual([0, "Wrote notes.pdf\n"]);
    expect(stderr).toMatch(/running the code, \d of 2 cells/);
    const text = poppler("pdftotext", readFileSync(join(folder, "notes.pdf")));
    expect(text).toMatch(/1 state[^]*42/);
    expect(text).not.toContain("stale");
    expect(readFileSync(path, "utf8")).toBe(before);
  });

  test("shows an image that a cell writes, though the outputs are as saved", () => {
    const svg = '<svg width="90" height="20"><text y="15">fresh</text></svg>';
    writeFileSync(join(folder, "made.svg"), svg.replace("fresh", "stale"));
    const source = `import { writeFileSync } from "fs";\nwriteFileSync("made.svg", '${svg}');`;
    nerodeExport(save([code(source), markdown("![](made.svg)")]), "--no-code");
    expect(poppler("pdftotext", readFileSync(join(folder, "notes.pdf")))).toMatch(/^fresh/);
  });

  test("stops at a failing cell, and keeps the earlier file", () => {
    save([markdown("text"), code('throw new Error("no luck")')], {}, "bad.ipynb");
    writeFileSync(join(folder, "bad.pdf"), "earlier");
    const { status, stderr } = nerodeExport("bad.ipynb");
    expect(status).toBe(1);
    expect(stderr).toMatch(/bad\.ipynb: cell 2 failed.*no luck/);
    expect(readFileSync(join(folder, "bad.pdf"), "utf8")).toBe("earlier");
  });

  test("--timeout fails a cell that does not end", () => {
    save([code("for (;;);")], {}, "endless.ipynb");
    const { status, stderr } = nerodeExport("endless.ipynb", "--timeout", "0.5");
    expect([status, stderr]).toEqual([1, expect.stringContaining("cell 1 failed: Timeout")]);
    expect(existsSync(join(folder, "endless.pdf"))).toBe(false);
  });

  test("prints half of a surrogate pair as U+FFFD, also in the data of a live output", async () => {
    const cells = [markdown("a\ud83d"), showing([{ kind: "code", code: "b\ud83d" }])];
    const { html } = await htmlOf(cells);
    expect(html).toMatch(/a\ufffd[^]*b\ufffd[^]*"code":"b\ufffd"/);
    expect((await pdfOf(cells)).dense).toMatch(/^a\ufffdb\ufffd/);
  });

  test("exports several notebooks into a folder, going on after one that is missing", () => {
    save([code("process.exit(1)"), markdown("$\\oops$")], {}, "a.ipynb");
    const { status, stderr } = nerodeExport(
      "none.ipynb",
      "a.ipynb",
      "--no-execute",
      "--to",
      "html",
      "-o",
      "site",
    );
    expect(status).toBe(1);
    expect(stderr).toMatch(/no such file[^]*a\.ipynb: warning: cell 2/);
    expect(readdirSync(join(folder, "site"))).toEqual(["a.html"]);
  });

  test("takes the format from the name of the file", () => {
    expect(nerodeExport(save([]), "--no-execute", "-o", "new/page.html").status).toBe(0);
    expect(readFileSync(join(folder, "new", "page.html"), "utf8")).toMatch(/^<!doctype html>/);
  });

  test.each([
    [["notes.ipynb", "-o", "notes.ipynb"], /must end in \.pdf/],
    [["notes.ipynb", "--timeout", "0"], /above 0/],
    [["notes.ipynb", "a.ipynb", "-o", "both.pdf"], /give -o a folder/],
    [["x/a.ipynb", "y/a.ipynb", "-o", "both"], /would be overwritten/],
  ])("refuses %j", (args, message) => {
    const { status, stderr } = nerodeExport(...args);
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
    expect(existsSync(join(folder, "both"))).toBe(false);
  });
});
