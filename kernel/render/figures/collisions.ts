import type { Point } from "../../view/model";
import { bounds, cubicAt } from "./geometry";

/** The box round a node or a label. */
export interface Area {
  readonly center: Point;
  readonly size: Point;
}

/** A curve as straight pieces, with the corners of the box round it. */
export interface Line {
  readonly points: readonly Point[];
  readonly least: Point;
  readonly most: Point;
}

const PIECES = 8;

/** `curve` is one cubic segment. */
export function lineOf(curve: readonly Point[], isStraight: boolean = false): Line {
  const points = [curve[0]];
  for (let piece = 1; piece < PIECES && !isStraight; piece++) {
    points.push(cubicAt(curve, piece / PIECES));
  }
  points.push(curve[3]);
  const [least, most] = bounds(points);
  return { points, least, most };
}

/** Whether the segment from (ax, ay) to (bx, by) meets the box with these half sizes at the origin. */
export function meetsBox(
  ax: number,
  ay: number,
  bx: number,
  by: number,
  halfWidth: number,
  halfHeight: number,
): boolean {
  if (Math.min(ax, bx) > halfWidth || Math.max(ax, bx) < -halfWidth) return false;
  if (Math.min(ay, by) > halfHeight || Math.max(ay, by) < -halfHeight) return false;
  const slack = halfWidth * Math.abs(by - ay) + halfHeight * Math.abs(bx - ax);
  return Math.abs(ax * by - ay * bx) <= slack;
}

/** Whether a line comes within `margin` of an area. */
export function touches({ points, least, most }: Line, area: Area, margin: number): boolean {
  const x = area.center[0];
  const y = area.center[1];
  const wide = area.size[0] / 2 + margin;
  const high = area.size[1] / 2 + margin;
  if (least[0] > x + wide || most[0] < x - wide || least[1] > y + high || most[1] < y - high) {
    return false;
  }
  for (let index = 1; index < points.length; index++) {
    const a = points[index - 1];
    const b = points[index];
    if (meetsBox(a[0] - x, a[1] - y, b[0] - x, b[1] - y, wide, high)) return true;
  }
  return false;
}

/** The least distance from a line to a point. */
export function distanceTo({ points }: Line, point: Point): number {
  let least = Infinity;
  for (let index = 1; index < points.length; index++) {
    const x = points[index - 1][0] - point[0];
    const y = points[index - 1][1] - point[1];
    const dx = points[index][0] - points[index - 1][0];
    const dy = points[index][1] - points[index - 1][1];
    const t = Math.max(0, Math.min(1, -(x * dx + y * dy) / (dx * dx + dy * dy || 1)));
    least = Math.min(least, (x + t * dx) ** 2 + (y + t * dy) ** 2);
  }
  return Math.sqrt(least);
}

export function overlap(a: Area, b: Area, margin: number = 0): boolean {
  return (
    Math.abs(a.center[0] - b.center[0]) < (a.size[0] + b.size[0]) / 2 + margin &&
    Math.abs(a.center[1] - b.center[1]) < (a.size[1] + b.size[1]) / 2 + margin
  );
}

const isLeft = (a: Point, b: Point, c: Point): boolean =>
  (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);

export function cross(one: Line, other: Line): boolean {
  if (one.least[0] > other.most[0] || other.least[0] > one.most[0]) return false;
  if (one.least[1] > other.most[1] || other.least[1] > one.most[1]) return false;
  for (let i = 1; i < one.points.length; i++) {
    const a = one.points[i - 1];
    const b = one.points[i];
    for (let j = 1; j < other.points.length; j++) {
      const c = other.points[j - 1];
      const d = other.points[j];
      if (isLeft(a, b, c) !== isLeft(a, b, d) && isLeft(c, d, a) !== isLeft(c, d, b)) return true;
    }
  }
  return false;
}

export function areaRound(points: readonly Point[]): Area {
  const [[left, top], [right, bottom]] = bounds(points);
  return { center: [(left + right) / 2, (top + bottom) / 2], size: [right - left, bottom - top] };
}
