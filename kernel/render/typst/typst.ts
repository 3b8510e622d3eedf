import { without } from "../../view/audience";
import type { Block, Figure, Paragraph, SideBySide, Steps, View } from "../../view/model";
import { drawFigure, isFigure } from "../figures/draw-figure";
import { fitDrawing, isLegible } from "../print/fit-drawing";
import { viewHeight } from "../print/height";
import { arrangeColumns, COLUMN_GAP, indented, type Room, viewWidth } from "../print/room";
import { plainText } from "../runs";
import { toneSign } from "../signs";
import { typstDrawing } from "./drawing";
import { PRELUDE } from "./prelude";
import { array, breakable, call, NOTHING, points, sequence, string } from "./syntax";
import { typstTable } from "./table";
import { marked, typstText } from "./text";

export interface TypstOptions {
  /** Centres the tables and figures that stand by themselves. */
  readonly centered?: boolean;
  /** Keeps the last block on the page of what follows the view, such as a caption. */
  readonly sticky?: boolean;
  readonly warn?: (message: string) => void;
}

/** A view as an expression of Typst's code mode. It needs the {@link PRELUDE}. */
export function renderTypst(view: View, room: Room, options: TypstOptions = {}): string {
  return `output(${viewContent(without("screenOnly", view), room, options)})`;
}

/** A whole document of one page, which is just large enough for the view. */
export function renderTypstImage(view: View): string {
  const fontSize = 12;
  const width = Math.max(viewWidth(view, fontSize, 40), fontSize);
  const content = viewContent(view, { width, height: Infinity, fontSize }, {});
  return `${PRELUDE}
#set page(width: ${points(width + fontSize)}, height: auto, margin: ${points(fontSize / 2)})
#set text(size: ${points(fontSize)})
#output(${content})`;
}

/** A longer table may break, and so cannot stay with its legend. */
const MOST_ROWS_HELD = 12;

function viewContent(view: View, room: Room, options: TypstOptions): string {
  const blocks = view.map((block, index) => {
    const next = view.at(index + 1);
    const isContainer = "body" in block;
    const sticky = options.sticky && !next;
    let content = marked(
      block.mark,
      blockContent(block, room, { ...options, sticky: sticky && isContainer }),
      "block",
    );
    if (block.lit === "future") content = `hide(${content})`;
    if (options.centered && isLegend(view, index)) content = `align(center, ${content})`;
    const holdsLegend =
      (isFigure(block) || (block.kind === "table" && block.rows.length <= MOST_ROWS_HELD)) &&
      isLegend(view, index + 1);
    return introduces(block, next) || holdsLegend || (sticky && !isContainer)
      ? `lead-in(${content})`
      : content;
  });
  return sequence(blocks, "\n");
}

/** In characters. */
const LONGEST_INTRODUCTION = 140;

/** Whether a block is a short sentence that introduces the next, and so must share its page. */
function introduces(block: Block, next: Block | undefined): boolean {
  if (block.kind !== "paragraph" || !next) return false;
  const text = plainText(block.text);
  const isVerdict = block.tone === "failure" || block.tone === "success";
  return (
    text.length <= LONGEST_INTRODUCTION &&
    (next.kind !== "paragraph" || isVerdict || text.endsWith(":"))
  );
}

/** The notes right after a figure or a table belong to it. */
function isLegend(view: View, index: number): boolean {
  const isNote = (block: Block | undefined): boolean =>
    block?.kind === "paragraph" && block.tone === "note";
  if (!isNote(view.at(index))) return false;
  let subject = view.findLast((block, other) => other < index && !isNote(block));
  while (subject && "body" in subject) subject = subject.body.at(-1);
  return !!subject && (subject.kind === "table" || isFigure(subject));
}

