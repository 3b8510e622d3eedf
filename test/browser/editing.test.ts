import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import type { Locator, Page } from "playwright-core";
import { KINDS } from "../../kernel/kinds/table";
import { kernelIsReady, type Lab } from "../support/lab";
import { describeWith } from "../support/tools";
import {
  activeCell,
  activeSource,
  button,
  centerOf,
  chooseFromMenu,
  drag,
  ENDS_IN_AB,
  eventually,
  execute,
  expectText,
  expectTexts,
  onlyCell,
  run,
  withNotebook,
} from "./pages";

describeWith("chromium", "jupyter-lab")("editing in JupyterLab", () => {
  let lab: Lab;
  let page: Page;
  const NOTES = "week 1/it's $(notes).ipynb";
  withNotebook(NOTES, (...opened) => ([page, lab] = opened));

  describe("the drawing", () => {
    const drawing = () => page.locator(".nerode-drawing");
    const state = (name: string) =>
      drawing().getByRole("button", { name: new RegExp(`^State ${name}\\b`) });
    const placeOf = (name: string) => centerOf(state(name).locator("rect"));
    const handleOf = (name: string) => centerOf(state(name).locator(".nerode-handle"));
    const answer = async (text: string) => {
      await page.keyboard.type(text);
      await page.keyboard.press("Enter");
    };
    const rows = async () =>
      (await activeSource(page))
        .split("\n")
        .filter((line) => !/^(%%|positions:)/.test(line))
        .map((line) => line.trim().replace(/ +/g, " "));
    const offset = (a, b) => [b.x - a.x, b.y - a.y].map(Math.round);

    test("makes an automaton with the mouse, which then runs and keeps its positions", async () => {
      await onlyCell(page, "");
      await chooseFromMenu(page, "Nerode", "Draw an Automaton");
      const canvas = drawing().getByRole("application");
      await canvas.dblclick({ position: { x: 96, y: 96 } });
      await canvas.dblclick({ position: { x: 336, y: 156 } });
      await drag(page, await handleOf("q0"), await placeOf("q1"));
      await answer("a, b");
      await page.keyboard.down("Shift");
      await state("q1").click();
      await page.keyboard.up("Shift");
      await answer("");
      await state("q1").dblclick();
      await answer("end");
      await button(drawing(), "Accepting").click();
      expect(await rows()).toEqual(["-> q0 -> a end | b end", "() end -> ε end"]);

      const from = await placeOf("end");
      await drag(page, from, { x: from.x - 60, y: from.y + 24 });
      expect(offset(await placeOf("q0"), await placeOf("end"))).toEqual([180, 84]);
      expect(await activeSource(page)).toMatch(/\npositions: q0 \(80, 80\), end \(230, 150\)$/);

      await button(drawing(), "Done").click();
      const circles = activeCell(page).locator(".jp-OutputArea g > circle:first-child");
      await eventually(async () => expect(await circles.count()).toBe(2));
      expect(offset(await centerOf(circles.first()), await centerOf(circles.last()))).toEqual([
        180, 84,
      ]);
    });

    test("makes a Turing machine by keyboard alone, which then runs", async () => {
      await onlyCell(page, "");
      await chooseFromMenu(page, "Nerode", "Draw a Turing Machine");
      await drawing().waitFor();
      for (const key of ["n", "c", "Enter"]) await page.keyboard.press(key);
      await answer("a / b, X");
      await expectText(drawing().getByRole("status"), /direction/);
      await page.keyboard.press("Control+a");
      await answer("a / b, R | b / a, R");
      for (const key of ["n", "a", "Shift+Tab", "c", "Tab", "Enter"])
        await page.keyboard.press(key);
      await answer("_ / _, L");
      expect((await rows()).slice(-3)).toEqual([
        "q0 -- a / b, R --> q0",
        "q0 -- b / a, R --> q0",
        "q0 -- □ / □, L --> q1",
      ]);
      await button(drawing(), "Done").click();
      await activeCell(page).getByRole("textbox", { name: "A word to try" }).fill("aab");
      await expectText(activeCell(page).locator(".nerode-verdict"), "accepted");
    });

    test("starts from the diagram shown, and undoes and redoes each stroke", async () => {
      const source = `%%automaton N\n// ends in ab\n${ENDS_IN_AB}`;
      const circles = (await run(page, source)).locator("g > circle:first-child");
      const shown = offset(await centerOf(circles.first()), await centerOf(circles.last()));
      await button(activeCell(page), "Draw").click();
      expect(offset(await placeOf("S"), await placeOf("F"))).toEqual(shown);
      expect(await activeSource(page)).toBe(source);

      const from = await placeOf("F");
      await drag(page, from, { x: from.x + 48, y: from.y + 60 });
      const moved = await activeSource(page);
      expect(moved.startsWith(`${source}\npositions:`)).toBe(true);
      await state("A").click();
      await button(drawing(), "Delete").click();
      expect(await rows()).toEqual(["// ends in ab", "-> S -> a S | b S", "() F"]);

      await page.keyboard.press("Control+z");
      expect(await activeSource(page)).toBe(moved);
      await button(drawing(), "Undo").click();
      expect(await activeSource(page)).toBe(source);
      expect(offset(await placeOf("S"), await placeOf("F"))).toEqual(shown);
      await button(drawing(), "Redo").click();
      expect(await activeSource(page)).toBe(moved);
    });

    test("follows the text, and leaves text that cannot be read alone", async () => {
      const cell = await onlyCell(page, "%%automaton\n-> p -> a p");
      await button(cell, "Draw").click();
      await cell.locator(".cm-line").last().click();
      await page.keyboard.type(" | b");
      await expectText(drawing().getByRole("status"), "Mend the text");
      const broken = await activeSource(page);
      await drawing()
        .getByRole("application")
        .dblclick({ position: { x: 400, y: 100 } });
      await page.keyboard.press("n");
      expect(await activeSource(page)).toBe(broken);
      await cell.locator(".cm-line").last().click();
      await page.keyboard.type(" q");
      await button(drawing(), "Move from p to q on b").waitFor();
    });

    test("works by keyboard alone, and its letters do not reach the notebook", async () => {
      await onlyCell(page, "%%automaton");
      await execute(page, "nerode:draw");
      for (const key of ["n", "n", "a", "ArrowDown", "m", "x", "c", "Shift+Tab", "Enter"])
        await page.keyboard.press(key);
      await answer("z");
      await page.keyboard.press("F2");
      await answer("q1");
      await expectText(drawing().getByRole("status"), "Another state is named q1");
      await page.keyboard.press("Escape");
      expect(await rows()).toEqual(["-> q0", "() q1 -> z q0"]);
      expect(await activeSource(page)).toMatch("positions: q0 (60, 60), q1 (160, 70)");
      await page.keyboard.press("Delete");
      expect(await rows()).toEqual(["->() q1"]);
    });
  });

  describe("the editor", () => {
    const tokens = (cell: Locator, kind: string) => cell.locator(`.nerode-token-${kind}`);

    test("colours a magic as the reader takes it", async () => {
      const cell = await onlyCell(page, "%%grammar G\nB -> BEGIN B 'x' END | eps // why");
      await expectTexts(tokens(cell, "name"), ["B", "B"]);
      const kinds = ["keyword", "operator", "quoted", "epsilon", "comment"];
      const texts = await Promise.all(kinds.map((kind) => tokens(cell, kind).allTextContents()));
      expect(texts.map((parts) => parts.join(""))).toEqual([
        "%%grammar",
        "->|",
        "'x'",
        "eps",
        "// why",
      ]);
    });

    test("colours our template tags and no others", async () => {
      const cell = await onlyCell(page, "grammar`S -> aSb | ${a || b}`; other`T -> a`");
      await expectTexts(tokens(cell, "name"), ["S", "S"]);
      await expectTexts(tokens(cell, "operator"), ["->", "|"]);
      const color = (kind: string) =>
        tokens(cell, kind)
          .first()
          .evaluate((token) => getComputedStyle(token).color);
      expect(await color("name")).not.toBe(await color("symbol"));
    });

    test.each([
      ["magic", "%%regex\n(a|b", "(", ")"],
      ["template", "regex`(a|b`", "(", ")"],
    ])("underlines an error in a %s until it is mended", async (_, source, underlined, mend) => {
      const cell = await onlyCell(page, source);
      await expectTexts(cell.locator(".nerode-fault"), [underlined]);
      await expectText(cell.locator(".nerode-fault-message"), "not closed");
      await cell.locator(".cm-line").last().click();
      if (source.endsWith("`")) await page.keyboard.press("ArrowLeft");
      await page.keyboard.type(mend);
      await expectTexts(cell.locator(".nerode-fault, .nerode-fault-message"), []);
      await page.keyboard.type(mend);
      await expectTexts(cell.locator(".nerode-fault"), [mend]);
    });

    test("reads a TikZ picture to underline its error", async () => {
      const picture = String.raw`\node[state, initial] (p) {p}; \path[->] (p) edge node {a} (zz);`;
      const cell = await onlyCell(page, `%%automaton\n${picture}`);
      await expectTexts(cell.locator(".nerode-fault"), ["zz"]);
    });

    test("leaves the message to the cell's own error while that is there", async () => {
      const cell = await onlyCell(page, "%%regex\n(a|b");
      const message = cell.locator(".nerode-fault-message");
      await expectText(message, "not closed");
      await execute(page, "notebook:run-cell");
      await expectText(cell.locator(".jp-OutputArea"), "not closed");
      await message.waitFor({ state: "hidden" });
      await expectTexts(cell.locator(".nerode-fault"), ["("]);
      await execute(page, "notebook:clear-cell-output");
      await expectText(message, "not closed");
    });
  });

  describe("commands", () => {
    test("every template can be inserted, under a variable of its own, and runs", async () => {
      await onlyCell(page, "const G = 1");
      const firstLines: string[] = [];
      for (const { name: notation, noun } of KINDS) {
        const label = noun.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
        await chooseFromMenu(page, "Nerode", `Insert ${label}`);
        await expectText(activeCell(page).locator(".cm-line").first(), `%%${notation}`);
        firstLines.push((await activeSource(page)).split("\n")[0]);
        await execute(page, "notebook:run-cell");
        await activeCell(page).locator(".nerode-entry").first().waitFor();
      }
      expect(firstLines.slice(0, 3)).toEqual(["%%grammar G2", "%%ebnf G3", "%%automaton A"]);
    });

    test("a drawing opened at the foot of the window is scrolled into view", async () => {
      await onlyCell(page, "1" + "\n".repeat(28));
      await chooseFromMenu(page, "Nerode", "Draw an Automaton");
      await eventually(async () => {
        const canvas = (await page.locator(".nerode-drawing").boundingBox())!;
        const window = (await page.locator(".jp-WindowedPanel-outer:visible").boundingBox())!;
        expect(canvas.y).toBeGreaterThanOrEqual(window.y);
        expect(canvas.y + canvas.height).toBeLessThanOrEqual(window.y + window.height + 1);
      });
    });

    test("Mark as Solution toggles the tag and the rule in the margin, and keeps other tags", async () => {
      const cell = await onlyCell(page, "1");
      const tags = (value?: string[]) =>
        page.evaluate((value) => {
          const { model } = (window as any).jupyterapp.shell.currentWidget.content.activeCell;
          if (value) model.setMetadata("tags", value);
          return model.getMetadata("tags");
        }, value);
      const rule = () => cell.evaluate((node) => getComputedStyle(node).backgroundImage);
      await tags(["hard", "Solution"]);
      expect(await rule()).toMatch("gradient");
      await chooseFromMenu(page, "Nerode", "Mark as Solution");
      expect([await tags(), await rule()]).toEqual([["hard"], "none"]);
      await chooseFromMenu(page, "Nerode", "Mark as Solution");
      expect(await tags()).toEqual(["hard", "solution"]);
      await execute(page, "notebook:change-cell-to-markdown");
      expect(await rule()).toMatch("gradient");
    });

    test("the notebook is exported from the menu, with its unsaved changes", async () => {
      await run(page, `%%automaton Unsaved\n${ENDS_IN_AB}`);
      const exported = async (menu: string, item: string) => {
        const [download] = await Promise.all([
          page.waitForEvent("download"),
          chooseFromMenu(page, menu, item),
        ]);
        return [download.suggestedFilename(), readFileSync(await download.path(), "latin1")];
      };
      expect(await exported("File", "Export to PDF with Nerode")).toEqual([
        "it's $(notes).pdf",
        expect.stringMatching(/^%PDF-[^]*Typst[^]*%%EOF\s*$/),
      ]);
      expect((await exported("Nerode", "Export to Live HTML"))[1]).toContain("Unsaved");
      expect(readdirSync(`${lab.folder}/week 1`).filter((name) => name[0] !== ".")).toHaveLength(1);
      const sessions = await page.evaluate(async () => {
        const { sessions } = (window as any).jupyterapp.serviceManager;
        await sessions.refreshRunning();
        return [...sessions.running()].map(({ path }) => path);
      });
      expect(sessions).toEqual([NOTES]);
    });

    test("an export reports its warnings, or why it failed", async () => {
      const dialog = page.getByRole("dialog");
      await onlyCell(page, "$\\nosuchcommand$ ![](missing.png)");
      await execute(page, "notebook:change-cell-to-markdown");
      const [download] = await Promise.all([
        page.waitForEvent("download"),
        execute(page, "nerode:export-handout"),
      ]);
      expect(download.suggestedFilename()).toBe("it's $(notes)-handout.pdf");
      await expectText(dialog, /with warnings.*cell 1/i);
      expect(await dialog.locator(".nerode-report p").count()).toBeGreaterThan(1);
      expect(await page.locator(".Toastify__toast--warning").count()).toBe(0);
      await dialog.getByRole("button").click();

      writeFileSync(`${lab.folder}/${NOTES}`, "no longer a notebook");
      await execute(page, "nerode:export-pdf");
      await expectText(dialog, /was not exported.*cannot be read as a notebook/);
      await dialog.getByRole("button").click();
    });

    test("the launcher opens an example that runs", async () => {
      await execute(page, "launcher:create");
      await page.locator(".jp-LauncherCard", { hasText: "Nerode Example" }).click();
      await kernelIsReady(page);
      await eventually(async () => expect(await activeSource(page)).toMatch("%%automaton"));
      await execute(page, "notebook:run-all-cells");
      await page.getByRole("textbox", { name: "A sentence to try" }).waitFor();
    });
  });
});
