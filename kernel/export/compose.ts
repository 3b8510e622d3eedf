import { extname } from "../files/text-file";
import { type Cell, hasTag, type Notebook } from "../notebook/notebook";
import { platform } from "../platform/platform";
import { without } from "../view/audience";
import { staticBlocks } from "../view/traverse";
import { isFigure } from "../render/figures/draw-figure";
import { readSettings } from "./front-matter";
import { handoutOf, isSolution } from "./handout/handout";
import { warnOfLeaks, warnOfPhantoms } from "./handout/warnings";
import type { ExportOptions } from "./options";
import { Outline } from "./outline";
import { outputParts } from "./outputs";
import { cleanHtml } from "./prose/clean-html";
import { FormulaSetter } from "./prose/formulas";
import { IMAGE_TYPES, imageSource } from "./prose/images";
import { type MarkdownSurroundings, readMarkdown } from "./prose/markdown";
import {
  element,
  elementsIn,
  isBlank,
  isElement,
  type Prose,
  proseText,
  type Warn,
} from "./prose/model";
import { allProse, type Part, type Publication, type PublishedCell } from "./publication";

const SAVED_ERROR =
  'Its output is an error, which is printed. Mend the cell and run it again, or tag it "raises-exception" if the error is meant.';

/** Decides what is published of the notebook at `path`, and reads its Markdown and outputs. */
export function compose(
  notebook: Notebook,
  path: string,
  options: ExportOptions,
  warn: Warn,
): Publication {
  const settings = readSettings(notebook.metadata);
  const showsCode = options.code ?? settings.code ?? true;
  const setter = new FormulaSetter(options.to === "pdf" ? "mathml" : "htmlAndMathml");
  const { basename, dirname } = platform("paths");
  const [folder, file] = [dirname(path), basename(path)];
  const reach = [folder, ...(options.resources ?? [])];
  const counts = { Figure: 0, Table: 0 };
  let usesFiles = false;
  const onFile = (): void => void (usesFiles = true);
  const handout = options.solutions === false ? handoutOf(notebook.cells, warn) : undefined;
  let leavesOutAny = handout?.leavesOutAny ?? false;
  const onHidden = handout && ((): void => void (leavesOutAny = true));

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
    const isDropped = (what: string): boolean =>
      hasTag(cell, `remove-${what}`) || (hasTag(cell, `hide-${what}`) && options.to === "pdf");
    const shown = (what: string, summary: string, make: () => Part[]): Part[] => {
      const parts = isDropped(what) ? [] : make();
      return parts.length > 0 && hasTag(cell, `hide-${what}`)
        ? [{ kind: "folded", summary, parts }]
        : parts;
    };
    const captioned = (parts: Part[]): Part[] => {
      const { caption } = cell.metadata;
      if (typeof caption !== "string" || parts.length === 0) return parts;
      const name = isTabular(parts) ? "Table" : "Figure";
      const label = element("strong", [`${name} ${++counts[name]}.`]);
      return [
        { kind: "captioned", caption: [label, " ", ...inline(caption, surroundings)], parts },
      ];
    };

    if (isDropped("cell") || (handout && !handout.cells[index])) {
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
          : shown("input", "Show more", () => captioned([textCellPart(cell, surroundings)]));
      }
      const source: Part[] = showsCode && !isBlankCell ? [{ kind: "code", code: cell.source }] : [];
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
        return captioned(showsCode && !isDropped("input") ? all : all.map(withoutAdvice));
      };
      return [
        ...shown("input", "Show the code", () => source),
        ...shown("output", "Show the output", results),
      ];
    });
    return { parts, solution, warn: warnOfCell };
  }

  const published = notebook.cells.map(publish);
  const isPrinted = ({ parts }: PublishedCell): boolean => parts.length > 0;
  if (handout) {
    warnOfLeaks(notebook.cells, leavesOutAny, (index) => isPrinted(published[index]), warn);
  }
  const cells = published.filter(isPrinted);
  const title = settings.title
    ? inline(settings.title, surroundingsOf(undefined, warn))
    : undefined;
  return {
    ...settings,
    title,
    ...liftTitle(cells, title),
    usesFiles,
    name: file.slice(0, file.length - extname(file).length),
    contents: options.contents ?? settings.contents ?? false,
    paper: options.paper ?? settings.paper ?? "a4",
  };
}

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

function isTabular(parts: readonly Part[]): boolean {
  const blocks = parts.flatMap((part) =>
    part.kind === "view" ? [...staticBlocks(part.view)] : [],
  );
  if (blocks.some(isFigure)) return false;
  const prose = parts.flatMap((part) => (part.kind === "prose" ? part.prose : []));
  return (
    blocks.some((block) => block.kind === "table" && block.style !== "bare") ||
    [...elementsIn(prose)].some(({ tag }) => tag === "table")
  );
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
