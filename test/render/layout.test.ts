import fc from "fast-check";
import { automaton, grammar, regex } from "../../kernel/index";
import { layOut } from "../../kernel/layout/lay-out";
import { drawFigure } from "../../kernel/render/figures/draw-figure";
import { sampleCurve } from "../../kernel/render/figures/geometry";
import { plainText } from "../../kernel/render/runs";
import { staticBlocks } from "../../kernel/view/traverse";

const graphOf = (value: any): any =>
  [...staticBlocks(layOut(value.view()))].find((block) => block.kind === "graph");
const centersOf = (value: any): number[][] =>
  graphOf(value).layout.nodes.map((node) => node.center);
const distinct = (points: number[][], axis: number) => new Set(points.map((at) => at[axis])).size;
const apart = (a: number[], b: number[]) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const nearness = (curve: any, point: number[]) => {
  const samples = sampleCurve(curve);
  const between = samples
    .slice(1)
    .flatMap(([x, y], i) =>
      [0, 0.25, 0.5, 0.75].map((t) => [x + t * (samples[i][0] - x), y + t * (samples[i][1] - y)]),
    );
  return Math.min(...between.map((at) => apart(at, point)));
};

const counter = (size: number, counted: string, other: string) =>
  automaton(
    Array.from(
      { length: size },
      (_, i) =>
        `${i ? "" : "-> ()"} ${counted}${i} -> ${counted} ${counted}${(i + 1) % size} | ${other} ${counted}${i}`,
    ).join("\n"),
  );

test("the parity automaton is a square, and each label is nearest to its own edge", () => {
  const parity = automaton`
    -> () A -> a B | b C
    B -> a A | b D
    C -> a D | b A
    D -> a C | b B`;
  const { layout } = graphOf(parity);
  const centers = centersOf(parity);
  expect([distinct(centers, 0), distinct(centers, 1)]).toEqual([2, 2]);
  layout.edges.forEach(({ label }, edge) => {
    const distances = layout.edges.map(({ curve }) => nearness(curve, label));
    expect(distances.indexOf(Math.min(...distances))).toBe(edge);
  });
});

test.each([
  [2, 3],
  [3, 3],
  [5, 6],
])("a product of %i by %i states is a grid of its pairs", (first, second) => {
  const { nodes, layout } = graphOf(
    counter(first, "a", "b").intersection(counter(second, "b", "a")),
  );
  const lines = [0, 1].map((part) => {
    const groups = new Map();
    nodes.forEach((node, index) => {
      const name = plainText(node.label).split(",")[part];
      groups.set(name, [...(groups.get(name) ?? []), layout.nodes[index].center]);
    });
    return [0, 1].filter((axis) =>
      [...groups.values()].every((line) => distinct(line, axis) === 1),
    );
  });
  expect(lines.flat().sort()).toEqual([0, 1]);
});

test("a cycle is a ring, and a search for a word is a row", () => {
  const ring = centersOf(counter(7, "a", "b"));
  const middle = [0, 1].map((axis) => ring.reduce((sum, at) => sum + at[axis] / 7, 0));
  for (const center of ring) expect(apart(center, middle)).toBeCloseTo(apart(ring[0], middle), 0);
  expect(distinct(centersOf(regex`(a|b)*abb`.toAutomaton().minimize()), 1)).toBe(1);
});

test("Thompson's automaton has the shape of the dragon book's figure", () => {
  const centers = centersOf(regex`(a|b)*abb`.toAutomaton());
  const level = centers[0][1];
  expect(centers.map(([, y]) => Math.sign(y - level))).toEqual([0, 0, -1, -1, 1, 1, 0, 0, 0, 0, 0]);
  expect([centers[2][0], centers[3][0]]).toEqual([centers[4][0], centers[5][0]]);
});

test("any Thompson automaton reads from left to right, and no edge meets another state", () => {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("a", "b"),
      fc
        .tuple(tie("expression"), fc.constantFrom("|", ""), tie("expression"))
        .map((parts) => `(${parts.join("")})`),
      fc
        .tuple(tie("expression"), fc.constantFrom("*", "?"))
        .map(([body, sign]) => `(${body})${sign}`),
    ),
  }));
  fc.assert(
    fc.property(expression, (source) => {
      const { edges, layout } = graphOf(regex(`(${source})*`).toAutomaton());
      edges.forEach(({ from, to }, edge) => {
        const [start, end] = [from, to].map((node) => layout.nodes[node].center);
        expect(end[0] > start[0]).toBe(to > from);
        const others = layout.nodes.filter((_, node) => node !== from && node !== to);
        for (const { center, size } of others) {
          expect(nearness(layout.edges[edge].curve, center)).toBeGreaterThan(size[0] / 2);
        }
      });
    }),
    { seed: 19, numRuns: 40 },
  );
});

test("a small automaton always gets the same drawing, in which no edge meets another state", () => {
  const table = fc
    .integer({ min: 2, max: 12 })
    .chain((size) =>
      fc.array(fc.tuple(fc.nat(size - 1), fc.nat(size - 1)), { minLength: size, maxLength: size }),
    );
  fc.assert(
    fc.property(table, (rows) => {
      const text = rows
        .map(([a, b], i) => `${i ? "" : "->"} q${i} -> a q${a} | b q${b}`)
        .join("\n");
      const { edges, layout } = graphOf(automaton(text));
      expect(graphOf(automaton(text)).layout).toEqual(layout);
      edges.forEach(({ from, to }, edge) => {
        for (const { center } of layout.nodes.filter((_, node) => node !== from && node !== to)) {
          expect(nearness(layout.edges[edge].curve, center)).toBeGreaterThan(16);
        }
      });
    }),
    { seed: 19, numRuns: 30 },
  );
});

test("the twelve item sets of the expression grammar fit a screen of 1000 by 700 pixels", () => {
  const G = grammar("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id");
  const [width, height] = drawFigure(graphOf(G.lr("slr").diagram())).size;
  expect(width * 1.2).toBeLessThan(1000);
  expect(height * 1.2).toBeLessThan(700);
});
