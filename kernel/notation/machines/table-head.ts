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

const ACCEPTING = /^(?:F|final|accept(?:s|ing)?)?\??$/i;
const YES = /^(?:1|yes|true|[✓*x])$/i;
const NO = /^(?:0|no|false|-|)$/i;

/**
 * Reads a last column that says which states accept, if a table with bars has one, and gives the
 * table without it. Its heading is a word such as "final", or nothing.
 */
export function withoutAcceptingColumn(
  draft: Draft,
  header: TextRange,
  rows: readonly Row[],
): [TextRange, readonly Row[]] {
  const tokens = draft.scan(header).rest();
  if (draft.dialect.slashes || cornerByBars(draft, tokens, rows) === undefined)
    return [header, rows];
  const isBordered = endsInBar(tokens) && rows.every((row) => endsInBar(row.tokens));
  const lastCell = (line: readonly Token[]): [at: number, text: string] => {
    const inside = isBordered ? line.slice(0, -1) : line;
    const at = inside.findLastIndex(({ kind }) => kind === "bar");
    return [
      at,
      inside
        .slice(at + 1)
        .map(({ text, quoted }) => (quoted ? '"' : text))
        .join(" "),
    ];
  };
  const [at, heading] = lastCell(tokens);
  const cells = rows.map((row) => lastCell(row.tokens));
  const states = new Set(rows.map(({ state }) => state.text));
  const isAnswer = cells.every(([cut, text]) => cut > 0 && (YES.test(text) || NO.test(text)));
  // Under a heading, entries that are all states are moves on that symbol.
  const areMoves =
    heading !== "" && cells.every(([, text]) => states.has(text) || /^-?$/.test(text));
  const hasCorner = tokens[0].kind === "bar" || CORNER.test(tokens[0].text) || heading !== "";
  const accepting = rows.filter((_, index) => YES.test(cells[index][1]));
  if (!ACCEPTING.test(heading) || !hasCorner || !isAnswer || areMoves || accepting.length === 0)
    return [header, rows];
  for (const { state } of accepting) draft.accepting.push(state);
  if (heading === "")
    draft.notes.add("The last column has no symbol, so it is read as saying which states accept.");
  const cut = rows.map((row, index) => ({
    ...row,
    line: { from: row.line.from, to: row.tokens[cells[index][0]].to },
    tokens: row.tokens.slice(0, cells[index][0] + 1),
  }));
  return [{ from: header.from, to: tokens[at].to }, cut];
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

const endsInBar = (tokens: readonly Token[]): boolean => tokens.at(-1)?.kind === "bar";
const barsAmong = (tokens: readonly Token[]): Token[] =>
  tokens.filter(({ kind }) => kind === "bar");

/** How many columns of the head stand over the states, if its bars are those of every row. */
function cornerByBars(
  draft: Draft,
  head: readonly Token[],
  rows: readonly Row[],
): number | undefined {
  const bars = barsAmong(head);
  const barsAfterState = barsAmong(rows[0].tokens).length;
  const isAligned = ({ line, tokens }: Row): boolean =>
    tokens[0]?.kind === "bar" &&
    barsAmong(tokens).length === barsAfterState &&
    barsAmong(draft.scan(line).rest()).length === bars.length;
  if (!rows.every(isAligned)) return undefined;
  return columnsOf(head.slice(0, head.indexOf(bars[bars.length - barsAfterState]))).length;
}

/** The symbols. Whether words before them are a corner is told by the shape of the rows. */
export function readHeader(draft: Draft, header: TextRange, rows: readonly Row[]): Token[][] {
  const tokens = draft.scan(header).rest();
  const columns = columnsOf(tokens);
  const fits = (row: Row, count: number): boolean => rowCells(row.tokens, count).length === count;
  const [first] = columns[0] ?? [];
  const isOverhanging = endsInBar(tokens) && !rows.every((row) => endsInBar(row.tokens));
  const byBars = isOverhanging ? undefined : cornerByBars(draft, tokens, rows);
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
