import { fillGroups } from "../../render/measure";
import { rowLines } from "../../render/print/fit-table";
import { textHeight, viewHeight } from "../../render/print/height";
import type { Room } from "../../render/print/room";
import type { Block, Steps, View } from "../../view/model";
import {
  type Element,
  elementsIn,
  isBlank,
  isElement,
  type Prose,
  proseText,
} from "../prose/model";
import type { Part } from "../publication";

/** Something that is higher than this share of a slide is cut up, and anything lower is shrunk. */
const MOST_SHRUNK = 1.35;
const LINES_OF_CODE = 14;

/** The working that the arrow keys walk through, if a part is one. */
export function workingOf(part: Part): Steps | undefined {
  const [only] = part.kind === "captioned" ? part.parts : [part];
  const found =
    only.kind === "view" ? only.view.find((block) => block.kind === "steps") : undefined;
  return found && found.steps.length > 1 ? found : undefined;
}

/** Cuts a part into pieces that each fit a slide, or nearly. */
export function atomsOf(part: Part, room: Room): Part[] {
  const chunks = (text: string): string[] =>
    fillGroups(text.split("\n"), (line) => Math.ceil((line.length + 1) / 80), LINES_OF_CODE).map(
      (lines) => lines.join("\n"),
    );
  switch (part.kind) {
    case "code":
      return chunks(part.code).map((code) => ({ ...part, code }));
    case "text":
      return chunks(part.text).map((text) => ({ ...part, text }));
    case "prose":
      return blocksOf(part.prose)
        .flatMap((block) => cutProse(block, room))
        .map((prose) => ({ ...part, prose }));
    case "view":
      return cutView(part.view, room).map((view) => ({ ...part, view }));
    default: {
      const atoms = part.parts.flatMap((inner) => atomsOf(inner, room));
      if (part.kind === "folded" || atoms.length === 0) return atoms;
      const isMain = (atom: Part): boolean => workingOf(atom) !== undefined;
      const main = atoms.some(isMain) ? atoms.findLastIndex(isMain) : atoms.length - 1;
      return atoms.with(main, { ...part, parts: [atoms[main]] });
    }
  }
}

const INLINE_TAGS = [
  "a",
  "span",
  "em",
  "strong",
  "code",
  "del",
  "u",
  "mark",
  "small",
  "sub",
  "sup",
  "br",
] as const;

/** Each block by itself, and loose text between blocks together. */
function blocksOf(prose: Prose): Prose[] {
  const isBlock = (node: Prose[number] | undefined): boolean =>
    isElement(node) && !isElement(node, ...INLINE_TAGS);
  const blocks: Prose[number][][] = [];
  prose.forEach((node, index) => {
    if (index === 0 || isBlock(node) || isBlock(prose[index - 1])) blocks.push([]);
    blocks[blocks.length - 1].push(node);
  });
  return blocks.filter((block) => !block.every(isBlank));
}

function proseHeight(prose: Prose, room: Room): number {
  const lines = [...elementsIn(prose)].filter(({ tag }) =>
    ["li", "tr", "p", "br"].includes(tag),
  ).length;
  const text = proseText(prose);
  const rows = text.split("\\\\").length - 1;
  return (
    textHeight(text.replace(/\\[a-zA-Z]+|[${}]/g, ""), room) + (lines + rows) * room.fontSize * 1.2
  );
}

/** A long list, table, listing or box goes on over several slides. */
function cutProse(block: Prose, room: Room): Prose[] {
  const [node] = block;
  if (!isElement(node)) return [block];
  if (node.tag === "pre") {
    const pieces = atomsOf({ kind: "text", text: proseText(block) }, room) as { text: string }[];
    return pieces.map(({ text }) => [{ ...node, children: [text] }]);
  }
  if (proseHeight(block, room) <= room.height * MOST_SHRUNK) return [block];
  const inGroups = (children: Prose): Prose[] =>
    fillGroups(
      blocksOf(children),
      (child) => proseHeight(child, room) - room.fontSize,
      room.height * 0.85,
    ).map((group) => group.flat());
  if (node.tag === "table") {
    const body = node.children.find((child): child is Element => isElement(child, "tbody"));
    if (!body) return [block];
    const withRows = (rows: Prose): Prose =>
      node.children.map((child) => (child === body ? { ...body, children: rows } : child));
    const groups = fillGroups(blocksOf(body.children), () => 1, 9);
    return groups.map((rows) => [{ ...node, children: withRows(rows.flat()) }]);
  }
  if (!isElement(node, "ul", "ol", "div", "blockquote", "dl")) return [block];
  let next = node.start ?? 1;
  return inGroups(node.children).map((children, index) => {
    const start = node.tag === "ol" ? next : undefined;
    next += children.length;
    return [{ ...node, children, start, id: index === 0 ? node.id : undefined }];
  });
}

/** A working stands alone, with at most a verdict before it and the notes after it. */
function cutView(view: View, room: Room): View[] {
  const isWalked = (block: Block): boolean => block.kind === "steps" && block.steps.length > 1;
  const at = view.findIndex(isWalked);
  if (at >= 0) {
    const from = at > 0 && view[at - 1].kind !== "table" && "text" in view[at - 1] ? at - 1 : at;
    let to = at + 1;
    while (to < at + 3 && view[to]?.kind === "paragraph") to++;
    return [
      ...cutView(view.slice(0, from), room),
      view.slice(from, to),
      ...cutView(view.slice(to), room),
    ];
  }
  const heightOf = (block: Block): number => viewHeight([block], room);
  const most = room.height * MOST_SHRUNK;
  if (viewHeight(view, room) <= most) return view.length > 0 ? [view] : [];
  const blocks = view.flatMap((block) => (heightOf(block) > most ? cutBlock(block, room) : block));
  if (blocks.some(isWalked)) return cutView(blocks, room);
  return fillGroups(blocks, heightOf, room.height * 1.2);
}

function cutBlock(block: Block, room: Room): View {
  const lines = Math.floor(room.height / (1.5 * room.fontSize)) - 1;
  switch (block.kind) {
    case "table": {
      const unwrapped = { table: block, widths: [], wraps: [] };
      const groups = fillGroups(block.rows, (row) => rowLines(row, unwrapped), lines);
      return groups.map((rows) => ({ ...block, rows }));
    }
    case "list":
      return block.marker === "number"
        ? block.items.map((item, index) => ({ kind: "paragraph", text: [`${index + 1}. `, item] }))
        : fillGroups(block.items, () => 1, lines).map((items) => ({ ...block, items }));
    case "code":
      return fillGroups(block.code.split("\n"), () => 1, LINES_OF_CODE).map((code) => ({
        ...block,
        code: code.join("\n"),
      }));
    case "side-by-side":
      return block.columns.flatMap((column) => cutView(column, room).flat());
    case "section":
      return [{ kind: "heading", text: block.summary }, ...cutView(block.body, room).flat()];
    case "playground":
      return block.body.some(({ kind }) => kind === "table")
        ? cutView(block.body, room).flat()
        : [block];
    default:
      return [block];
  }
}
