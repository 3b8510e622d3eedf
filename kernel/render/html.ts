import type { Annotations, Block, Figure, Row, Table, Text, View } from "../view/model";
import { describeParts } from "./figures/describe";
import { drawFigure } from "./figures/draw-figure";
import { textWidth } from "./measure";
import { element, type Markup, type MarkupElement, serialize } from "./markup";
import { isAnnotated, nestRuns, plainText, type Run, splitLines, toRuns } from "./runs";
import { markSign, toneSign } from "./signs";
import { styleSheet } from "./style-sheet";
import { PIXELS_PER_POINT, svgElement } from "./svg";
import { figureText } from "./text";
import { placeCells } from "./place-cells";

export interface HtmlOptions {
  /** Takes over the blocks for which it gives an element, as a live view does with steppers. */
  readonly takeOver?: (block: Block) => MarkupElement | undefined;
  /** Adds each figure as text, which is seen only where a sanitiser has removed the SVG. */
  readonly textFallback?: boolean;
}

/** A view as an HTML fragment that brings its own styles and needs no script. */
export function renderHtml(view: View): string {
  const root = viewElement(view, { textFallback: true });
  return `<style>${styleSheet(tagsAndClasses(root, new Set()))}</style>${serialize(root)}`;
}

function tagsAndClasses(markup: Markup, found: Set<string>): Set<string> {
  if (typeof markup === "string") return found;
  found.add(markup.tag);
  for (const name of String(markup.attributes.class ?? "").split(" ")) found.add(name);
  for (const child of markup.children) tagsAndClasses(child, found);
  return found;
}

/** The root of an output. Its last two classes keep MathJax away from the user's `$`. */
export function viewElement(view: View, options: HtmlOptions = {}): MarkupElement {
  const attributes = { class: "nerode tex2jax_ignore mathjax_ignore" };
  return element("div", attributes, blockElements(view, options));
}

export function blockElements(view: View, options: HtmlOptions = {}): MarkupElement[] {
  return view.map((block) => ({
    ...annotate(options.takeOver?.(block) ?? blockElement(block, options), block),
    block,
  }));
}

function annotate(plain: MarkupElement, annotations: Annotations): MarkupElement {
  if (!isAnnotated(annotations)) return plain;
  if (annotations.mark === undefined) return { ...plain, annotations };
  const names = [plain.attributes.class ?? [], `nerode-${annotations.mark}`].flat().join(" ");
  return { ...plain, attributes: { ...plain.attributes, class: names }, annotations };
}

function blockElement(block: Block, options: HtmlOptions): MarkupElement {
  const inside = (view: View = []): MarkupElement[] => blockElements(view, options);
  switch (block.kind) {
    case "paragraph": {
      const sign = toneSign(block.tone);
      return element("p", { class: block.tone && `nerode-${block.tone}` }, [
        ...(sign ? [element("b", {}, [sign])] : []),
        ...textMarkup(block.text),
      ]);
    }
    case "heading":
      return element("p", { class: "nerode-heading" }, textMarkup(block.text));
    case "code":
      return element("pre", {}, [block.code]);
    case "list":
      return element(
        block.marker === "number" ? "ol" : "ul",
        { class: block.marker === "none" ? "nerode-unmarked" : undefined },
        block.items.map((item) => element("li", {}, textMarkup(item))),
      );
    case "table":
      return element("div", {}, [...caption("p", block.caption), scrolling(tableElement(block))]);
    case "side-by-side": {
      const columns = block.columns.map((column) => element("div", {}, inside(column)));
      return element("div", { class: "nerode-columns" }, columns);
    }
    case "section":
      return element("details", {}, [
        element("summary", {}, textMarkup(block.summary)),
        ...inside(block.body),
      ]);
    case "playground":
      return element("div", {}, inside(block.body));
    case "steps": {
      const steps = (block.bodySuffices ? [] : block.steps).map((step) =>
        element("li", {}, [...textMarkup(step.text), ...inside(step.body)]),
      );
      const list = element("ol", { start: block.countsFromZero ? 0 : undefined }, steps);
      return element("div", {}, [...(steps.length > 0 ? [list] : []), ...inside(block.body)]);
    }
    default:
      return figureElement(block, options);
  }
}

