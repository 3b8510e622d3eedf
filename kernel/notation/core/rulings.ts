import type { Source } from "./source";
import { DASHES } from "./spelling";

/** A ruling is a line drawn across a table, as in Markdown, Org mode and terminal output. */

const STROKES_ONLY = new RegExp(String.raw`^[${DASHES}=:+|∣\s\u2500-\u257f]+$`);
const STROKE = new RegExp(`[${DASHES}=─━═]`);
const LONG_STROKE = new RegExp(`[${DASHES}=]{3}|[─━═]`);
const DASH = new RegExp(`^[${DASHES}]$`);
const TIGHT_RULING = /^\|?[-:]+(\|[-:]+)+\|?$/;
const BORDER = /[|∣│]/;

const cellsOf = (line: string): string[] => line.match(/[^|∣│\s]+/g) ?? [];
const isSpaced = (line: string): boolean => /\s/.test(line);

/** A head such as `| + | - |` names each of its symbols once. */
function namesColumns(line: string): boolean {
  const cells = cellsOf(line);
  if (cells.length === 1 && !BORDER.test(line)) return line.length === 1;
  return new Set(cells).size === cells.length && !TIGHT_RULING.test(line);
}

/**
 * The lines of a table without its rulings. `| - | - |` can also be the row of the empty set. It is a
 * ruling directly under the head, where it repeats a ruling, or where it lacks the spaces of the head.
 */
export function withoutRulings(lines: readonly Source[]): Source[] {
  const rulings = new Set<string>();
  let headAt: number | undefined;
  const isRuling = (text: string, at: number): boolean => {
    if (!STROKES_ONLY.test(text) || !STROKE.test(text)) return false;
    if (LONG_STROKE.test(text)) return true;
    if (headAt === undefined) return !namesColumns(text);
    if (at === headAt + 1 || rulings.has(text)) return true;
    const isRowOfDashes = cellsOf(text).every((cell) => DASH.test(cell));
    return !isRowOfDashes || (!isSpaced(text) && isSpaced(lines[headAt].text));
  };
  return lines.filter(({ text }, at) => {
    const isDrawn = isRuling(text, at);
    if (isDrawn) rulings.add(text);
    else headAt ??= at;
    return !isDrawn;
  });
}
