import type { Point, Tree } from "../../view/model";
import type { Drawing, Shape, ShapeGroup } from "../drawing";
import { textSize, textWidth } from "../measure";
import { most } from "../numbers";
import { splitLines } from "../runs";
import { markSign } from "../signs";
import { framed, labelLines } from "./geometry";

const SIBLING_GAP = 14;
const EDGE_FONT_SIZE = 11;

/** Per level of a subtree, how far it reaches to each side of its root. */
type Contour = { left: number; right: number }[];

/** A tidy tree after Reingold and Tilford: subtrees pushed together, each parent over the middle. */
export function drawTree({ nodes }: Tree): Drawing {
  const labels = nodes.map(({ label, mark }) => [label, markSign(mark)]);
  const sizes = labels.map((label) => textSize(label));
  const roots: number[] = [];
  const children = nodes.map((): number[] => []);
  nodes.forEach(({ parent }, node) => (parent === undefined ? roots : children[parent]).push(node));

  const offsets = new Float64Array(nodes.length);
  const contours: Contour[] = [];
  const packSiblings = (siblings: readonly number[]): Contour => {
    const joined: Contour = [];
    let last = 0;
    for (const sibling of siblings) {
      const own = contours[sibling];
      for (let level = 0; level < Math.min(joined.length, own.length); level++) {
        last = Math.max(last, joined[level].right + SIBLING_GAP - own[level].left);
      }
      offsets[sibling] = last;
      own.forEach(({ left, right }, level) => {
        joined[level] = { left: joined[level]?.left ?? left + last, right: right + last };
      });
      contours[sibling] = [];
    }
    for (const sibling of siblings) offsets[sibling] -= last / 2;
    return joined.map(({ left, right }) => ({ left: left - last / 2, right: right - last / 2 }));
  };
  for (let node = nodes.length - 1; node >= 0; node--) {
    const edgeRoom = 2 * textWidth(nodes[node].edge ?? "", EDGE_FONT_SIZE);
    const half = Math.max(sizes[node][0], edgeRoom, 8) / 2;
    contours[node] = [{ left: -half, right: half }, ...packSiblings(children[node])];
  }
  packSiblings(roots);

  const tallest = most(sizes.map((size) => size[1]));
  const farthest = most(Array.from(offsets, Math.abs));
  const labelled = nodes.some((node) => node.edge !== undefined);
  const levelHeight = tallest + (labelled ? 26 : 16) + Math.min(12, farthest / 20);
  const centers: Point[] = [];
  const lateEdges: ShapeGroup[] = [];
  const groups = nodes.map((node, index): ShapeGroup => {
    const above = node.parent === undefined ? undefined : centers[node.parent];
    const center: Point = [(above?.[0] ?? 0) + offsets[index], above ? above[1] + levelHeight : 0];
    centers.push(center);
    const shapes: Shape[] = labelLines(splitLines(labels[index]), center);
    if (above && node.parent !== undefined) {
      const start: Point = [above[0], above[1] + sizes[node.parent][1] / 2];
      const end: Point = [center[0], center[1] - sizes[index][1] / 2];
      const edge: Shape = { kind: "line", points: [start, end] };
      // In a tree that grows bottom-up, an edge appears at the step of the parent, not the child.
      const { at = -1 } = nodes[node.parent];
      if (at > (node.at ?? -1)) lateEdges.push({ shapes: [edge], annotations: { at } });
      else shapes.push(edge);
      if (node.edge !== undefined) {
        const side = offsets[index] < 0 ? -1 : 1;
        const at: Point = [(start[0] + end[0]) / 2 + 4 * side, (start[1] + end[1]) / 2 - 4];
        shapes.push(...labelLines([node.edge], at, side < 0 ? "end" : "start", EDGE_FONT_SIZE));
      }
    }
    return { shapes, annotations: node };
  });
  return framed([...groups, ...lateEdges]);
}
