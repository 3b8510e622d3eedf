import fc from "fast-check";
import { applyEdits } from "../../kernel/cells/edits";
import { readSavedView } from "../../kernel/view/read-saved-output";
import { writeFiles } from "../support/lab";
import { testSession } from "../support/session";

const { run, value, error, folder, session } = testSession();

describe("variables", () => {
  test("the library is preloaded, with its types", async () => {
    await value("const G: Grammar = grammar`S -> a S | b`");
    expect(await value('G.accepts("aab")')).toBe("true");
    expect(await error("G.accepts(1)")).toMatch(
      /^TypeError: line 1, column 11: accepts takes text/,
    );
  });

  test("keep the types that they had, whatever is declared in between", async () => {
    await value(
      "interface Point { x: number }\nclass Box { at: Point = { x: 1 } }\nconst box = new Box(), twin = box.at",
    );
    await value(
      "const unrelated = 1; function pick(n: number): 1; function pick(s: string): 2; function pick(v: any): any { return 1 }",
    );
    await value('import { join as glue } from "node:path"; type Name = ReturnType<typeof glue>');
    expect(await error("const wrong: string = box.at.x")).toMatch(/'number' is not assignable/);
    expect(await error('const wrong: 1 = pick("s")')).toMatch(/'2' is not assignable/);
    expect(await error("const wrong: Name = unrelated")).toMatch(/'number' is not assignable/);
    await value("const box = 3");
    expect(await value("twin.x + box + new Box().at.x")).toBe("5");
    expect(await error("unrelatd")).toMatch(/unrelated/);
  });

  test("may be declared again, with another type", async () => {
    await value("const x = 1");
    await value('const x = "one"');
    expect(await value("x.toUpperCase()")).toBe("ONE");
  });

  test("are found in shorthand properties, and yield to inner names", async () => {
    await value("const p = 1, [q, { r }] = [2, { r: 3 }]");
    expect(await value("({ p, q, r, s: ((p: number) => p)(9) })")).toBe(
      "{ p: 1, q: 2, r: 3, s: 9 }",
    );
  });

  test("are shared between a function and later cells", async () => {
    await value("let n = 0; function next() { return ++n }");
    expect(await value("n = 10; next(); n")).toBe("11");
  });

  test("every kind of declaration carries over, exported or not", async () => {
    await value(`export class Box { constructor(public size: Size) {} }
      export enum Size { Small, Large }
      interface Pair { left: Box }
      function twice(x: string): string
      function twice(x: number): number
      function twice(x: any) { return x + x }`);
    expect(
      await value("const pair: Pair = { left: new Box(Size.Large) }; twice(pair.left.size)"),
    ).toBe("2");
  });

  test("may take the names of the library, which stays within reach", async () => {
    const cell = "const grammar = grammar`S -> a`; const other = grammar`T -> b`; other.start";
    expect(await value(cell)).toBe("T");
    expect(await value(cell)).toBe("T");
    expect(
      await value('grammar.start + grammar("U -> c").start + nerode.grammar`V -> d`.start'),
    ).toBe("SUV");
    expect(await value("%%grammar grammar\nW -> e")).toContain("W");
    expect(await value("const configure = (n: number) => n + 1; configure(1)")).toBe("2");
  });

  test("a failing cell keeps what it had declared, and leaves the rest as it was", async () => {
    await value('const later = "old"');
    await error('const sooner = 1; throw new Error("no"); const later = 2, unreached = 3');
    expect(await value("later.repeat(sooner + 1)")).toBe("oldold");
    expect(await error("unreached")).toContain("Cannot find name");
  });

  test("a template is read raw, whatever follows a backslash", async () => {
    const text = String.raw`\xi \\u \uparrow \u0041`;
    expect(await value(`String.raw\`${text}\${1}${text}\``)).toBe(`${text}1${text}`);
    expect(await value("nerode.grammar`S -> a // \\xi`.start")).toBe("S");
  });

  test("await works at the top", async () => {
    const cell =
      "let sum = await Promise.resolve(1); for await (const k of [2, 3]) sum += k; await(sum)";
    expect(await value(cell)).toBe("6");
  });
});

