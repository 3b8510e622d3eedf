import fc from "fast-check";
import * as edit from "../../extension/src/live/drawing/sketch";
import { DIALECTS } from "../../extension/src/live/drawing/dialects";
import { SketchText } from "../../extension/src/live/drawing/sketch-text";
import * as nerode from "../../kernel/index";

const notationOf = (kind, options?) => new SketchText(DIALECTS.get(kind)!, options);
const finite = notationOf("automaton");
const readSketch = (text) => finite.read(text);
const writeSketch = (text, sketch) => finite.write(text, sketch);
const readLabels = (typed) => finite.readLabels("", typed);
const printLabels = (words) =>
  finite.printLabels(
    "",
    words.map((word) => [word]),
  );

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
  expect(readSketch(marked).edges[0].labels).toEqual([[[" // "]]]);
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
  expect(readLabels(typed).flat()).toEqual(labels);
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

/** Draws states q0, q1, … and then the moves, each typed as into the field on its edge. */
function drawn(kind, count, moves, { accepting = [], options = {}, text = "" } = {}) {
  const notation = notationOf(kind, options);
  const stroke = (change) => (text = notation.write(text, change(notation.read(text))));
  for (let state = 0; state < count; state++) stroke((sketch) => edit.addState(sketch, [state, 0]));
  for (const [from, to, typed] of moves) {
    stroke((sketch) =>
      edit.setEdge(sketch, { from, to, labels: notation.readLabels(text, typed) }),
    );
  }
  for (const state of accepting) stroke((sketch) => edit.toggleAccepting(sketch, state));
  return text;
}

test.each([
  [{}, "a, Z / A Z | a, A / A A"],
  [{ stackTop: "right" }, "a, Z / Z A | a, A / A A"],
])("a pushdown automaton drawn with %j accepts a^n b^n by its final state", (options, pushes) => {
  const moves = [
    [0, 0, pushes],
    [0, 1, "b, A / ε"],
    [1, 1, "b, A; ε"],
    [1, 2, "ε, Z / Z"],
  ];
  const machine = nerode.pda(drawn("pda", 3, moves, { accepting: [2], options }), options);
  const accepted = ["", "ab", "aabb", "aab", "abb", "ba"].filter((word) => machine.accepts(word));
  expect(accepted).toEqual(["ab", "aabb"]);
});

test("the settings that a pushdown automaton states outlast a stroke", () => {
  const text = lines(
    "start: p",
    "accept by: empty stack  // as in the lecture",
    "stack: Z0 X",
    "p -- a, Z0 / ε --> p",
  );
  const written = drawn("pda", 0, [[0, 0, "b, X / Y Z0"]], { text, accepting: [0] });
  expect(written).toContain("accept by: empty stack  // as in the lecture");
  expect(written).toContain("stack: Z0 X");
  expect(written).toContain("p -- b, X / Y Z0 --> p");
});

test("a drawn Turing machine runs, and a move for another number of tapes is refused", () => {
  const moves = [
    [0, 0, "0 / 1, R | 1 → 0, R"],
    [0, 1, "_ / _, L"],
  ];
  const text = drawn("turing", 2, moves, { accepting: [1] });
  expect(nerode.turing(text).run("011").toText()).toContain("100");
  expect(() => drawn("turing", 0, [[1, 1, "a / a, R ; b / b, L"]], { text })).toThrow(/tape/);
  expect(() => drawn("turing", 0, [[1, 1, ""]], { text })).toThrow(/read \/ write/);
});

test("drawn Mealy and Moore machines translate", () => {
  const mealy = drawn("mealy", 2, [
    [0, 1, "a/x, b/y"],
    [1, 0, "a/z"],
  ]);
  expect(nerode.mealy(mealy).run("baa").toText()).toContain("yzx");
  const notation = notationOf("moore");
  const bare = drawn("moore", 2, [
    [0, 1, "a"],
    [1, 1, "a, b"],
  ]);
  const { name, output } = notation.readName("seen/x");
  const moore = notation.write(bare, edit.renameState(notation.read(bare), 1, name, output));
  expect(notation.printName(notation.read(moore).states[1])).toBe("seen/x");
  expect(nerode.moore(moore).run("ab").toText()).toContain("xx");
});

test.each([
  ["pda", 'start: p\nstack: Z0\ntop: right\np -- "|", Z0 / Z0 AB | b, AB / A B --> q'],
  [
    "turing",
    'start: p\nblank: B\nalphabet: 0, "_"\nother symbols: x\np -- x / x, R | "_" / B, S --> q',
  ],
  ["turing", "start: p\ntape: one-way\np -- a / b, R ; _ / a, L --> q"],
  ["mealy", '-> p -> a/ε q | ","/x·y q'],
  ["moore", "-> p/x -> a q | b q\nq/y·x"],
])("a label of this %s that is opened and typed again changes nothing", (kind, text) => {
  const notation = notationOf(kind);
  const sketch = notation.read(text);
  const [{ labels }] = sketch.edges;
  expect(notation.readLabels(text, notation.printLabels(text, labels))).toEqual(labels);
  const grown = notation.write(text, edit.addState(sketch, [0, 0]));
  const restored = notation.write(grown, edit.removeState(notation.read(grown), 2));
  expect(String(nerode[kind](withoutPositions(restored)))).toBe(String(nerode[kind](text)));
});
