import type { Block, Text, View } from "../../view/model";
import { drawFigure } from "../figures/draw-figure";
import { textSize } from "../measure";
import { most, sum } from "../numbers";
import { naturalScale } from "./fit-drawing";
import { fitTable, lineCount } from "./fit-table";
import { arrangeColumns, indented, type Room } from "./room";

/** In em. */
const [LINE, TABLE_LINE, BLOCK_GAP] = [1.3, 1.5, 0.7];

export function textHeight(text: Text, { width, fontSize }: Room): number {
  return (
    (Math.ceil((textSize(text, fontSize)[0] * 0.95 + 1) / width) * LINE + BLOCK_GAP) * fontSize
  );
}

/** An estimate of the height of a view on paper, in points, with no figure cut or turned. */
export function viewHeight(view: View, room: Room): number {
  return sum(view.map((block) => blockHeight(block, room)));
}

function blockHeight(block: Block, room: Room): number {
  const { width, fontSize } = room;
  const caption = "caption" in block && block.caption ? textHeight(block.caption, room) : 0;
  switch (block.kind) {
    case "paragraph":
    case "heading":
      return textHeight(block.text, room);
    case "list":
      return sum(
        block.items.map((item) => textHeight(item, indented(room)) - BLOCK_GAP * fontSize),
      );
    case "code":
      return (block.code.split("\n").length * LINE + BLOCK_GAP) * fontSize;
    case "table": {
      const { scale, parts } = fitTable(block, width / fontSize);
      return (
        caption + sum(parts.map((part) => (lineCount(part) * TABLE_LINE * scale + 1.2) * fontSize))
      );
    }
    case "side-by-side":
      return sum(
        arrangeColumns(block, room).map((line) =>
          most(line.map((column) => viewHeight(column.view, column.room))),
        ),
      );
    case "section":
      return textHeight(block.summary, room) + viewHeight(block.body, room);
    case "playground":
      return viewHeight(block.body, room);
    case "steps": {
      const inside = indented(room);
      const steps = (block.bodySuffices ? [] : block.steps).map(
        ({ text, body = [] }) => textHeight(text, inside) + viewHeight(body, inside),
      );
      return sum(steps) + viewHeight(block.body, room);
    }
    default: {
      const [across, down] = drawFigure(block).size;
      const scale = Math.min(naturalScale(fontSize), width / across, room.height / down);
      return caption + down * scale + fontSize;
    }
  }
}
