import fc from "fast-check";
import { NerodeError } from "../../kernel";
import { renderText } from "../../kernel/render/text";
import { readSavedOutput } from "../../kernel/view/read-saved-output";
import { everyBlock } from "./sample-views";

const graph = { kind: "graph", description: "", nodes: [{ label: "A" }], edges: [] };

test("a view with every kind of block is read unchanged", () => {
  const saved = JSON.parse(JSON.stringify({ view: everyBlock("x") }));
  expect(readSavedOutput(saved)).toEqual(saved);
});

test("fields from a later version are dropped", () => {
  const saved = { view: [{ kind: "heading", text: "a", level: 2 }], version: 2 };
  expect(readSavedOutput(saved)).toEqual({ view: [{ kind: "heading", text: "a" }] });
});

test.each([
  ["an unknown block", { kind: "script" }],
  ["markup as a mark", { kind: "heading", text: "", mark: '"><script>' }],
  ["a string as a step", { kind: "heading", text: "", at: "0" }],
  ["an edge to nowhere", { ...graph, edges: [{ from: 0, to: 1 }] }],
  ["a layout of another graph", { ...graph, layout: { nodes: [], edges: [] } }],
  ["a string as a coordinate", { ...graph, nodes: [{ label: "", position: ["#x", 0] }] }],
  ["a cyclic tree", { kind: "tree", description: "", nodes: [{ label: "", parent: 0 }] }],
  ["an endless cell", { kind: "table", rows: [{ cells: [{ text: "", colSpan: 1e9 }] }] }],
])("%s is refused", (_, block) => {
  expect(() => readSavedOutput({ view: [block] })).toThrow(/cannot be read.*Run its cell again/);
});

test("deep text is read or refused, and never overflows the stack", () => {
  const nested = (depth: number) => ({
    view: [{ kind: "heading", text: JSON.parse(`${"[".repeat(depth)}"a"${"]".repeat(depth)}`) }],
  });
  expect(renderText(readSavedOutput(nested(590)).view)).toBe("a");
  expect(() => readSavedOutput(nested(100_000))).toThrow(/nested too deeply/);
});

test("any JSON gives a view or our own error", () => {
  fc.assert(
    fc.property(fc.jsonValue(), (json) => {
      for (const saved of [json, { view: json }, { view: [{ kind: "paragraph", text: json }] }]) {
        try {
          renderText(readSavedOutput(saved).view);
        } catch (error) {
          expect(error).toBeInstanceOf(NerodeError);
        }
      }
    }),
  );
});
