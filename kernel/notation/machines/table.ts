import type { TextRange } from "../../theory/core/errors";
import { bracketBalance, type Draft } from "./draft";
import { addResults, EQUATION } from "./equations";
import { applyMarks, readMarks, readOutput } from "./rows-and-edges";
import { BAR, spanOf, splitAt, type Token } from "./scanner";

const CORNER = /^(δ|\\?delta|(states?|Q)([\\/](inputs?|symbols?|Σ))?)$/i;
const OUTPUT_COLUMN = /^(out|outputs?|λ|Δ)$/i;

/** Whether the lines are a table: none is a row, an edge or an equation, and one has cells. */
export function isTable(draft: Draft, lines: readonly TextRange[]): boolean {
  const hasMove = (line: TextRange): boolean => {
    const scanner = draft.scan(line);
    scanner.take(BAR);
    readMarks(scanner);
    if (scanner.sees(EQUATION) || scanner.sees(/\S+\s+[-–—]+[^-–—\s|]/y)) return true;
    return scanner.rest().some((token) => token.kind === "arrow");
  };
  const hasCells = (line: TextRange): boolean => {
    const scanner = draft.scan(line);
    readMarks(scanner);
    const tokens = scanner.rest();
    return tokens.some((token) => token.kind === "bar") || looseCells(tokens).length > 1;
  };
  if (lines.length < 2 || lines.some(hasMove)) return false;
  const header = draft.scan(lines[0]);
  const { start, accepting } = readMarks(header);
  return !start && !(accepting && header.rest().length === 1) && lines.some(hasCells);
}

/** Cells that only space separates. Commas, slashes and brackets hold a cell together. */
function looseCells(tokens: readonly Token[]): Token[][] {
  const cells: Token[][] = [];
  let open = 0;
  tokens.forEach((token, index) => {
    const joined = open > 0 || token.kind !== "name" || tokens[index - 1]?.kind !== "name";
    if (joined && index > 0) cells[cells.length - 1].push(token);
    else cells.push([token]);
    open = Math.max(0, open + bracketBalance(token));
  });
  return cells;
}

/** The cells of a row after its state. Where there are enough bars, cells may be empty. */
function rowCells(tokens: readonly Token[], columns: number): Token[][] {
  if (!tokens.some((token) => token.kind === "bar")) return looseCells(tokens);
  const barred = splitAt(tokens, "bar");
  if (barred[0].length === 0) barred.shift();
  if (barred.length > columns && barred[barred.length - 1].length === 0) barred.pop();
  return barred.length === columns ? barred : barred.flatMap(looseCells);
}

/** Reads a line of symbols, and under it a line for each state. */
export function readTable(draft: Draft, [header, ...lines]: readonly TextRange[]): void {
  const typedRows = lines.map((line) => {
    const scanner = draft.scan(line);
    scanner.take(BAR);
    const marks = readMarks(scanner);
    if (marks.start || marks.accepting) scanner.take(BAR);
    const state = draft.nextState(scanner);
    return { line, typed: state, marks, scanner };
  });
  const entries = new Set(
    typedRows.flatMap(({ line, typed }) =>
      draft.textOf({ ...line, from: typed.to }).split(/[\s,|{}/]/),
    ),
  );
  const rows = typedRows.map(({ line, typed, marks, scanner }) => {
    const state = entries.has(typed.text) ? typed : withoutAcceptingMark(draft, typed);
    if (state === typed && !state.quoted && !marks.accepting && state.text.endsWith("*")) {
      draft.notes.add(
        `${state.text} is read as a name, as the entries spell it so. To make the state accepting, put * before it.`,
      );
    }
    applyMarks(draft, state, marks);
    draft.heads.push(state);
    readOutput(draft, state, scanner);
    return { line, state, tokens: scanner.rest() };
  });
  const columns = readHeader(draft, header, rows[0].tokens);
  for (const { line, state, tokens } of rows) {
    const cells = rowCells(tokens, columns.length);
    if (cells.length !== columns.length) {
      draft.fail(
        line,
        `Read as a transition table, this row needs one entry for each column (${columns.length}), and has ${cells.length}.`,
        `Write - where there is no move, and {p, q} for several. If this is not a table, write each move as p -${draft.dialect.label}-> q.`,
      );
    }
    cells.forEach((cell, index) => {
      const column = columns[index];
      if (isOutputColumn(draft, column)) draft.outputs.push({ state, output: cell });
      else if (cell.length > 0) addResults(draft, state, column, spanOf(cell));
    });
  }
  const symbols = columns.filter((column) => !isOutputColumn(draft, column));
  draft.settings.set("columns", { tokens: symbols.flat(), range: header });
}

/** `B*`, `(B)` and `((B))` at the head of a row are the accepting state B. */
function withoutAcceptingMark(draft: Draft, head: Token): Token {
  const [, starred, ringed] = /^(?:([^*∗]+)[*∗]|\(+([^(),]+)\)+)$/.exec(head.text) ?? [];
  const text = starred ?? ringed;
  if (head.quoted || text === undefined) return head;
  if (ringed !== undefined) {
    draft.notes.add(
      `Brackets round the state of a row are read as the mark of an accepting state. If they belong to its name, put it in quotes.`,
    );
  }
  draft.accepting.push({ ...head, text });
  return { ...head, text };
}

function isOutputColumn(draft: Draft, [name]: readonly Token[]): boolean {
  return Boolean(draft.dialect.stateOutputs) && !name.quoted && OUTPUT_COLUMN.test(name.text);
}

function readHeader(draft: Draft, header: TextRange, firstRow: readonly Token[]): Token[][] {
  const columns: Token[][] = [];
  const tokens = draft.scan(header).rest();
  tokens.forEach((token, index) => {
    const before = tokens[index - 1];
    if (token.kind === "bar") return;
    const joined = before?.kind !== "bar" && before?.to === token.from;
    const afterComma = before?.kind === "," && columns[columns.length - 1].length > 1;
    if (joined || afterComma) columns[columns.length - 1].push(token);
    else columns.push([token]);
  });
  const fits = (count: number): boolean => rowCells(firstRow, count).length === count;
  const [corner] = columns[0] ?? [];
  const named = corner !== undefined && !corner.quoted && CORNER.test(corner.text);
  return named && (fits(columns.length - 1) || !fits(columns.length)) ? columns.slice(1) : columns;
}
