import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { configure, ebnf, grammar, LimitError, load, regex, turing } from "../../kernel";
import { DEFAULT_LIMITS } from "../../kernel/theory/core/limits";

const folder = mkdtempSync(join(tmpdir(), "nerode-limits-"));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => configure("defaults"));

test("the page on limits states every default", () => {
  const page = readFileSync(`${__dirname}/../../docs/limits.md`, "utf8");
  const rows = [...page.matchAll(/^\| `(\w+)` +\| +([\d,]+) \|/gm)];
  const stated = rows.map(([, name, figure]) => [name, Number(figure.replaceAll(",", ""))]);
  expect(Object.fromEntries(stated)).toEqual(DEFAULT_LIMITS);
});

/** Does what a message advises. */
function follow(message) {
  const [, name, value] = /configure\(\{\slimits:\s\{\s(\w+):\s(\d+)\s\}\s\}\)/.exec(message);
  configure({ limits: { [name]: Number(value) } });
  return name;
}

function refusalOf(compute) {
  try {
    compute();
  } catch (error) {
    if (error instanceof LimitError) return error;
    throw error;
  }
  throw new Error("It was not refused.");
}

const nested = (open, close, depth) => `${open.repeat(depth)}${close.repeat(depth)}`;

function loadGrammar() {
  writeFileSync(join(folder, "rules.txt"), "S -> a S b | ε");
  return load(join(folder, "rules.txt"));
}

const toTheEnd = () =>
  turing("start: p \n accept: f \n p -- a / a, R --> p \n p -- _ / _, S --> f");

test.each([
  ["fileBytes", 5, () => String(loadGrammar()).includes("a S b"), true],
  ["nesting", 500, () => regex(nested("(a", ")?", 501)).accepts("aa"), true],
  ["states", 40, () => regex`(a|b)*a(a|b)^5`.minimize().size, 64],
  ["rules", 3, () => grammar`S -> a | b | c | d`.sentences(1).size, 4],
  ["expressionSize", 50, () => regex`a^100`.accepts("a".repeat(100)), true],
  ["lookaheads", 100, () => grammar`S -> a S | b S | ε`.first("S", 6).size, 127],
  ["words", 100, () => regex`(a|b)*`.words(7).size, 255],
  ["items", 1000, () => grammar`S -> S S | a`.parse("a".repeat(25)).accepted, true],
  ["steps", 10, () => toTheEnd().accepts("a".repeat(50)), true],
])("%s refuses, and doing as the message says gives the result", (limit, low, compute, result) => {
  configure({ limits: { [limit]: low } });
  const error = refusalOf(compute);
  expect(error.limit).toBe(limit);
  expect(follow(error.message)).toBe(limit);
  expect(compute()).toBe(result);
});

test.each([
  ["diagramNodes", () => regex`a^20`.minimize()],
  ["tableRows", () => regex`a^20`.minimize().table()],
  ["shownSteps", () => toTheEnd().run("a".repeat(20))],
])("%s cuts a display, and doing as the note says shows all", (limit, make) => {
  const whole = make().toText();
  configure({ limits: { [limit]: 5 } });
  expect(follow(make().toText())).toBe(limit);
  expect(make().toText()).toBe(whole);
});

test("a result of exactly the limit's size is given whole", () => {
  configure({ limits: { words: 7, steps: 4 } });
  expect(regex`(a|b)*`.words(2).size).toBe(7);
  expect(grammar`S -> a S | b S | ε`.sentences(2).size).toBe(7);
  expect(toTheEnd().accepts("aaa")).toBe(true);
  expect(toTheEnd().run("aaaa").outcome).toBe("running");
});

test("nesting stops where the call stack would, and says so", () => {
  configure({ limits: { nesting: Infinity } });
  for (const read of [
    () => regex(nested("(a", ")?", 20_000)),
    () => ebnf(`S = ${nested('[ "a" ', "]", 20_000)} .`),
  ]) {
    expect(refusalOf(read).message).toMatch(/"nesting" of 1,000.*no higher/);
  }
});