function blockContent(block: Block, room: Room, options: TypstOptions): string {
  const centered = (content: string): string =>
    options.centered ? `align(center, ${content})` : content;
  switch (block.kind) {
    case "paragraph":
      return paragraphContent(block);
    case "heading":
      return `subheading(${typstText(block.text)})`;
    case "code":
      return `listing(${breakable(block.code)})`;
    case "list": {
      const settings = block.marker === "none" ? { marker: NOTHING, "body-indent": "0pt" } : {};
      const name = block.marker === "number" ? "enum" : "list";
      return call(name, settings, ...block.items.map(typstText));
    }
    case "table":
      return centered(typstTable(block, room));
    case "side-by-side":
      return centered(columnsContent(block, room, options));
    case "section": {
      const summary = `lead-in(slanted(${typstText(block.summary)}))`;
      return sequence([summary, viewContent(block.body, room, options)], "\n");
    }
    case "playground":
      return viewContent(block.body, room, options);
    case "steps":
      return stepsContent(block, room, options);
    case "railroad":
      return figureContent(block, room, options);
    default:
      return centered(figureContent(block, room, options));
  }
}

function paragraphContent({ text, tone }: Paragraph): string {
  const content = typstText(text);
  if (tone === undefined) return `block(${content})`;
  if (tone === "note") return `note(${content})`;
  const sign = `heavy(${string(toneSign(tone))})`;
  if (tone === "warning") return `caution(${sequence([sign, content])})`;
  const fill = tone === "success" ? "mark-colors.right" : "mark-colors.wrong";
  return `block(${sequence([call("text", { fill }, sign), content])})`;
}

/** As a share of the page. */
const MOST_UNBROKEN = 0.5;

function columnsContent(block: SideBySide, room: Room, options: TypstOptions): string {
  const lines = arrangeColumns(block, room).map((line) => {
    const cells = line.map((column) =>
      viewContent(column.view, column.room, {
        ...options,
        centered:
          (line.length === 1 ||
            (room.isSlide && column.view.every((inner) => !("text" in inner)))) &&
          options.centered,
      }),
    );
    const columns = array(line.map((column) => points(column.room.width)));
    // Figures stand on one line, so that their captions do.
    const areFigures = line.every(
      ({ view }) => view.length === 1 && isFigure(view[0]) && view[0].caption,
    );
    const align = areFigures
      ? "center + bottom"
      : room.isSlide &&
          line.every(({ view }) => view.length === 1 || view.every((inner) => !("text" in inner)))
        ? "center + horizon"
        : "left";
    const grid = call("grid", { columns, "column-gutter": `${COLUMN_GAP}em`, align }, ...cells);
    return `block(spacing: 1.3em, ${grid})`;
  });
  // What is meant to be compared must share a page.
  const isShort =
    block.columns.some((column) => column.length > 1) &&
    room.height < Infinity &&
    viewHeight([block], room) <= MOST_UNBROKEN * room.height;
  const content = sequence(lines, "\n");
  return isShort ? `block(breakable: false, spacing: 1.3em, ${content})` : content;
}

function stepsContent(block: Steps, room: Room, options: TypstOptions): string {
  const steps = block.bodySuffices ? [] : block.steps;
  const items = steps.map(({ text, body = [] }) => {
    if (body.length === 0) return `\n${typstText(text)}`;
    const inside = viewContent(body, indented(room), { warn: options.warn });
    return `\n${sequence([`block(sticky: true, below: 0.6em, ${typstText(text)})`, inside])}`;
  });
  const spacing = steps.some((step) => step.body) ? "1em" : "0.72em";
  const list = call("enum", { spacing, start: block.countsFromZero ? 0 : undefined }, ...items);
  return sequence(
    [items.length > 0 ? list : NOTHING, viewContent(block.body, room, options)],
    "\n",
  );
}

function figureContent(figure: Figure, room: Room, { warn }: TypstOptions): string {
  const fitted = fitDrawing(drawFigure(figure), room);
  const { scale, rotated, parts } = fitted;
  if (!isLegible(fitted)) {
    warn?.("A diagram is too large to be read on paper. It stays sharp when zoomed on a screen.");
  }
  const blocks = parts.map((part, index) => {
    const picture = typstDrawing(part, scale, parts.length > 1);
    const isLast = index === parts.length - 1;
    const legend = isLast ? figure.caption : "The diagram continues.";
    const content = sequence([
      `block(${rotated ? `rotate(-90deg, reflow: true, ${picture})` : picture})`,
      legend === undefined ? NOTHING : `block(above: 0.5em, legend(${typstText(legend)}))`,
    ]);
    return `block(breakable: false, below: ${figure.caption ? "1.4em" : "0.95em"}, align(center, ${content}))`;
  });
  return sequence(blocks, "\n");
}
