import fc from "fast-check";
import { automaton } from "../../kernel";
import type { View } from "../../kernel/view/model";
import { nonterminal, terminal } from "../../kernel/view/text";
import { describeWith } from "../support/tools";
import { code, data, markdown, pdfOf, PIXEL, poppler, showing, stream } from "./notebooks";
import { everyBlock, HOSTILE_NAMES, numberedTable } from "./sample-views";

function wordBoxes(pdf: Buffer, which: RegExp) {
  const words = poppler("pdftotext", pdf, "-bbox").matchAll(
    /xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)</g,
  );
  return [...words]
    .filter((match) => which.test(match[5]))
    .map(([, left, top, right, bottom, word]) => ({
      word,
      left: Number(left),
      right: Number(right),
      height: Number(bottom) - Number(top),
      middle: (Number(bottom) + Number(top)) / 2,
    }));
}

function expectOnPageAndLegible(pdf: Buffer, which: RegExp) {
  const boxes = wordBoxes(pdf, which);
  expect(boxes.length).toBeGreaterThan(0);
  expect(boxes.filter((box) => box.left < 55 || box.right > 540 || box.height < 5.5)).toEqual([]);
}

describeWith(
  "pdftotext",
  "pdfinfo",
  "pdfimages",
)("a PDF", () => {
  test("has the title, author, date, contents, page numbers and bookmarks", async () => {
    const metadata = { title: "3. Parsing", authors: [{ name: "Nerode" }], date: "Spring term" };
    const cells = [markdown(`## Top\n\n${"word\n\n".repeat(60)}## Bottom`)];
    const { bytes, pages } = await pdfOf(cells, { contents: true }, metadata);
    expect(pages[0]).toMatch(/^3\. Parsing\nNerode\nSpring term\nContents\nTop\W+1\nBottom\W+2/);
    expect(pages.map((page) => page.trim().split("\n").at(-1))).toEqual(["1", "2"]);
    expect(poppler("pdfinfo", bytes)).toMatch(/Title: +3\. Parsing\nAuthor: +Nerode[^]*\(A4\)/);
    expect(bytes.toString("latin1")).toMatch(/\/Outlines[^]*\/Title ?\(Bottom\)/);
  });

  test("takes a lone opening heading as its title, and the paper from the metadata", async () => {
    const { bytes } = await pdfOf(
      [markdown("# Sets\n## One")],
      {},
      { nerode: { paper: "Letter" } },
    );
    expect(poppler("pdfinfo", bytes)).toMatch(/Title: +Sets[^]*\(letter\)/);
    await expect(pdfOf([], {}, { nerode: { paper: "a3" } })).rejects.toThrow(/nerode\.paper.*"a4"/);
  });

  test("is the same each time, and holds no date", async () => {
    const cells = [markdown("$a^n$"), showing(everyBlock("x"))];
    const [first, second] = [await pdfOf(cells), await pdfOf(cells)];
    expect(first.bytes.equals(second.bytes)).toBe(true);
    expect(poppler("pdfinfo", first.bytes)).not.toMatch(/Date/);
  });

  test("sets Markdown, with accents, Greek and Cyrillic", async () => {
    const source = [
      "Gödel λόγος Привет ε • → ⊢ ∅ ⟨ ⟩ *a* `b$` \\$5 [site](https://example.org) [up](#Part-One)",
      "## Part One",
      "3. third\n4. fourth",
      "| x | $|w|$ |\n|--|--|\n| left | right |",
      "```python\nprint('$x$')\n```",
    ].join("\n\n");
    const { text, bytes, warnings } = await pdfOf([markdown(source)]);
    expect(text).toContain("Gödel λόγος Привет ε • → ⊢ ∅ ⟨ ⟩ a b$ $5 site up");
    expect(text).toMatch(/3\. third\n4\. fourth\nx \|w\|\nleft right\nprint\('\$x\$'\)/);
    expect(poppler("pdfinfo", bytes, "-url")).toContain("https://example.org");
    expect(warnings).toEqual([]);
  });

  // Poppler reads an array column by column.
  test.each([
    [String.raw`$$\begin{aligned} a &= b \\ c &\to d \end{aligned}$$`, "ac=b→d"],
    [String.raw`\begin{align} a &= b \\ c &= d \end{align}`, "ac=b=d"],
    [String.raw`\begin{eqnarray} a &=& b \end{eqnarray}`, "a=b"],
    [String.raw`$$\begin{cases} 0 & \text{if $n$ is even} \end{cases}$$`, "0ifniseven"],
    [String.raw`$$\begin{array}{|c|l|}\hline a & b \\ \hline c & d \\ \hline\end{array}$$`, "acbd"],
    [String.raw`$\newcommand{\N}[1]{\mathrm{Next}(#1)}$ and $\N{x}$`, "andNext(x)"],
    [String.raw`$\DeclareMathOperator{\fo}{Follow}$ $\fo(A)$`, "Follow(A)"],
    [String.raw`$p \not\equiv q \mid \{\$\}$`, "p≢q∣{$}"],
    [String.raw`$a_1 * b_1 * c$`, "a1∗b1∗c"],
    [String.raw`\\(a\\) \\[b\\]`, "ab"],
    ["> $$a\n> + b$$", "a+b"],
  ])("sets %s", async (source, expected) => {
    const { dense, warnings } = await pdfOf([markdown(source)]);
    expect(warnings).toEqual([]);
    expect(dense).toContain(expected);
  });

  test("sets whatever KaTeX's commands combine to", async () => {
    const tex = fc.letrec<{ tex: string }>((again) => ({
      tex: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(
          ...String.raw`x 1.5 , ; ( ] | " \# \& / \\ \, \! \to \sum \log \big( {} \not\preceq`.split(
            " ",
          ),
        ),
        fc
          .tuple(
            fc.constantFrom(
              ...String.raw`{A}{B} {A}_{B} {A}^{B} \frac{A}{B} \binom{A}{B} \sqrt[{A}]{B} \hat{A} \overline{A}
                \underbrace{A}_{B} \xrightarrow[{A}]{B} \stackrel{A}{B} \left({A}\right. \boxed{A} \mathbf{A}
                \mathrel{A} \operatorname{A} \textcolor{red}{A} \phantom{A} \cancel{A} \text{$A$}
                \begin{matrix}{A}&{B}\\{B}\end{matrix} \begin{aligned}&{A}\end{aligned}`.split(
                /\s+/,
              ),
            ),
            again("tex"),
            again("tex"),
          )
          .map(([form, a, b]) =>
            form.replace(/[AB]/g, (hole) => (hole === "A" ? `${a} ` : `${b} `)),
          ),
      ),
    })).tex;
    const cells = fc.sample(tex).map((formula) => markdown(`$$${formula}$$`));
    expect((await pdfOf(cells)).warnings).toEqual([]);
  });

  test("keeps a formula that cannot be set as source, and names its cell", async () => {
    const { text, warnings } = await pdfOf([markdown("fine"), markdown("$\\nosuch{x}$ $y$")]);
    expect(text).toContain("$\\nosuch{x}$ y");
    expect(warnings).toEqual([expect.stringMatching(/^cell 2: .*Undefined control sequence/)]);
  });

  test("prints every kind of output, or says that it cannot", async () => {
    const outputs = [
      stream("10%\r100%\n"),
      { output_type: "error", ename: "E", evalue: "", traceback: ["\x1b[31mBroken\x1b[0m"] },
      data({ "text/markdown": "**marked**", "text/plain": "unused" }),
      data({ "text/html": "<table><tr><td rowspan=2>a<td>b<tr><td>c</table>" }),
      data({ "text/latex": "\\alpha" }),
      data({ "image/png": PIXEL }),
      data({ "image/svg+xml": '<svg width="90" height="20"><text y="15">drawn</text></svg>' }),
      data({ "application/json": { key: 1 } }),
      data({ "application/x-widget": {}, "text/plain": "Slider" }),
      data({ "application/vnd.nerode.v1+json": { view: 7 }, "text/plain": "fallback" }),
      data({ "image/png": PIXEL.slice(0, 40) }),
    ];
    const { dense, bytes, warnings } = await pdfOf([code("", outputs)]);
    expect(dense).toBe('100%Brokenmarkedabcαdrawn{"key":1}Sliderfallback[image:unreadable]1');
    expect(poppler("pdfimages", bytes, "-list").trim().split("\n")).toHaveLength(3);
    expect(warnings).toEqual([
      expect.stringMatching(/^cell 1: Its output is an error/),
      expect.stringMatching(/^cell 1: .*application\/x-widget/),
      expect.stringMatching(/^cell 1: This saved output cannot be read/),
      expect.stringMatching(/^cell 1: An image is not shown/),
    ]);
  });

  test("names a letter that no font has", async () => {
    const { warnings } = await pdfOf([markdown("⨁"), markdown("\u{10fff0}")]);
    expect(warnings).toEqual([
      expect.stringMatching(/^cell 2: No font on this machine has \u{10fff0}\./u),
    ]);
  });

  test("numbers the captions of figures and of tables apart", async () => {
    const captioned = (cell: object, caption: string) => ({ ...cell, metadata: { caption } });
    const figure = code("", [data(automaton`->() S -> a S`.toMimeBundle())]);
    const cells = [figure, showing(numberedTable(1, 1)), figure].map((cell, n) =>
      captioned(cell, `No *${n}*`),
    );
    expect((await pdfOf(cells)).text).toMatch(
      /Figure 1\. No 0[^]*Table 1\. No 1[^]*Figure 2\. No 2/,
    );
  });

  test("repeats the head of a long table", async () => {
    const { pages } = await pdfOf([showing(numberedTable(2, 120))]);
    expect(pages.length).toBeGreaterThan(2);
    for (const page of pages) expect(page).toContain("h0 h1");
  });

  test.each([12, 16, 60])("fits a table of %i columns, losing no cell", async (columns) => {
    const { bytes, text } = await pdfOf([showing(numberedTable(columns, 3))]);
    expect(new Set(text.match(/c\d+r\d/g)).size).toBe(columns * 3);
    expect(text.match(/^c\d/gm)).toBeNull();
    expectOnPageAndLegible(bytes, /^c\d/);
  });

  test("breaks long words and lines rather than run off the page", async () => {
    const long = "x".repeat(400);
    const { bytes, dense } = await pdfOf([
      markdown(`${long}\n\n|a|\n|-|\n|${long}|`),
      code(long, [stream(long)]),
    ]);
    expect(dense.match(/x/g)).toHaveLength(1600);
    expectOnPageAndLegible(bytes, /x/);
  });

  test.each([8, 40])("fits a chain of %i states, with labels as text", async (length) => {
    const names = [...Array(length).keys()].map((index) => `st${index}`);
    const rows = names.map((name, index) => `${name} -> a ${names[index + 1] ?? name}`);
    const chain = automaton(`->() ${rows.join("\n")}`);
    const { bytes, text, warnings } = await pdfOf([code("", [data(chain.toMimeBundle())])]);
    expect(text.match(/st\d+/g)!.sort()).toEqual(names.sort());
    expect(warnings).toEqual([]);
    expectOnPageAndLegible(bytes, /^st\d/);
  });

  test("centres a label on its place, whatever its face", async () => {
    const labels = ["plain", terminal("typed"), nonterminal("slanted")];
    const nodes = labels.map((label, index) => ({ label, position: [index * 100, 0] as const }));
    const { bytes } = await pdfOf([
      showing([{ kind: "graph", description: "", nodes, edges: [] }]),
    ]);
    const [first, ...others] = wordBoxes(bytes, /[a-z]/);
    expect(others).toHaveLength(2);
    for (const { middle } of others) expect(Math.abs(middle - first.middle)).toBeLessThan(1.5);
  });

  test("turns a diagram on its side only if that makes it legible", async () => {
    const spread = (width: number): View => [
      {
        kind: "graph",
        description: "",
        nodes: [0, 1].map((index) => ({
          label: `turned${index}`,
          position: [index * width, index * 400],
        })),
        edges: [{ from: 0, to: 1 }],
      },
    ];
    const isUpright = async (width: number) => {
      const [box] = wordBoxes((await pdfOf([showing(spread(width))])).bytes, /turned/);
      return box.right - box.left > box.height;
    };
    expect([await isUpright(900), await isUpright(1250)]).toEqual([true, false]);
  });

  test("loses nothing that is taller than a page", async () => {
    const rows = `\\begin{aligned}${"7 \\\\".repeat(90)}\\end{aligned}`;
    const box = `<div class="alert alert-info">${"<p>8".repeat(90)}</div>`;
    const { dense } = await pdfOf([markdown(rows), markdown(box), code("xx ".repeat(4000))]);
    expect([/7/g, /8/g, /xx/g].map((sign) => dense.match(sign)!.length)).toEqual([90, 90, 4000]);
  });

  test("links to an anchor inside a heading that the contents repeat", async () => {
    const cells = [markdown('[go](#mark)\n\n## Part <a id="mark"></a>\n\n## Part')];
    expect((await pdfOf(cells, { contents: true })).text).toContain("go\nPart\nPart");
  });

  test("prints every step", async () => {
    const steps = [...Array(150).keys()].map((index) => ({ text: `Step ${index}` }));
    const { text } = await pdfOf([showing([{ kind: "steps", steps, body: [] }])]);
    expect(text.match(/Step \d+/g)).toHaveLength(150);
  });

  test("shows names as typed, and runs none of them", async () => {
    const names = HOSTILE_NAMES.filter((name) => name !== "😀");
    const cells = names.flatMap((name) => [showing(everyBlock(name)), code(name, [stream(name)])]);
    const { dense, warnings } = await pdfOf(cells, {}, { author: names, date: names.join() });
    expect(warnings).toEqual([]);
    for (const name of names) expect(dense.split(name).length).toBeGreaterThan(30);
  });

  test("runs no Typst from Markdown or formulas", async () => {
    const source = String.raw`#panic() \] $\text{a"\#panic()}$ $\operatorname{");panic("}$ $panic()$ @x <y> // z`;
    const { dense, warnings } = await pdfOf([markdown(source)]);
    expect(warnings).toEqual([]);
    expect(dense.match(/panic/g)).toHaveLength(4);
    expect(dense).toContain("@x//z");
  });
});
