import type { Annotations, Point } from "../../view/model";
import type { Drawing, Shape } from "../drawing";
import { minus, round, times } from "../figures/geometry";
import { array, call, sequence, string } from "./syntax";
import { typstText } from "./text";

const ANCHORS = { start: "left", middle: "center", end: "right" };

/** A drawing as Typst's own curves and text, so that its labels can be selected. */
export function typstDrawing(drawing: Drawing, scale: number, clip: boolean): string {
  const shapes = drawing.groups.flatMap(({ shapes, annotations }) =>
    annotations?.lit === "future"
      ? []
      : shapes.map((shape) => shapeContent(shape, drawing.origin, annotations)),
  );
  const size = numbers(drawing.size);
  return call("picture", { clip }, ...size, scale.toFixed(4), sequence(shapes, "\n"));
}

const numbers = (values: readonly number[]): string[] => values.map((value) => `${round(value)}`);

function shapeContent(shape: Shape, origin: Point, { mark, lit }: Annotations = {}): string {
  const color = lit ? `lit-colors.${lit}` : mark ? `mark-colors.at(${string(mark)})` : "black";
  const strong = lit !== undefined || (mark !== undefined && mark !== "removed");
  const ink = (dashed?: boolean, faint?: boolean): string => {
    const dash = dashed || mark === "removed" ? "(4pt, 3pt)" : undefined;
    return call("ink", { dash }, faint ? "luma(190)" : color, strong ? "2" : "0.8");
  };
  const at = (point: Point): string[] => numbers(minus(point, origin));
  switch (shape.kind) {
    case "circle": {
      const style = shape.filled ? { fill: color } : { stroke: ink() };
      return call("ring", style, ...at(shape.center), ...numbers([shape.radius]));
    }
    case "box": {
      const corner = at(minus(shape.center, times(shape.size, 0.5)));
      return call("frame", { stroke: ink() }, ...corner, ...numbers([...shape.size, shape.corner]));
    }
    case "line":
    case "curve": {
      const stroke = ink(shape.dashed, shape.faint);
      const perSegment = shape.kind === "curve" ? "3" : "1";
      return call("trace", { stroke }, perSegment, array(shape.points.flatMap(at)));
    }
    case "polygon":
      return call("trace", { fill: color }, "1", array(shape.points.flatMap(at)));
    case "label": {
      const plain = typstText(shape.text);
      const content =
        mark || lit
          ? call("text", { fill: color }, call(strong ? "heavy" : "strike", {}, plain))
          : plain;
      const anchor = ANCHORS[shape.anchor ?? "middle"];
      return call("tag", {}, ...at(shape.at), anchor, ...numbers([shape.fontSize]), content);
    }
  }
}
