import type { Point, Text } from "../../view/model";
import type { Drawing, Shape, ShapeGroup } from "../drawing";
import { FIGURE_FONT_SIZE, LINE_HEIGHT } from "../look";
import { textWidth } from "../measure";

export const plus = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1]];
export const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
export const times = (a: Point, factor: number): Point => [a[0] * factor, a[1] * factor];
export const lengthOf = (a: Point): number => Math.sqrt(a[0] * a[0] + a[1] * a[1]);
export const distance = (a: Point, b: Point): number => lengthOf(minus(a, b));

/** Engines differ in the last bit of a sine, which would break a tie between two layouts differently. */
const portable = (value: number): number => Math.round(value * 2 ** 30) / 2 ** 30;

export const angleOf = (a: Point): number => portable(Math.atan2(a[1], a[0]));

export function polar(angle: number, length: number = 1): Point {
  return [portable(Math.cos(angle)) * length, portable(Math.sin(angle)) * length];
}

/** The smaller angle between two directions. */
export function angleBetween(a: number, b: number): number {
  const turn = Math.abs(a - b) % (2 * Math.PI);
  return Math.min(turn, 2 * Math.PI - turn);
}

/** Tenths of a point keep saved layouts short. */
export const round = (value: number): number => Math.round(value * 10) / 10 + 0;
export const rounded = ([x, y]: Point): Point => [round(x), round(y)];

export function cubicAt([a, b, c, d]: readonly Point[], t: number): Point {
  const s = 1 - t;
  const along = (axis: 0 | 1): number =>
    s * s * s * a[axis] + 3 * s * s * t * b[axis] + 3 * s * t * t * c[axis] + t * t * t * d[axis];
  return [along(0), along(1)];
}

const SAMPLES_PER_SEGMENT = 12;

export function sampleCurve(curve: readonly Point[]): Point[] {
  const samples = curve.slice(0, 1);
  for (let start = 0; start + 3 < curve.length; start += 3) {
    const segment = curve.slice(start, start + 4);
    for (let i = 1; i <= SAMPLES_PER_SEGMENT; i++) {
      samples.push(cubicAt(segment, i / SAMPLES_PER_SEGMENT));
    }
  }
  return samples;
}

export const ARROW_LENGTH = 7;

export function arrowhead(tip: Point, angle: number): Shape {
  const back = (turn: number, length: number): Point => minus(tip, polar(angle + turn, length));
  const [barb, notch] = [ARROW_LENGTH + 0.5, ARROW_LENGTH - 2];
  return { kind: "polygon", points: [tip, back(0.38, barb), back(0, notch), back(-0.38, barb)] };
}

/** Lines of text, one under the other, centred vertically on `at`. */
export function labelLines(
  lines: readonly Text[],
  at: Point,
  anchor: "start" | "middle" | "end" = "middle",
  fontSize: number = FIGURE_FONT_SIZE,
): Shape[] {
  return lines.map((text, index) => ({
    kind: "label",
    at: [at[0], at[1] + (index - (lines.length - 1) / 2) * fontSize * LINE_HEIGHT],
    text,
    fontSize,
    anchor,
  }));
}

function extremes(shape: Shape): readonly Point[] {
  const around = (center: Point, half: Point): Point[] => [minus(center, half), plus(center, half)];
  switch (shape.kind) {
    case "circle":
      return around(shape.center, [shape.radius, shape.radius]);
    case "box":
      return around(shape.center, times(shape.size, 0.5));
    case "curve":
      return sampleCurve(shape.points);
    case "label": {
      const half = textWidth(shape.text, shape.fontSize) / 2;
      const shift = shape.anchor === "start" ? half : shape.anchor === "end" ? -half : 0;
      return around(plus(shape.at, [shift, 0]), [half * 1.04, shape.fontSize * 0.65]);
    }
    default:
      return shape.points;
  }
}

/** The top left and the bottom right corner of the box round some points. */
export function bounds(points: readonly Point[]): [Point, Point] {
  let [left, top] = points[0] ?? [0, 0];
  let [right, bottom] = [left, top];
  for (const point of points) {
    left = Math.min(left, point[0]);
    right = Math.max(right, point[0]);
    top = Math.min(top, point[1]);
    bottom = Math.max(bottom, point[1]);
  }
  return [
    [left, top],
    [right, bottom],
  ];
}

const MARGIN: Point = [4, 4];

/** A drawing just large enough for its shapes. */
export function framed(groups: readonly ShapeGroup[]): Drawing {
  const [first, last] = bounds(groups.flatMap((group) => group.shapes.flatMap(extremes)));
  const origin = rounded(minus(first, MARGIN));
  return { origin, size: rounded(minus(plus(last, MARGIN), origin)), groups };
}