describe("outputs", () => {
  test.each([
    ["undefined", undefined],
    ["// nothing", undefined],
    ["null", "null"],
    ["0;", "0"],
    ["[Promise.resolve(1)]", "[ Promise { 1 } ]"],
    ['""', "''"],
    ['"two\\nlines"', "two\nlines"],
    ['[["a", "b"], []]', "[ [ 'a', 'b' ], [] ]"],
    ["Math.abs(1), 2 // last", "2"],
  ])("the value of %s", async (code, text) => expect(await value(code)).toBe(text));

  test("printing, display and the result keep their order", async () => {
    const { events } = await run('console.log("a"); display(1, G); console.error("b"); G');
    expect(events.map((event) => event.name ?? event.kind).join(" ")).toBe(
      "stdout display display stderr result",
    );
    expect(Object.keys(events[4].data)).toEqual(
      expect.arrayContaining(["text/plain", "text/html", "application/vnd.nerode.v2+json"]),
    );
  });

  test("an array or object of values is one output, side by side", async () => {
    const { data } = await run("({ first: G, more: [automaton`->() Q`, 7] })");
    const [{ kind, columns }] = readSavedView(data) as any[];
    expect([kind, columns.length]).toEqual(["side-by-side", 2]);
    expect(data["text/plain"]).toMatch(/first[^]*more[^]*Q[^]*7/);
    expect(await value("Array(1000).fill(G)")).toContain("200 of 1,000 items");
  });

  test("endless output is stopped at its limit, which is per cell", async () => {
    await value("nerode.configure({ limits: { cellOutput: 1000 } })");
    for (const show of ["console.log", "display"]) {
      expect(await error(`for (;;) ${show}("more")`)).toMatch(/^LimitError: .*"cellOutput"/);
    }
    expect((await run('console.log("on"); void nerode.configure("defaults")')).events[0].text).toBe(
      "on\n",
    );
  });

  test("an object may bring its own bundle", async () => {
    const { data } = await run(
      '({ toMimeBundle: () => ({ "text/plain": "x", "text/html": "<b>x</b>" }) })',
    );
    expect(data["text/html"]).toBe("<b>x</b>");
  });
});

describe("a bundle of the user's own", () => {
  const bundle = (forms: string) => `({ toMimeBundle: () => ({ "text/plain": "x", ${forms} }) })`;

  test.each([
    ['"text/html": 5', 'text under "text/html", not 5'],
    ['"text/html": null', 'text under "text/html", not null'],
    ['"text/latex": ["a", 1]', 'text under "text/latex"'],
    ['"image/png": new Uint8Array(2)', "base64"],
    ['"application/json": { n: 1n }', 'JSON data under "application/json"'],
    ['"application/geo+json": () => 1', "It gave a function"],
    ["toJSON: () => 1", 'text under "toJSON"'],
  ])("is an error with %s", async (forms, text) => {
    for (const cell of [bundle(forms), `display(${bundle(forms)})`]) {
      const { failure, events } = await run(cell);
      expect([failure?.message, events]).toEqual([expect.stringContaining(text), []]);
    }
  });

  test("may hold lines, JSON and forms that are left out", async () => {
    const forms = '"text/html": ["a", "b"], "application/json": [1], "text/latex": undefined';
    expect((await run(bundle(forms))).data).toEqual({
      "text/plain": "x",
      "text/html": "ab",
      "application/json": [1],
    });
  });
});

test.each([
  ["grammar`", ""],
  ["grammar`S -> a\n\n\n", ""],
  ["`a ${", "  "],
  ["`a ${1", "  "],
  ["`a ${1} b", ""],
  ["/* note", ""],
  ['"a\\', ""],
  ["  1 + // more", "  "],
  ["if (true) {", "  "],
  ["G.", ""],
  ["%%grammar G\n", ""],
  ["%%grammar G\nS -> `", ""],
  ["%%grammar G\nS -> `\n", undefined],
  ["grammar`S -> a`", undefined],
  ["// `", undefined],
  ["/`/", undefined],
  ["<number>1", undefined],
  ['"open', undefined],
  ["1 + )", undefined],
  ["if (true) {\n\n", undefined],
  ["", undefined],
])("after %j a console goes on with the indentation %j", async (code, indent) => {
  expect(await session().continuation(code)).toBe(indent);
});

