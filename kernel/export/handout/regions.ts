import type { Cell } from "../../notebook/notebook";

/** Finds the lines that nbgrader's and Otter's markers keep from students. */

export interface Line {
  readonly cell: number;
  readonly text: string;
  /** A `gap` is cut too, and leaves a sign that code is to be filled in. */
  fate: "kept" | "cut" | "gap";
  /** Whether it was cut as a solution, and not as a test or a mark scheme. */
  isSolution: boolean;
}

const MARKER = /(BEGIN|END)[\s_-]+(SOLUTION|HIDDEN[\s_-]+TEST|MARK[\s_-]+SCHEME)S?(?![A-Z])/;
const IN_CAPITALS = new RegExp(`(?<![A-Za-z])${MARKER.source}`, "g");
/** With no other word on the line, any case counts. "End solution" in a sentence does not. */
const ALONE = new RegExp(`^[^\\p{L}]*${MARKER.source}(?: NO PROMPT)?[^\\p{L}]*$`, "giu");

const COMMENT = String.raw`(?:#+|//+|/\*+)[ \t]*`;
/** Otter's `x = 1 # SOLUTION`. */
const SOLUTION_COMMENT = new RegExp(`${COMMENT}SOLUTION(?: NO PROMPT)?[\\s#*/]*$`);
/** Otter's `# HIDDEN` above a test, and a `# SOLUTION` that has no code before it. */
const OPENS_CODE = new RegExp(
  `^\\s*${COMMENT}(?:SOLUTION|HIDDEN(?: TESTS?)?|Hidden Test)[\\s#*/]*$`,
);
/** Otter's `**SOLUTION:**`. */
const OPENS_TEXT = /^\s*(?:\*\*|<strong>)SOLUTION:?(?:\*\*|<\/strong>)/;

function markersIn(text: string, isCode: boolean): { opens: boolean; kind: string }[] {
  const alone = [...text.matchAll(ALONE)];
  // In a sentence, a marker in backticks is only being talked about.
  const unquoted = isCode ? text : text.replace(/`[^`]*`/g, "");
  return (alone.length > 0 ? alone : [...unquoted.matchAll(IN_CAPITALS)]).map(([, end, kind]) => ({
    opens: end.toUpperCase() === "BEGIN",
    kind: kind
      .toUpperCase()
      .replace(/[\s_-]+/, " ")
      .replace("TEST", "TESTS"),
  }));
}

/**
 * The lines of each cell, with their fates. A region may span cells, as Otter's do. Where one of
 * its markers is missing, more is cut rather than less, and `warn` says how much.
 */
export function markRegions(
  cells: readonly Cell[],
  warn: (cell: number, message: string) => void,
): Line[][] {
  const byCell = cells.map(({ source }, cell) =>
    source.split(/\r\n?|\n/).map((text): Line => ({ cell, text, fate: "kept", isSolution: false })),
  );
  const lines = byCell.flat();
  const isCode = ({ cell }: Line): boolean => cells[cell].cell_type === "code";
  const firstOf = (at: number): number => lines.indexOf(byCell[lines[at].cell][0]);
  const lastOf = (at: number): number => firstOf(at) + byCell[lines[at].cell].length - 1;
  const isBlank = (from: number, to: number): boolean =>
    lines.slice(from, to).every(({ text }) => text.trim() === "");

  function cut(from: number, to: number, kind: string): void {
    const isSolution = kind === "SOLUTION";
    for (const line of lines.slice(from, to + 1)) {
      line.fate = "cut";
      line.isSolution ||= isSolution;
    }
    const first = lines[from];
    if (isSolution && isCode(first) && !/NO PROMPT/i.test(first.text)) first.fate = "gap";
  }

  const open: { at: number; kind: string }[] = [];
  let afterLastEnd = 0;
  for (const [at, line] of lines.entries()) {
    if ((isCode(line) ? OPENS_CODE : OPENS_TEXT).test(line.text)) {
      cut(at, lastOf(at), /hidden/i.test(line.text) && isCode(line) ? "HIDDEN TESTS" : "SOLUTION");
    } else if (isCode(line) && SOLUTION_COMMENT.test(line.text) && line.fate === "kept") {
      cut(at, at, "SOLUTION");
    }
    for (const { opens, kind } of markersIn(line.text, isCode(line))) {
      if (opens) {
        open.push({ at, kind });
        continue;
      }
      const partner = open.findLastIndex((each) => each.kind === kind);
      if (partner >= 0) {
        cut(open.splice(partner, 1)[0].at, at, kind);
      } else {
        const from = isBlank(firstOf(at), at) ? Math.min(afterLastEnd, at) : firstOf(at);
        cut(from, at, kind);
        const extent =
          from === firstOf(at) ? "in this cell" : `from cell ${lines[from].cell + 1} on`;
        warn(
          line.cell,
          `END ${kind} has no BEGIN ${kind}, so all before it ${extent} is left out.`,
        );
      }
      afterLastEnd = at + 1;
    }
  }
  for (const { at, kind } of open) {
    const endsCell = isBlank(at + 1, lastOf(at) + 1);
    cut(at, endsCell ? lines.length - 1 : lastOf(at), kind);
    const rest = `the rest of the ${endsCell ? "notebook" : "cell"}`;
    warn(lines[at].cell, `BEGIN ${kind} has no END ${kind}, so ${rest} is left out.`);
  }
  return byCell;
}
