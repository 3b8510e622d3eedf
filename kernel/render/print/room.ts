import type { Block, SideBySide, Text, View } from "../../view/model";
import { drawFigure } from "../figures/draw-figure";
import { textSize } from "../measure";
import { most, sum } from "../numbers";
import { naturalScale } from "./fit-drawing";
import { naturalWidth } from "./fit-table";

/** The space that a block may take on paper, in points. */
export interface Room {
  readonly width: number;
  readonly height: number;
  readonly fontSize: number;
  /** On a slide a diagram is shrunk, and never cut or turned. */
  readonly isSlide?: boolean;
}

/** In em. */
const LIST_INDENT = 2;
export const COLUMN_GAP = 1.8;
/** Beside other things, sentences wrap at this width rather than claim the whole line. */
const PROSE_WIDTH = 16;
/** Columns may be squeezed to this share of their width to stay on one line. */
const SQUEEZE = 0.84;

export const indented = (room: Room): Room => ({
  ...room,
  width: Math.max(room.width - LIST_INDENT * room.fontSize, room.width * 0.75),
});

/** The width that a view takes in unlimited room, in points, with sentences up to `prose` em long. */
export function viewWidth(view: View, fontSize: number, prose: number = PROSE_WIDTH): number {
  const inside = (inner: View = []): number => viewWidth(inner, fontSize, prose);
  const sentence = (text: Text): number =>
    Math.min(textSize(text, 1)[0] * 1.08 + 1, prose) * fontSize;
  const indent = LIST_INDENT * fontSize;

  function contentWidth(block: Block): number {
    switch (block.kind) {
      case "paragraph":
      case "heading":
        return sentence(block.text);
      case "list":
        return indent + most(block.items.map(sentence));
      case "code":
        return most(block.code.split("\n").map((line) => line.length * 0.5 * fontSize));
      case "table":
        return naturalWidth(block) * fontSize * 1.03;
      case "side-by-side":
        return sum(block.columns.map((column) => inside(column) + COLUMN_GAP * fontSize));
      case "section":
        return Math.max(sentence(block.summary), inside(block.body));
      case "playground":
        return inside(block.body);
      case "steps": {
        const steps = block.bodySuffices ? [] : block.steps;
        const widths = steps.map(
          (step) => indent + Math.max(sentence(step.text), inside(step.body)),
        );
        return most([...widths, inside(block.body)]);
      }
      default:
        return drawFigure(block).size[0] * naturalScale(fontSize);
    }
  }
  const captionWidth = (block: Block): number =>
    "caption" in block && block.caption ? Math.min(sentence(block.caption), 12 * fontSize) : 0;
  return most(view.map((block) => Math.max(contentWidth(block), captionWidth(block))));
}

export interface PlacedColumn {
  readonly view: View;
  readonly room: Room;
}

/** Distributes columns over as many lines as they need. One that is alone has the whole width. */
export function arrangeColumns({ columns }: SideBySide, room: Room): PlacedColumn[][] {
  const gap = COLUMN_GAP * room.fontSize;
  const lines: { views: View[]; widths: number[]; total: number }[] = [];
  for (const view of columns) {
    const width = Math.max(viewWidth(view, room.fontSize), room.fontSize);
    let line = lines.at(-1);
    if (!line || (line.total + width) * SQUEEZE + gap * line.views.length > room.width) {
      lines.push((line = { views: [], widths: [], total: 0 }));
    }
    line.views.push(view);
    line.widths.push(width);
    line.total += width;
  }
  return lines.map(({ views, widths, total }) => {
    const free = room.width - gap * (views.length - 1);
    const factor = free / total;
    // Over several lines, columns of one width stand under one another.
    const even = free / views.length;
    const isEven = lines.length > 1 && widths.every((width) => width * SQUEEZE <= even);
    return views.map((view, index) => {
      const width = isEven || views.length === 1 ? even : widths[index] * Math.min(factor, 1.05);
      return { view, room: { ...room, width } };
    });
  });
}
