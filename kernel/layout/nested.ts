import { type Area, areaRound, lineOf, touches } from "../render/figures/collisions";
import { beside, type Parts } from "../render/figures/edge-shapes";
import { plus, polar, sampleCurve } from "../render/figures/geometry";
import { nodeSizes } from "../render/figures/node-sizes";
import { route } from "../render/figures/route-edges";
import { textSize } from "../render/measure";
import { most, sum } from "../render/numbers";
import { plainText } from "../render/runs";
import type { GraphLayout, Point } from "../view/model";
import { readingOrder, row } from "./candidates";

/** A part of an automaton that is entered at one node and left at another. */
type Piece = { readonly from: number; readonly to: number } & (
  | { readonly kind: "edge"; readonly edge: number }
  | { readonly kind: "series" | "parallel"; readonly parts: readonly Piece[] }
  /** An edge that leads back from the end of `body` to its start. */
  | { readonly kind: "repeat"; readonly edge: number; readonly body: Piece }
);

/** A drawn piece, with its entry at the origin and its exit level with it. */
interface Block {
  readonly width: number;
  /** The nodes between entry and exit. */
  readonly centers: readonly (readonly [node: number, center: Point])[];
  readonly arcs: readonly (readonly [edge: number, curve: readonly Point[]])[];
  /** What an arc round the piece must clear. */
  readonly areas: readonly Area[];
}

const GAP = 30;
const ARC_ANGLES = [0.6, 0.75, 0.9, 1.05, 1.2];

/**
 * Thompson's automaton as the books draw it: a sequence in a row, alternatives one above the other,
 * a repetition with an arc back above it and one that skips it below. The shape is found in the
 * graph, so this also serves an automaton that was typed. Gives nothing for a graph of another shape.
 */
export function layOutNested(graph: Parts): GraphLayout | undefined {
  const isEmptyMove = graph.edges.map(({ label }) => /^[ελ]$/.test(plainText(label ?? "")));
  const whole = isEmptyMove.filter(Boolean).length >= 2 ? decompose(graph, isEmptyMove) : undefined;
  if (!whole) return undefined;
  const sizes = nodeSizes(graph);
  const radius = sizes[0][0] / 2;
  if (sizes.some((size) => size[0] !== 2 * radius || size[1] !== 2 * radius)) return undefined;
  const labelSize = (edge: number): Point => textSize(graph.edges[edge].label ?? "");
  const nodeAt = (center: Point): Area => ({ center, size: sizes[0] });

  /** Adds the lowest arc between entry and exit that clears the block. `side` is -1 for above. */
  const withArc = (block: Block, edge: number, side: 1 | -1): Block => {
    const curveAt = (angle: number, lift: number): Point[] => {
      const start = polar(side * angle, radius);
      const pull = plus(start, polar(side * angle, Math.min(block.width * 0.3, 45) * lift));
      const points = [start, pull, ...[pull, start].map(([x, y]): Point => [block.width - x, y])];
      return side === 1 ? points : points.reverse();
    };
    let curve: Point[] = [];
    for (let step = 0; step < 400; step++) {
      curve = curveAt(
        ARC_ANGLES[Math.min(step, ARC_ANGLES.length - 1)] + Math.min(0.3, step / 40),
        1 + step / 8,
      );
      const line = lineOf(curve);
      if (!block.areas.some((area) => touches(line, area, 7))) break;
    }
    const size = labelSize(edge);
    const covered = sampleCurve(curve)
      .slice(2, -2)
      .map((center): Area => ({ center, size: [6, 6] }));
    const areas = [...block.areas, ...covered, { center: beside(curve, size, 0.5, false), size }];
    return { ...block, arcs: [...block.arcs, [edge, curve]], areas };
  };

  const draw = (piece: Piece): Block => {
    if (piece.kind === "repeat") return withArc(draw(piece.body), piece.edge, -1);
    if (piece.kind === "edge") {
      const size = labelSize(piece.edge);
      const width = 2 * radius + Math.max(GAP, size[0] + 18);
      const label: Area = { center: [width / 2, -size[1] / 2], size: [size[0], size[1] - 8] };
      return { width, centers: [], arcs: [], areas: [label] };
    }
    if (piece.kind === "series") return inSeries(piece.parts);
    const skip = piece.parts.find((part) => part.kind === "edge");
    const branches = piece.parts.filter((part) => part !== skip);
    const block = branches.length === 1 ? draw(branches[0]) : inParallel(branches);
    return skip?.kind === "edge" ? withArc(block, skip.edge, 1) : block;
  };

  const inSeries = (parts: readonly Piece[]): Block => {
    let width = 0;
    const blocks = parts.map((part, index) => {
      const entry: Block = {
        width: 0,
        centers: [[part.from, [0, 0]]],
        arcs: [],
        areas: [nodeAt([0, 0])],
      };
      const block = draw(part);
      const placed = moved(joined(index > 0 ? [entry, block] : [block], 0), [width, 0]);
      width += block.width;
      return placed;
    });
    return joined(blocks, width);
  };

  const inParallel = (branches: readonly Piece[]): Block => {
    const blocks = branches.map(draw);
    const extents = blocks.map(({ areas }) =>
      areaRound(
        areas.flatMap(({ center, size }) =>
          [-0.5, 0.5].map((half): Point => [0, center[1] + half * size[1]]),
        ),
      ),
    );
    const heights = extents.map(({ size }) => Math.max(size[1] + 10, 2 * radius + 22));
    const width = most(blocks.map((block) => block.width));
    const levels = extents.map(
      ({ center }, index) => sum(heights.slice(0, index)) + heights[index] / 2 - center[1],
    );
    const middle = (levels[0] + levels[levels.length - 1]) / 2;
    const placed = blocks.map((block, index) =>
      moved(block, [(width - block.width) / 2, levels[index] - middle]),
    );
    return joined(placed, width);
  };

  const block = draw(whole);
  const centers: Point[] = [];
  for (const [node, center] of block.centers) centers[node] = center;
  [centers[whole.from], centers[whole.to]] = [
    [0, 0],
    [block.width, 0],
  ];
  return route(graph, centers, sizes, new Map(block.arcs)).layout;
}

