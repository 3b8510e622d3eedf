import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { type Lab, NERODE } from "../support/lab";
import { describeWith } from "../support/tools";
import { eventually, expectNoErrors, expectText, expectTexts, withNotebook } from "./pages";

const LECTURE = join(__dirname, "..", "..", "notebooks", "lecture-regex-to-minimal-dfa.ipynb");

describeWith("chromium", "jupyter-lab")("notes and slides in a browser", () => {
  let page: Page;
  let lab: Lab;
  withNotebook("notes.ipynb", (...opened) => ([page, lab] = opened));

  const insert = (index: number, source: string) =>
    page.evaluate(
      ([index, source]) => {
        const notebook = (window as any).jupyterapp.shell.currentWidget.content;
        notebook.model.sharedModel.insertCell(index, { cell_type: "markdown", source });
        notebook.widgets[index].rendered = true;
      },
      [index, source] as const,
    );

  test("JupyterLab numbers theorems, and renumbers their references when one is put before", async () => {
    await insert(
      0,
      ":::{theorem} Kleene\n:label: kleene\nIt *holds*.[^why]\n:::\n\n[^why]: See $x$.",
    );
    await insert(1, "By [](#kleene) and \\eqref{sum}, done.\n\n$$a + b \\label{sum}$$");
    await expectText(page.locator(".nerode-theorem"), /Theorem\s1 \(Kleene\)\. It holds\.1/);
    await expectTexts(page.locator(".jp-RenderedMarkdown p > a"), ["Theorem\u00a01", "(1)"]);
    await expectText(page.locator(".nerode-footnotes"), "1 See");
    await insert(0, ":::{theorem}\nFirst.\n:::");
    await expectTexts(page.locator(".jp-RenderedMarkdown p > a"), ["Theorem\u00a02", "(1)"]);
    await page.getByRole("link", { name: "Theorem" }).click();
    await expectText(page.locator(".jp-Cell.jp-mod-active .nerode-theorem"), "Kleene");
  });

  test("the arrow keys walk through the lecture's workings, and nothing runs off a slide", async () => {
    const file = join(lab.folder, "slides.html");
    execFileSync(
      process.execPath,
      [NERODE, "export", LECTURE, "--slides", "--no-execute", "-o", file],
      { stdio: "pipe" },
    );
    const deck = await lab.browser.newPage({ viewport: { width: 1280, height: 720 } });
    const requests: string[] = [];
    deck.on("request", (request) => /^https?:/.test(request.url()) && requests.push(request.url()));
    await deck.goto(pathToFileURL(file).href);
    await deck.waitForSelector(".reveal.ready");
    const look = () =>
      deck.evaluate(() => {
        const slide = document.querySelector("section.present")!;
        const seen = [...slide.querySelectorAll(".atom, svg, table, p, .katex")].filter((part) =>
          part.checkVisibility({ visibilityProperty: true }),
        );
        const outside = seen
          .map((part) => part.getBoundingClientRect())
          .filter((box) => box.left < 0 || box.right > 1280 || box.bottom > 680);
        return {
          isLast: !slide.nextElementSibling && !slide.querySelector(".fragment:not(.visible)"),
          counter: slide.querySelector(".walked .nerode-counter")?.textContent,
          outside: outside.length,
        };
      });
    const counters: string[] = [];
    for (let state = await look(); !state.isLast; state = await look()) {
      expect(state.outside).toBe(0);
      if (state.counter) counters.push(state.counter);
      await deck.keyboard.press("ArrowRight");
    }
    // Thompson's construction has a piece for each of the seven parts of (a|b)*ab.
    expect(counters.slice(0, 8)).toEqual([
      ...[1, 2, 3, 4, 5, 6, 7].map((step) => `Step ${step} of 7`),
      "Step 1 of 10",
    ]);
    while (!(await look()).counter) await deck.keyboard.press("ArrowLeft");
    await deck.keyboard.press("ArrowLeft");
    await eventually(async () => expect((await look()).counter).toBe("Step 2 of 3"));
    expect(requests).toEqual([]);
    await expectNoErrors(deck);
  });
});
