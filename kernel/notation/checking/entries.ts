import { latexCleaner } from "../core/latex";
import { withoutRulings } from "../core/rulings";
import { Source } from "../core/source";
import { anyOf, DASHES, EMPTY_SET_SIGNS } from "../core/spelling";
import { type Piece, writtenLines } from "./piece";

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

const FIRST_HEAD = /^([\p{L}\p{N}_-]+)\s*[([](.*?)[)\]]\s*=/du;
/** Another equation on the same line. Its name must be a known one, as a rule can look like it. */
const LATER_HEAD =
  /(?<![\p{L}\p{N}])((?:first|follow|nullable|action|goto|move|δ|M)[\p{N}_]*)[([]([^()[\]]*[()[\]]?)[)\]]\s*=/dgiu;
/** The name is more than the strokes of a ruling such as `+==+==+`. */
const DEFINITION = /^(?![-─━=:+\s]*$)([^=|]+)=([^|]*)$/d;
const ROW_AND_COLUMN = /^(\{.*\}|.+?)\s*,(.+)$/d;

/** Only the markup of sets is cleaned up: any other may be the name of a symbol in the exercise. */
const cleanSets = latexCleaner({
  literal: String.raw`\\(?!emptyset|varnothing)[^{}$#]|[~^_]`,
});

/** The answer without LaTeX, with a union of sets as one set, and with tabs as bars if it has none. */
function plainSigns(answer: Source): Source {
  const plain = cleanSets(answer).replace(/\}\s*(?:∪|\\cup)\s*\{/g, ", ");
  return plain.text.includes("|") ? plain : plain.replace(/(?<=\S *\t*)\t(?! *=)/g, "|");
}

/** The equations of a line, as name, arguments and value. In `f(A) = f(B) = x` both get the value. */
function equationsOf(line: Piece): [Piece, Piece, Piece][] {
  const first = FIRST_HEAD.exec(line.text);
  if (!first) return [];
  const later = [...line.text.matchAll(LATER_HEAD)].filter(({ index }) => index >= first[0].length);
  const heads = [first, ...later];
  const equations: [Piece, Piece, Piece][] = [];
  for (const [number, head] of [...heads.entries()].reverse()) {
    const next = heads.at(number + 1);
    const typed = line.slice(head.index + head[0].length, next?.index).trim();
    const value = typed.inner(next ? /^(.+?)[,;]?$/d : /^(\{.*\})\s*[,;.]$/d);
    const [name, inside] = [1, 2].map((group) => line.slice(...head.indices![group]!).trim());
    equations.unshift([name, inside, next && typed.text === "" ? equations[0][2] : value]);
  }
  return equations;
}

/** Reads equations, or a grid with a head row, or both. */
export function readTable(source: string, form: TableForm): WrittenTable {
  const whole = plainSigns(Source.of(source)).trim();
  const fix = `Write a line for each entry, as in ${form.example}, or a table with | between its columns.`;
  const entries: Entry[] = [];
  const definitions: WrittenTable["definitions"][number][] = [];
  const grid: Piece[] = [];
  for (const line of writtenLines(whole)) {
    const equations = equationsOf(line);
    for (const [name, inside, value] of equations) {
      const [row, column] =
        form.arity === 1 ? [inside, name] : (inside.match(ROW_AND_COLUMN) ?? []);
      if (!row || !column) throw inside.error("This needs a row and a column.", fix);
      entries.push({ row, column, value });
    }
    if (equations.length > 0) continue;
    const [name, value] = line.match(DEFINITION) ?? [];
    if (name && value) definitions.push({ name, value });
    else grid.push(line);
  }
  const rows = withoutRulings(grid);
  const all = [...entries, ...gridEntries(gridCells(rows, fix))];
  if (all.length + definitions.length === 0) throw whole.error("There is no entry to check.", fix);
  return { entries: all, definitions };
}

/** Without `|`, space parts the columns, and then no cell may be left empty. */
function gridCells(lines: readonly Piece[], fix: string): Piece[][] {
  if (lines.every(({ text }) => text.includes("|"))) {
    const framed = lines.every(({ text }) => text.startsWith("|"));
    return lines.map((line) => line.split(/\|/y).slice(framed ? 1 : 0));
  }
  for (const gap of [/(?<![>→*)]\s*)\s{2,}/y, /(?<![,{>→*)]\s*)\s+(?!\s*[},])/y]) {
    const [head, ...rows] = lines.map((line) => line.split(gap));
    const width = rows.at(0)?.length ?? 0;
    const isEven = width > 1 && rows.every((cells) => cells.length === width);
    if (isEven && head.length === width) return [head, ...rows];
    if (isEven && head.length === width - 1) return [[head[0].slice(0, 0), ...head], ...rows];
  }
  const odd = lines.find(({ text }) => !text.includes("|"))!;
  throw odd.error("This is neither an equation nor a row of a table.", fix);
}

function gridEntries([head, ...rows]: readonly Piece[][]): Entry[] {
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

const NO_MEMBERS = String.raw`|${anyOf(EMPTY_SET_SIGNS)}|\{\s*\}`;
const BLANK = new RegExp(`^(?:${NO_MEMBERS}|[${DASHES}]|err(?:or)?)$`, "i");
/** A hyphen or a minus may be a terminal, so only the long dashes say that a set is empty. */
const EMPTY_SET = new RegExp(`^(?:${NO_MEMBERS}|[–—])$`);

/** Whether a cell says that there is nothing in it. */
export function isBlank({ text }: Piece): boolean {
  return BLANK.test(text);
}

/** The members of `{a, b}`. The braces may be left out, and a comma can itself be a member. */
export function setMembers(set: Piece): Piece[] {
  if (EMPTY_SET.test(set.text)) return [];
  // Of a calculation such as `First(C) ∪ {d} = {b, d}`, the last set is the answer.
  const inside = set.inner(/^(?:.*[})]\s*=\s*)?\{(.*)\}$/d);
  const members = /\s*("(?:[^"\\]|\\.)+"|'[^']+'|[‘“][^’”]+[’”]|.[^,]*?)\s*(?:,|$)/dgy;
  return [...inside.text.matchAll(members)].map(({ indices }) =>
    inside.slice(...indices![1]!).trim(),
  );
}
