import type { Source } from "../core/source";
import type { Tips } from "./keys";
import type { Key } from "./styles";

/** What a picture draws, before any of it is taken for a state or a move. */

/** In TeX's points, with y upwards. NaN where a position could not be worked out. */
export type Point = readonly [x: number, y: number];

export const NOWHERE: Point = [NaN, NaN];

export const plus = (a: Point, b: Point, times: number = 1): Point => [
  a[0] + times * b[0],
  a[1] + times * b[1],
];
export const between = (a: Point, b: Point, part: number): Point => plus(a, plus(b, a, -1), part);
export const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** A node, or a circle that a path draws. */
export interface Shape {
  readonly id: string;
  readonly keys: readonly Key[];
  /** The TeX of its text, if it is a node. */
  readonly text?: Source;
  readonly place: Source;
  /** A matrix moves its nodes once it knows their sizes. */
  center: Point;
  /** Half its width and height, estimated from its text. */
  readonly radii: Point;
  readonly isRound: boolean;
  readonly isDrawn: boolean;
  /** The stroke that was drawn last before it. */
  readonly after?: Stroke;
}

/** A point, and the node by which it was named. */
export interface End {
  readonly point: Point;
  readonly shape?: Shape;
  /** The name, if no node has it. */
  readonly unknown?: Source;
}

/** A line or a curve, from one node or loose end to the next. */
export interface Stroke {
  readonly from: End;
  to: End;
  /** Points along it, roughly. */
  readonly course: Point[];
  tips: Tips;
  readonly labels: Source[];
  readonly keys: readonly Key[];
  readonly place: Source;
}

export class Scene {
  readonly shapes: Shape[] = [];
  readonly strokes: Stroke[] = [];
  /** The corners of filled triangles, as drawing programs write arrowheads. */
  readonly triangles: Point[][] = [];
  readonly named = new Map<string, Shape>();
  /** Where the chain of the `chains` library has got to. */
  lastOnChain?: Shape;
}
