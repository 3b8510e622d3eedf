import type { Mark, Point } from "../../view/model";
import type { Drawing, Shape } from "../drawing";
import { minus, plus, round, times } from "../figures/geometry";
import { WIDER } from "./table";
import { latexLine } from "./text";

/** TeX has no lengths past 16,383 points. */
const FARTHEST = 8000;
const ANCHORS = { start: "base west", middle: "base", end: "base east" };

export function markOptions(mark: Mark | undefined): string[] {
  return mark ? [`nerode${mark}`, mark === "removed" ? "dashed" : "very thick"] : [];
}

export const bracketed = (options: readonly string[]): string =>
  options.length > 0 ? `[${options.join(", ")}]` : "";

/** A drawing in plain TikZ, exactly as it is drawn on the screen. */
export function tikzDrawing(drawing: Drawing, scale: number, clip: boolean = false): string {
  const at = (point: Point): string => {
    const [x, y] = times(minus(point, drawing.origin), scale).map((value) =>
      round(Math.max(-FARTHEST, Math.min(value, FARTHEST))),
    );
    return `(${x},${y})`;
  };

  function shapeLatex(shape: Shape, mark: Mark | undefined): string {
    const style = (...more: string[]): string => bracketed([...markOptions(mark), ...more]);
    switch (shape.kind) {
      case "circle":
        return `\\${shape.filled ? "fill" : "draw"}${style()} ${at(shape.center)} circle (${round(shape.radius * scale)}pt);`;
      case "box": {
        const half = times(shape.size, 0.5);
        const corners = `rounded corners=${round(shape.corner * scale)}pt`;
        return `\\draw${style(corners)} ${at(minus(shape.center, half))} rectangle ${at(plus(shape.center, half))};`;
      }
      case "line":
      case "curve": {
        const joints = shape.kind === "line" ? [" -- "] : [" .. ", " .. controls ", " and "];
        const path = shape.points.map(
          (point, index) => (index === 0 ? "" : joints[index % joints.length]) + at(point),
        );
        const extras = [shape.dashed ? ["dashed"] : [], shape.faint ? ["black!25"] : []].flat();
        return `\\draw${style(...extras)} ${path.join("")};`;
      }
      case "polygon":
        return `\\fill${style()} ${shape.points.map(at).join(" -- ")} -- cycle;`;
      case "label": {
        const size = `scale=${((shape.fontSize * scale) / 10 / WIDER).toFixed(2)}`;
        const baseline = at(plus(shape.at, [0, shape.fontSize * 0.3]));
        return `\\node${style(`anchor=${ANCHORS[shape.anchor ?? "middle"]}`, size)} at ${baseline} {${latexLine(shape.text)}};`;
      }
    }
  }

  const area = `(0,0) rectangle ${at(plus(drawing.origin, drawing.size))};`;
  return [
    "\\begin{tikzpicture}[x=1pt, y=-1pt, inner sep=0pt, line width=0.6pt, font=\\fontsize{10}{12}\\selectfont, baseline=(current bounding box.north)]",
    `  \\${clip ? "clip" : "useasboundingbox"} ${area}`,
    ...drawing.groups.flatMap(({ shapes, annotations }) =>
      shapes.map((shape) => `  ${shapeLatex(shape, annotations?.mark)}`),
    ),
    "\\end{tikzpicture}",
  ].join("\n");
}
