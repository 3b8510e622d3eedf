import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Locator, Page } from "playwright-core";
import { type Lab, NERODE } from "../support/lab";
import { FORMAT_2 } from "../support/saved-outputs";
import { describeWith } from "../support/tools";
import {
  button,
  centerOf,
  drag,
  ENDS_IN_AB,
  eventually,
  execute,
  expectText,
  expectTexts,
  run,
  states,
  withNotebook,
} from "./pages";

const SUBSETS = `automaton\`${ENDS_IN_AB}\`.toDfa().explain()`;
const EXPRESSIONS = "grammar`E -> F C\nC -> + F C | ε\nF -> ( E ) | a`";

const verdict = (output: Locator) => output.locator(".nerode-verdict");
const counter = (output: Locator) => output.locator(".nerode-counter");
const sentence = (output: Locator) => output.locator(".nerode-sentence > .nerode-current");
const tapes = (output: Locator) => output.locator(".nerode-aside > .nerode-current table");

describeWith("chromium", "jupyter-lab")("outputs in JupyterLab", () => {
  let page: Page;
  let lab: Lab;
  withNotebook("live.ipynb", (...opened) => {
    [page, lab] = opened;
    return page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  });

  async function tryWord(source: string, word: string): Promise<Locator> {
    const output = await run(page, source);
    await output.getByRole("textbox").fill(word);
    await verdict(output).locator("p").waitFor();
    return output;
  }

  test("a saved output is in format 2, byte for byte as nerode run writes it", async () => {
    await run(page, "grammar`E' -> '\"' E' | ε`.lr().explain()");
    await execute(page, "docmanager:save");
    const path = join(lab.folder, "live.ipynb");
    const saved = readFileSync(path, "utf8");
    expect(saved).toContain(FORMAT_2);
    execFileSync(process.execPath, [NERODE, "run", path], { stdio: "pipe" });
    expect(readFileSync(path, "utf8")).toBe(saved);
  });

  describe("a word typed under", () => {
    test("an NFA lights its states and the moves taken, on the same diagram", async () => {
      const output = await run(page, `%%automaton\n${ENDS_IN_AB}`);
      const outlines = () =>
        output
          .locator("figure .nerode-viewport svg")
          .evaluate((svg) => [
            JSON.stringify(svg.getBoundingClientRect()),
            ...[...svg.querySelectorAll("path")].map((path) => path.getAttribute("d")),
          ]);
      const before = await outlines();
      await output.getByRole("textbox", { name: "A word to try" }).pressSequentially("bab");
      await expectText(verdict(output), "bab is accepted");
      expect(await outlines()).toEqual(before);

      await output.getByRole("slider").fill("3");
      await expectTexts(states(output, "nerode-active"), ["S", "A"]);
      await expectTexts(output.locator("svg tspan.nerode-active"), ["a"]);
      await button(output, "Next step").click();
      await expectTexts(states(output, "nerode-active"), ["S", "F"]);

      await output.getByRole("textbox").fill("abc");
      await expectText(verdict(output), /rejected.*not in the alphabet/);
      await output.getByRole("textbox").fill("");
      await expectTexts(counter(output), []);
      await output.getByRole("textbox").press("Enter");
      await expectText(verdict(output), "ε is rejected");
    });

    test.each([
      ["mealy", "-> even -> 0/0 even | 1/1 odd\nodd -> 0/1 odd | 1/0 even", "output110"],
      ["moore", "-> even/0 -> 0 even | 1 odd\nodd/1 -> 0 odd | 1 even", "output0110"],
    ])("a %s machine shows its output", async (notation, text, written) => {
      const output = await tryWord(`%%${notation}\n${text}`, "101");
      await expectText(tapes(output).last(), written);
      await expectText(states(output, "nerode-active"), /^even/);
    });

    test("a pushdown automaton shows its stack beside the diagram", async () => {
      const moves = [
        "p -- a, ε / A --> p",
        "p -- b, A / ε --> q",
        "q -- b, A / ε --> q",
        "q -- ε, Z / Z --> r",
      ];
      const output = await tryWord(`%%pda\nstart: p\naccept: r\n${moves.join("\n")}`, "aabb");
      await expectText(verdict(output), "accepted");
      await output.getByRole("slider").fill("3");
      const stack = tapes(output).last();
      await expectText(stack, "stackAAZ");
      const diagram = (await output.getByRole("img").boundingBox())!;
      expect((await stack.boundingBox())!.x).toBeGreaterThan(diagram.x + diagram.width);
    });

    test("a Turing machine shows its tape, and says when it is still running", async () => {
      const moves =
        "p -- 0 / 1, R --> p\np -- 1 / 1, R --> q\nq -- □ / 1, R --> q\np -- □ / □, L --> h";
      const output = await tryWord(`%%turing\nstart: p\naccept: h\n${moves}`, "000");
      await expectText(tapes(output), "111");
      await output.getByRole("textbox").fill("01");
      await expectText(verdict(output), "still running after");
    });

    test.each([
      ["grammar", "S -> a S b | c", "acb", ["S", "a", "S", "b", "c"]],
      ["ebnf", 'L = "a" { "b" } .', "abb", ["L", "a", "b", "b"]],
    ])("a %s shows its tree", async (notation, text, word, nodes) => {
      const output = await tryWord(`%%${notation}\n${text}`, word);
      await expectTexts(output.locator(".nerode-result svg text"), nodes);
      await output.getByRole("textbox", { name: "A sentence to try" }).fill("ba");
      await expectText(verdict(output), "rejected");
    });

    test("an expression gets a verdict", async () => {
      await expectText(verdict(await tryWord("%%regex\n(a|b)*ab", "aab")), "aab is accepted");
    });
  });

  describe("a stepper", () => {
    test("grows its table and diagram in place, marking the newest part", async () => {
      const output = await run(page, SUBSETS);
      const dfaStates = output
        .locator("figure")
        .last()
        .locator("g:has(> circle):not(.nerode-future)");
      const places = () =>
        output
          .locator("td, g")
          .evaluateAll((parts) =>
            parts
              .map((part) => part.getBoundingClientRect())
              .map(({ x, y, width, height }) => [
                Math.round(x + width / 2),
                Math.round(y + height / 2),
              ]),
          );
      expect(await dfaStates.count()).toBe(3);
      const [finished, box] = [await places(), await output.boundingBox()];
      const [counts, marked]: number[][] = [[], []];
      const sentences = new Set<string>();
      while (await button(output, "Next step").isEnabled()) {
        await button(output, "Next step").click();
        counts.push(await dfaStates.count());
        sentences.add(await sentence(output).innerText());
        marked.push(await output.locator(".nerode-newest").count());
        expect(await output.boundingBox()).toEqual(box);
        const moved = (await places()).filter(
          ([x, y], i) => Math.hypot(x - finished[i][0], y - finished[i][1]) > 2,
        );
        expect(moved).toEqual([]);
      }
      // The start, then the moves on a and b from {S}, {S, A} and {S, F}.
      expect(counts.slice(0, 7)).toEqual([1, 2, 2, 2, 3, 3, 3]);
      expect(marked.slice(0, 7)).not.toContain(0);
      expect(sentences.size).toBe(counts.length);
    });

    test("follows the arrow keys, the slider, play and show all", async () => {
      const output = await run(page, SUBSETS);
      const count = Number(await output.getByRole("slider").getAttribute("max"));
      await sentence(output).click();
      for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft"])
        await page.keyboard.press(key);
      await expectText(counter(output), `Step 2 of ${count}`);
      expect(await output.locator(".nerode-future").first().isVisible()).toBe(false);
      await expectText(output.locator("[aria-live]"), (await sentence(output).textContent())!);

      await button(output, "Show all").press("Enter");
      expect(await output.getByRole("listitem").count()).toBe(count);
      expect(await output.locator(".nerode-future").count()).toBe(0);
      await button(output, "Show all").press("Enter");
      await expectText(counter(output), "Step 2 of");
      await button(output, "Previous step").click();
      await expectText(counter(output), "Step 1 of");

      await output.getByRole("slider").fill(String(count - 2));
      await button(output, "Play").click();
      await expectText(counter(output), `Step ${count} of`);
      await button(output, "Play").waitFor();
    });

    test("does not count the start of a run as a step", async () => {
      const output = await run(
        page,
        `turing\`start: p\naccept: q\np -a / a, R-> p\np -b / b, R-> q\`.run("aab").explain()`,
      );
      await output.getByRole("slider").fill("1");
      await expectText(counter(output), /^Start$/);
      await button(output, "Next step").click();
      await expectText(counter(output), /^Step 1 of 3$/);
      await expectText(output.locator(".nerode-sentence .nerode-hint"), "The result of 3 steps");
      await button(output, "Show all").click();
      expect(await output.getByRole("list").getAttribute("start")).toBe("0");
    });

    test("marks a conflict from the step that makes it", async () => {
      const output = await run(page, 'grammar`E -> E + E | a`.lr("slr").explain()');
      const redStates = () =>
        output
          .locator("svg g:has(> rect)")
          .evaluateAll(
            (states) => states.filter((g) => getComputedStyle(g).fontWeight === "700").length,
          );
      const marks = async () => [
        await redStates(),
        await output.locator("td.nerode-conflict").count(),
      ];
      expect(await marks()).toEqual([1, 1]);
      const last = Number(await output.getByRole("slider").getAttribute("max"));
      await output.getByRole("slider").fill(String(last - 1));
      expect(await marks()).toEqual([0, 0]);
      await button(output, "Next step").click();
      await expectText(sentence(output), "reduces by rule 1");
      expect(await marks()).toEqual([1, 1]);
    });

    test("opens as a list where the steps hold the tables", async () => {
      const output = await run(page, `automaton\`${ENDS_IN_AB}\`.toDfa().minimize().explain()`);
      const tables = output.getByRole("listitem").getByRole("table");
      expect(await tables.count()).toBeGreaterThan(0);
      await button(output, "Next step").click();
      await expectText(counter(output), "Step 1 of");
      expect(await tables.count()).toBe(0);
    });

    test("does not animate for those who ask for reduced motion", async () => {
      const output = await run(page, SUBSETS);
      await button(output, "Next step").click();
      const animation = () =>
        output
          .locator(".nerode-newest")
          .first()
          .evaluate((part) => getComputedStyle(part).animationName);
      expect(await animation()).not.toBe("none");
      await page.emulateMedia({ reducedMotion: "reduce" });
      expect(await animation()).toBe("none");
      await page.emulateMedia({ reducedMotion: null });
    });
  });

  describe("linked views", () => {
    test("a DFA state lights its NFA states, by pointer and by keyboard", async () => {
      const output = await run(page, SUBSETS);
      const [nfa, dfa] = await output.locator("figure").all();
      const dfaStates = dfa.locator("g:has(> circle)");
      await dfaStates.nth(1).locator("circle").hover({ force: true });
      await expectTexts(states(nfa, "nerode-linked"), ["S", "A"]);
      await page.mouse.move(0, 0);
      await expectTexts(states(nfa, "nerode-linked"), []);
      await dfaStates.nth(2).focus();
      await expectTexts(states(nfa, "nerode-linked"), ["S", "F"]);
    });

    test("an entry of a First or Follow set opens its derivation", async () => {
      const output = await run(page, `${EXPRESSIONS}.firstFollow()`);
      const detail = output.getByRole("group", { name: "Details" });
      const rows = output.locator("tbody tr");
      await button(rows.first(), "a").click();
      await expectText(detail, /E ⇒\sF C ⇒\sa C/);
      await button(rows.last(), "+").press("Enter");
      await expectText(detail, /F \+ F C/);
      await page.keyboard.press("Escape");
      await expectTexts(detail, []);
      await expectText(page.locator(":focus"), "+");
    });

    test("an LR conflict opens its example", async () => {
      const output = await run(page, 'grammar`E -> E + E | a`.lr("lalr")');
      await output.locator(".nerode-conflict.nerode-has-detail").first().click();
      await expectText(output.getByRole("group", { name: "Details" }), /\+\s.\s•\s\+/);
    });
  });

  describe("large results", () => {
    const chain = (length: number, symbols: number) =>
      `automaton(Array.from({ length: ${length} }, (_, i) => (i ? "" : "->") + " q" + i + " -> " +
        Array.from({ length: ${symbols} }, (_, k) => "x" + k).join(", ") + " q" + (i + 1)).join("\\n"))`;

    test("a diagram zooms, pans and fits", async () => {
      const output = await run(page, chain(12, 1));
      const [viewport, picture] = [output.locator(".nerode-viewport"), output.getByRole("img")];
      const width = async () => (await picture.boundingBox())!.width;
      const left = async () => (await picture.boundingBox())!.x;
      const natural = await width();
      await viewport.hover();
      await button(output, "Zoom in").click();
      await viewport.press("+");
      const zoomed = await width();
      expect(zoomed).toBeGreaterThan(natural * 1.5);

      const [from, before] = [await centerOf(viewport), await left()];
      await drag(page, from, { x: from.x - 100, y: from.y });
      expect(await left()).toBeCloseTo(before - 100, -0.5);

      await page.keyboard.down("Control");
      await page.mouse.wheel(0, -100);
      await page.keyboard.up("Control");
      await eventually(async () => expect(await width()).toBeGreaterThan(zoomed));
      await button(output, "Fit").click();
      expect(await width()).toBeLessThanOrEqual((await viewport.boundingBox())!.width);
    });

    test("the edges that hide more are shaded", async () => {
      const output = await run(page, `${chain(60, 30)}.table()`);
      const frame = output.locator(".nerode-frame");
      const expectSides = (...sides: string[]) =>
        eventually(async () =>
          expect((await frame.getAttribute("class"))!.match(/(?<=more-)\w+/g)?.sort()).toEqual(
            sides,
          ),
        );
      await expectSides("below", "right");
      await frame.locator(".nerode-viewport").evaluate((element) => element.scrollTo(1e5, 1e5));
      await expectSides("above", "left");
    });

    test("a diagram opens fitted as long as its text is legible", async () => {
      const output = await run(page, `${chain(20, 1)}.diagram()`);
      const frame = output.locator(".nerode-frame");
      const drawn = await frame
        .locator(".nerode-viewport > svg")
        .evaluate((svg: SVGSVGElement) => svg.viewBox.baseVal.width);
      for (const [textPixels, scrolls] of [
        [6, true],
        [7.5, false],
      ] as const) {
        const width = (drawn * textPixels) / 13 + 30;
        await output.evaluate((root, width) => (root.style.width = `${width}px`), width);
        await eventually(async () =>
          expect((await frame.getAttribute("class"))!.includes("more-right")).toBe(scrolls),
        );
      }
    });

    test("a table keeps its headers in sight", async () => {
      const output = await run(page, `${chain(60, 30)}.table()`);
      const viewport = output.locator(".nerode-viewport");
      await viewport.evaluate((element) => element.scrollTo(400, 500));
      await eventually(async () => {
        const frame = (await viewport.boundingBox())!;
        const head = (await output.locator("thead").boundingBox())!;
        const name = (await output
          .locator("tbody tr")
          .nth(30)
          .locator("th, td")
          .first()
          .boundingBox())!;
        expect(
          await viewport.evaluate((element) => [element.scrollLeft, element.scrollTop]),
        ).toEqual([400, 500]);
        expect(Math.abs(head.y - frame.y)).toBeLessThan(3);
        expect(Math.abs(name.x - frame.x)).toBeLessThan(3);
      });
    });

    test.each([
      ["diagram", `%%automaton\n${ENDS_IN_AB}`, "<circle", "\\begin{tikzpicture}"],
      ["table", `${EXPRESSIONS}.firstFollow()`, "Follow</text>", "\\begin{tabular}"],
    ])("a %s is copied and saved", async (name, source, inSvg, inLatex) => {
      const output = await run(page, source);
      const choose = async (item: string) => {
        await button(output, "Copy or save").press("Enter");
        await button(output, item).click();
      };
      const saved = async (format: string, extension: string) => {
        const [download] = await Promise.all([
          page.waitForEvent("download"),
          choose(`Save as ${format}`),
        ]);
        expect(download.suggestedFilename()).toBe(`${name}.${extension}`);
        return readFileSync(await download.path());
      };
      const svg = String(await saved("SVG", "svg"));
      expect(svg).toContain(inSvg);
      const png = await saved("PNG", "png");
      expect(png.toString("latin1", 1, 4)).toBe("PNG");
      expect(png.readUInt32BE(16) / Number(/ width="([\d.]+)"/.exec(svg)![1])).toBeCloseTo(3, 1);
      expect(String(await saved("LaTeX", "tex"))).toMatch("\\documentclass");

      const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
      await choose("Copy as SVG");
      await eventually(async () => expect(await clipboard()).toBe(svg));
      await choose("Copy as LaTeX");
      await eventually(async () => expect(await clipboard()).toContain(inLatex));
      await choose("Copy as PNG");
      const types = () => page.evaluate(async () => (await navigator.clipboard.read())[0].types);
      await eventually(async () => expect(await types()).toEqual(["image/png"]));
    });
  });

  test("under a language, a word is tried and the pumping game is played", async () => {
    const output = await run(page, "language`{ a^n b^n | n ≥ 0 }`");
    await output.getByRole("textbox", { name: "A word to try" }).fill("aab");
    await expectText(verdict(output), /is not in the language/);
    await output.getByText("Play the pumping game").click();
    await output.getByRole("textbox", { name: "Your word" }).fill("a^p b^p");
    await output.getByRole("textbox", { name: "Your exponent i" }).fill("2");
    await expectText(output.locator(".nerode-game"), /so you win/);
  });

  test("under a scanner, a text is cut into tokens", async () => {
    const output = await tryWord(
      '%%scanner\nINT -> [0-9]+\nREAL -> [0-9]+"."[0-9]+\nDOTS -> ".."',
      "1..9",
    );
    await expectText(verdict(output), /3 tokens/);
  });

  test("under an attributed grammar, a word is parsed and no rule is run", async () => {
    const output = await tryWord("%%attributed\nS -> a { S.v = (globalThis.hasRun = true) }", "a");
    await expectText(verdict(output), /✓/);
    expect(await page.evaluate("globalThis.hasRun")).toBeUndefined();
  });

  test("a quiz is filled in by keyboard, with help, and keeps what was typed", async () => {
    const source = `${EXPRESSIONS}.firstFollow().quiz()`;
    const output = await run(page, source);
    const status = output.getByRole("status").last();
    await output.getByRole("textbox", { name: "E, First" }).click();
    await page.keyboard.type("a, +");
    await page.keyboard.press("Enter");
    await expectText(status, /“\+” does not belong/);
    await page.keyboard.press("Tab");
    await page.keyboard.type("{$, )}");
    await expectText(status, /E, Follow: ✓/);
    await page.keyboard.press("Tab");
    await page.keyboard.press("F1");
    await expectText(status, /each rule of C/);
    await page.keyboard.press("F1");
    await expectText(status, /C, First: ✓/);
    const again = await run(page, source);
    expect(await again.getByRole("textbox", { name: "E, First" }).inputValue()).toBe("a, +");
  });

  test("every control and diagram has a name for screen readers", async () => {
    const output = await tryWord(`%%automaton\n${ENDS_IN_AB}`, "ab");
    const roles = (await output.ariaSnapshot()).match(/- (button|slider|textbox|img)\b.*/g)!;
    expect(roles.filter((line) => !/^- \w+ ".+"/.test(line))).toEqual([]);
    expect(roles.join()).toMatch(/img "State diagram.*textbox.*slider "Step"/);
  });

  test("diagrams follow the theme", async () => {
    const output = await run(page, `%%automaton\n${ENDS_IN_AB}`);
    const ink = () =>
      output
        .locator("circle")
        .first()
        .evaluate((circle) => getComputedStyle(circle).stroke);
    expect(await ink()).toBe("rgb(0, 0, 0)");
    await execute(page, "apputils:change-theme", { theme: "JupyterLab Dark" });
    await eventually(async () => expect(await ink()).toBe("rgb(255, 255, 255)"));
  });
});
