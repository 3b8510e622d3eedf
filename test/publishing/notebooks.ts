import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Exhibit } from "../../kernel/api/displayable";
import { exportNotebook } from "../../kernel/export/export-notebook";
import type { View } from "../../kernel/view/model";
import { tool } from "../support/tools";

export const folder = mkdtempSync(join(tmpdir(), "nerode export "));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

export const markdown = (source: string, extras: object = {}) => ({
  cell_type: "markdown",
  metadata: {},
  source,
  ...extras,
});

export const code = (source: string, outputs: object[] = [], metadata: object = {}) => ({
  cell_type: "code",
  execution_count: 1,
  metadata,
  source,
  outputs,
});

export const data = (bundle: object) => ({
  output_type: "display_data",
  metadata: {},
  data: bundle,
});
export const stream = (text: string) => ({ output_type: "stream", name: "stdout", text });
export const exhibit = (view: View) => new Exhibit(() => view);
export const showing = (view: View) => code("", [data(exhibit(view).toMimeBundle())]);

export function save(cells: object[], metadata: object = {}, name = "notes.ipynb"): string {
  const path = join(folder, name);
  writeFileSync(path, JSON.stringify({ cells, metadata, nbformat: 4, nbformat_minor: 4 }));
  return path;
}

export function poppler(program: string, pdf: Buffer, ...flags: string[]): string {
  const ends = program === "pdftotext" ? ["-", "-"] : ["-"];
  return execFileSync(tool(program), [...flags, ...ends], { input: pdf, stdio: "pipe" }).toString();
}

/** The PDF of saved cells, with its text as Poppler reads it. Maths italics become letters. */
export async function pdfOf(cells: object[], options: object = {}, metadata: object = {}) {
  const path = save(cells, metadata);
  const { bytes, warnings } = await exportNotebook(path, { to: "pdf", execute: false, ...options });
  const text = poppler("pdftotext", bytes, "-raw").normalize("NFKC");
  return {
    bytes,
    warnings,
    text,
    pages: text.split("\f").slice(0, -1),
    dense: text.replace(/\s/g, ""),
  };
}

export async function htmlOf(cells: object[], options: object = {}, metadata: object = {}) {
  const path = save(cells, metadata);
  const { bytes, warnings } = await exportNotebook(path, {
    to: "html",
    execute: false,
    ...options,
  });
  return { html: Buffer.from(bytes).toString(), warnings };
}

/** A PNG of one pixel. */
export const PIXEL =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4z8AAAAMBAQDJ/pLvAAAAAElFTkSuQmCC";
