import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { contentOf } from "../../kernel/site/content";
import { code, data, markdown, stream } from "../publishing/notebooks";
import { NERODE, writeFiles } from "../support/lab";
import { describeWith } from "../support/tools";
import { buildSite } from "./host";

const home = mkdtempSync(join(tmpdir(), "nerode content "));
afterAll(() => rmSync(home, { recursive: true, force: true }));

const notebook = (...cells: object[]) =>
  JSON.stringify({ cells, metadata: {}, nbformat: 4, nbformat_minor: 4 });
const solution = { tags: ["solution"] };
const course = join(home, "course");
writeFiles(course, {
  "sheet.ipynb": notebook(
    markdown(
      "# Sheet\n\nKEPT1 ![](shown.svg) [slides](talk.pdf)\n\n:::{solution}\nSECRET[^1] ![](attachment:a.png)\n:::\n\n[^1]: SECRET",
      {
        attachments: { "a.png": { "image/png": "SECRET" } },
      },
    ),
    markdown("KEPT2 <details><summary>Solution</summary>SECRET</details> <!-- SECRET -->"),
    code('const reference = load("three.jff"); // SECRET', [stream("SECRET")], solution),
    code("check(mine, reference) // KEPT3", [stream("SECRET")]),
    code("let a; // KEPT4\n// BEGIN SOLUTION\na = 'SECRET';\n// END SOLUTION"),
    code('task("A", (answer) => answer === "SECRET")'),
    code("x", [
      data({ "text/html": 'KEPT5<p class="solution">SECRET</p>', "text/plain": "SECRET" }),
    ]),
    markdown("SECRET", { metadata: { slideshow: { slide_type: "notes" } } }),
  ),
  "tools.ts":
    "export const a = 'KEPT6';\n// BEGIN SOLUTION\nexport const b = 'SECRET';\n// END SOLUTION\n",
  "shown.svg":
    '<svg xmlns="http://www.w3.org/2000/svg"><text>KEPT7</text><text display="none">SECRET</text></svg>',
  "talk.pdf": "%PDF KEPT8",
  "three.jff": "SECRET",
  "sheet.pdf": "%PDF SECRET",
  "sheet-slides.html": "SECRET",
  "other.pdf": "%PDF SECRET",
  "solutions/one.txt": "SECRET",
  "sheet-solution.ipynb": notebook(markdown("SECRET")),
  ".ipynb_checkpoints/sheet-checkpoint.ipynb": notebook(markdown("SECRET")),
});
writeFiles(home, { "private.txt": "SECRET" });
symlinkSync(join(home, "private.txt"), join(course, "link.txt"));

test("with solutions, every visible file of the folder is published", () => {
  const { files } = contentOf(course, true, () => {});
  expect(files.size).toBe(10);
  expect([...files.keys()]).not.toContain("link.txt");
});

describeWith("python3")("nerode site", () => {
  test("--no-solutions holds for every file, also where a site with solutions stood", async () => {
    const site = join(home, "site");
    writeFiles(site, { ".nerode-site": "", "app/files/old.txt": "SECRET" });
    const warnings = await buildSite(course, site, "--no-solutions");
    const texts = (readdirSync(site, { recursive: true }) as string[])
      .filter(
        (name) =>
          !/^app.(build|extensions|nerode-)/.test(name) && statSync(join(site, name)).isFile(),
      )
      .map((name) => [name, readFileSync(join(site, name), "utf8")]);
    expect(texts.filter(([, text]) => text.includes("SECRET")).map(([name]) => name)).toEqual([]);
    const published = texts.filter(([name]) => name.startsWith("app/files")).join();
    for (let number = 1; number <= 8; number++) expect(published).toContain(`KEPT${number}`);
    for (const name of ["three.jff", "sheet.pdf", "other.pdf", "solutions/one.txt", "link.txt"]) {
      expect(warnings).toContain(`${name} is left out`);
    }
  }, 300_000);

  test.each([
    ["a folder of the user's", () => join(course, "solutions")],
    ["the course itself", () => course],
  ])("%s is never replaced", (_, output) => {
    const run = () =>
      execFileSync(process.execPath, [NERODE, "site", course, "-o", output()], { stdio: "pipe" });
    expect(run).toThrow(/Choose a new folder/);
    expect(readFileSync(join(course, "solutions/one.txt"), "utf8")).toBe("SECRET");
  });
});
