import type { TextRange } from "../../theory/core/errors";
import { groupBy } from "../../theory/core/maps";
import type { Draft } from "./draft";
import { readHeader, withoutAcceptingColumn, withoutFormulaInCorner } from "./table-head";
import { looseCells, rowCells } from "./table-cells";
import { addResults, EQUATION } from "./equations";
import { applyMarks, readMarks, readOutput } from "./rows-and-edges";
import { BAR, type Scanner, spanOf, splitAt, type Token } from "./scanner";

const REMARK = /\((?:(?:start|initial|accept(?:ing)?|final)(?:, ?| ?\/ ?| and )?){1,2}\)/iy;
/** With no state between it and a bar, `(start)` is the accepting state start. */
const OPENING_REMARK = new RegExp(String.raw`${REMARK.source}\s*[^\s|]+\s*\|`, "iy");
const OUTPUT_COLUMN = /^(out|outputs?|λ|Δ|Ausgabe|sortie|salida|saída|uscita|выход)$/i;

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
    readMarks(scanner, () => true);
    const tokens = scanner.rest();
    return tokens.some((token) => token.kind === "bar") || looseCells(tokens).length > 1;
  };
  if (lines.length < 2 || lines.slice(1).some(hasMove)) return false;
  const head = withoutFormulaInCorner(draft, lines[0]);
  if (hasMove(head)) return false;
  const header = draft.scan(head);
  const { start, accepting } = readMarks(header, () => true);
  return !start && !(accepting && header.rest().length === 1) && lines.some(hasCells);
}

/** Reads a line of symbols, and under it a line for each state. */
export function readTable(draft: Draft, [header, ...lines]: readonly TextRange[]): void {
  const isName = signsAsStates(draft, lines);
  const typedRows = lines.map((line) => {
    const scanner = draft.scan(line);
    scanner.take(BAR);
    const before = readMarks(scanner, isName);
    // Marks may have a column of their own, which is empty in other rows.
    scanner.take(BAR);
    const opening = scanner.sees(OPENING_REMARK) ? scanner.take(REMARK)![0] : "";
    const state = readRowHead(draft, scanner);
    const remark = opening + (scanner.take(REMARK)?.[0] ?? "");
    const marks = {
      start: before.start || /start|init/i.test(remark),
      accepting: before.accepting || /accept|final/i.test(remark),
    };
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
    if (state !== typed && marks.accepting && typed.text.endsWith("*"))
      draft.notes.add(`The stars round ${state.text} are read as the mark of an accepting state.`);
    applyMarks(draft, state, marks);
    draft.heads.push(state);
    readOutput(draft, state, scanner);
    return { line, state, tokens: scanner.rest() };
  });
  const [head, body] = withoutAcceptingColumn(draft, withoutFormulaInCorner(draft, header), rows);
  const columns = readHeader(draft, head, body);
  for (const { line, state, tokens } of body) {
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

/** The state of a row. Before a bar it may be a list, as a subset is sometimes written without braces. */
function readRowHead(draft: Draft, scanner: Scanner): Token {
  const from = scanner.at;
  const list = scanner.take(/[\w']+(?:\s*,\s*[\w']+)+(?=\s*\|)/y)?.[0];
  if (list === undefined) return draft.nextState(scanner);
  return { kind: "name", text: list.replace(/\s/g, ""), from, to: from + list.length };
}

/** Whether a sign at the head of a row is a state: `o` if its row has no cell to spare, others if a move leads there. */
function signsAsStates(draft: Draft, lines: readonly TextRange[]): (sign: string) => boolean {
  const rows = lines.map((line) => {
    const scanner = draft.scan(line);
    scanner.take(BAR);
    readMarks(scanner, () => true);
    const tokens = scanner.rest();
    const isBarred = tokens.some((token) => token.kind === "bar");
    return {
      head: tokens[0]?.text,
      cells: looseCells(isBarred ? splitAt(tokens, "bar")[0] : tokens).length,
      isBarred,
      entries: tokens.slice(1).map((token) => token.text),
    };
  });
  const fewest = rows.reduce((least, row) => Math.min(least, row.cells), Infinity);
  const headed = groupBy(rows, (row) => row.head);
  const entries = new Set(rows.flatMap((row) => row.entries));
  return (sign) => {
    if (sign !== "o") return entries.has(sign);
    const [row, second] = headed.get(sign) ?? [];
    const holdsMore = row?.cells > fewest || (row?.isBarred && row.cells === 2);
    return row !== undefined && second === undefined && !holdsMore;
  };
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
