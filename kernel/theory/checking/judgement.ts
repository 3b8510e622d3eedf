/**
 * `missing`: nothing is written where something is due. `extra`: the other way round.
 * `blank`: nothing is written and nothing is due. `unchecked`: an earlier mistake leaves it open.
 */
export type Verdict = "right" | "wrong" | "missing" | "extra" | "blank" | "unchecked";

interface Judged {
  readonly verdict: Verdict;
}

/** What every check yields. The answer is right exactly if `right` equals `total`. */
export interface Judgement<Part extends Judged> {
  readonly entries: readonly Part[];
  readonly right: number;
  /** Blank entries do not count, so an empty table has none right. */
  readonly total: number;
}

export const isMistake = ({ verdict }: Judged): boolean =>
  verdict === "wrong" || verdict === "missing" || verdict === "extra";

/** `unseen` is the number of entries that are due but could not be compared. */
export function tally<Part extends Judged>(entries: readonly Part[], unseen = 0): Judgement<Part> {
  const right = entries.filter(({ verdict }) => verdict === "right").length;
  return { entries, right, total: right + entries.filter(isMistake).length + unseen };
}

/** A place in a table, which holds a set of items such as states, rules or actions. */
export interface Entry<Row = unknown, Column = unknown, Item = unknown> extends Judged {
  readonly row: Row;
  readonly column: Column;
  /** Nothing if the entry was left out. */
  readonly written: readonly Item[] | undefined;
  readonly expected: readonly Item[];
  /** The items that are written and not expected. */
  readonly extra: readonly Item[];
  /** The items that are expected and not written. */
  readonly missing: readonly Item[];
}

/** In place of a column, what is judged of a whole row: that it exists, starts or accepts. */
const ROW_FACTS = ["row", "start", "accepting"] as const;
export const isAboutRow = ({ column }: Entry): boolean => ROW_FACTS.some((fact) => fact === column);
export type InColumn<Part> = Exclude<Part, { column: (typeof ROW_FACTS)[number] }>;

/** A place that has no entry was left empty, and rightly so. */
export interface TableJudgement<Part extends Entry> extends Judgement<Part> {
  readonly rows: readonly Part["row"][];
  readonly columns: readonly InColumn<Part>["column"][];
}

/** Compares two sets of items. Items with the same `key` are the same. */
export function judgeEntry<Row, const Column, Item>(
  [row, column]: readonly [Row, Column],
  written: readonly Item[] | undefined,
  expected: readonly Item[],
  key: (item: Item) => string = String,
): Entry<Row, Column, Item> {
  const without = (items: readonly Item[], others: readonly Item[]): Item[] => {
    const keys = new Set(others.map(key));
    return items.filter((item) => !keys.has(key(item)));
  };
  const [extra, missing] = [without(written ?? [], expected), without(expected, written ?? [])];
  let verdict: Verdict = extra.length + missing.length === 0 ? "right" : "wrong";
  if (expected.length === 0) verdict = written?.length ? "extra" : "blank";
  else if (!written?.length) verdict = "missing";
  return { row, column, written, expected, extra, missing, verdict };
}

/** The entry for a row that is due and not there, or there and not due. */
export function rowEntry<Row>(row: Row, verdict: "missing" | "extra"): Entry<Row, "row", boolean> {
  const [written, expected] = verdict === "extra" ? [[true], []] : [[], [true]];
  return judgeEntry([row, "row"], written, expected);
}

/** A line of a sequence. Line 0 is the start, and line n is what step n leads to. */
export interface Step<Line> extends Judged {
  readonly place: number;
  readonly written: Line;
}

export interface SequenceJudgement<Line, Cause> extends Judgement<Step<Line>> {
  /** The line at which the sequence first goes wrong, with the cause and what was due there. */
  readonly firstWrong: (Cause & { readonly at: number }) | undefined;
}

export function judgeSequence<Line, Cause>(
  lines: readonly Line[],
  firstWrong: (Cause & { readonly at: number }) | undefined,
): SequenceJudgement<Line, Cause> {
  const right = firstWrong?.at ?? lines.length;
  const entries = lines.map((written, place): Step<Line> => {
    const verdict = place < right ? "right" : place === right ? "wrong" : "unchecked";
    return { place, written, verdict };
  });
  return { entries, right, total: lines.length, firstWrong };
}