const scrolling = (content: Markup): MarkupElement =>
  element("div", { class: "nerode-scroll" }, [content]);

function caption(tag: string, text: Text | undefined): MarkupElement[] {
  return text === undefined ? [] : [element(tag, { class: "nerode-caption" }, textMarkup(text))];
}

/** A wide diagram shrinks to this share of its size, and scrolls from there on. */
const SMALLEST_SCALE = 0.55;

function figureElement(figure: Figure, { textFallback }: HtmlOptions): MarkupElement {
  const drawing = drawFigure(figure);
  const svg = svgElement(drawing, figure.description, describeParts(figure));
  const style = `min-width:${Math.round(drawing.size[0] * PIXELS_PER_POINT * SMALLEST_SCALE)}px`;
  const picture = scrolling({ ...svg, attributes: { ...svg.attributes, style } });
  // Jupyter's sanitiser drops SVG tags but keeps their labels, and it drops var() from styles.
  // So in an untrusted notebook the loose labels are hidden and the text is shown.
  const content = textFallback
    ? [
        element("div", { style: "display:none;display:var(--nerode-shown,block)" }, [picture]),
        element("pre", { style: "display:var(--nerode-hidden,none)" }, [figureText(figure)]),
      ]
    : [picture];
  return element("figure", {}, [...content, ...caption("figcaption", figure.caption)]);
}

/** Cells wider than this, in points, may wrap. */
const WRAP_FROM_WIDTH = 260;

function tableElement(table: Table): MarkupElement {
  const rowElement = (row: Row, inHead: boolean): MarkupElement => {
    const cells = placeCells(row).map(({ cell, column, span, signed }) => {
      // A screen reader would announce an empty header before each cell under it.
      const isHeader =
        (inHead || column < (table.rowHeaders ?? 0)) && plainText(cell.text).trim() !== "";
      const wide = splitLines(cell.text).some((line) => textWidth(line) > WRAP_FROM_WIDTH);
      const align = inHead && span > 1 ? "center" : (table.align?.[column] ?? "left");
      const wrapClass = wide ? "nerode-wrap" : undefined;
      const attributes = {
        class: table.wrapColumns?.includes(column) ? "nerode-yields" : wrapClass,
        colspan: span > 1 ? span : undefined,
        scope: isHeader ? (inHead ? "col" : "row") : undefined,
        // Inline, as Jupyter aligns right where the style sheet has been removed.
        style: `text-align:${align}`,
      };
      const content = [...textMarkup(cell.text), markSign(signed)];
      return annotate(element(isHeader ? "th" : "td", attributes, content), cell);
    });
    const attributes = { class: row.ruleAbove ? "nerode-group" : undefined };
    return annotate(element("tr", attributes, cells), row);
  };
  const head = (table.head ?? []).map((row) => rowElement(row, true));
  const body = table.rows.map((row) => rowElement(row, false));
  return element("table", { class: `nerode-${table.style ?? "ruled"}` }, [
    ...(head.length > 0 ? [element("thead", {}, head)] : []),
    element("tbody", {}, body),
  ]);
}

function runMarkup(run: Run): Markup[] {
  let content: Markup[] = run.text
    .split("\n")
    .flatMap((line, index) => (index === 0 ? [line] : [element("br"), line]));
  for (const tag of [run.mono && "code", run.italic && "i", run.bold && "b", run.shift]) {
    if (tag) content = [element(tag, {}, content)];
  }
  return run.muted ? [element("span", { class: "nerode-muted" }, content)] : content;
}

export function textMarkup(text: Text): Markup[] {
  return nestRuns(toRuns(text), runMarkup, (span, inside) => [
    annotate(element("span", {}, [...inside.flat(), markSign(span.mark)]), span),
  ]).flat();
}
