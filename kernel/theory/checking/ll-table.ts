import type { LlTable } from "../ll/table";
import type { Lookahead } from "./first-follow";
import { type Entry, judgeEntry, type TableJudgement, tally } from "./judgement";

/** The rules for a nonterminal and a look-ahead. */
export type LlEntry = Entry<number, Lookahead, number>;
export type WrittenLlCell = Pick<LlEntry, "row" | "column"> & { readonly rules: readonly number[] };

/** Judges the strong table, row by row. The student's columns come first, and then those left out. */
export function judgeLlTable(
  given: readonly WrittenLlCell[],
  { sets, strongRows }: LlTable,
): TableJudgement<LlEntry> {
  const columns = new Map<string, Lookahead>();
  const written = strongRows.map(() => new Map<string, number[]>());
  for (const { row, column, rules } of given) {
    const key = `${column}`;
    columns.set(key, column);
    if (rules.length === 0) continue;
    written[row].set(key, [...new Set([...(written[row].get(key) ?? []), ...rules])]);
  }
  const used = sets.sorted(new Set(strongRows.flatMap(({ cells }) => [...cells.keys()])));
  for (const word of used.map((packed) => sets.packer.unpack(packed))) columns.set(`${word}`, word);
  const keys = [...columns.keys()];
  const entries = strongRows.flatMap(({ cells }, row) => {
    const due = new Map([...cells].map(([word, rules]) => [`${sets.packer.unpack(word)}`, rules]));
    return keys
      .filter((key) => written[row].has(key) || due.has(key))
      .map((key) =>
        judgeEntry([row, columns.get(key)!], written[row].get(key), due.get(key) ?? []),
      );
  });
  return { ...tally(entries), rows: [...strongRows.keys()], columns: [...columns.values()] };
}
