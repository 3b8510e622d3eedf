import type { Parts } from "../render/figures/edge-shapes";
import { angleOf, minus, polar, times } from "../render/figures/geometry";
import { depthFirst } from "../render/figures/graph-walks";
import { sum } from "../render/numbers";
import { plainText } from "../render/runs";
import { groupBy } from "../theory/core/maps";
import type { Generator } from "../theory/random/generator";
import type { Point } from "../view/model";
import type { Placement } from "./placement";

// The figures that people draw. Each gives a point for every node, in pitches.

function inOrder(order: readonly number[], pointAt: (place: number) => Point): Point[] {
  const points: Point[] = [];
  order.forEach((node, place) => (points[node] = pointAt(place)));
  return points;
}

/** The order in which a reader follows the edges. */
export function readingOrder({ nodes, edges }: Parts): number[] {
  return depthFirst({ nodes, edges: edges.toReversed() });
}

export function row(order: readonly number[]): Point[] {
  return inOrder(order, (place) => [place, 0]);
}

/** Clockwise from the left. */
export function ring(order: readonly number[]): Point[] {
  const turn = (2 * Math.PI) / order.length;
  return inOrder(order, (place) => polar(Math.PI + place * turn, 0.5 / polar(turn / 2)[1]));
}

/** The nodes as they stand round their middle, from `first` on. */
export function orderRound(points: readonly Point[], first: number): number[] {
  const mean = (axis: 0 | 1): number => sum(points.map((point) => point[axis])) / points.length;
  const angles = points.map((point) => angleOf(minus(point, [mean(0), mean(1)])));
  const turn = (node: number): number =>
    (angles[node] - angles[first] + 2 * Math.PI) % (2 * Math.PI);
  return [...points.keys()].sort((a, b) => turn(a) - turn(b));
}

/** A column for each depth, centred. */
export function layers(depths: readonly number[], order: readonly number[]): Point[] {
  const columns = groupBy(order, (node) => depths[node]);
  return depths.map((depth, node) => {
    const column = columns.get(depth)!;
    return [depth, column.indexOf(node) - (column.length - 1) / 2];
  });
}

/** The tree of first visits, with each node level with the middle of its children. */
export function tree({ children, depths }: Placement): Point[] {
  const points: Point[] = [];
  let leaves = 0;
  const place = (node: number): number => {
    const levels = children[node].map(place);
    const level = levels.length === 0 ? leaves++ : (levels[0] + levels[levels.length - 1]) / 2;
    points[node] = [depths[node], level];
    return level;
  };
  depths.forEach((depth, node) => depth === 0 && place(node));
  return points;
}

/** Per node, the longest path to it that closes no cycle. */
export function longestPaths({ nodes, edges }: Parts, order: readonly number[]): number[] {
  const places = row(order);
  const depths = nodes.map(() => 0);
  for (const { from, to } of edges.toSorted((a, b) => places[a.from][0] - places[b.from][0])) {
    if (places[from][0] < places[to][0]) depths[to] = Math.max(depths[to], depths[from] + 1);
  }
  return depths;
}

/** The fewest links between every two nodes. Separate parts count as three apart. */
export function hops({ links, xs }: Placement): number[][] {
  const table = Array.from(xs, (_, a) =>
    Array.from(xs, (_, b): number => (a === b ? 0 : Infinity)),
  );
  for (const { from, to } of links) table[from][to] = table[to][from] = 1;
  for (const via of table.keys()) {
    for (const line of table) {
      for (let to = 0; to < line.length; to++) {
        line[to] = Math.min(line[to], line[via] + table[via][to]);
      }
    }
  }
  return table.map((line) => line.map((count) => (count === Infinity ? 3 : count)));
}

const STRESS_ROUNDS = 14;

/**
 * Distances near to the numbers of hops, by descent over the pairs in random order (Zheng, Pawar
 * and Goodman, 2018). The result lies with its long side across.
 */
export function stress(table: readonly number[][], random: Generator): Point[] {
  const count = table.length;
  const xs = table.map(() => random(1000) / 300);
  const ys = table.map(() => random(1000) / 300);
  for (let round = 0, rate = 20; round < STRESS_ROUNDS; round++, rate /= 1.5) {
    for (let step = 0; step < (count * count) / 2; step++) {
      const a = random(count);
      const b = (a + 1 + random(count - 1)) % count;
      const dx = xs[a] - xs[b];
      const dy = ys[a] - ys[b];
      const wanted = table[a][b];
      const length = Math.sqrt(dx * dx + dy * dy) || 1;
      const pull = (Math.min(1, rate / wanted ** 2) * (length - wanted)) / (2 * length);
      xs[a] -= pull * dx;
      ys[a] -= pull * dy;
      xs[b] += pull * dx;
      ys[b] += pull * dy;
    }
  }
  // Four times an angle is the same for all four sides of a square, so this lines most links up.
  const sides = table.flatMap((line, a) =>
    line.flatMap((length, b) => (length === 1 ? 4 * angleOf([xs[a] - xs[b], ys[a] - ys[b]]) : [])),
  );
  const total = (axis: 0 | 1): number => sum(sides.map((angle) => polar(angle)[axis]));
  const [cos, sin] = polar(angleOf([total(0), total(1)]) / 4);
  return xs.map((x, node) => times([x * cos + ys[node] * sin, ys[node] * cos - x * sin], 1.05));
}

const LEAST_SHARE_OF_GRID = 0.65;

/** For states named by pairs, as those of a product: a row for each first part, and a column for each second. */
export function grid({ nodes }: Parts, order: readonly number[]): Point[] | undefined {
  const pairs = nodes.map(({ label }) => partsOfPair(plainText(label)));
  if (pairs.includes(undefined)) return undefined;
  const [rows, columns] = [0, 1].map((side) => {
    const met = [...new Set(order.map((node) => pairs[node]![side]))];
    return [met[0], ...met.slice(1).sort((a, b) => a.localeCompare(b, "en", { numeric: true }))];
  });
  const isFull = nodes.length >= LEAST_SHARE_OF_GRID * rows.length * columns.length;
  if (!isFull || rows.length < 2 || columns.length < 2) return undefined;
  return pairs.map((pair) => [columns.indexOf(pair![1]), rows.indexOf(pair![0])]);
}

function partsOfPair(name: string): [string, string] | undefined {
  const inside = /^[(⟨[](.*)[)⟩\]]$/s.exec(name)?.[1] ?? "";
  const commas: number[] = [];
  let depth = 0;
  inside.split("").forEach((letter, index) => {
    depth += "({[⟨".includes(letter) ? 1 : ")}]⟩".includes(letter) ? -1 : 0;
    if (letter === "," && depth === 0) commas.push(index);
  });
  return commas.length === 1
    ? [inside.slice(0, commas[0]), inside.slice(commas[0] + 1)]
    : undefined;
}

/** The eight ways to turn and mirror a figure. */
export function turnings(points: readonly Point[]): Point[][] {
  return [points, points.map(([x, y]): Point => [y, x])].flatMap((turned) =>
    [1, -1].flatMap((across) =>
      [1, -1].map((down) => turned.map(([x, y]): Point => [x * across + 0, y * down + 0])),
    ),
  );
}
