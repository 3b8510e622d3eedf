import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseXml } from "@rgrove/parse-xml";
import fc from "fast-check";
import { parseDocument } from "htmlparser2";
import { automaton, grammar } from "../../kernel";
import { Exhibit } from "../../kernel/api/displayable";
import { bundleOf } from "../../kernel/host/bundle";
import { formatJson } from "../../kernel/notebook/json";
import { formatNotebook } from "../../kernel/notebook/write";
import { cutIntoLines } from "../../kernel/view/cut-into-lines";
import { readSavedView } from "../../kernel/view/read-saved-output";
import { storedBundle } from "../../kernel/view/saved-output";
import { everyBlock, HOSTILE_NAMES, numberedTable } from "../publishing/sample-views";
import { evaluateLines, FORMAT_1, FORMAT_2 } from "../support/saved-outputs";

const signs = [..."'\"\\$:,{}[]\n\r\0\u2028😀a", "\ud83d", "text", "\\u0027", "</p>", "{$sub:"];
const awkwardText = fc.string({ unit: fc.constantFrom(...signs) });

describe("format 2", () => {
  test("gives back the view, to our reader and to JavaScript's, whatever its texts hold", () => {
    const names = fc.oneof(awkwardText, fc.string({ unit: "binary" }));
    fc.assert(
      fc.property(names, (name) => {
        const saved = JSON.parse(JSON.stringify({ view: everyBlock(name) }));
        const stored = JSON.parse(formatJson(storedBundle({ [FORMAT_1]: saved })));
        expect(Object.keys(stored)).toEqual([FORMAT_2]);
        expect(readSavedView(stored)).toEqual(saved.view);
        expect(evaluateLines(stored[FORMAT_2])).toEqual(saved);
      }),
    );
  });

  test("is what a cell shows, while toMimeBundle() gives format 1", () => {
    const G = grammar`S -> a S | b`;
    const given = G.toMimeBundle();
    expect(readSavedView({ ...bundleOf(G) })).toEqual(given[FORMAT_1].view);
    expect([FORMAT_1 in bundleOf(G), FORMAT_2 in given]).toEqual([false, false]);
    expect(bundleOf({ toMimeBundle: () => given })).toEqual(given);
  });

  test.each([
    ["no object", null],
    ["no lines", { view: [] }],
    ["a number as a line", { lines: ["{view:[", 1, "]}"] }],
    ["a lost line", { lines: ["{view:[{kind:'heading',"] }],
    ["an open string", { lines: [`{view:[{kind:'heading',text:'${"\\'".repeat(1e5)}}]}`] }],
    ["a merge conflict", { lines: ["{view:[", "<<<<<<< HEAD", "]}"] }],
    ["a call", { lines: ["{view:[].concat()}"] }],
    ["an unknown style", { lines: ["{view:[{kind:'heading',text:{$blink:'a'}}]}"] }],
    [
      "a cyclic tree",
      { lines: ["{view:[{kind:'tree',description:'',nodes:[{label:'',parent:0}]}]}"] },
    ],
    ["deep nesting", { lines: ["{view:", "[".repeat(1e5), "]".repeat(1e5), "}"] }],
  ])("is refused with %s", (_, saved) => {
    expect(() => readSavedView({ [FORMAT_2]: saved })).toThrow(/cannot be read.*Run its cell/);
  });

  test("may gain fields, which are dropped", () => {
    const saved = { lines: ["{view:[{kind:'heading',text:'a',level:2}],more:1}"], more: 1 };
    expect(readSavedView({ [FORMAT_2]: saved })).toEqual([{ kind: "heading", text: "a" }]);
  });
});

describe("markup in lines", () => {
  const tree = (node: any): unknown =>
    node.data ?? [node.name, node.attribs, node.children.map(tree)];

  test.each(HOSTILE_NAMES)("has the same elements and text, with the name %j", (name) => {
    const value = new Exhibit(() => everyBlock(name));
    const [whole, cut] = [value.toMimeBundle(), bundleOf(value)].map((it) => it["text/html"]!);
    expect(cut.length).toBeGreaterThan(whole.length);
    expect(tree(parseDocument(cut))).toEqual(tree(parseDocument(whole)));
  });

  test("is the same image", () => {
    const N = automaton("-> S -> a S | b A\n() A -> b S");
    const [whole, cut] = [N.toMimeBundle(), bundleOf(N)].map((it) => it["image/svg+xml"]!);
    expect(cut).toContain("\n");
    expect(parseXml(cut).toJSON()).toEqual(parseXml(whole).toJSON());
  });
});

describe("the lines of an output", () => {
  test("hold all pieces, and are at most 40", () => {
    const pieces = fc.array(fc.tuple(fc.string(), fc.nat(400)), { size: "+1" });
    fc.assert(
      fc.property(pieces, fc.integer({ min: 1, max: 30 }), (drawn, copies) => {
        const all = drawn.flatMap(([text, width]) => Array(copies).fill(text.padEnd(width, "x")));
        const lines = cutIntoLines(all);
        expect(lines.join("")).toBe(all.join(""));
        expect(lines.length).toBeLessThanOrEqual(40);
      }),
    );
  });

  test("mostly stay as they are when a row is added", () => {
    const linesOf = (view: any): string[] => {
      const outputs = [{ output_type: "display_data", data: bundleOf(new Exhibit(() => view)) }];
      return formatNotebook({ cells: [{ source: "", outputs }] } as any).split("\n");
    };
    const [table]: any = numberedTable(4, 150);
    const before = new Set(linesOf([table]));
    for (const at of [0, 40, 75, 149]) {
      const rows = table.rows.toSpliced(at, 0, { cells: [{ text: "new" }] });
      const after = linesOf([{ ...table, rows }]);
      const changed = after.filter((line) => !before.has(line));
      expect(changed.length).toBeLessThanOrEqual(6);
      expect(changed.join("").length).toBeLessThan(after.join("").length / 4);
    }
  });
});

const samples = join(__dirname, "..", "..", "notebooks");

test.each(readdirSync(samples).filter((name) => name.endsWith(".ipynb")))(
  "%s takes tens of lines an output",
  (name) => {
    const file = readFileSync(join(samples, name), "utf8");
    const outputs = JSON.parse(file).cells.flatMap((cell: any) => cell.outputs ?? []);
    expect(file).not.toContain(FORMAT_1);
    expect(file.split("\n").length / outputs.length).toBeLessThan(100);
  },
);
