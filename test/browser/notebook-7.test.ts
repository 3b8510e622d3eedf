import type { Page } from "playwright-core";
import { describeWith } from "../support/tools";
import {
  activeCell,
  activeSource,
  button,
  chooseFromMenu,
  ENDS_IN_AB,
  expectText,
  expectTexts,
  run,
  states,
  withNotebook,
} from "./pages";

describeWith("chromium", "jupyter-notebook")("Notebook 7", () => {
  let page: Page;
  // Notebook 7.7 throws this as it loads its shortcuts, with or without our extension.
  const notOurs = /reading 'schema'\)\s+at \S+notebook_core/;
  withNotebook("live.ipynb", (opened) => (page = opened), { app: "notebook", notOurs });

  test("has the playground, the drawing and the menu", async () => {
    const output = await run(page, `%%automaton\n${ENDS_IN_AB}`);
    await output.getByRole("textbox").fill("aab");
    await expectText(output.locator(".nerode-verdict"), "aab is accepted");
    await output.getByRole("slider").fill("2");
    await expectTexts(states(output, "nerode-active"), ["S", "A"]);

    await chooseFromMenu(page, "Nerode", "Draw an Automaton");
    await button(activeCell(page), "Add state").click();
    expect(await activeSource(page)).toMatch(/^ +q0$/m);
  });
});
