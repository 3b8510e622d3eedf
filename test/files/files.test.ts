import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as nerode from "../../kernel";
import { automaton, configure, grammar, load, save } from "../../kernel";
import { corpusPath, describeCorpus } from "../support/corpus";
import { SAMPLES } from "../fuzz/samples";
import { errorOf } from "../support/reading";

const folder = mkdtempSync(join(tmpdir(), "nerode files "));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => configure("defaults"));

function file(content: string | Uint8Array, name = "input.txt") {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const described = (value: object) => `${value.constructor.name}\n${value}`;
const samples = Object.entries(SAMPLES).flatMap(([kind, texts]) =>
  texts.map((text) => [kind, text]),
);

describe.each(samples)("%s: %j", (kind, text) => {
  const value = (nerode as any)[kind](text);

  test("is told from its content, as typed and as printed", () => {
    expect(described(load(file(text)))).toBe(described(value));
    expect(described(load(file(String(value))))).toBe(described(value));
  });

  test("is saved and loaded again", () => {
    save(value, join(folder, "saved"));
    expect(described(load(join(folder, "saved")))).toBe(described(value));
  });
});

test("every encoding and line end gives the same value", () => {
  const text = "// Größe\nS -> “ä” S | € T\nT -> é";
  const utf16 = (s: string) => Buffer.from(s, "utf16le");
  const variants = [
    `\uFEFF${text}`,
    text.replaceAll("\n", "\r\n"),
    text.replaceAll("\n", "\r"),
    text.replaceAll(" ", "\u00A0"),
    utf16(`\uFEFF${text}`),
    utf16(`\uFEFF${text}`).swap16(),
    utf16(text),
    Buffer.concat([Buffer.from(text.slice(0, -1)), Buffer.from("é", "latin1")]),
    utf16(text).swap16(),
    Buffer.from(text.replace("“", "\x93").replace("”", "\x94").replace("€", "\x80"), "latin1"),
  ];
  for (const variant of variants)
    expect(String(load(file(variant)))).toBe("S -> ä S | € T\nT -> é");
});

test("letters that depend on the code page get a note", () => {
  expect(load(file(Buffer.from("S -> a | \xe5", "latin1"))).toText()).toContain("Windows-1252");
  expect(load(file(Buffer.from("// \xe5\nS -> \x93a\x94", "latin1"))).toText()).toBe("S → a");
});

test("an XML file is decoded as it declares", () => {
  const xml =
    '<?xml version="1.0" encoding="windows-1251"?><structure><type>re</type><expression>\xe6</expression></structure>';
  expect(load(file(Buffer.from(xml, "latin1"))).alphabet).toEqual(["ж"]);
});

test("a text that two notations read says which was taken, and how to get the other", () => {
  const text = "Block -> { Block } a";
  expect(load(file(text)).toText().replace(/\s+/g, " ")).toContain('{ kind: "ebnf" }');
  expect(load(file(text)).terminals).toEqual(["{", "}", "a"]);
  expect(load(file(text), { kind: "ebnf" }).terminals).toEqual(["a"]);
  expect(load(file(text, "block.ebnf")).terminals).toEqual(["a"]);
  expect(load(file(`%%ebnf G\n${text}`)).terminals).toEqual(["a"]);
});

test.each([
  ["S -> a B\nB b", "line 2, column 1: This line has no arrow"],
  ["%%grammar\nS -> 'a", "line 2, column 6"],
  ["S = a.\nT = (b.", "line 2, column 5"],
  ["-> p -> a, Z / A Z p\n   p -> b, A q", "line 2"],
  ["-> p -> a / b, R p\n   p -> b / a, X p\n  p -> a", "line 3"],
  ["p -a-> q\naccept: q", "No state is marked as the start"],
  ["(a|b", "line 1, column 1"],
  ["%%\ns : a + b ;", "line 2, column 7"],
])("a fault in %j is reported with the file, and is not read as another kind", (text, expected) => {
  const path = file(text);
  const { message } = errorOf(() => load(path));
  expect(message.startsWith(`${path}, line`)).toBe(true);
  expect(message).toContain(expected);
});

test("what is no input gets a message that names the cause", () => {
  expect(() => load(file(" \n"))).toThrow(/input.txt: This file is empty/);
  expect(() => load(file("Dear all,\nsee you soon"))).toThrow(/name its kind/);
  expect(() => load(file('{ "cells": [] }'))).toThrow(/notebook/);
  expect(() => load(file(Buffer.from("PK\x03\x04\0\0 and so on")))).toThrow(/not plain text/);
  expect(() => load(file(Buffer.from([0xac, 0xed, 0, 5])))).toThrow(/early JFLAP/);
  expect(() => load(join(folder, "inptu.txt"))).toThrow(
    /no file inptu.txt.*Did you mean “input.txt”/,
  );
  expect(() => load(join(folder, "input"))).toThrow(/Did you mean “input.txt”/);
  expect(() => load(folder)).toThrow(/a folder/);
  expect(() => load(file("S -> a"), { blank: "#" })).toThrow(/option for the kind "grammar"/);
  configure({ limits: { fileBytes: 3 } });
  expect(() => load(file("S -> a"))).toThrow(/fileBytes/);
});

test("a .jff file is written for JFLAP, and its options reach the reader", () => {
  const path = join(folder, "machine.jff");
  save(
    nerode.pda`-> p -> a, Z / ε q
                  () p`,
    path,
  );
  expect(readFileSync(path, "utf8")).toContain("<type>pda</type>");
  expect([load(path).accepts("a"), load(path, { acceptBy: "empty-stack" }).accepts("a")]).toEqual([
    false,
    true,
  ]);
  expect(() => load(path, { kind: "turing" })).toThrow(/"pda", not "turing"/);
});

test("a save that fails leaves what was there", () => {
  const own = join(folder, "own");
  mkdirSync(own);
  const path = file("earlier", "own/g.jff");
  expect(() => save(automaton`-> p -> "\u0001" p`, path)).toThrow(nerode.NerodeError);
  expect(() => save(grammar`S -> a`, own)).toThrow(/cannot be written/);
  expect(() => save(grammar`S -> a`, join(own, "none", "g"))).toThrow(/folder does not exist/);
  expect(() => save(grammar`S -> a`, join(own, "g.svg"))).toThrow(/toSvg/);
  expect(() => save(path as any, grammar`S -> a` as any)).toThrow(/and then a path/);
  expect([readdirSync(own), readFileSync(path, "utf8")]).toEqual([["g.jff"], "earlier"]);
});

test("a large grammar displays as a summary, which can be opened further", () => {
  const rules = Array.from({ length: 3000 }, (_, i) => `n${i} : 'a' n${i + 1} | 'b' ;`);
  const g = load(file(`%%\n${rules.join("\n")}\nn3000 : ;`));
  expect(g.toText()).toContain("6,001 rules");
  expect(JSON.stringify(g.toMimeBundle()).length).toBeLessThan(500_000);
  expect(g.listing("n2999").toText()).toMatch(/^n2999 → a n3000 \| b$/);
});

describeCorpus("the corpus", () => {
  test("each yacc and JFLAP file loads, or gets a message that names it", () => {
    let loaded = 0;
    for (const kind of ["yacc", "jff"]) {
      for (const name of readdirSync(corpusPath(kind)).filter((each) => !each.endsWith(".json"))) {
        try {
          loaded += Number(String(load(corpusPath(kind, name))) !== "");
        } catch (error) {
          expect([error instanceof nerode.NerodeError, kind]).toEqual([true, "jff"]);
          expect((error as Error).message).toContain(name);
        }
      }
    }
    expect(loaded).toBeGreaterThan(25);
  });
});

test.each([
  "accept by: empty stack\nstack alphabet: Z\n-> p -- a, Z / ε --> p",
  "tape alphabet: a, b\n-> p -- a / b, R --> p",
  "output alphabet: x, y\n-> p -a/x-> p",
])("no-break spaces are spaces in the settings of %j", (text) => {
  const plain = String(load(file(text)));
  expect(String(load(file(text.replaceAll(" ", "\u00a0"))))).toBe(plain);
});
