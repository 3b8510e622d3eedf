import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { automaton, grammar } from "../../kernel";
import { bundleOf } from "../../kernel/host/bundle";
import { type Lab, startLab } from "../support/lab";
import { notebookText } from "../support/notebooks";
import { FORMAT_1, FORMAT_2 } from "../support/saved-outputs";
import { describeWith } from "../support/tools";
import {
  button,
  ENDS_IN_AB,
  execute,
  expectNoErrors,
  expectText,
  expectTexts,
  states,
} from "./pages";

const SCRIPT = "window.ran=1";
const MARKUP = `</text></svg><img src=x onerror=${SCRIPT}><script>${SCRIPT}</script>`;

/** A notebook from elsewhere: it has these outputs and no signature, so it is not trusted. */
function savedNotebook(...bundles: object[]): string {
  const notebook = JSON.parse(notebookText(...bundles.map(() => "// saved")));
  bundles.forEach((data, cell) => {
    notebook.cells[cell].outputs.push({ output_type: "display_data", data, metadata: {} });
  });
  return JSON.stringify(notebook);
}

const forged = (...view: object[]) => ({ "text/plain": "the plain form", [FORMAT_1]: { view } });

function files(): Record<string, string> {
  const nfa = automaton(ENDS_IN_AB);
  const named = automaton(`-> "${MARKUP}" -> "${MARKUP}" "${MARKUP}"`);
  // The lazy quantifier leaves the pattern to JavaScript, which backtracks.
  const slowPattern = "%token slow /(a+)+?b/\nS -> slow | c";
  const honest = [nfa, nfa.toDfa().explain(), grammar("S -> a S | b").firstFollow()];
  return {
    "format-1.ipynb": savedNotebook(...honest.map((value) => value.toMimeBundle())),
    "format-2.ipynb": savedNotebook(...honest.map(bundleOf)),
    "names.ipynb": savedNotebook(
      bundleOf(named),
      grammar(`S -> "${MARKUP}"`).firstFollow().toMimeBundle(),
    ),
    "forged.ipynb": savedNotebook(
      forged(
        {
          kind: "paragraph",
          text: MARKUP,
          tag: "script",
          attributes: { onclick: SCRIPT },
          key: '"]',
        },
        { kind: "tree", description: `" onload="${SCRIPT}`, nodes: [{ label: MARKUP }] },
      ),
      forged({ kind: "paragraph", text: "x", mark: `x" onclick="${SCRIPT}` }),
      forged({ kind: "script", text: SCRIPT }),
      forged({ kind: "playground", notation: "constructor", source: SCRIPT, body: [] }),
      { "text/plain": "the plain form", [FORMAT_2]: { lines: ["{view:[", SCRIPT, "]}"] } },
    ),
    "slow.ipynb": savedNotebook(
      forged({ kind: "playground", notation: "grammar", source: slowPattern, body: [] }),
    ),
  };
}

describeWith("chromium", "jupyter-lab")("an untrusted notebook with no kernel", () => {
  let lab: Lab;
  let page: Page;
  beforeAll(async () => {
    lab = await startLab({ files: files() });
    page = await lab.open();
  });
  afterEach(async () => {
    expect(await page.evaluate(() => (window as any).ran)).toBeUndefined();
    await expectNoErrors(page);
  });
  afterAll(() => lab?.stop());

  async function open(path: string) {
    await page.evaluate(() => {
      for (const tab of [...(window as any).jupyterapp.shell.widgets("main")]) tab.dispose();
    });
    await execute(page, "docmanager:open", { path, kernelPreference: { shouldStart: false } });
    const outputs = page.locator(".jp-OutputArea-output");
    await outputs.first().waitFor();
    const standing = await page.evaluate(() => {
      const { content, sessionContext } = (window as any).jupyterapp.shell.currentWidget;
      return { trusted: content.widgets[0].model.trusted, session: sessionContext.session };
    });
    expect(standing).toEqual({ trusted: false, session: null });
    return outputs;
  }

  /** For this page alone: nothing is signed or saved. */
  const trustOutputs = () =>
    page.evaluate(() => {
      for (const { model } of (window as any).jupyterapp.shell.currentWidget.content.widgets) {
        model.outputs.trusted = true;
      }
    });

  test.each([1, 2])("runs words and steps through workings, in format %i", async (format) => {
    const outputs = await open(`format-${format}.ipynb`);
    await outputs.first().getByRole("textbox").fill("aab");
    await expectText(outputs.locator(".nerode-verdict"), "aab is accepted");
    await expectTexts(states(outputs.first(), "nerode-active"), ["S", "F"]);
    await button(outputs.nth(1), "Next step").click();
    await expectText(outputs.nth(1).locator(".nerode-counter"), "Step 1 of");
  });

  test("shows names that look like markup as they were typed", async () => {
    const outputs = await open("names.ipynb");
    await outputs
      .first()
      .getByRole("textbox")
      .fill(MARKUP + "<b>");
    await expectText(outputs.locator(".nerode-verdict"), MARKUP);
    await outputs.nth(1).getByRole("button", { name: MARKUP }).press("Enter");
    await expectText(outputs.locator(".nerode-detail"), MARKUP);
    expect(await outputs.locator("img, script, [onerror]").count()).toBe(0);
  });

  test("takes no tag or attribute from a forged output, and falls back to its plain form", async () => {
    const outputs = await open("forged.ipynb");
    await expectTexts(outputs.first().locator("p, svg text"), [MARKUP, MARKUP]);
    for (const refused of [1, 2, 3, 4]) {
      await expectText(outputs.nth(refused), /^the plain formThis saved output cannot be read/);
    }
    expect(await outputs.locator("img, script, [onclick], [onload]").count()).toBe(0);
  });

  test("stops a run that takes too long, without a verdict, and goes on working", async () => {
    const outputs = await open("slow.ipynb");
    await outputs.getByRole("textbox").fill("a".repeat(60));
    await expectText(outputs.locator(".nerode-verdict"), "stopped without an answer");
    await outputs.getByRole("textbox").fill("c");
    await expectText(outputs.locator(".nerode-verdict"), "c is accepted");
  });

  test("shows the static forms where the extension is not installed", async () => {
    const extension = join(lab.folder, "..", "data", "labextensions", "nerode-jupyterlab");
    expect(existsSync(extension)).toBe(true);
    await page.close();
    rmSync(extension, { recursive: true });
    page = await lab.open();
    const outputs = await open("format-2.ipynb");
    expect(await page.locator(".nerode-live").count()).toBe(0);
    await expectText(outputs.nth(2).getByRole("table"), "{a, b}");
    await expectText(outputs.first().locator("pre:visible"), "-> S -> a S | b S | a A");
    expect(await outputs.nth(1).getByRole("listitem").count()).toBeGreaterThan(6);

    await trustOutputs();
    await outputs
      .first()
      .getByRole("img", { name: /^State diagram/ })
      .waitFor();

    await open("names.ipynb");
    await trustOutputs();
    await expectText(outputs.first().getByRole("img"), MARKUP);
    await expectText(outputs.nth(1), MARKUP);
  });
});
