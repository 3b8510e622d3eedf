import { examplesOf, manualPages, printedBy } from "../../scripts/manual.cjs";

/** A line such as `G.ll().ok; // true` or `N.words(2); // {ab}` states its value. */
const STATED = /^(?!const )(\S.*?);? \/\/ (true|false|\d[\dn *]*|\[.*\]|\{.*\})(?:, .*)?$/gm;

const HOLD = `function holds<Value>(value: Value, stated: unknown): Value {
  const found = typeof stated === "string" ? String(value).split("\\n")[0] : value;
  const spelled = (each) => (Array.isArray(each) ? JSON.stringify(each) : typeof each + each);
  if (spelled(found) === spelled(stated)) return value;
  throw new Error(spelled(found));
}`;

const withChecks = (code: string) =>
  code.replace(STATED, (_, expression, stated) => {
    return `holds(${expression}, ${stated.startsWith("{") ? JSON.stringify(stated) : stated});`;
  });

test.each(manualPages())("the examples of %s run, and give what they state", async (page) => {
  const examples = examplesOf(page);
  const [, ...printed] = await printedBy([HOLD, ...examples.map(({ code }) => withChecks(code))]);
  const wrong = examples.flatMap(({ code, raises }, index) =>
    /^✘/m.test(printed[index]) === raises ? [] : [[code, printed[index]]],
  );
  expect(wrong).toEqual([]);
});

test("a value that is stated wrongly is noticed", async () => {
  const lines = ["1 + 1; // 2", "1 + 1; // 3, or so", "regex`a|b`.words(1); // {a}"];
  const [, ...printed] = await printedBy([HOLD, ...lines.map(withChecks)]);
  expect(printed.map((text) => text.startsWith("✘"))).toEqual([false, true, true]);
});
