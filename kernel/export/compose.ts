import { kindNamed } from "../kinds/table";
import { type Cell, hasTag } from "../notebook/notebook";
import { expandNotes, type ExpandedCell } from "../notes/notes";
import { platform } from "../platform/platform";
import { without } from "../view/audience";
import { LIVE_MIME_TYPES } from "../view/saved-output";
import { bind } from "./book";
import { Chapter, slideTypeOf, type Source } from "./chapter";
import { isSolution } from "./handout/handout";
import { warnOfLeaks, warnOfPhantoms } from "./handout/warnings";
import type { ExportOptions } from "./options";
import { Outline } from "./outline";
import { outputParts } from "./outputs";
import { cleanHtml } from "./prose/clean-html";
import { footnotesBelow } from "./prose/footnotes";
import { FormulaSetter } from "./prose/formulas";
import { IMAGE_TYPES, imageSource } from "./prose/images";
import { type MarkdownSurroundings, readMarkdown } from "./prose/markdown";
import { isBlank, isElement, type Prose, proseText, type Warn } from "./prose/model";
import { workingOf } from "./slides/atoms";
import { allProse, type Part, type Publication, type PublishedCell } from "./publication";

const SAVED_ERROR =
  'Its output is an error, which is printed. Mend the cell and run it again, or tag it "raises-exception" if the error is meant.';

/** Decides what is published of a notebook, or of the chapters of a book, and reads Markdown and outputs. */
export function compose(sources: readonly Source[], options: ExportOptions): Publication {
  const { bookTitle } = options;
  const chapters = sources.map((source) => new Chapter(source, options));
  const notes = expandNotes(
    chapters.map((chapter) => ({
      book: bookTitle === undefined ? undefined : chapter,
      language: chapter.settings.language,
      cells: chapter.noteCells(),
    })),
    "inline",
  );
  // One setter lets a macro hold in the chapters after its own.
  const setter = new FormulaSetter(options.to === "pdf" ? "mathml" : "htmlAndMathml");
  const composed = chapters.map((chapter, index) =>
    composeChapter(chapter, notes.cells[index], setter),
  );
  if (bookTitle === undefined) return { ...composed[0], isSlides: options.slides };
  return { ...bind(composed, [bookTitle]), contents: options.contents ?? true };
}

function composeChapter(
  chapter: Chapter,
  expanded: readonly ExpandedCell[],
  setter: FormulaSetter,
): Publication {
  const { settings, handout, options } = chapter;
  const { notebook, path, warn } = chapter.source;
  const showsCode = options.code ?? settings.code ?? true;
  const once = options.once ?? settings.once ?? options.slides ?? false;
  const folder = platform("paths").dirname(path);
  const reach = [folder, ...(options.resources ?? [])];
  let usesFiles = false;
  const onFile = (): void => void (usesFiles = true);
  let leavesOutAny = handout?.leavesOutAny ?? false;
  const onHidden = handout && ((): void => void (leavesOutAny = true));

  let footnotes = 0;
  // This is done after cleaning, so that the footnote of a hidden solution goes with it.
  const withFootnotesPlaced = (part: Part): Part => {
    if (options.to === "pdf" && !options.slides) return part;
    const placed = (prose: Prose): Prose => footnotesBelow(prose, () => ++footnotes);
    if (part.kind === "prose") return { ...part, prose: placed(part.prose) };
    if (!("parts" in part)) return part;
    return {
      ...part,
      parts: part.parts.map(withFootnotesPlaced),
      ...("caption" in part && { caption: placed(part.caption) }),
    };
  };

  function surroundingsOf(cell: Cell | undefined, warnOfCell: Warn): MarkdownSurroundings {
    const attachment = (name: string): string | undefined => {
      const bundle = new Map(Object.entries(cell?.attachments ?? {})).get(name);
      return IMAGE_TYPES.map((type) => bundle?.[type]).find((data) => typeof data === "string");
    };
    return {
      setter,
      warn: warnOfCell,
      onHidden,
      findImage: imageSource({ folder, reach, attachment, onFile }),
    };
  }

  function publish(whole: Cell, index: number): PublishedCell {
    options.onProgress?.(`reading cell ${index + 1} of ${notebook.cells.length}`);
    const cell = handout?.cells[index] ?? whole;
    const solution = !handout && isSolution(cell);
    const warnOfCell: Warn = (message) => warn(`cell ${index + 1}: ${message}`);
    const surroundings = surroundingsOf(cell, warnOfCell);
    const isDropped = (what: string): boolean => chapter.drops(cell, what);
    const { markdown, caption, warnings } = expanded[index];
    warnings.forEach(warnOfCell);
    const shown = (what: string, summary: string, make: () => Part[]): Part[] => {
      const parts = isDropped(what) ? [] : make();
      return parts.length > 0 && hasTag(cell, `hide-${what}`)
        ? [{ kind: "folded", summary, parts }]
        : parts;
    };
    const captioned = (parts: Part[]): Part[] => {
      if (caption === undefined || parts.length === 0) return parts;
      return [{ kind: "captioned", caption: inline(caption, surroundings), parts }];
    };

    if (!chapter.cellAt(index)) {
      // A removed cell is where authors keep their \newcommand.
      const silent = { setter, warn: () => undefined, findImage: () => "" };
      if (cell.cell_type === "markdown") readMarkdown(cell.source, silent);
      return { parts: [], solution, warn: warnOfCell };
    }
    if (handout && options.to === "html" && cell.cell_type === "markdown")
      warnOfPhantoms(cell, warnOfCell);
    const isBlankCell = cell.source.trim() === "";
    const parts = shown("cell", solution ? "Show the solution" : "Show more", () => {
      if (cell.cell_type !== "code") {
        return isBlankCell
          ? []
          : shown("input", "Show more", () =>
              captioned([textCellPart({ ...cell, source: markdown ?? cell.source }, surroundings)]),
            );
      }
      const code = once && !isDropped("output") ? codeBesideOutput(cell) : cell.source;
      const source: Part[] = showsCode && code.trim() !== "" ? [{ kind: "code", code }] : [];
      const outputs = (cell.outputs ?? []).filter(
        (output) => output.output_type !== "stream" || !hasTag(cell, `remove-${output.name}`),
      );
      if (
        options.execute === false &&
        !isBlankCell &&
        !cell.execution_count &&
        outputs.length === 0
      ) {
        warnOfCell("It has not been run, so it has no output.");
      }
      const results = (): Part[] => {
        const failed = outputs.some((output) => output.output_type === "error");
        if (failed && !hasTag(cell, "raises-exception")) warnOfCell(SAVED_ERROR);
        const all = outputParts(outputs, surroundings);
        return captioned(
          showsCode && code === cell.source && !isDropped("input") ? all : all.map(withoutAdvice),
        );
      };
      const output = shown("output", "Show the output", results);
      // A working has slides of its own, so its call would be left alone on one.
      const isWalked = options.slides && options.code !== true && output.some(holdsWorking);
      return [...shown("input", "Show the code", () => (isWalked ? [] : source)), ...output];
    });
    return {
      parts: parts.map(withFootnotesPlaced),
      solution,
      warn: warnOfCell,
      slide: slideTypeOf(cell),
    };
  }

  const published = notebook.cells.map(publish);
  const isPrinted = ({ parts }: PublishedCell): boolean => parts.length > 0;
  if (handout) {
    warnOfLeaks(notebook.cells, leavesOutAny, (index) => isPrinted(published[index]), warn);
  }
  // A cell with nothing to show may still open a slide.
  const cells = published.filter((cell) => isPrinted(cell) || (options.slides && cell.slide));
  const title = settings.title
    ? inline(settings.title, surroundingsOf(undefined, warn))
    : undefined;
  return {
    ...settings,
    title,
    ...liftTitle(cells, title),
    usesFiles,
    name: chapter.name,
    contents: options.contents ?? settings.contents ?? false,
    paper: options.paper ?? settings.paper ?? "a4",
  };
}

