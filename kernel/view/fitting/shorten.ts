import { note, withoutShownCount } from "../blocks";
import type { Annotations, Block, Cell, Figure, Row, Steps, Table, Text, View } from "../model";
import { counted, isTextList, muted } from "../text";
import { isLargerThan } from "./size";

/** Even the shortest version keeps sentences of this length, and this many blocks and columns. */
const SENTENCE = 240;
const FEWEST_BLOCKS = 12;
const FEWEST_COLUMNS = 30;
const CHARACTERS_PER_ITEM = 4;
const FIGURE_SIZE_PER_ITEM = 800;

/**
 * Any view, cut to `most` rows, items and steps, with texts and figures in proportion. Each cut
 * leaves a mark. What only a live view opens, details and playgrounds, is dropped.
 */
export function shorten(view: View, most: number): View {
  return new Shortener(most).view(view);
}

/** The start of a string, without half a character at its end. */
export function startOf(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length).replace(/\p{Cs}$/u, "")}…`;
}

const leftOut = (count: number, noun: string): Text => muted(`⋮ ${counted(count, noun)} left out`);

class Shortener {
  private readonly characters: number;

  constructor(
    private readonly most: number,
    /** Inside a working that is cut, the step that stands for all the later ones. */
    private readonly lastStep: number = Infinity,
  ) {
    this.characters = SENTENCE + CHARACTERS_PER_ITEM * most;
  }

  view(view: View): View {
    const kept = view.slice(0, Math.max(FEWEST_BLOCKS, this.most));
    const rest = view.length - kept.length;
    const blocks = kept.flatMap((block) =>
      block.kind === "playground" ? this.view(block.body) : [this.block(this.timed(block))],
    );
    return rest > 0 ? [...blocks, note(leftOut(rest, "part"))] : blocks;
  }

  private block(block: Block): Block {
    switch (block.kind) {
      case "paragraph":
      case "heading":
        return this.labelled(block);
      case "code":
        return { ...block, code: startOf(block.code, 10 * this.characters) };
      case "list": {
        const items = block.items.slice(0, this.most).map((item) => this.text(item));
        const rest = block.items.length - items.length;
        return { ...block, items: rest > 0 ? [...items, leftOut(rest, "item")] : items };
      }
      case "table":
        return this.table(block);
      case "side-by-side": {
        const columns = block.columns.slice(0, Math.max(2, this.most)).map((it) => this.view(it));
        const rest = block.columns.length - columns.length;
        if (rest > 0) columns.push([note(leftOut(rest, "item"))]);
        return { ...block, columns };
      }
      case "section":
        return { ...block, summary: this.text(block.summary), body: this.view(block.body) };
      case "playground":
        return block;
      case "steps":
        return this.steps(block);
      default:
        return this.figure(block);
    }
  }

  private steps(block: Steps): Steps {
    const rest = block.steps.length - this.most;
    const inside = rest > 0 ? new Shortener(this.most, this.most) : this;
    const steps = block.steps.slice(0, this.most).map(({ text, body }) => ({
      text: inside.text(text),
      ...(body && { body: inside.view(body) }),
    }));
    if (rest > 0) steps.push({ text: leftOut(rest, "step") });
    return { ...block, steps, body: inside.view(block.body) };
  }

  private table(table: Table): Table {
    const columns = Math.max(FEWEST_COLUMNS, this.most);
    const rows = table.rows.slice(0, this.most).map((row) => this.row(row, columns));
    const rest = table.rows.length - rows.length;
    if (rest > 0) {
      const colSpan = rows[0].cells.reduce((sum, cell) => sum + (cell.colSpan ?? 1), 0);
      rows.push({ cells: [{ text: leftOut(rest, "row"), ...(colSpan > 1 && { colSpan }) }] });
    }
    return {
      ...this.captioned(table),
      ...(table.head && { head: table.head.map((row) => this.row(row, columns)) }),
      ...(table.align && { align: table.align.slice(0, columns) }),
      rows,
    };
  }

  private row(row: Row, columns: number): Row {
    const cells: Cell[] = [];
    let room = columns;
    for (const cell of row.cells) {
      if (room === 0) return { ...this.timed(row), cells: [...cells, { text: "…" }] };
      const colSpan = Math.min(cell.colSpan ?? 1, room);
      cells.push({ ...this.labelled(this.timed(cell)), ...(cell.colSpan && { colSpan }) });
      room -= colSpan;
    }
    return { ...this.timed(row), cells };
  }

  /** A part of a figure would mislead, so it is drawn whole or not at all. */
  private figure(figure: Figure): Block {
    const part = <Part extends Annotations & { label?: Text }>(each: Part): Part => ({
      ...this.timed(each),
      ...(each.label !== undefined && { label: this.text(each.label) }),
    });
    const description = startOf(figure.description, this.characters);
    const isPlainShort = (figure.plain?.length ?? 0) <= 10 * this.characters;
    let cut = {
      ...this.captioned(figure),
      description,
      ...(!isPlainShort && { plain: undefined }),
    };
    if (cut.kind === "tree") cut = { ...cut, nodes: cut.nodes.map(part) };
    if (cut.kind === "graph") {
      cut = { ...cut, nodes: cut.nodes.map(part), edges: cut.edges.map(part) };
    }
    if (!isLargerThan(cut, FIGURE_SIZE_PER_ITEM * this.most)) return cut;
    return note(`A diagram is left out: ${description}`);
  }

  private captioned<Part extends { caption?: Text }>(part: Part): Part {
    return part.caption === undefined ? part : { ...part, caption: this.text(part.caption) };
  }

  private labelled<Part extends { text: Text }>(part: Part): Part {
    return { ...part, text: this.text(part.text) };
  }

  private timed<Part extends Annotations>(part: Part): Part {
    const { at, active, links, detail } = part;
    return {
      ...part,
      ...(detail && { detail: undefined }),
      ...(links && links.length > this.most && { links: undefined }),
      ...(at !== undefined && { at: Math.min(at, this.lastStep) }),
      ...(active && { active: active.filter((step) => step < this.lastStep) }),
    };
  }

  private text(text: Text): Text {
    let room = this.characters;
    const cut = (part: Text): Text => {
      if (typeof part === "string") {
        const kept = startOf(withoutShownCount(part), room);
        room -= part.length;
        return kept;
      }
      if (!isTextList(part)) return { ...this.timed(part), text: cut(part.text) };
      const kept: Text[] = [];
      for (const each of part) if (room >= 0) kept.push(cut(each));
      return kept;
    };
    return cut(text);
  }
}
