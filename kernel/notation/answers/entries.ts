import { Piece } from "./piece";

/** One entry of a table that a student has written. */
export interface Entry {
  readonly row: Piece;
  readonly column: Piece;
  readonly value: Piece;
}

export interface WrittenTable {
  readonly entries: readonly Entry[];
  /** Lines of the form `name = value`. */
  readonly definitions: readonly { readonly name: Piece; readonly value: Piece }[];
}

export interface TableForm {
  /** 1 for `column(row) = value`, and 2 for `name(row, column) = value`. */
  readonly arity: 1 | 2;
  /** A right line, for messages. */
  readonly example: string;
}

const EQUATION = /^([\p{L}\p{N}_-]+)\s*[([](.*?)[)\]]\s*=(.*)$/du;
const DEFINITION = /^([^=|]+)=([^|]*)$/d;
const ROW_AND_COLUMN = /^(\{.*\}|.+?)\s*,(.+)$/d;
const RULING = /^[-─━=:+|\s]*[-─━=]{3}[-─━=:+|\s]*$/;

/** Reads equations, one a line, or a grid with `|` between its columns and a head row, or both. */
export function readTable(source: string, form: TableForm): WrittenTable {
  const whole = new Piece(source);
  const fix = `Write a line for each entry, as in ${form.example}, or a table with | between its columns.`;
  const entries: Entry[] = [];
  const definitions: WrittenTable["definitions"][number][] = [];
  const grid: Piece[] = [];
  for (const line of whole.lines().filter(({ text }) => !RULING.test(text))) {
    const [name, inside, value] = line.match(EQUATION) ?? [];
    const [defined, meaning] = line.match(DEFINITION) ?? [];
    if (name && inside && value) {
      const [row, column] =
        form.arity === 1 ? [inside, name] : (inside.match(ROW_AND_COLUMN) ?? []);
      if (!row || !column) throw inside.error("This needs a row and a column.", fix);
      entries.push({ row, column, value });
    } else if (defined && meaning) definitions.push({ name: defined, value: meaning });
    else if (line.text.includes("|")) grid.push(line);
    else throw line.error("This is neither an equation nor a row of a table.", fix);
  }
  const all = [...entries, ...gridEntries(grid)];
  if (all.length + definitions.length === 0) throw whole.error("There is no entry to check.", fix);
  return { entries: all, definitions };
}

function gridEntries(lines: readonly Piece[]): Entry[] {
  const framed = lines.every(({ text }) => text.startsWith("|"));
  const [head, ...rows] = lines.map((line) => line.split(/\|/y).slice(framed ? 1 : 0));
  return rows.flatMap(([row, ...values]) => {
    const stray = values.find((value, index) => value.text !== "" && !head[index + 1]?.text);
    if (stray) {
      throw stray.error(
        "This entry is under no column.",
        "The first line names the columns, after a corner that may be empty: | a | b.",
      );
    }
    const blank = row.slice(row.text.length);
    return head
      .slice(1)
      .flatMap((column, index) =>
        column.text ? { row, column, value: values[index] ?? blank } : [],
      );
  });
}

/** Whether a cell says that there is nothing in it. */
export function isBlank({ text }: Piece): boolean {
  return /^(|[-–—∅Ø]|\{\s*\}|err(or)?)$/i.test(text);
}

/** The members of `{a, b}`. The braces may be left out, and a comma can itself be a member. */
export function setMembers(set: Piece): Piece[] {
  if (/^(|[–—∅Ø]|\{\s*\})$/.test(set.text)) return [];
  const inside = set.match(/^\{(.*)\}$/d)?.[0] ?? set;
  const members = /\s*("(?:[^"\\]|\\.)+"|'[^']+'|[‘“][^’”]+[’”]|.[^,]*?)\s*(?:,|$)/dgy;
  return [...inside.text.matchAll(members)].map(({ indices }) => inside.slice(...indices![1]!));
}
