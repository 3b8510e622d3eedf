import { overlap } from "../../../../kernel/render/figures/collisions";
import { angleOf, bounds, minus, plus, polar } from "../../../../kernel/render/figures/geometry";
import { drawGraph } from "../../../../kernel/render/figures/graph";
import { routeEdges } from "../../../../kernel/render/figures/route-edges";
import { textSize } from "../../../../kernel/render/measure";
import { plainText } from "../../../../kernel/render/runs";
import { PIXELS_PER_POINT, svgElement } from "../../../../kernel/render/svg";
import type { Graph, GraphLayout, Point } from "../../../../kernel/view/model";
import { join, state, word } from "../../../../kernel/view/text";
import { html, svg, toDom } from "../dom";
import type { Dialect } from "./dialects";
import type { Sketch } from "./sketch";

export interface Part {
  readonly kind: "state" | "edge";
  readonly index: number;
}

/** Free space round the drawing, and the least height, in points. */
const MARGIN = 40;
const LEAST_HEIGHT = 220;
const HANDLE_RADIUS = 5;

function graphOf({ states, edges }: Sketch, dialect: Dialect): Graph {
  return {
    kind: "graph",
    description: "",
    nodes: states.map(({ name, output, start, accepting }) => ({
      label: output ? [state(name), " / ", word(output)] : state(name),
      start,
      accepting,
    })),
    edges: edges.map(({ from, to, labels }) => ({
      from,
      to,
      label: labels.length > 0 ? join(labels.map(dialect.draw), dialect.separators[1]) : "…",
    })),
  };
}

/** A sketch as the renderer draws it, with invisible shapes on top for clicks and focus. */
export class Canvas {
  readonly element = html("div", {
    class: "nerode-canvas",
    tabindex: 0,
    role: "application",
    "aria-label": "Drawing of the machine",
  });
  readonly #surface = svg("svg");
  readonly #picture = svg("g", { "aria-hidden": "true" });
  readonly #targets = svg("g");
  readonly #thread = svg("path", { class: "nerode-thread" });
  #layout: GraphLayout = { nodes: [], edges: [] };
  /** The corners of the area shown. It only grows, so that the drawing stays under the pointer. */
  #corners: [Point, Point] | undefined;

  constructor(private readonly dialect: Dialect) {
    this.#surface.append(this.#picture, this.#targets, this.#thread);
    this.element.append(this.#surface);
  }

  /** While something is dragged, the area does not grow upwards or to the left. */
  draw(sketch: Sketch, isDragging: boolean = false): void {
    const graph = graphOf(sketch, this.dialect);
    const centers = sketch.states.map(({ position }) => position);
    const layout = (this.#layout = routeEdges(graph, centers));
    const drawing = drawGraph({ ...graph, layout });
    const picture = toDom(svgElement(drawing, "")) as SVGSVGElement;
    for (const name of ["font-family", "text-anchor", "stroke-width", "fill"]) {
      this.#picture.setAttribute(name, picture.getAttribute(name)!);
    }
    this.#picture.replaceChildren(...picture.children);
    this.#targets.replaceChildren(
      ...sketch.edges.map((_, edge) => edgeTarget(sketch, graph, layout, edge)),
      ...sketch.states.map((_, index) => stateTarget(sketch, layout, index)),
    );
    this.#cover(centers.length > 0 ? drawing.origin : [MARGIN, MARGIN], drawing.size, isDragging);
  }

  #cover(origin: Point, size: Point, isDragging: boolean): void {
    const wanted = [minus(origin, [MARGIN, MARGIN]), plus(plus(origin, size), [MARGIN, MARGIN])];
    const [least, most] = this.#corners ?? wanted;
    // Moving the top left corner shifts everything, so it waits until something is out of sight.
    const isHidden = !isDragging && (origin[0] < least[0] || origin[1] < least[1]);
    const from = isHidden ? bounds([least, minus(origin, [4, 4])])[0] : least;
    const [, to] = bounds([most, wanted[1], plus(from, [0, LEAST_HEIGHT])]);
    this.#corners = [from, to];
    const [width, height] = minus(to, from);
    this.#surface.setAttribute("viewBox", [...from, width, height].join(" "));
    this.#surface.style.width = `${width * PIXELS_PER_POINT}px`;
    this.#surface.style.height = `${height * PIXELS_PER_POINT}px`;
  }