const holdsWorking = (part: Part): boolean =>
  "parts" in part ? part.parts.some(holdsWorking) : workingOf(part) !== undefined;

function withoutAdvice(part: Part): Part {
  return part.kind === "view" ? { ...part, view: without("advice", part.view) } : part;
}

/** One line of Markdown, without its paragraph. A title such as "3. Parsing" is not a list. */
function inline(text: string, surroundings: MarkdownSurroundings): Prose {
  const [heading] = readMarkdown(`# ${text.replace(/\s+/g, " ")}`, surroundings);
  return isElement(heading) ? heading.children : [text];
}

function textCellPart(cell: Cell, surroundings: MarkdownSurroundings): Part {
  const type = cell.metadata.format ?? cell.metadata.raw_mimetype;
  if (cell.cell_type === "markdown" || type === "text/markdown") {
    return { kind: "prose", prose: readMarkdown(cell.source, surroundings) };
  }
  if (type === "text/html") return { kind: "prose", prose: cleanHtml(cell.source, surroundings) };
  return { kind: "text", text: cell.source };
}

const MAGIC = /^\s*%%\w+( +[\p{L}_$][\p{L}\p{N}_$]*(?![\w=]))?.*/u;
const LONE_TEMPLATE = /^\s*(?:(?:const|let) +(\S+) *= *)?([a-z]+)`[^`]*`;?\s*(?:\1;?\s*)?$/;

/** A cell that only states a value, which its output shows again, keeps just the line that names it. */
function codeBesideOutput({ source, outputs = [] }: Cell): string {
  const showsValue = outputs.some(
    (output) => "data" in output && LIVE_MIME_TYPES.some((type) => type in output.data),
  );
  if (!showsValue) return source;
  const [line, variable] = MAGIC.exec(source) ?? [];
  if (line !== undefined) return variable ? line.trim() : "";
  const [, name, tag] = LONE_TEMPLATE.exec(source) ?? [];
  if (!kindNamed(tag) || source.includes("${")) return source;
  return name ? `const ${name} = ${tag}\`…\`;` : "";
}

/**
 * An opening `# heading` is the title if it is the only one of its level, or repeats the title in
 * the metadata. If the metadata words the title otherwise, the heading stays.
 */
function liftTitle(
  cells: PublishedCell[],
  given: Prose | undefined,
): Pick<Publication, "title" | "cells"> {
  const [part, ...otherParts] = cells[0]?.parts ?? [];
  const [first, ...rest] =
    part?.kind === "prose" ? part.prose.filter((node) => !isBlank(node)) : [];
  if (!isElement(first, "h1")) return { title: given, cells };
  const tops = new Outline(allProse({ cells })).headings.filter(({ tag }) => tag === "h1");
  const isTitle = given ? proseText(given) === proseText(first.children) : tops.length === 1;
  if (!isTitle) return { title: given, cells };
  const parts: Part[] = [{ kind: "prose", prose: rest }, ...otherParts];
  return { title: first.children, cells: [{ ...cells[0], parts }, ...cells.slice(1)] };
}
