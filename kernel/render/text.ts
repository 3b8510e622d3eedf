import type { Block, Figure, Mark, Row, Table, Text, Track, Tree, View } from "../view/model";
import { isTextList } from "../view/text";
import { sum } from "./numbers";
import { isSymbol, plainText, visible } from "./runs";
import { markSign, toneSign } from "./signs";
import { placeCells } from "./place-cells";

/** A view as plain text, with tables aligned for a fixed-width font. */
export function renderText(view: View): string {
  return view.map(blockText).filter(Boolean).join("\n\n");
}

function blockText(block: Block): string {
  switch (block.kind) {
    case "paragraph":
      return toneSign(block.tone) + line(block.text);
    case "heading":
      return line(block.text);
    case "code":
      return block.code;
    case "list": {
      const marker = (index: number): string =>
        block.marker === "none" ? "" : block.marker === "number" ? `${index + 1}. ` : "- ";
      return block.items.map((item, index) => hang(marker(index), line(item))).join("\n");
    }
    case "table":
      return captioned(block.caption, tableText(block));
    case "side-by-side":
      return renderText(block.columns.flat());
    case "section":
      return `${line(block.summary)}\n${renderText(block.body)}`;
    case "playground":
      return renderText(block.body);
    case "steps": {
      const steps = (block.bodySuffices ? [] : block.steps).map((step, index) =>
        hang(
          `${block.countsFromZero ? index : index + 1}. `,
          line(step.text) + (step.body ? `\n${renderText(step.body)}` : ""),
        ),
      );
      return [steps.join("\n"), renderText(block.body)].filter(Boolean).join("\n\n");
    }
    default:
      return captioned(block.caption, figureText(block));
  }
}

function captioned(caption: Text | undefined, body: string): string {
  return caption === undefined ? body : `${line(caption)}\n${body}`;
}

function hang(marker: string, body: string): string {
  return marker + body.replace(/\n(?=.)/g, `\n${" ".repeat(marker.length)}`);
}

function marked(content: string, mark: Mark | undefined): string {
  if (mark === "conflict") return `${content} (!)`;
  return mark === "removed" ? `${content} (removed)` : content + markSign(mark);
}

function line(text: Text): string {
  if (typeof text === "string") return text;
  if (isTextList(text)) return text.map(line).join("");
  if (text.plain !== undefined) return marked(text.plain, text.mark);
  const content = isSymbol(text) ? visible(plainText(text.text)) : line(text.text);
  if (text.style === "sup" && !/^[*+′']$/.test(content)) return `^${content}`;
  if (text.style === "sub" && !/^\d+$/.test(content)) return `_${content}`;
  return marked(content, text.mark);
}

const widthOf = (text: string): number => [...text.replace(/\p{M}/gu, "")].length;

function tableText(table: Table): string {
  const gap = table.style === "bare" ? " " : "   ";
  const place = (row: Row): { lines: string[]; column: number; span: number }[] =>
    placeCells(row).map(({ cell, column, span }, index) => {
      const content = marked(line(cell.text), cell.mark);
      const isLast = index === row.cells.length - 1;
      return { lines: (isLast ? marked(content, row.mark) : content).split("\n"), column, span };
    });
  const head = (table.head ?? []).map(place);
  const body = table.rows.map(place);
  const widths: number[] = [];
  const room = (column: number, span: number): number =>
    sum(widths.slice(column, column + span)) + gap.length * (span - 1);
  for (const { lines, column, span } of [...head, ...body].flat().sort((a, b) => a.span - b.span)) {
    while (widths.length < column + span) widths.push(0);
    for (const text of lines) {
      widths[column + span - 1] += Math.max(0, widthOf(text) - room(column, span));
    }
  }
  const print = (cells: ReturnType<typeof place>): string[] =>
    Array.from({ length: Math.max(1, ...cells.map((cell) => cell.lines.length)) }, (_, index) =>
      cells
        .map(({ lines, column, span }) => {
          const text = lines[index] ?? "";
          const padding = " ".repeat(room(column, span) - widthOf(text));
          return table.align?.[column] === "right" ? padding + text : text + padding;
        })
        .join(gap)
        .trimEnd(),
    );
  const rule = head.length > 0 ? ["─".repeat(Math.max(0, room(0, widths.length)))] : [];
  return [...head.flatMap(print), ...rule, ...body.flatMap(print)].join("\n");
}

/** A figure for readers who get no picture. */
export function figureText(figure: Figure): string {
  if (figure.plain !== undefined) return figure.plain;
  const flat = (text: Text): string => line(text).replaceAll("\n", "; ");
  switch (figure.kind) {
    case "graph": {
      const names = figure.nodes.map((node) => flat(node.title ?? node.label));
      const nodes = figure.nodes.map(
        (node, index) =>
          `${node.start ? "-> " : ""}${node.accepting ? "() " : ""}${names[index]}` +
          (node.title === undefined ? "" : `: ${flat(node.label)}`),
      );
      const edges = figure.edges.map(
        ({ from, to, label }) =>
          `${names[from]} ${label === undefined ? "" : `-${flat(label)}`}-> ${names[to]}`,
      );
      return [...nodes, ...edges].join("\n");
    }
    case "tree":
      return treeText(figure, flat);
    case "railroad":
      return `${figure.name} = ${trackText(figure.track)}`;
    case "plot":
      return [
        `${figure.yLabel} by ${figure.xLabel}`,
        ...figure.series.map(
          ({ name, points }) => `${name}: ${points.map(([x, y]) => `(${x}, ${y})`).join(" ")}`,
        ),
      ].join("\n");
  }
}

function treeText({ nodes }: Tree, flat: (text: Text) => string): string {
  const children = nodes.map((): number[] => []);
  const pending: { node: number; lead: string; indent: string }[] = [];
  nodes.forEach(({ parent }, node) => {
    if (parent === undefined) pending.unshift({ node, lead: "", indent: "" });
    else children[parent].unshift(node);
  });
  const lines: string[] = [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { label, edge, mark } = nodes[next.node];
    lines.push(
      next.lead + (edge === undefined ? "" : `${flat(edge)}: `) + marked(flat(label), mark),
    );
    for (const [fromLast, node] of children[next.node].entries()) {
      const [lead, indent] = fromLast === 0 ? ["└─ ", "   "] : ["├─ ", "│  "];
      pending.push({ node, lead: next.indent + lead, indent: next.indent + indent });
    }
  }
  return lines.join("\n");
}

function trackText(track: Track): string {
  switch (track.kind) {
    case "sequence":
      return track.parts.map(trackText).join(" ") || "ε";
    case "choice":
      return `(${track.parts.map(trackText).join(" | ")})`;
    case "loop":
      return `(${trackText(track.body)})+`;
    default:
      return track.name;
  }
}
