import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { zipSync } from "fflate";
import { automaton, random, save } from "../../kernel";
import { NERODE } from "../support/lab";
import { scratchFolder } from "../support/session";

const MASTER = join(__dirname, "../../notebooks/sheet-master.ipynb");
const folder = scratchFolder();
const read = (path: string) => readFileSync(join(folder, path), "utf8");
const nerode = (...words: string[]) =>
  spawnSync(process.execPath, [NERODE, ...words], { cwd: folder, encoding: "utf8" });
const notebook = (...cells: (string | object)[]) =>
  JSON.stringify({
    nbformat: 4,
    cells: cells.map((cell) => ({
      cell_type: "code",
      ...(typeof cell === "string" ? { source: cell } : cell),
    })),
  });
const solution = (source: string) => ({ source, metadata: { tags: ["solution"] } });
const gradesIn = (out: string) =>
  Object.fromEntries(
    read(`${out}/grades.csv`)
      .trim()
      .split("\n")
      .map((line) => [line.split(",")[0], line.split(",").slice(1).join()]),
  );
function write(files: Record<string, string | Uint8Array>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

const RIGHT = "-> e -> a o | b d\no -> a e | b o\n() d -> a o | b d";
const ALL = "%%automaton A\n->() p -> a p | b p";

test("a sheet has no reference, nor anything that was computed from one", () => {
  write({
    "secret.ipynb": notebook(
      solution("%%regex R plus=union\nsecret*"),
      "const [D] = [R.toAutomaton()]; 1",
      "console.log(String(D))",
      'const other = regex`hidden`; task("R", (answer) => check(answer, R))',
      "other",
      "6 * 7",
    ),
  });
  expect(nerode("assign", "secret.ipynb", "-o", "sheet.ipynb").status).toBe(0);
  expect(read("sheet.ipynb")).not.toMatch(/secret|hidden|task/);
  const { cells } = JSON.parse(read("sheet.ipynb"));
  expect(cells[0].source).toEqual(["%%regex R plus=union\n"]);
  expect(cells.map(({ outputs }) => outputs.length)).toEqual([0, 0, 0, 0, 1]);
  expect(nerode("assign", "secret.ipynb", "-o", "secret.ipynb").stderr).toContain(
    "would replace the master",
  );
});

test("a solution that fails its own task is refused", () => {
  write({
    "bad.ipynb": notebook(
      solution("%%regex R\na"),
      'task("R", (answer) => check(answer, regex`b`))',
    ),
  });
  expect(nerode("assign", "bad.ipynb", "-o", "none.ipynb").stderr).toContain("fails its own check");
  expect(existsSync(join(folder, "none.ipynb"))).toBe(false);
});

test("a practice sheet checks an answer with hints", () => {
  nerode("assign", MASTER, "-o", "practice.ipynb", "--practice");
  const sheet = JSON.parse(read("practice.ipynb"));
  const cells = sheet.cells.slice(0, 4);
  cells[2].source = `%%automaton A\n${RIGHT.replace("b o", "b d")}`;
  write({ "practice.ipynb": JSON.stringify({ ...sheet, cells }) });
  expect(nerode("run", "practice.ipynb").status).toBe(0);
  expect(
    JSON.parse(read("practice.ipynb")).cells[3].outputs[0].data["text/plain"].join(""),
  ).toContain("Look at o.");
});

describe("a class", () => {
  beforeAll(() => {
    write({
      "class/moved.ipynb": notebook(
        "%%grammar G\nS -> a S b | B\nB -> b B | ε",
        "%%automaton A\n",
        `%%automaton A\n${RIGHT}`,
        "%%automaton A\n",
      ),
      "class/tagged.ipynb": notebook(
        `const A = automaton\`${RIGHT}\`;`,
        "const sets = `First(L) = {(, x}`",
      ),
      "class/renamed.ipynb": notebook({
        source: `%%automaton Mine\n${RIGHT}`,
        metadata: { nerode: { answer: "A" } },
      }),
      "class/=1+<b>.ipynb": notebook(ALL),
      "class/same.ipynb": notebook("%%automaton A\n->() p -> a q | b p\n() q -> a p | b q"),
      "class/torn.ipynb": notebook(ALL).slice(0, 40),
      "class/huge.ipynb": new Uint8Array(21 * 2 ** 20),
      "class/other kind.ipynb": notebook("%%regex A\n(b|ab*a)*b"),
      "class/code.ipynb": notebook(
        'const A = automaton(require("fs").writeFileSync("ran", "") ?? "")',
      ),
      "class/files/g.txt": "S -> (",
      "class/zipped.zip": zipSync({ "work/A.txt": Buffer.from(RIGHT) }),
    });
    save(automaton(RIGHT), join(folder, "class/files/A.jff"));
    expect(nerode("grade", MASTER, "class", "-o", "out").stdout).toContain("Marked 11 hand-ins");
  }, 120_000);

  test("gets its points", () => {
    expect(gradesIn("out")).toEqual({
      name: "A,R,G,sets,total",
      moved: "3,0,3,0,6",
      tagged: "3,0,0,0.5,3.5",
      ...Object.fromEntries(["renamed", "files", "zipped"].map((name) => [name, "3,0,0,0,3"])),
      ...Object.fromEntries(
        ["'=1+<b>", "same", "torn", "huge", "other kind", "code"].map((name) => [
          name,
          "0,0,0,0,0",
        ]),
      ),
    });
    expect(JSON.parse(read("out/gradescope/moved/results.json")).score).toBe(6);
  });

  test.each([
    ["torn", "ends too early"],
    ["huge", "larger than 20 MB"],
    ["other kind", "asks for the notation automaton"],
    ["code", "only with --run-code"],
    ["moved", "no proof"],
    ["renamed", "is named Mine"],
  ])("is told the reason: %s", (name, reason) => {
    expect(read(`out/feedback/${name}.html`)).toContain(reason);
  });

  test("is summed up with equal wrong answers in a group, and names as text", () => {
    expect(read("out/summary.html")).toMatch(/2 × Wrong.*=1\+&lt;b&gt;<\/a>, <a[^>]*>same</s);
    expect(read("out/summary.html")).not.toContain("<b>");
  });
});

test("code runs apart, within its limits, and an endless hand-in stops no other", () => {
  const byCode = (...before: string[]) => notebook(...before, 'const R = regex("a" + "*")');
  write({
    "star.ipynb": notebook(
      solution("%%regex R\na*"),
      'task("R", (answer) => { while (answer.accepts("b")); return check(answer, R); })',
    ),
    "coded.zip": zipSync({
      "all/endless.ipynb": Buffer.from(byCode("while (true);")),
      "all/slow check.ipynb": Buffer.from(notebook("%%regex R\nb")),
      "all/works.ipynb": Buffer.from(byCode()),
      "all/writes.ipynb": Buffer.from(
        notebook(
          `const R = regex((require("fs").writeFileSync(${JSON.stringify(join(folder, "written"))}, ""), "a*"))`,
        ),
      ),
      "all/x reads.ipynb": Buffer.from(
        notebook(
          `const R = regex((require("fs").readFileSync(${JSON.stringify(join(folder, "star.ipynb"))}), "a*"))`,
        ),
      ),
    }),
  });
  nerode("grade", "star.ipynb", "coded.zip", "-o", "coded", "--run-code", "--timeout", "10");
  expect(gradesIn("coded")).toMatchObject({
    endless: "0,0",
    "slow check": "0,0",
    works: "1,1",
    writes: "0,0",
    "x reads": "0,0",
  });
  for (const name of ["endless", "slow check"])
    expect(read(`coded/feedback/${name}.html`)).toContain("stopped after 10 s");
  for (const name of ["writes", "x reads"])
    expect(read(`coded/feedback/${name}.html`)).toContain("restricted");
  expect(existsSync(join(folder, "written"))).toBe(false);
}, 180_000);

test("each student gets a variant, and is marked against it", () => {
  const answerOf = (student: string) => {
    random.variant(student);
    return `%%regex R\n${random.automaton({ seed: 1 }).toRegex()}`;
  };
  write({
    "list.txt": "Ann\nAnn Lee\n",
    "varied.ipynb": notebook(
      "const N = random.automaton({ seed: 1 }); String(N)",
      solution("const R = N.toRegex()"),
      'task("R", (answer) => check(answer, N))',
    ),
    "varied/ann_lee-1.ipynb": notebook(answerOf("Ann Lee")),
    "varied/ann.ipynb": notebook(answerOf("Ann Lee")),
    "varied/ann 2.ipynb": notebook(answerOf("Ann")),
    "varied/bob.ipynb": notebook(answerOf("Ann")),
  });
  nerode("assign", "varied.ipynb", "-o", "sheets", "--students", "list.txt");
  const [ann, lee] = ["Ann", "Ann Lee"].map(
    (name) => JSON.parse(read(`sheets/${name}.ipynb`)).cells,
  );
  expect(ann[1].outputs).not.toEqual(lee[1].outputs);
  expect(ann[2].source).toEqual(["%%regex R\n"]);
  nerode("grade", "varied.ipynb", "varied", "-o", "marks", "--students", "list.txt");
  expect(gradesIn("marks")).toMatchObject({
    "ann_lee-1": "1,1",
    "ann 2": "1,1",
    ann: expect.stringMatching(/^0/),
    bob: "0,0",
  });
}, 120_000);
