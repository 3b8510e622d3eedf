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

describe("what is read to be written back", () => {
  const rewritten = (content: string) => {
    writeFiles(folder, { "notes.ipynb": content });
    return formatNotebook(readNotebook(path, { toWriteBack: true }));
  };
  const dense = (text: string) => text.replace(/\s/g, "");

  /** With the fields in Jupyter's order, and `fields` at each place that may hold anything. */
  const holding = (fields: string) => `{${fields}, "cells": [
    {${fields}, "attachments": {"constructor": {${fields}}}, "cell_type": "raw", "metadata": {${fields}}, "source": []},
    {"cell_type": "code", "metadata": {"deep": [{${fields}}]}, "outputs": [
      {${fields}, "data": {"application/json": {${fields}}}, "metadata": {${fields}}, "output_type": "display_data"}
    ], "source": []}
  ], "metadata": {${fields}}, "nbformat": 4, "nbformat_minor": 5}`;

  test.each([
    '"a": 9007199254740993',
    '"a": [1.0, -0.0, -0, 1e-07, 1E5, 1e400, 0.10000000000000000001, 100000000000000000000000]',
    '"__proto__": {"constructor": 1.0, "prototype": null, "toJSON": 2, "toString": 3}',
    String.raw`"1.0": "\"1.0\\", "2.0": 1.50`,
  ])("keeps %s everywhere", (fields) => {
    expect(dense(rewritten(holding(fields)))).toBe(dense(holding(fields)));
  });

  test.each(["constructor", "prototype", "__proto__"])("keeps cell metadata named %s", (key) => {
    const content = holding(`"${key}": 7`);
    expect(Object.entries(JSON.parse(rewritten(content)).cells[0].metadata)).toContainEqual([
      key,
      7,
    ]);
  });

  test("keeps any spelling of a number, beside any text", () => {
    const number = fc.stringMatching(/^-?(0|[1-9]\d{0,25})(\.\d{1,25})?([eE][+-]?\d{1,3})?$/);
    const text = fc.string({ unit: fc.constantFrom(...'\\"1.0-e') });
    fc.assert(
      fc.property(text, number, (before, spelling) => {
        const content = holding(`"a": [${JSON.stringify(before)}, ${spelling}]`);
        expect(dense(rewritten(content))).toBe(dense(content));
      }),
    );
  });

  test("has U+FFFD for a lone surrogate, and keeps a pair", () => {
    const content = holding(String.raw`"a0\ud83d": "\ude00\ud83d\ude00\\ud83d"`);
    expect(dense(rewritten(content))).toBe(dense(holding('"a0\ufffd": "\ufffd😀\\\\ud83d"')));
  });

  test("is refused if nested without bound", () => {
    const deep = `"a": ${"[".repeat(50_000)}1.0${"]".repeat(50_000)}`;
    expect(() => rewritten(holding(deep))).toThrow("nested");
  });
});
