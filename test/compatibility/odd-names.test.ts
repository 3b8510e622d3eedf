import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { grammar, load, pda } from "../../kernel";
import { scratchFolder } from "../support/session";

// 0.1.0 printed these texts, with names that look like LaTeX or Markdown, and gave these members.
const fixture = join(__dirname, "fixtures", "format-1", "odd-names.json");
const cases: any[] = JSON.parse(readFileSync(fixture, "utf8"));
const path = join(scratchFolder(), "saved.txt");

function loadSaved(kind: string, text: string) {
  writeFileSync(path, `%%${kind}\n${text}\n`);
  return load(path);
}

test("a saved file keeps its names", () => {
  expect(new Set(cases.map(({ kind }) => kind)).size).toBe(8);
  for (const { kind, text, ...members } of cases) {
    const value = loadSaved(kind, text);
    const loaded = Object.keys(members).map((name) => [name, value[name]]);
    expect([text, Object.fromEntries(loaded)]).toEqual([text, members]);
  }
});

test("a note says so, where pasted text would be read otherwise", () => {
  expect(grammar("S -> 0S a").terminals).toEqual(["0", "a"]);
  const saved = loadSaved("grammar", "S -> 0S a");
  expect(saved.terminals).toEqual(["0S", "a"]);
  expect(saved.toText()).toContain("taken as they stand");
  expect(loadSaved("grammar", "S -> a S").toText()).not.toContain("taken as they stand");
});

test("LaTeX under a line that names the kind is still read as it prints", () => {
  expect(loadSaved("grammar", String.raw`S \to \texttt{a} S \mid \veps`).terminals).toEqual(["a"]);
});

test("a state named + is no bullet", () => {
  expect(pda("start: +\n+ -- a, Z / Z --> q\nstack: Z").states).toEqual(["+", "q"]);
});