function moved({ width, centers, arcs, areas }: Block, by: Point): Block {
  return {
    width,
    centers: centers.map(([node, center]) => [node, plus(center, by)]),
    arcs: arcs.map(([edge, curve]) => [edge, curve.map((point) => plus(point, by))]),
    areas: areas.map(({ center, size }) => ({ center: plus(center, by), size })),
  };
}

function joined(blocks: readonly Block[], width: number): Block {
  return {
    width,
    centers: blocks.flatMap((block) => block.centers),
    arcs: blocks.flatMap((block) => block.arcs),
    areas: blocks.flatMap((block) => block.areas),
  };
}

/** Joins pieces in series and in parallel until one is left, if that can be done. */
function decompose(graph: Parts, isEmptyMove: readonly boolean[]): Piece | undefined {
  const order = readingOrder(graph);
  const places = row(order).map(([place]) => place);
  const backs = new Map<string, number>();
  let pieces: Piece[] = [];
  for (const [edge, { from, to }] of graph.edges.entries()) {
    if (places[from] < places[to]) pieces.push({ kind: "edge", edge, from, to });
    else if (from !== to && isEmptyMove[edge]) backs.set(`${to} ${from}`, edge);
    else return undefined;
  }
  const partsOf = (piece: Piece, kind: "series" | "parallel"): readonly Piece[] =>
    piece.kind === kind ? piece.parts : [piece];
  const isTied = (node: number): boolean =>
    [...backs.values()].some((edge) =>
      [graph.edges[edge].from, graph.edges[edge].to].includes(node),
    );

  const joinParallel = (): void => {
    const byEnds = new Map<string, Piece>();
    for (const piece of pieces) {
      const ends = `${piece.from} ${piece.to}`;
      const other = byEnds.get(ends);
      const parts = other && [other, piece].flatMap((part) => partsOf(part, "parallel"));
      byEnds.set(ends, parts ? { kind: "parallel", from: piece.from, to: piece.to, parts } : piece);
    }
    pieces = [...byEnds.values()];
  };
  const joinSeries = (): boolean => {
    const before = pieces.length;
    for (const node of order) {
      const [first, ...moreIn] = pieces.filter(({ to }) => to === node);
      const [second, ...moreOut] = pieces.filter(({ from }) => from === node);
      if (!first || !second || moreIn.length + moreOut.length > 0 || isTied(node)) continue;
      const parts = [first, second].flatMap((part) => partsOf(part, "series"));
      const series: Piece = { kind: "series", from: first.from, to: second.to, parts };
      pieces = pieces.flatMap((piece) =>
        piece === first ? series : piece === second ? [] : piece,
      );
    }
    return pieces.length < before;
  };
  const closeRepeats = (): boolean => {
    const before = backs.size;
    pieces = pieces.map((body) => {
      const { from, to } = body;
      const edge = backs.get(`${from} ${to}`);
      // A branch that is still to be joined belongs under the same arc.
      if (edge === undefined || pieces.some((other) => other !== body && other.from === from))
        return body;
      backs.delete(`${from} ${to}`);
      return { kind: "repeat", from, to, edge, body };
    });
    return backs.size < before;
  };
  do joinParallel();
  while (joinSeries() || closeRepeats());
  const [whole] = pieces;
  const isWhole = pieces.length === 1 && backs.size === 0 && graph.nodes[whole.from].start;
  const isLinked = (node: number): boolean =>
    graph.edges.some(({ from, to }) => from === node || to === node);
  return isWhole && order.every(isLinked) ? whole : undefined;
}
