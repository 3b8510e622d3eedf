import fc from "fast-check";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { NerodeError } from "../../kernel";
import { hasTag } from "../../kernel/notebook/notebook";
import { readNotebook } from "../../kernel/notebook/read";
import { formatNotebook, writeNotebook } from "../../kernel/notebook/write";
import { writeFiles } from "../support/lab";
import { notebookText } from "../support/notebooks";
import { scratchFolder } from "../support/session";

const folder = scratchFolder();
const path = join(folder, "notes.ipynb");
const sample = notebookText({ type: "markdown", source: "# Größe\nof “it”" }, "1 + 1");

function read(content: string | Buffer) {
  writeFiles(folder, { "notes.ipynb": content });
  return readNotebook(path);
}

test.each([
  ["a byte order mark", `\uFEFF${sample}`],
  ["UTF-16", Buffer.from(`\uFEFF${sample}`, "utf16le")],
  ["CRLF", JSON.stringify(JSON.parse(sample), undefined, 1).replaceAll("\n", "\r\n")],
  ["sources as lines", sample.replace('"# Größe\\nof “it”"', '["# Größe\\n", "of “it”"]')],
])("a notebook with %s reads as the clean one", (_, content) => {
  expect(read(content)).toEqual(read(sample));
});

test.each([
  ["", "is empty"],
  ["S -> a", "not JSON"],
  ["<!DOCTYPE html>", "raw .ipynb"],
  [sample.slice(0, -20), "ends too early"],
  ['{\n"cells": [\n<<<<<<< HEAD\n', "Line 3 starts a merge conflict"],
  ['{\n"cells": []\n"metadata": {}}', "broken in line 3"],
  ['{"nbformat": 3, "worksheets": []}', "format 3"],
  ["null", "holds no cells"],
  ['{"name": "package"}', '"cells" is missing'],
  [sample.replace('"1 + 1"', "2"), 'In cell 2, the field "source" should be'],
])("%j is refused with its cause", (content, cause) => {
  expect(() => read(content)).toThrow(NerodeError);
  expect(() => read(content)).toThrow(cause);
});

test("tags are found whatever their case and spacing", () => {
  const [cell] = read(notebookText({ source: "1", tags: [" Solution"] })).cells;
  expect([hasTag(cell, "solution"), hasTag(cell, "timing")]).toEqual([true, false]);
});

test("a missing file and a folder are named as such", () => {
  expect(() => readNotebook(join(folder, "none.ipynb"))).toThrow("no such file");
  expect(() => readNotebook(folder)).toThrow("is a folder");
  expect(() => writeNotebook(join(folder, "no", "such.ipynb"), read(sample))).toThrow(NerodeError);
});

test("any text and any metadata survive writing and reading", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), fc.jsonValue(), (source, extra) => {
      const file = JSON.parse(notebookText(source));
      file.metadata.extra = file.cells[0].metadata.extra = file.cells[0].extra = extra;
      const expected = JSON.parse(JSON.stringify(file));
      expect(read(formatNotebook(read(JSON.stringify(file))))).toEqual(expected);
    }),
  );
});

test("with any part replaced, a notebook is read and written, or refused by us", () => {
  const file = JSON.parse(sample);
  file.cells[0].attachments = { "a.png": { "image/png": "AA==" } };
  file.cells[1].outputs = [
    { output_type: "stream", name: "stdout", text: ["a\n"] },
    { output_type: "display_data", data: { "text/plain": ["b"] }, metadata: {} },
  ];
  const places = (node: any): [any, string][] =>
    typeof node === "object" && node
      ? Object.keys(node).flatMap((key) => [[node, key] as [any, string], ...places(node[key])])
      : [];
  for (const [parent, key] of places(file)) {
    const original = parent[key];
    for (const wrong of [undefined, null, 1, "x", [], [1], {}]) {
      parent[key] = wrong;
      try {
        formatNotebook(read(JSON.stringify(file)));
      } catch (error) {
        expect(error).toBeInstanceOf(NerodeError);
      }
    }
    parent[key] = original;
  }
});

test("data nested without bound is refused, and the file stays", () => {
  const content = sample.replace(
    '"kernelspec"',
    `"deep":${"[".repeat(5000)}${"]".repeat(5000)},$&`,
  );
  expect(() => writeNotebook(path, read(content))).toThrow("nested");
  expect(readFileSync(path, "utf8")).toBe(content);
});
