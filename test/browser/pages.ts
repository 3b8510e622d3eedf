import { setTimeout as pause } from "node:timers/promises";
import type { Locator, Page } from "playwright-core";
import { type Lab, startLab } from "../support/lab";
import { notebookText } from "../support/notebooks";

const PATIENCE_MILLISECONDS = 20_000;

/** Repeats `check` until it no longer throws, as a page changes in its own time. */
export async function eventually(check: () => Promise<unknown>): Promise<void> {
  for (
    const deadline = Date.now() + PATIENCE_MILLISECONDS;
    Date.now() < deadline;
    await pause(50)
  ) {
    try {
      return void (await check());
    } catch {
      continue;
    }
  }
  await check();
}

/** Waits until the one element reads `expected`, or has it as a part. */
export function expectText(locator: Locator, expected: string | RegExp): Promise<void> {
  return eventually(async () =>
    expect(await locator.textContent({ timeout: 1000 })).toMatch(expected),
  );
}

/** Waits until the elements read exactly `expected`, in order. */
export function expectTexts(locator: Locator, expected: string[]): Promise<void> {
  return eventually(async () => expect(await locator.allTextContents()).toEqual(expected));
}

/** Fails if the page has logged an error since it began to load, or since the last call. */
export async function expectNoErrors(page: Page, notOurs?: RegExp): Promise<void> {
  const logged = (await page.consoleMessages()).filter((message) => message.type() === "error");
  const errors = [
    ...logged.map((message) => `${message.text()} ${message.location().url}`),
    ...(await page.pageErrors()).map((error) => error.stack),
  ];
  await page.clearConsoleMessages();
  await page.clearPageErrors();
  expect(errors.filter((error) => !notOurs?.test(error!))).toEqual([]);
}

/** Opens an empty notebook for the tests of one `describe`, none of which may log an error. */
export function withNotebook(
  path: string,
  onOpen: (page: Page, lab: Lab) => unknown,
  { app, notOurs }: { app?: "notebook"; notOurs?: RegExp } = {},
): void {
  let lab: Lab;
  let page: Page;
  beforeAll(async () => {
    lab = await startLab({ app, files: { [path]: notebookText("") } });
    page = await lab.open(path);
    await onOpen(page, lab);
  });
  afterEach(() => expectNoErrors(page, notOurs));
  afterAll(() => lab?.stop());
}

export async function chooseFromMenu(page: Page, menu: string, item: string): Promise<void> {
  await page.getByRole("menubar").getByText(menu, { exact: true }).click();
  await page.getByRole("menu").getByText(item, { exact: true }).click();
}

export async function execute(page: Page, command: string, args: object = {}): Promise<void> {
  await page.evaluate(
    async ([command, args]) =>
      void (await (window as any).jupyterapp.commands.execute(command, args)),
    [command, args],
  );
}

export function activeCell(page: Page): Locator {
  return page.locator(".jp-Cell.jp-mod-active:visible");
}

export function activeSource(page: Page): Promise<string> {
  return page.evaluate(() =>
    (window as any).jupyterapp.shell.currentWidget.content.activeCell.model.sharedModel.getSource(),
  );
}

/** Replaces the cells of the notebook in front by one with `source`. The kernel keeps its variables. */
export async function onlyCell(page: Page, source: string): Promise<Locator> {
  await page.evaluate(async (source) => {
    const notebook = (window as any).jupyterapp.shell.currentWidget.content;
    const { sharedModel } = notebook.model;
    sharedModel.insertCell(0, { cell_type: "code", source, metadata: { trusted: true } });
    notebook.activeCellIndex = 0;
    sharedModel.deleteCellRange(1, sharedModel.cells.length);
    await notebook.activeCell.ready;
  }, source);
  return activeCell(page);
}

/** Runs `source` as the only cell, and gives its live output. */
export async function run(page: Page, source: string): Promise<Locator> {
  const cell = await onlyCell(page, source);
  await execute(page, "notebook:run-cell");
  expect(await cell.locator("[data-mime-type$=stderr]").allTextContents()).toEqual([]);
  const output = cell.locator(".jp-OutputArea .nerode-live");
  await output.waitFor();
  return output;
}

export const button = (within: Locator | Page, name: string): Locator =>
  within.getByRole("button", { name, exact: true });

export async function centerOf(locator: Locator): Promise<{ x: number; y: number }> {
  const { x, y, width, height } = (await locator.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

export async function drag(page: Page, from: { x; y }, to: { x; y }): Promise<void> {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
}

/** The names of the states of a diagram that have `className`. */
export const states = (within: Locator, className: string): Locator =>
  within.locator(`svg g.${className}:has(> circle)`);

/** Words over a and b that end in ab. */
export const ENDS_IN_AB = "-> S -> a S | b S | a A\n   A -> b F\n() F";
