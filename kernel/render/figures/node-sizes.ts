import type { Graph, GraphNode, Point, Text } from "../../view/model";
import { FIGURE_FONT_SIZE, LINE_HEIGHT } from "../look";
import { fillGroups, linesSize, textWidth } from "../measure";
import { plainText, splitLines, splitText } from "../runs";
import { lengthOf, polar, rounded } from "./geometry";

export const RING_GAP = 3;
export const BOX_PADDING: Point = [8, 5];
const SMALLEST_RADIUS = 16;
/** Where a label needs a larger circle than this, all states are drawn as rounded boxes. */
const LARGEST_RADIUS = 46;
const WRAP_FROM_WIDTH = 44;

function radiusFor(lines: readonly Text[]): number {
  const lineHeight = FIGURE_FONT_SIZE * LINE_HEIGHT;
  return lines.reduce((most: number, line, index) => {
    const fromMiddle = Math.abs(index - (lines.length - 1) / 2) * lineHeight;
    return Math.max(most, lengthOf([textWidth(line) / 2, fromMiddle + FIGURE_FONT_SIZE * 0.45]));
  }, 0);
}

/** The lines of a node's label. The name of a set breaks after its commas to fit a small circle. */
export function nodeLines(node: GraphNode): Text[] {
  const typed = splitLines(node.label);
  const width = textWidth(node.label);
  if (node.shape === "box" || typed.length > 1 || width <= WRAP_FROM_WIDTH) return typed;
  const pieces = splitText(node.label, (part) => part.replace(/,/g, ",\0").split("\0")).filter(
    (piece) => plainText(piece) !== "",
  );
  let best = typed;
  for (let room = 36; room < width && room < 240; room += 6) {
    const lines = fillGroups(pieces, textWidth, room);
    if (radiusFor(lines) < radiusFor(best) - 0.5) best = lines;
  }
  return best;
}

export function titleHeight(node: GraphNode): number {
  return node.title === undefined ? 0 : FIGURE_FONT_SIZE * LINE_HEIGHT + BOX_PADDING[1];
}

/** The outer size of each node. All circles get the size that the largest label needs. */
export function nodeSizes({ nodes }: Pick<Graph, "nodes">): Point[] {
  const lines = nodes.map(nodeLines);
  const ring = (node: GraphNode): number => (node.accepting ? RING_GAP : 0);
  const radius = nodes.reduce(
    (most, node, index) =>
      node.shape === "box" ? most : Math.max(most, radiusFor(lines[index]) + 2.5 + ring(node)),
    SMALLEST_RADIUS,
  );
  return nodes.map((node, index) => {
    if (node.shape !== "box" && radius <= LARGEST_RADIUS) return rounded([2 * radius, 2 * radius]);
    const [textual, height] = linesSize(lines[index]);
    const width = Math.max(textual * 1.03, textWidth(node.title ?? ""), 20);
    const padding = node.shape === "box" ? ring(node) : RING_GAP;
    return rounded([
      width + 2 * (BOX_PADDING[0] + padding),
      height + titleHeight(node) + 2 * (BOX_PADDING[1] + padding),
    ]);
  });
}

export function isCircle(node: GraphNode, size: Point): boolean {
  return node.shape !== "box" && size[0] === size[1];
}

/** How far the outline of a node is from its centre, in a direction. */
export function reach(node: GraphNode, size: Point, angle: number): number {
  if (isCircle(node, size)) return size[0] / 2;
  const [x, y] = polar(angle);
  return Math.min(size[0] / Math.abs(x), size[1] / Math.abs(y)) / 2;
}
