import { without } from "../../view/audience";
import type { Block, Figure, Paragraph, SideBySide, View } from "../../view/model";
import { code } from "../../view/text";
import { drawFigure } from "../figures/draw-figure";
import { fitDrawing } from "../print/fit-drawing";
import { arrangeColumns, indented, type Room } from "../print/room";
import { toneSign } from "../signs";
import { tikzDrawing } from "./drawing";
import { withPreamble } from "./preamble";
import { latexTable } from "./table";
import { latexLine, latexText } from "./text";

/** A4 with narrow margins. On a narrower line, tables and figures shrink by themselves. */
const PAGE: Room = { width: 470, height: 620, fontSize: 10 };

/** A view as LaTeX for pdflatex or a later engine. A fragment names its packages in a comment. */
export function renderLatex(view: View, options: { standalone?: boolean } = {}): string {
  return withPreamble(viewLatex(without("screenOnly", view), PAGE), options.standalone);
}

const paragraphs = (parts: readonly string[]): string => parts.filter(Boolean).join("\n\n");

function viewLatex(view: View, room: Room): string {
  return paragraphs(view.map((block) => blockLatex(block, room)));
}

function list(name: string, items: readonly string[], label: (index: number) => string): string {
  if (items.length === 0) return "";
  const lines = items.map((item, index) => `\\item${label(index)} ${item}`);
  return [`\\begin{${name}}\\setlength{\\itemsep}{0pt}`, ...lines, `\\end{${name}}`].join("\n");
}

function blockLatex(block: Block, room: Room): string {
  switch (block.kind) {
    case "paragraph":
      return paragraphLatex(block);
    case "heading":
      return `\\medskip\\noindent{\\bfseries\\boldmath ${latexText(block.text)}}\\par\\nopagebreak`;
    case "code": {
      // Not verbatim, which the text could end.
      const lines = block.code.split("\n").map((line) => `\\mbox{}${latexLine(code(line))}`);
      return `\\begin{flushleft}\\small\n${lines.join("\\\\\n")}\n\\end{flushleft}`;
    }
    case "list": {
      const name = block.marker === "number" ? "enumerate" : "itemize";
      return list(name, block.items.map(latexText), () => (block.marker === "none" ? "[]" : ""));
    }
    case "table":
      return latexTable(block, room);
    case "side-by-side":
      return columnsLatex(block, room);
    case "section":
      return `\\noindent{\\itshape ${latexText(block.summary)}}\n\n${viewLatex(block.body, room)}`;
    case "playground":
      return viewLatex(block.body, room);
    case "steps": {
      const steps = (block.bodySuffices ? [] : block.steps).map(({ text, body = [] }) =>
        paragraphs([latexText(text), viewLatex(body, indented(room))]),
      );
      const label = (index: number): string => (block.countsFromZero ? `[${index}.]` : "");
      return paragraphs([list("enumerate", steps, label), viewLatex(block.body, room)]);
    }
    default:
      return figureLatex(block, room);
  }
}

function paragraphLatex({ text, tone }: Paragraph): string {
  const sign = toneSign(tone);
  const latex = latexText([sign ? { text: sign, style: "strong" } : "", text]);
  return tone === "note" ? `\\noindent{\\small ${latex}\\par}` : `\\noindent ${latex}`;
}

function columnsLatex(block: SideBySide, room: Room): string {
  const lines = arrangeColumns(block, room).map((line) => {
    const columns = line.map((column) => viewLatex(column.view, column.room));
    // A minipage cannot run over a page.
    if (line.length === 1 || columns.some((latex) => latex.includes("{longtable}"))) {
      return columns.join("\n\n");
    }
    const pages = columns.map((latex, index) => {
      const share = (line[index].room.width / room.width).toFixed(3);
      return `\\begin{minipage}[t]{${share}\\linewidth}\\raggedright\\vspace{0pt}\n${latex}\n\\end{minipage}`;
    });
    return `\\noindent${pages.join("\\hspace{0.03\\linewidth}%\n")}`;
  });
  return lines.join("\n\n\\medskip\n");
}

function figureLatex(figure: Figure, room: Room): string {
  const { scale, rotated, parts } = fitDrawing(drawFigure(figure), room);
  const pictures = parts.map((part) => {
    const picture = tikzDrawing(part, scale, parts.length > 1);
    return `\\noindent\\nerodefit{${rotated ? `\\rotatebox{90}{${picture}}` : picture}}\\par`;
  });
  const caption =
    figure.caption === undefined
      ? []
      : [`\\nopagebreak\\noindent{\\small ${latexText(figure.caption)}\\par}`];
  return [...pictures, ...caption].join("\n");
}