describe("errors", () => {
  test("a type error points at its place, and nothing runs", async () => {
    const { failure, events } = await run('console.log("ran")\r\nconst k: number = "1"');
    expect(events).toEqual([]);
    expect(failure?.message.split("\n")).toEqual([
      "line 2, column 7: Type 'string' is not assignable to type 'number'.",
      '  const k: number = "1"',
      "        ^",
    ]);
  });

  test("a thrown error lists the user's lines and no others", async () => {
    const { count } = await run(
      "interface Gone {\n  a: 1\n}\n\nfunction fails() {\n  throw new RangeError('far')\n}",
    );
    expect((await error("type T = 1\n\nawait 1; fails()\n1")).split("\n")).toEqual([
      "RangeError: far",
      `  at line 6 of cell [${count}]: throw new RangeError('far')`,
      "  at line 3: await 1; fails()",
    ]);
  });

  test.each([
    ["const a = 1\nconst H = grammar`\n  S -> a\n  a B -> B a`", "line 4, column 3"],
    ["1\n2; grammar`a B -> B a`", "line 2, column 12"],
    ["\n%%grammar H\nS -> a\na B -> B a", "line 4, column 1"],
  ])("an error in notation has the place in the cell: %j", async (code, place) => {
    const text = await error(code);
    expect(text).toContain(`NotationError: ${place}: `);
    expect(text).not.toContain("  at ");
  });

  test("notation that was put together keeps its own place, and names the call", async () => {
    expect(await error('1\ngrammar("S -> a\\n" + "a B -> B a")')).toMatch(
      /^NotationError: line 2, column 1: [^]*\n {2}at line 2: grammar/,
    );
  });

  test.each([
    ["S -> a S | b", "%%grammar G"],
    ["// task 1\n%%grammar G\nS -> a", "first line"],
    ["unheardOf", "run that cell first"],
    ["const G = G.toCnf()", "give the new one another name"],
    ["G = G.toCnf()", "under another name"],
    ['throw "text"', "Error: text"],
    ["throw Object.assign(new Error(), { message: Object.create(null) })", "cannot be turned"],
    ["({ toMimeBundle() {} })", "must give an object"],
    ["function deep(): number { return 1 + deep() }\ndeep()", "RangeError"],
  ])("%j says %j", async (code, text) => expect(await error(code)).toContain(text));

  test("a rejection that nobody awaits is reported", async () => {
    const { events, failure } = await run('void Promise.reject(new Error("lost"))');
    expect(failure).toBeUndefined();
    expect(events[0].text).toContain("Uncaught Error: lost");
  });
});

describe("imports", () => {
  test("a file beside the notebook is found once it exists, and again when it changes", async () => {
    const cell = 'import { make } from "./tools"; make().start';
    expect(await error(cell)).toContain("Cannot find module './tools'");
    for (const start of ["A", "Long"]) {
      const source = `import { grammar } from "nerode"; export const make = () => grammar("${start} -> a");`;
      writeFiles(folder, { "tools.ts": source });
      expect(await value(cell)).toBe(start);
    }
    expect((await run("make()")).data["text/html"]).toContain("Long");
    writeFiles(folder, { "broken.ts": '\nexport const n: number = "";' });
    expect(await error('import { n } from "./broken"')).toContain("broken.ts, line 2, column 14");
  });

  test("Node's modules and globals have their types", async () => {
    expect(await value('import * as fs from "node:fs"; fs.existsSync("tools.ts")')).toBe("true");
    expect(await error("process.cwd().nothing")).toContain("does not exist on type 'string'");
    expect(await value('require("nerode").display === display')).toBe("true");
  });
});

test("every character that an edit keeps maps back to itself", () => {
  const edits = fc.uniqueArray(
    fc.record({
      at: fc.nat(8).map((n) => 3 * n),
      text: fc.constantFrom("", "-", "---"),
      remove: fc.nat(2),
    }),
    { selector: ({ at }) => at },
  );
  const original = "abcdefghijklmnopqrstuvwxyz";
  fc.assert(
    fc.property(edits, (list) => {
      const { text, originalOffset } = applyEdits(original, list);
      return [...text].every((c, at) => c === "-" || original[originalOffset(at)] === c);
    }),
  );
});
