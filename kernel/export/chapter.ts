import { extname } from "../files/text-file";
import { type Cell, hasTag, type Notebook } from "../notebook/notebook";
import { captionName } from "../notes/captions";
import type { NoteCell } from "../notes/notes";
import { platform } from "../platform/platform";
import { type NotebookSettings, readSettings } from "./front-matter";
import { type Handout, handoutOf } from "./handout/handout";
import type { ExportOptions } from "./options";
import type { Warn } from "./prose/model";

/** A notebook to publish. `path` is absolute. */
export interface Source {
  readonly notebook: Notebook;
  readonly path: string;
  readonly warn: Warn;
}

/** A notebook with the decisions on which of its cells are published. */
export class Chapter {
  readonly settings: NotebookSettings;
  readonly handout: Handout | undefined;
  readonly file: string;

  constructor(
    readonly source: Source,
    readonly options: ExportOptions,
  ) {
    const { notebook, path, warn } = source;
    this.settings = readSettings(notebook.metadata);
    this.handout = options.solutions === false ? handoutOf(notebook.cells, warn) : undefined;
    this.file = platform("paths").basename(path);
  }

  get name(): string {
    return this.file.slice(0, this.file.length - extname(this.file).length);
  }

  /** As Markdown. */
  get title(): string {
    const opening = this.source.notebook.cells.map((_, index) => this.cellAt(index)).find(Boolean);
    const heading =
      opening?.cell_type === "markdown" ? /^\s*(?:\(\S+\)=\s+)?# +(.*)/.exec(opening.source) : null;
    return this.settings.title ?? heading?.[1] ?? this.name;
  }

  /** `what` is "cell", "input" or "output". Paper and slides have no folds to hide things in. */
  drops(cell: Cell, what: string): boolean {
    const folds = this.options.to === "html" && !this.options.slides;
    return hasTag(cell, `remove-${what}`) || (hasTag(cell, `hide-${what}`) && !folds);
  }

  /** What is published of a cell, if anything. */
  cellAt(index: number): Cell | undefined {
    const cell = (this.handout ?? this.source.notebook).cells[index];
    if (!cell || this.drops(cell, "cell")) return undefined;
    const type = this.options.slides ? slideTypeOf(cell) : undefined;
    return type === "skip" || (type === "notes" && this.handout) ? undefined : cell;
  }

  noteCells(): NoteCell[] {
    return this.source.notebook.cells.map((_, index) => {
      const cell = this.cellAt(index);
      if (!cell || this.drops(cell, cell.cell_type === "code" ? "output" : "input")) return {};
      const markdown = cell.cell_type === "markdown" ? cell.source : undefined;
      const { caption: text, label } = cell.metadata;
      const isShown =
        cell.cell_type === "code" ? !!cell.outputs?.length : cell.source.trim() !== "";
      if (typeof text !== "string" || !isShown) return { markdown };
      const bundles = cell.outputs?.flatMap((output) => ("data" in output ? [output.data] : []));
      const name = captionName(bundles ?? [{ "text/markdown": cell.source }]);
      return { markdown, caption: { name, text, label } };
    });
  }
}

const SLIDE_TYPES = ["slide", "subslide", "fragment", "skip", "notes"] as const;
export type SlideType = (typeof SLIDE_TYPES)[number];

/** From Jupyter's slide metadata. */
export function slideTypeOf({ metadata }: Cell): SlideType | undefined {
  const typed = (metadata.slideshow as { slide_type?: unknown } | null | undefined)?.slide_type;
  return SLIDE_TYPES.find((type) => type === typed);
}