  /** A dashed line from a state to where a new move is being pulled, or none. */
  showThread(ends?: { from: number; to: Point }): void {
    if (!ends) return this.#thread.removeAttribute("d");
    const { center, size } = this.#layout.nodes[ends.from];
    const start = plus(center, polar(angleOf(minus(ends.to, center)), size[1] / 2));
    this.#thread.setAttribute("d", `M${start}L${ends.to}`);
  }

  pointOf({ clientX, clientY }: MouseEvent): Point {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
      this.#surface.getScreenCTM()!.inverse(),
    );
    const [left, top] = this.#corners![0];
    return [Math.max(x, left), Math.max(y, top)];
  }

  /** Where a point lies within the canvas, in pixels. */
  pixelsOf(point: Point): Point {
    const [x, y] = minus(point, this.#corners![0]);
    return [x * PIXELS_PER_POINT, y * PIXELS_PER_POINT];
  }

  stateAt(point: Point): number | undefined {
    const index = this.#layout.nodes.findLastIndex((node) =>
      overlap(node, { center: point, size: [0, 0] }, 2 * HANDLE_RADIUS),
    );
    return index < 0 ? undefined : index;
  }

  /** Where the name of a state or the label of an edge stands. */
  labelPoint({ kind, index }: Part): Point {
    return kind === "state" ? this.#layout.nodes[index].center : this.#layout.edges[index].label!;
  }

  partOf(target: EventTarget | null): Part | undefined {
    const { kind, index } =
      (target as Element).closest<SVGElement>(".nerode-target")?.dataset ?? {};
    return kind === "state" || kind === "edge" ? { kind, index: Number(index) } : undefined;
  }

  /** Marks `part` as selected, and gives its element. */
  select(part: Part | undefined): SVGElement | null {
    this.#targets.querySelector(".nerode-selected")?.classList.remove("nerode-selected");
    const selector = `[data-kind="${part?.kind}"][data-index="${part?.index}"]`;
    const target = this.#targets.querySelector<SVGElement>(selector);
    target?.classList.add("nerode-selected");
    return target;
  }
}

function target({ kind, index }: Part, label: string, ...shapes: SVGElement[]): SVGElement {
  const identity = { class: "nerode-target", "data-kind": kind, "data-index": index };
  return svg("g", { ...identity, tabindex: 0, role: "button", "aria-label": label }, ...shapes);
}

function box(center: Point, [width, height]: Point, rx: number): SVGElement {
  return svg("rect", { x: center[0] - width / 2, y: center[1] - height / 2, width, height, rx });
}

function stateTarget({ states }: Sketch, { nodes }: GraphLayout, index: number): SVGElement {
  const { name, output, start, accepting } = states[index];
  const { center, size } = nodes[index];
  const [cx, cy] = plus(center, [size[0] / 2, 0]);
  const handle = svg("circle", { class: "nerode-handle", cx, cy, r: HANDLE_RADIUS });
  const label = `State ${name}${output ? `, output ${output.join(" ")}` : ""}${start ? ", start" : ""}${accepting ? ", accepting" : ""}`;
  return target({ kind: "state", index }, label, box(center, size, size[1] / 2), handle);
}

function edgeTarget(sketch: Sketch, graph: Graph, layout: GraphLayout, index: number): SVGElement {
  const { from, to } = sketch.edges[index];
  const { curve, label } = layout.edges[index];
  return target(
    { kind: "edge", index },
    `Move from ${sketch.states[from].name} to ${sketch.states[to].name} on ${plainText(graph.edges[index].label!).replaceAll("\n", " or ")}`,
    svg("path", { d: `M${curve[0]}C${curve.slice(1).join(" ")}` }),
    box(label!, plus(textSize(graph.edges[index].label!), [6, 0]), 3),
  );
}
