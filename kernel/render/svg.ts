import type { Figure, Mark, Point } from "../view/model";
import type { Drawing, Shape, ShapeGroup } from "./drawing";
import { describeParts } from "./figures/describe";
import { drawFigure } from "./figures/draw-figure";
import { round } from "./figures/geometry";
import { MARK_COLORS, MONOSPACE, MONOSPACE_SCALE, SCRIPT_SCALE, SERIF } from "./look";
import { type Attributes, element, type Markup, type MarkupElement, serialize } from "./markup";
import { nestRuns, type Run, toRuns } from "./runs";

/** Diagrams are measured in points; this sets their text at the size of the text around them. */
export const PIXELS_PER_POINT = 1.2;

/** A figure as an SVG file. It is black on white, so that it can be read on a dark page too. */
export function renderSvg(figure: Figure): string {
  const drawing = drawFigure(figure);
  const { attributes, children } = svgElement(drawing, figure.description, describeParts(figure));
  const [[x, y], [width, height]] = [drawing.origin, drawing.size];
  const backdrop = element("rect", { x, y, width, height, fill: "white", stroke: "none" });
  return serialize(element("svg", { ...attributes, color: "black" }, [backdrop, ...children]));
}

/** A drawing in the colour of the text around it. It has no ids, so many can share a page. */
export function svgElement(
  { origin, size, groups }: Drawing,
  description: string,
  parts?: string,
): MarkupElement {
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: [...origin, ...size].map(round).join(" "),
    width: round(size[0] * PIXELS_PER_POINT),
    height: round(size[1] * PIXELS_PER_POINT),
    role: "img",
    "aria-label": description,
    "font-family": SERIF,
    "text-anchor": "middle",
    "stroke-width": 0.9,
    fill: "currentColor",
  };
  const spoken = parts === undefined ? [] : [element("desc", {}, [parts])];
  return element("svg", attributes, [...groups.map(groupElement), ...spoken]);
}

function markAttributes(mark: Mark | undefined): Attributes {
  if (mark === undefined) return {};
  const color = MARK_COLORS[mark];
  // `fill` is stated again because some viewers resolve currentColor where it is declared.
  const colored = { color, fill: "currentColor" };
  return mark === "removed"
    ? { ...colored, "stroke-dasharray": "2 2", "text-decoration": "line-through" }
    : { ...colored, "stroke-width": 2, "font-weight": "bold" };
}

function groupElement({ shapes, annotations }: ShapeGroup): MarkupElement {
  const group = element("g", markAttributes(annotations?.mark), shapes.map(shapeElement));
  return { ...group, annotations };
}

const OUTLINE: Attributes = { fill: "none", stroke: "currentColor" };

const coordinates = (points: readonly Point[]): string =>
  points.map(([x, y]) => `${round(x)},${round(y)}`).join(" ");

function shapeElement(shape: Shape): MarkupElement {
  switch (shape.kind) {
    case "circle": {
      const [cx, cy] = shape.center.map(round);
      return element("circle", { cx, cy, r: round(shape.radius), ...(!shape.filled && OUTLINE) });
    }
    case "box": {
      const [width, height] = shape.size.map(round);
      const [x, y] = [shape.center[0] - width / 2, shape.center[1] - height / 2].map(round);
      return element("rect", { x, y, width, height, rx: round(shape.corner), ...OUTLINE });
    }
    case "line":
    case "curve": {
      const [start, ...rest] = shape.points;
      return element("path", {
        d: `M${coordinates([start])}${shape.kind === "line" ? "L" : "C"}${coordinates(rest)}`,
        ...OUTLINE,
        "stroke-dasharray": shape.dashed ? "4 3" : undefined,
        opacity: shape.faint ? 0.25 : undefined,
      });
    }
    case "polygon":
      return element("polygon", { points: coordinates(shape.points) });
    case "label":
      return labelElement(shape);
  }
}

function labelElement({ at, text, fontSize, anchor }: Shape & { kind: "label" }): MarkupElement {
  // Firefox has no baseline-shift, so subscripts and superscripts use dy, which the next run undoes.
  let lowered = 0;
  const leaf = (run: Run): Markup => {
    const wanted = round(fontSize * (run.shift === "sub" ? 0.22 : run.shift === "sup" ? -0.35 : 0));
    const scale = (run.shift ? SCRIPT_SCALE : 1) * (run.mono ? MONOSPACE_SCALE : 1);
    const attributes = {
      dy: wanted === lowered ? undefined : round(wanted - lowered),
      "font-size": scale === 1 ? undefined : round(fontSize * scale),
      "font-style": run.italic ? "italic" : undefined,
      "font-weight": run.bold ? "bold" : undefined,
      "font-family": run.mono ? MONOSPACE : undefined,
      "fill-opacity": run.muted ? 0.65 : undefined,
    };
    lowered = wanted;
    const plain = Object.values(attributes).every((value) => value === undefined);
    return plain ? run.text : element("tspan", attributes, [run.text]);
  };
  const content = nestRuns(toRuns(text), leaf, (span, inside) => ({
    ...element("tspan", markAttributes(span.mark), inside),
    annotations: span,
  }));
  const attributes = {
    x: round(at[0]),
    y: round(at[1] + fontSize * 0.3),
    "font-size": fontSize,
    "text-anchor": anchor === "middle" ? undefined : anchor,
  };
  return element("text", attributes, content);
}
