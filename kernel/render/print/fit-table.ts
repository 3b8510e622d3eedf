import type { Row, Table } from "../../view/model";
import { textWidth } from "../measure";
import { most, sum } from "../numbers";
import { splitLines, splitText } from "../runs";
import { markSign } from "../signs";
import { type PlacedCell, placeCells } from "../place-cells";

/** All lengths here are in em. */

export interface FittedTable {
  /** Of the font. */
  readonly scale: number;
  /** Several if the table had to be cut. Each repeats the row headers. */
  readonly parts: readonly TablePart[];
}

export interface TablePart {
  readonly table: Table;
  /** Per column, without padding, in em of the scaled font. */
  readonly widths: readonly number[];
  /** Per column: whether it is narrower than its text, which then wraps. */
  readonly wraps: readonly boolean[];
}

const SMALLEST_SCALE = 0.74;
const SMALLEST_UNWRAPPED_SCALE = 0.8;
const WRAPPING_SCALE = 0.88;
/** Text in a column narrower than this is tiring to read, so it is not wrapped any further. */
const NARROWEST_WRAP = 8;
/** Longer words can be broken. */
const LONGEST_WORD = 14;
/** The share of a wrapped line that its words take. */
const FILLED = 0.85;

/** On each side of a cell. */
export function cellPadding({ style }: Table): number {
  return style === "bare" ? 0.22 : 0.55;
}

interface Column {
  natural: number;
  least: number;
}

function measureColumns(table: Table): Column[] {
  const columns: Column[] = [];
  const cells = [...(table.head ?? []), ...table.rows].flatMap(placeCells);
  for (const { cell, column, span } of cells.sort((a, b) => a.span - b.span)) {
    while (columns.length < column + span) columns.push({ natural: 0, least: 0 });
    const lines = splitLines([cell.text, markSign(cell.mark)]);
    const natural = most(lines.map((line) => textWidth(line, 1)));
    const words = natural > NARROWEST_WRAP ? splitText(lines, (part) => part.split(" ")) : [];
    const longestWord = Math.min(most(words.map((word) => textWidth(word, 1))), LONGEST_WORD);
    const least = Math.min(natural, Math.max(longestWord, NARROWEST_WRAP));
    const covered = columns.slice(column, column + span);
    const between = 2 * cellPadding(table) * (span - 1);
    for (const [key, needed] of [["natural", natural] as const, ["least", least] as const]) {
      const lacking = needed - between - sum(covered.map((one) => one[key]));
      if (lacking > 0) for (const one of covered) one[key] += lacking / span;
    }
  }
  return columns;
}

export function naturalWidth(table: Table): number {
  return sum(measureColumns(table).map(({ natural }) => natural + 2 * cellPadding(table)));
}

/** An estimate, with the lines that wrapping adds. */
export function rowLines(row: Row, { widths, wraps }: TablePart): number {
  const cellLines = ({ cell, column, span }: PlacedCell): number => {
    const lines = splitLines(cell.text);
    if (!wraps.slice(column, column + span).includes(true)) return lines.length;
    const width = sum(widths.slice(column, column + span));
    return sum(lines.map((line) => 1 + Math.floor(textWidth(line, 1) / (width * FILLED))));
  };
  return most(placeCells(row).map(cellLines));
}

export function lineCount(part: TablePart): number {
  const { head = [], rows } = part.table;
  return sum([...head, ...rows].map((row) => rowLines(row, part)));
}

/**
 * Makes a table fit into `room`: by a slightly smaller font, else by wrapping its widest columns,
 * else by a small font, and else by cutting it between columns.
 */
export function fitTable(table: Table, room: number): FittedTable {
  const columns = measureColumns(table);
  const padding = 2 * cellPadding(table);
  const all = columns.map((_, index) => index);
  const needed = (indices: readonly number[], key: keyof Column): number =>
    sum(indices.map((index) => columns[index][key] + padding));
  const part = (indices: readonly number[], scale: number): TablePart => {
    const chosen = indices.map((index) => columns[index]);
    const widths = shareOut(chosen, room / scale - padding * indices.length);
    return {
      table: indices.length === all.length ? table : selectColumns(table, indices),
      widths,
      wraps: chosen.map(({ natural }, index) => widths[index] < natural - 0.01),
    };
  };

  const unwrapped = Math.min(1, room / needed(all, "natural"));
  const wrapped = Math.min(WRAPPING_SCALE, room / needed(all, "least"));
  const scale = unwrapped >= SMALLEST_UNWRAPPED_SCALE ? unwrapped : wrapped;
  if (scale >= SMALLEST_SCALE) return { scale, parts: [part(all, scale)] };

  const named = all.slice(0, table.rowHeaders ?? 1);
  const headers = needed(named, "least") < room / 2 ? named : [];
  const rest = all.slice(headers.length);
  const free = room / WRAPPING_SCALE - needed(headers, "least");
  const total = needed(rest, "least");
  const evenShare = total / Math.ceil(total / free);
  const groups: number[][] = [];
  let used = Infinity;
  for (const index of rest) {
    const width = columns[index].least + padding;
    if (used + width > free || used >= evenShare) {
      groups.push([]);
      used = 0;
    }
    groups[groups.length - 1].push(index);
    used += width;
  }
  const parts = groups.map((group) => part([...headers, ...group], WRAPPING_SCALE));
  return { scale: WRAPPING_SCALE, parts };
}

/** Every column gets its least width, and the rest is shared evenly among those that want more. */
function shareOut(columns: readonly Column[], room: number): number[] {
  const wanted = columns.map(({ natural, least }) => Math.max(0, natural - least));
  // Columns that lack the least are served first, so that none wraps because of one word.
  let spare = Math.max(0, room - sum(columns.map(({ least }) => least)));
  const granted = wanted.map(() => 0);
  const order = wanted.map((_, index) => index).sort((a, b) => wanted[a] - wanted[b]);
  order.forEach((index, done) => {
    granted[index] = Math.min(wanted[index], spare / (order.length - done));
    spare -= granted[index];
  });
  return columns.map(({ least }, index) => least + granted[index]);
}

function selectColumns(table: Table, indices: readonly number[]): Table {
  const select = (row: Row): Row => ({
    ...row,
    cells: placeCells(row).flatMap(({ cell, column, span }) => {
      const colSpan = indices.filter((index) => index >= column && index < column + span).length;
      return colSpan === 0 ? [] : [{ ...cell, colSpan }];
    }),
  });
  return {
    ...table,
    head: table.head?.map(select),
    rows: table.rows.map(select),
    align: indices.map((index) => table.align?.[index] ?? "left"),
  };
}
