import { type Lab, startLab } from "../support/lab";
import { notebookText } from "../support/notebooks";
import { describeWith } from "../support/tools";
import {
  activeCell,
  activeSource,
  button,
  ENDS_IN_AB,
  expectNoErrors,
  expectText,
  expectTexts,
  run,
  states,
} from "./pages";

describeWith("chromium", "jupyter-notebook")("Notebook 7", () => {
  let lab: Lab;
  beforeAll(async () => {
    lab = await startLab({ app: "notebook", files: { "live.ipynb": notebookText("") } });
  });
  afterAll(() => lab?.stop());

  test("has the playground, the drawing and the menu", async () => {
    const page = await lab.open("live.ipynb");
    const output = await run(page, `%%automaton\n${ENDS_IN_AB}`);
    await output.getByRole("textbox").fill("aab");
    await expectText(output.locator(".nerode-verdict"), "aab is accepted");
    await output.getByRole("slider").fill("2");
    await expectTexts(states(output, "nerode-active"), ["S", "A"]);

    await page.getByRole("menubar").getByText("Nerode", { exact: true }).click();
    await page.getByRole("menu").getByText("Draw an Automaton").click();
    await button(activeCell(page), "Add state").click();
    expect(await activeSource(page)).toMatch(/^ +q0$/m);
    // Notebook 7.7 throws this as it loads its shortcuts, with or without our extension.
    await expectNoErrors(page, /reading 'schema'\)\s+at \S+notebook_core/);
  });
});
