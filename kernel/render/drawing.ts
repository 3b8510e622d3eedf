import type { Annotations, Point, Text } from "../view/model";

/** Geometry in points, y downwards. Figures become drawings, and SVG and TikZ render those. */
export interface Drawing {
  /** The top left corner and the size of the area to show. */
  readonly origin: Point;
  readonly size: Point;
  readonly groups: readonly ShapeGroup[];
}

/** Shapes that are marked, hidden or highlighted together. */
export interface ShapeGroup {
  readonly shapes: readonly Shape[];
  readonly annotations?: Annotations;
}

export type Shape =
  | {
      readonly kind: "circle";
      readonly center: Point;
      readonly radius: number;
      readonly filled?: boolean;
    }
  | { readonly kind: "box"; readonly center: Point; readonly size: Point; readonly corner: number }
  | {
      /** `line` joins its points; `curve` has a start and three points per cubic segment. */
      readonly kind: "line" | "curve";
      readonly points: readonly Point[];
      readonly dashed?: boolean;
      readonly faint?: boolean;
    }
  /** Filled: an arrowhead or the marker of a plot. */
  | { readonly kind: "polygon"; readonly points: readonly Point[] }
  | {
      /** One line of text; `at` is on its middle line. */
      readonly kind: "label";
      readonly at: Point;
      readonly text: Text;
      readonly fontSize: number;
      readonly anchor?: "start" | "middle" | "end";
    };
