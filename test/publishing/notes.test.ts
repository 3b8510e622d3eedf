import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { automaton, check, grammar, regex } from "../../kernel";
import { expandNotes } from "../../kernel/notes/notes";
import { NERODE } from "../support/lab";
import { describeWith } from "../support/tools";
import { code, data, folder, htmlOf, markdown, pdfOf, poppler, save, stream } from "./notebooks";

const shown = (value, metadata: object = {}, source = "x") =>
  code(source, [data(value.toMimeBundle())], metadata);
const slide = (type: string, source: string) =>
  markdown(source, { metadata: { slideshow: { slide_type: type } } });
const words = (text: string) => text.replace(/\s+/g, " ");
const N = automaton`-> p -> a p | b p | a q
  () q`;

test.each([
  "Plain *text* with [a link](https://example.org), [^ab] and $a \\mid b$.\n\n# Heading\n\n- item",
  "```\n:::{theorem}\n[](#x) \\eqref{y}\n:::\n```",
  "Inline `[](#x)` and `\\eqref{y}` and `{ref}`.",
  "$$\\begin{aligned} a &= b \\\\ c &= d \\end{aligned}$$",
])("Markdown that uses nothing of MyST is left as it is (%#)", (text) => {
  const [[cell]] = expandNotes([{ cells: [{ markdown: text }] }], "below").cells;
  expect([cell.markdown, cell.warnings]).toEqual([text, []]);
});

