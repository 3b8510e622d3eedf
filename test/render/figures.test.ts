import fc from "fast-check";
import { grammar } from "../../kernel";
import { layOut } from "../../kernel/layout/lay-out";
import { drawFigure } from "../../kernel/render/figures/draw-figure";
import { sampleCurve } from "../../kernel/render/figures/geometry";
import { textWidth } from "../../kernel/render/measure";
import { machineGraph } from "../../kernel/view/machines/graph";
import { plainText } from "../../kernel/render/runs";
import { state, terminal } from "../../kernel/view/text";

function graphOf(names: string[], moves: [number, string, number][], positions?: any) {
  const graph = machineGraph({
    description: "A test",
    states: names.map((name, i) => ({
      label: state(name),
      start: i === 0,
      accepting: i % 2 === 1,
    })),
    moves: moves.map(([from, label, to]) => ({ from, to, label: terminal(label) })),
    positions,
  });
  return layOut([graph])[0] as any;
}

const apart = (a: number[], b: number[]) => Math.hypot(a[0] - b[0], a[1] - b[1]);

function expectSound({ edges, layout }: any) {
  const radius = layout.nodes[0].size[0] / 2;
  layout.nodes.forEach(({ center, size }: any, i: number) => {
    expect(size).toEqual([2 * radius, 2 * radius]);
    const others = layout.nodes.slice(0, i).map((other: any) => apart(center, other.center));
    expect(Math.min(...others)).toBeGreaterThan(2 * radius);
  });
  edges.forEach(({ from, to }: any, i: number) => {
    const { curve, label } = layout.edges[i];
    expect(Math.abs(apart(curve[0], layout.nodes[from].center) - radius)).toBeLessThan(2.5);
    expect(Math.abs(apart(curve.at(-1), layout.nodes[to].center) - radius)).toBeLessThan(2.5);
    expect(curve.length % 3).toBe(1);
    expect(label).toHaveLength(2);
  });
}

function randomGraph(count: number, moves: number) {
  const move = fc.tuple(fc.nat(count - 1), fc.constantFrom("a", "b"), fc.nat(count - 1));
  return fc.array(move, { minLength: moves, maxLength: moves }).map((all) =>
    graphOf(
      Array.from({ length: count }, (_, i) => `q${i}`),
      all,
    ),
  );
}

test.each([
  [1, 1, 1],
  [6, 12, 20],
  [20, 50, 3],
  [100, 400, 1],
])(
  "%i states and %i moves: equal circles apart, edges from rim to rim",
  (count, moves, numRuns) => {
    fc.assert(fc.property(randomGraph(count, moves), expectSound), { numRuns, endOnFailure: true });
  },
);

test("a chain runs left to right, and parallel moves share one edge", () => {
  const { edges, layout } = graphOf(
    ["A", "B", "C"],
    [
      [1, "c", 2],
      [0, "a", 1],
      [0, "b", 1],
      [2, "d", 0],
    ],
  );
  expect(edges.map((edge: any) => plainText(edge.label))).toEqual(["c", "a, b", "d"]);
  const across = layout.nodes.map((node: any) => node.center[0]);
  expect(across).toEqual([...new Set<number>(across)].sort((a, b) => a - b));
});

test("states stay where the user put them, and an edge bends round one in its way", () => {
  const places = [0, 100, 200].map((x) => [x, 50]);
  const graph = graphOf(["A", "B", "C"], [[0, "a", 2]], new Map(places.entries()));
  expect(graph.layout.nodes.map((node: any) => node.center)).toEqual(places);
  expectSound(graph);
  const heights = graph.layout.edges[0].curve.map((point: number[]) => point[1]);
  const middle = (heights[0] + 3 * heights[1] + 3 * heights[2] + heights[3]) / 8;
  expect(Math.abs(middle - 50)).toBeGreaterThan(16);
});

test("the name of a set wraps inside its circle and loses nothing", () => {
  const graph = graphOf(["{s0,s1,s2,s3,s4,s5}"], []);
  const labels = drawFigure(graph).groups[0].shapes.filter((shape) => shape.kind === "label");
  expect(labels.length).toBeGreaterThan(1);
  expect(labels.map((label) => plainText(label.text)).join("")).toBe("{s0,s1,s2,s3,s4,s5}");
});

test("in any tree, the labels of one level keep their order and do not touch", () => {
  const node = fc.tuple(fc.nat(), fc.constantFrom("a", "Expression", "+"));
  fc.assert(
    fc.property(fc.array(node, { minLength: 1, maxLength: 40, size: "max" }), (picks) => {
      const nodes = picks.map(([pick, label], i) => ({ label, parent: i ? pick % i : undefined }));
      const { groups } = drawFigure({ kind: "tree", description: "", nodes });
      let level = [0];
      while (level.length > 0) {
        const spans = level.flatMap((i) => {
          const { at, text } = groups[i].shapes[0] as any;
          return [at[0] - textWidth(text) / 2, at[0] + textWidth(text) / 2];
        });
        expect(spans).toEqual([...spans].sort((a, b) => a - b));
        level = level.flatMap((above) =>
          [...nodes.keys()].filter((i) => nodes[i].parent === above),
        );
      }
    }),
  );
});

test("a chain with edges back stays level, and a low arc has its label underneath", () => {
  const { layout } = graphOf(
    ["A", "B", "C"],
    [
      [0, "a", 1],
      [1, "b", 2],
      [2, "c", 0],
      [1, "d", 1],
    ],
  );
  const [level, ...others] = layout.nodes.map((node: any) => node.center[1]);
  expect(others).toEqual([level, level]);
  const { curve, label } = layout.edges[2];
  const dip = sampleCurve(curve)
    .map(([, y]) => y - level)
    .sort((a, b) => Math.abs(b) - Math.abs(a))[0];
  expect((label[1] - level) / dip).toBeGreaterThan(1);
});

test("item sets with long rules fit a page", () => {
  const G = grammar("S -> if E then S | if E then S else S | other\nE -> b");
  const [width, height] = drawFigure(layOut(G.lr("slr").diagram().view())[0] as any).size;
  expect(Math.min(450 / width, 680 / height)).toBeGreaterThan(0.55);
});

test("a late wake-up from Graphviz's last reply does not cut the wait for the next one short", () => {
  const { runGraphviz } = require("../../kernel/node/graphviz");
  const wait = jest.spyOn(Atomics, "wait").mockReturnValueOnce("ok");
  const output = runGraphviz("digraph { 0 -> 1 }", "dot");
  wait.mockRestore();
  expect(JSON.parse(output).objects).toHaveLength(2);
});
