import { parseDocument } from "htmlparser2";
import { posix } from "node:path";
import { sheetOf } from "../course/assign";
import { slideTypeOf } from "../export/chapter";
import { handoutOf } from "../export/handout/handout";
import { warnOfLeaks } from "../export/handout/warnings";
import { visibleImage, visibleSource } from "../export/prose/hidden";
import type { Warn } from "../export/prose/model";
import type { Cell, Notebook, Output } from "../notebook/notebook";
import { withoutDirective } from "../notes/directives";
import { fromUtf8, toUtf8 } from "../platform/bytes";
import type { SiteFiles } from "./course-folder";

const NAMES_A_SOLUTION =
  /solu[tcç]|answer|l(ö|oe?)sung|antwort|corrig[ée]|(^|[^a-z])(sols?|soln)([^a-z]|$)/i;
/** What `nerode export` writes beside a notebook. */
const EXPORT = /(?:-slides|-handout)?\.(?:pdf|html)$/;
const PICTURE = /\.(png|jpe?g|gif|webp)$/i;

/** Markup less its hidden elements and comments, and whether it had a hidden element. */
function visibleMarkup(markup: string): [string, boolean] {
  let hidesAny = false;
  const root = parseDocument(markup, { withStartIndices: true, withEndIndices: true });
  return [visibleSource(markup, root, () => (hidesAny = true)), hidesAny];
}

const visibleMarkdown = (text: string): string =>
  visibleMarkup(withoutDirective("solution", text))[0];

function visibleOutput(output: Output): Output {
  if (!("data" in output)) return output;
  for (const type of ["text/html", "text/markdown", "image/svg+xml"]) {
    const markup = output.data[type];
    const isOurs = Object.keys(output.data).some((name) =>
      name.startsWith("application/vnd.nerode"),
    );
    const [visible, hidesAny] = typeof markup === "string" && !isOurs ? visibleMarkup(markup) : [];
    // The output's other forms would show what this one hides.
    if (hidesAny) return { ...output, data: { [type]: visible } };
  }
  return output;
}

/** Footnotes and attachments that only a solution used go with it. */
function withoutOrphans(cells: readonly Cell[]): Cell[] {
  const texts = cells
    .map(({ source, metadata }) => `${source} ${String(metadata.caption)}`)
    .join("\n");
  const isCited = (mark: string): boolean =>
    texts
      .split(mark)
      .slice(1)
      .some((after) => !after.startsWith(":"));
  return cells.map((cell) => {
    if (cell.cell_type !== "markdown") return cell;
    const source = cell.source.replace(
      /^ {0,3}(\[\^[^\]\s]+\]):.*(?:\n(?![ \t]*\[\^)[ \t]*\S.*)*/gm,
      (whole, mark: string) => (isCited(mark) ? whole : ""),
    );
    const attachments = Object.entries(cell.attachments ?? {}).filter(
      ([name]) => source.includes(name) || source.includes(encodeURI(name)),
    );
    return {
      ...cell,
      source,
      ...(cell.attachments && { attachments: Object.fromEntries(attachments) }),
    };
  });
}

/** As `nerode assign` makes a sheet, and also without what `export --no-solutions` hides in Markdown and outputs. */
export function studentsNotebook(notebook: Notebook, warn: Warn): Notebook {
  const kept = handoutOf(notebook.cells, () => undefined).cells;
  warnOfLeaks(notebook.cells, true, (index) => kept[index] !== undefined, warn);
  const cells = sheetOf(notebook, [], false, warn)
    .cells.filter((cell) => slideTypeOf(cell) !== "notes")
    .map((cell) =>
      cell.cell_type === "code"
        ? { ...cell, outputs: cell.outputs?.map(visibleOutput) }
        : { ...cell, source: visibleMarkdown(cell.source) },
    );
  return { ...notebook, cells: withoutOrphans(cells) };
}

/** Whether a path says that it holds solutions. */
export const isNamedSolution = (path: string): boolean => NAMES_A_SOLUTION.test(path);

/**
 * The files that are no notebooks, as students may have them. `whole` and `shown` are the texts of
 * all notebooks before and after the solutions were taken out.
 */
export function studentsFiles(
  files: SiteFiles,
  notebooks: readonly string[],
  [whole, shown]: readonly [string, string],
  warn: Warn,
): SiteFiles {
  const isMentioned = (path: string, text: string): boolean => {
    const name = posix.basename(path);
    const spellings = [
      name,
      encodeURI(name),
      ...['"', "'"].map((quote) => `/${posix.parse(name).name}${quote}`),
    ];
    return spellings.some((spelling) => text.includes(spelling));
  };
  const kept: SiteFiles = new Map();
  for (const [path, bytes] of files) {
    const text = fromUtf8(bytes);
    const isText = !/[\0\ufffd]/.test(text) && !/\.pdf$/i.test(path);
    const reason = isNamedSolution(path)
      ? "its name suggests solutions"
      : notebooks.includes(path.replace(EXPORT, ".ipynb"))
        ? "it may be an export with the solutions"
        : isMentioned(path, whole) && !isMentioned(path, shown)
          ? "only solutions use it"
          : (!isText || /\.html?$/i.test(path)) && !PICTURE.test(path) && !isMentioned(path, shown)
            ? "it cannot be searched for solutions, and no notebook refers to it"
            : undefined;
    if (reason) warn(`${path} is left out, as ${reason}.`);
    else if (!isText) kept.set(path, bytes);
    else if (/\.svg$/i.test(path))
      kept.set(
        path,
        visibleImage({ kind: "image", format: "svg", bytes, description: "" }, () => undefined)
          .bytes,
      );
    else {
      const isMarkup = /\.(md|markdown|html?)$/i.test(path);
      const cell: Cell = { cell_type: isMarkup ? "markdown" : "code", source: text, metadata: {} };
      const [rest] = handoutOf([cell], (message) =>
        warn(`${path}: ${message.replace("cell 1: ", "")}`),
      ).cells;
      if (rest)
        kept.set(
          path,
          rest === cell && !isMarkup
            ? bytes
            : toUtf8(isMarkup ? visibleMarkdown(rest.source) : rest.source),
        );
    }
  }
  return kept;
}