describeWith("pdftotext", "pdfinfo")("notes", () => {
  test("each kind is counted by itself, and a reference may come first", async () => {
    const { text, warnings } = await pdfOf([
      markdown("See [](#b), [](#d), [this](#a), {numref}`no. %s <b>`, [](#fig) and [](#sec)."),
      markdown(
        ":::{theorem} First\n:label: a\nOne.\n:::\n\n```{prf:definition}\n:label: d\n- Two\n```",
      ),
      markdown(
        "(sec)=\n## Later on\n\n::::{theorem}\n:label: b\nThree.\n:::{proof}\nFour.\n:::\n::::",
      ),
      shown(N, { caption: "As in [](#a).", label: "fig" }),
    ]);
    expect(warnings).toEqual([]);
    expect(words(text)).toContain(
      "See Theorem 2, Definition 1, this, no. 2, Figure 1 and Later on.",
    );
    expect(words(text)).toMatch(
      /Theorem 1 \(First\)\. One\. Definition 1\..*Theorem 2\. Three\. Proof\. Four\. ∎/,
    );
    expect(words(text)).toContain("Figure 1. As in Theorem 1.");
  });

  test("a labelled equation or row gets a number, and a typed tag stays", async () => {
    const { dense, warnings } = await pdfOf([
      markdown("$$a \\label{a}$$\n\n$$b$$\n\n$$c \\tag{*} \\label{c}$$\n\n$$d$$ (d)"),
      markdown("\\begin{align} e &= f \\label{e} \\\\ g &= h \\\\ i &= j \\label{i} \\end{align}"),
      markdown("\\eqref{i} $\\eqref{e}$ \\eqref{c} {eq}`d` \\ref{a} $x \\eqref{a}$"),
    ]);
    expect(warnings).toEqual([]);
    expect(dense).toMatch(
      /a\(1\)bc\([*∗]\)d\(2\)egi=f=h=j\(3\)\(4\)\(4\)\(3\)\([*∗]\)\(2\)1x\(1\)/,
    );
  });

  test("a footnote stands at the foot of its page, and in HTML under its cell", async () => {
    const cells = [
      markdown("Claim.[^n] More."),
      markdown("Next.\n\n[^n]: The *note*\n    goes on."),
    ];
    expect(words((await pdfOf(cells)).text)).toMatch(
      /Claim\.1 More\. Next\. 1 ?The note goes on\./,
    );
    expect((await htmlOf(cells)).html).toMatch(
      /More\.<\/p>\s*<div class="footnotes">[^]*goes on[^]*Next/,
    );
  });

  test("what cannot be resolved is told, with its cell", async () => {
    const { warnings } = await pdfOf([
      markdown("[](#nowhere)"),
      markdown(":::{lemma}\n:label: a\nx\n:::\n\n:::{lemma}\n:label: a\ny"),
      markdown(":::{theorm}\nz\n:::"),
    ]);
    expect(warnings.map((warning) => warning.slice(0, 32))).toEqual([
      "cell 1: Nothing that is printed ",
      "cell 2: {lemma} is not closed, s",
      "cell 2: The label a is used twic",
      "cell 3: There is no directive {t",
    ]);
  });

  test("a handout has nothing of a solution, nor of its footnotes", async () => {
    const cells = [
      markdown(
        ":::{exercise}\n:label: e\nDo it.\n:::\n\n:::{solution} e\nSECRET[^s]\n:::\n\n[^s]: SECRET",
      ),
      markdown(":::{lemma} SECRET\n:label: l\nSECRET\n:::", { metadata: { tags: ["solution"] } }),
    ];
    expect(words((await pdfOf(cells)).text)).toContain("Solution (Exercise 1). SECRET");
    expect((await pdfOf(cells, { solutions: false })).text).not.toContain("SECRET");
    expect((await htmlOf(cells, { solutions: false })).html).not.toContain("SECRET");
  });

  test("a book has chapters, contents, and references from one to another", () => {
    const files = [
      save(
        [
          markdown(
            "# Words\n\n$\\newcommand{\\L}{Q}$\n\n## 1. Alphabets\n\nSee [](#pump) in [](two.ipynb).",
          ),
        ],
        {},
        "one.ipynb",
      ),
      save(
        [
          markdown(
            "# Limits\n\n## Pumping\n\n:::{lemma}\n:label: pump\n$\\L$, as in [](#alphabets-missing)\n:::",
          ),
        ],
        {},
        "two.ipynb",
      ),
    ];
    const make = (name: string) => {
      const target = join(folder, name);
      execFileSync(
        process.execPath,
        [NERODE, "export", ...files, "--book", "--title", "Automata", "-o", target],
        { stdio: "pipe" },
      );
      return readFileSync(target);
    };
    const pages = poppler("pdftotext", make("book.pdf"), "-raw")
      .normalize("NFKC")
      .split("\f")
      .map(words);
    expect(pages[0]).toContain("Automata");
    expect(pages[1].replace(/( ?\.){3,}|\u2060/g, "")).toMatch(
      /1 Words 3 1\.1 Alphabets 3 2 Limits 4 2\.1 Pumping 4/,
    );
    expect(pages[2]).toContain("See Lemma 2.1 in Limits.");
    expect(pages[3]).toContain("Lemma 2.1. Q");
    const html = make("book.html").toString();
    const targets = [...html.matchAll(/<a href="#([^"]*)"/g)].map(([, id]) => id);
    expect(targets).toHaveLength(6);
    for (const id of targets) expect(html).toContain(` id="${id}"`);
  });

  test("once prints a grammar as its output, under the line that names it", async () => {
    const cells = [shown(grammar`S -> zig S | ε`, {}, "%%grammar G\nS -> zig S | ε")];
    expect((await pdfOf(cells)).text.match(/zig/g)).toHaveLength(2);
    const { text } = await pdfOf(cells, { once: true });
    expect([text.match(/zig/g)!.length, text.includes("%%grammar G")]).toEqual([1, true]);
  });

  test("the verdict and the two sides of a check share a page, wherever they start", async () => {
    const wrong = shown(check(regex`(b|ab)*`, regex`(b|ab)*(a|ε)`));
    const fillers = [22, 25, 28, 31].flatMap((lines) => [
      markdown("Line.\n\n".repeat(lines)),
      wrong,
    ]);
    const { pages } = await pdfOf(fillers, { code: false });
    for (const page of pages) {
      expect(page.match(/Wrong/g)?.length).toBe(page.match(/The reference/g)?.length);
    }
  });

  test("slides are cut at headings, and a working has a page for each step", async () => {
    const working = regex`ab`.toAutomaton().explain();
    const cells = [markdown("# Talk\n\n## One\n\nFirst.\n\n## Two"), shown(working)];
    const { bytes, pages } = await pdfOf(cells, { slides: true });
    expect(poppler("pdfinfo", bytes)).toMatch(/720 x 405 pts/);
    expect(pages.map((page) => /Talk|First|Step \d of \d/.exec(page)?.[0])).toEqual([
      "Talk",
      "First",
      ...[1, 2, 3].map((step) => `Step ${step} of 3`),
    ]);
  });

  test("slide metadata decides where there is some", async () => {
    const cells = [
      slide("slide", "## One\n\nalpha\n\n## Inner"),
      slide("fragment", "beta"),
      slide("skip", "SKIPPED"),
      slide("notes", "SPOKEN"),
      slide("subslide", "gamma"),
    ];
    const { pages } = await pdfOf(cells, { slides: true });
    expect(
      pages.slice(1).map((page) =>
        words(page)
          .replace(/\d+ ?$/, "")
          .trim(),
      ),
    ).toEqual(["One alpha Inner", "One alpha Inner beta", "One gamma"]);
    expect((await htmlOf(cells, { slides: true })).html).toMatch(/<aside class="notes">.*SPOKEN/);
    expect((await htmlOf(cells, { slides: true, solutions: false })).html).not.toMatch(
      /SPOKEN|SKIPPED/,
    );
  });

  test("what is too long for a slide goes on, whole and legible", async () => {
    const numbers = Array.from({ length: 40 }, (_, index) => index + 100);
    const cells = [
      markdown(`## Long\n\n${numbers.map((number) => `1. item${number}`).join("\n")}`),
      code("x", [stream(numbers.map((number) => `line${number}`).join("\n"))]),
      shown(regex`(a|b)*a(a|b){4}`.toAutomaton().minimize().rename().table()),
    ];
    const { bytes, text } = await pdfOf(cells, { slides: true });
    for (const number of numbers)
      expect(text).toMatch(new RegExp(`${number - 99}\\. item${number}[^]*line${number}`));
    const boxes = [
      ...poppler("pdftotext", bytes, "-bbox").matchAll(
        /yMin="([\d.]+)" xMax="([\d.]+)" yMax="([\d.]+)">(?:item|line)/g,
      ),
    ];
    expect(boxes).toHaveLength(80);
    for (const [, top, right, bottom] of boxes) {
      expect([
        Number(bottom) - Number(top) > 11,
        Number(right) < 720,
        Number(bottom) < 385,
      ]).toEqual([true, true, true]);
    }
  });
});
