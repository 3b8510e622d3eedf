import type { TextRange } from "../../theory/core/errors";
import { cited } from "../core/phrases";
import type { Draft } from "./draft";
import { ARROW_PATTERN, spanOf, type Token } from "./scanner";
import { rowCells } from "./table-cells";

/** The first line of a transition table: its symbols, and perhaps a corner over the states. */

export interface Row {
  readonly line: TextRange;
  readonly state: Token;
  /** What follows the state. */
  readonly tokens: readonly Token[];
}

const CORNER = /^(δ|\\?delta|(states?|Q)([\\/](inputs?|symbols?|Σ))?)$/i;
/** `δ(q, x)` and `State ↓ Input →`, which would look like moves. */
const FORMULA_IN_CORNER = new RegExp(
  String.raw`^(?:\|\s*)?((?:δ|\\?delta)[^\s(|]*\s*\([^|=]*\)|[^|↓]*↓[^|]*|\p{L}+[\\/ ]+\p{L}+\s*${ARROW_PATTERN})\s*\|`,
  "du",
);
/** The letters that books put over a column of states are left out. */
const LIKELY_SYMBOL = /^(?![fqstz])[a-z\d]$/;

export function withoutFormulaInCorner(draft: Draft, header: TextRange): TextRange {
  const corner = draft.source.part(header).match(FORMULA_IN_CORNER)?.[0];
  return corner ? { from: corner.to, to: header.to } : header;
}

function columnsOf(tokens: readonly Token[]): Token[][] {
  const columns: Token[][] = [];
  tokens.forEach((token, index) => {
    const before = tokens[index - 1];
    if (token.kind === "bar") return;
    const joined = before?.kind !== "bar" && before?.to === token.from;
    const afterComma = before?.kind === "," && columns[columns.length - 1].length > 1;
    if (joined || afterComma) columns[columns.length - 1].push(token);
    else columns.push([token]);
  });
  return columns;
}

const barsAmong = (tokens: readonly Token[]): Token[] =>
  tokens.filter(({ kind }) => kind === "bar");

/** How many columns of the head stand over the states, if its bars are those of every row. */
function cornerByBars(
  draft: Draft,
  head: readonly Token[],
  rows: readonly Row[],
): number | undefined {
  const bars = barsAmong(head);
  const isBordered = (tokens: readonly Token[]): boolean => tokens.at(-1)?.kind === "bar";
  const barsAfterState = barsAmong(rows[0].tokens).length;
  const isAligned = ({ line, tokens }: Row): boolean =>
    tokens[0]?.kind === "bar" &&
    barsAmong(tokens).length === barsAfterState &&
    barsAmong(draft.scan(line).rest()).length === bars.length &&
    (!isBordered(head) || isBordered(tokens));
  if (!rows.every(isAligned)) return undefined;
  return columnsOf(head.slice(0, head.indexOf(bars[bars.length - barsAfterState]))).length;
}

/** The symbols. Whether words before them are a corner is told by the shape of the rows. */
export function readHeader(draft: Draft, header: TextRange, rows: readonly Row[]): Token[][] {
  const tokens = draft.scan(header).rest();
  const columns = columnsOf(tokens);
  const fits = (row: Row, count: number): boolean => rowCells(row.tokens, count).length === count;
  const [first] = columns[0] ?? [];
  const byBars = cornerByBars(draft, tokens, rows);
  if (!byBars && first !== undefined && !first.quoted && CORNER.test(first.text)) {
    if (fits(rows[0], columns.length - 1) || !fits(rows[0], columns.length))
      return columns.slice(1);
  }
  const fitsAll = (count: number): boolean => rows.every((row) => fits(row, count));
  const entries = rowCells(rows[0].tokens, 0).length;
  const size =
    byBars ?? (!fitsAll(columns.length) && fitsAll(entries) ? columns.length - entries : 0);
  if (size <= 0 || size >= columns.length) return columns;
  const corner = columns.slice(0, size).flat();
  const typed = cited(draft.textOf(spanOf(corner)));
  if (corner[0].quoted || corner.every(({ text }) => LIKELY_SYMBOL.test(text))) {
    if (byBars && fitsAll(columns.length))
      draft.notes.add(
        `${typed} stands over the states, but is read as a symbol, so the columns shift. If it is a heading, remove it.`,
      );
    return columns;
  }
  // Without bars, only its look tells a heading from a symbol whose entries were forgotten.
  const isWord = (text: string): boolean => /\p{L}{2}/u.test(text);
  if (!byBars && isWord(corner[0].text) === isWord(columns[size][0].text))
    draft.notes.add(
      `${typed} is read as the heading of the states. If it is a symbol, give each row an entry for it.`,
    );
  return columns.slice(size);
}
