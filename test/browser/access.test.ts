import type { Page } from "playwright-core";
import { describeWith } from "../support/tools";
import {
  activeCell,
  button,
  ENDS_IN_AB,
  eventually,
  execute,
  expectText,
  expectTexts,
  onlyCell,
  run,
  withNotebook,
} from "./pages";

const PDA = "%%pda P\nstart: p\naccept: q\nstack: Z\np -- a, Z / A Z --> p\np -- b, A / ε --> q";
const SAMPLES = `const N = automaton\`${ENDS_IN_AB}\`;
const G = grammar\`E -> E + E | a\`;
const L = grammar\`S -> a S | b\`;
[N, N.toDfa().explain(), N.table(), G, G.firstFollow(), G.lr("slr"), G.lr("slr").diagram(), G.parse("a + a"),
  L.ll().quiz(), L.ll().run("ab"), L.toCnf().explain(), L.toPda().run("ab"), check(regex\`a*\`, N), check(N, N), regex\`a|aa*\`.toAutomaton().toDfa().minimize().explain(), grammar\`S -> a | B
B -> B b\`.removeUseless().explain(), checkFirstFollow("First(S) = {a, b}", L),
  checkFirstFollow("First(S) = {a}", L), language\`{ a^n b^n | n >= 0 }\`].forEach((value) => display(value));`;

describeWith("chromium", "jupyter-lab")("access in JupyterLab", () => {
  let page: Page;
  withNotebook("access.ipynb", async (opened) => {
    page = opened;
    await page.addScriptTag({ path: require.resolve("axe-core/axe.min.js") });
  });

  async function violations(): Promise<string[]> {
    return page.evaluate(async () => {
      await Promise.all(
        document
          .getAnimations()
          .filter(({ effect }) => effect!.getComputedTiming().endTime !== Infinity)
          .map((animation) => animation.finished.catch(() => {})),
      );
      const { violations } = await (window as any).axe.run(".nerode, .nerode-draw-button");
      return violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html.slice(0, 90)} ${node.any[0]?.message ?? ""}`),
      );
    });
  }

  test.each(["Light", "Dark"])(
    "outputs and the drawing pass axe-core in the %s theme",
    async (theme) => {
      await execute(page, "apputils:change-theme", { theme: `JupyterLab ${theme}` });
      await page.waitForSelector(`body[data-jp-theme-name="JupyterLab ${theme}"]`, {
        state: "attached",
      });
      await page.waitForSelector("#jupyterlab-splash", { state: "detached" });
      const cell = await onlyCell(page, SAMPLES);
      await execute(page, "notebook:run-cell");
      await eventually(async () => expect(await cell.locator(".nerode-live").count()).toBe(19));
      await cell.getByRole("textbox", { name: "A word to try" }).first().fill("aab");
      await expectText(cell.locator(".nerode-verdict").first(), "accepted");
      for (const next of await button(cell, "Next step").all()) await next.dispatchEvent("click");
      expect(await violations()).toEqual([]);

      await run(page, PDA);
      await button(activeCell(page), "Draw").click();
      await page.getByRole("button", { name: /^State p/ }).click();
      await page.keyboard.press("F2");
      expect(await violations()).toEqual([]);
    },
  );

  test("a diagram gives a screen reader its states and moves", async () => {
    await run(page, `%%automaton N\n${ENDS_IN_AB}`);
    const session = await page.context().newCDPSession(page);
    const { nodes } = await session.send("Accessibility.getFullAXTree");
    const diagram = nodes.find(({ name }) => name?.value.startsWith("State diagram"));
    expect(diagram?.description?.value).toBe(
      "States: S (start), A, F (accepting). From S on a, b to S. From S on a to A. From A on b to F.",
    );
  });

  test("the field takes a list of words, unless the comma is a symbol", async () => {
    const output = await run(page, `%%automaton N\n${ENDS_IN_AB}`);
    await output.getByRole("textbox").fill("ab, ε, aba, b a b,");
    await expectTexts(output.locator("tbody th"), ["ab", "ε", "aba", "b a b"]);
    await expectTexts(output.locator("tbody td > b:first-child"), ["✓ ", "✗ ", "✗ ", "✓ "]);
    const commas = await run(page, '%%automaton C\n-> p -> a q\n() q -> "," p');
    await commas.getByRole("textbox").fill("a,a");
    await expectText(commas.locator(".nerode-verdict"), "accepted");
    await commas.getByRole("textbox").fill("a,a; a,");
    await expectTexts(commas.locator("tbody td > b:first-child"), ["✓ ", "✗ "]);
  });
});
