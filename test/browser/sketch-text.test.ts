import fc from "fast-check";
import * as edit from "../../extension/src/live/drawing/sketch";
import {
  printLabels,
  readLabels,
  readSketch,
  writeSketch,
} from "../../extension/src/live/drawing/sketch-text";

const lines = (...all) => all.join("\n");
const withoutPositions = (text) => text.replace(/\npositions:.*/, "");

const COMMENTED = lines(
  "// ends in ab",
  "",
  "-> S -> a S | b S | a A  // guess",
  "# one a seen",
  "   A -> b F",
  "() F",
  "// the end",
);

test("dragging a state changes only the line of positions, in any form of the notation", () => {
  const typed = lines("start: p", "accept: q   // done", "p  -a,b->  q");
  const moved = writeSketch(typed, edit.moveState(readSketch(typed), 1, [200, -40]));
  expect(moved).toBe(`${typed}\npositions: p (60, 60), q (200, -40)`);
  const again = writeSketch(moved, edit.moveState(readSketch(moved), 0, [0, 0]));
  expect(again).toBe(`${typed}\npositions: p (0, 0), q (200, -40)`);
});

test("comments stay with a state that is renamed", () => {
  const renamed = writeSketch(COMMENTED, edit.renameState(readSketch(COMMENTED), 1, "B"));
  expect(withoutPositions(renamed)).toBe(COMMENTED.replace(/\bA\b/g, "B"));
});

test("the comments of a deleted state are kept", () => {
  const removed = writeSketch(COMMENTED, edit.removeState(readSketch(COMMENTED), 1));
  expect(withoutPositions(removed)).toBe(
    lines("// ends in ab", "", "-> S -> a S | b S  // guess", "# one a seen", "() F", "// the end"),
  );
});

test("two slashes in quotes are a symbol and not a comment", () => {
  const typed = '-> p -> " // " p';
  const marked = writeSketch(typed, edit.toggleAccepting(readSketch(typed), 0));
  expect(withoutPositions(marked)).toMatch(/^->\(\) p -> "[^"]*" p$/);
  expect(readSketch(marked).edges[0].labels).toEqual([[" // "]]);
});

test("a listed symbol without moves stays, and one whose last move is deleted goes", () => {
  const typed = lines("alphabet: a, b, c", "-> p -> a p | b q", "() q");
  const sketch = edit.setEdge(readSketch(typed), { from: 0, to: 1, labels: [] });
  expect(writeSketch(typed, sketch)).toMatch(/^alphabet: a, c\n/);
});

test("text that cannot be read is never written over", () => {
  expect(() => writeSketch("-> p -> a", edit.addState(edit.EMPTY_SKETCH, [0, 0]))).toThrow(
    /line 1/,
  );
});

test("edits that would make no automaton are refused with the reason", () => {
  const sketch = readSketch(COMMENTED);
  expect(() => edit.renameState(sketch, 0, "A")).toThrow("Another state is named A");
  expect(() => edit.renameState(sketch, 0, "")).toThrow("needs a name");
  expect(() => edit.toggleStart(sketch, 0)).toThrow("needs a start state");
  expect(edit.removeState(sketch, 0).states.map(({ start }) => start)).toEqual([true, false]);
});

test.each([
  ["a, b, a", [["a"], ["b"]]],
  ["a·b", [["a", "b"]]],
  ["", [[]]],
  ["eps, 'eps'", [[], ["eps"]]],
  ['",", " "', [[","], [" "]]],
])("the label %j", (typed, labels) => {
  expect(readLabels(typed)).toEqual(labels);
});

test("after any edits the text reads back as the drawing, and still has its comments", () => {
  const name = fc.oneof(
    fc.constantFrom(
      "p",
      "q",
      "__proto__",
      'a"b',
      "#x",
      "// y",
      "ε",
      "start:",
      "{q0,q1}",
      "->",
      "😀",
    ),
    fc.string({ minLength: 1, maxLength: 3 }),
  );
  const index = fc.nat(20);
  const stroke = fc.tuple(fc.nat(6), index, index, name);
  const summary = ({ states, edges }) => ({
    states,
    edges: edges.toSorted((a, b) => a.from - b.from || a.to - b.to),
  });
  fc.assert(
    fc.property(fc.array(stroke, { maxLength: 12 }), (strokes) => {
      let text = COMMENTED;
      for (const [kind, first, second, typed] of strokes) {
        const sketch = readSketch(text);
        const [from, to] = [first, second].map((n) => n % sketch.states.length);
        const isFree = sketch.states.every((state) => state.name !== typed);
        const next = [
          () => edit.addState(sketch, [first, -1 - second]),
          () => edit.removeState(sketch, from),
          () => edit.moveState(sketch, from, [second, first]),
          () => edit.toggleAccepting(sketch, from),
          () => (isFree ? edit.renameState(sketch, from, typed) : sketch),
          () =>
            edit.setEdge(sketch, {
              from,
              to,
              labels: readLabels(printLabels([[typed], [], ["a", typed]])),
            }),
          () => edit.setEdge(sketch, { from, to, labels: [] }),
        ][sketch.states.length === 0 ? 0 : kind]();
        text = writeSketch(text, next);
        expect(summary(readSketch(text))).toEqual(summary(next));
        for (const comment of ["// ends in ab", "// guess", "# one a seen", "// the end"]) {
          expect(text.split(comment)).toHaveLength(2);
        }
      }
    }),
    { numRuns: 300 },
  );
});

test("a cell of TikZ is not overwritten", () => {
  const tikz = String.raw`\node[state, initial] (p) {$p$};`;
  expect(() => readSketch(tikz)).toThrow(/It is TikZ/);
  expect(() => writeSketch(tikz, readSketch("-> p"))).toThrow(/It is TikZ/);
});
