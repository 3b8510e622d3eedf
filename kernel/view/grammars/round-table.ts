import { limits } from "../../theory/core/limits";
import type { Round } from "../../theory/grammars/rounds";
import { cutOffNote, omissionNote, row, stepsBlock, table } from "../blocks";
import type { Cell, Row, Text, View } from "../model";
import { text } from "../text";
import { listed } from "./spelling";

/** A table shows at most `limits.tableRows` divided by this many rounds. */
const ROWS_PER_ROUND = 8;

/** One row of the table: a rule, a constraint or a nonterminal. */
export interface RoundLine {
  readonly label: Text;
  readonly of: keyof Round<unknown>;
  readonly index: number;
}

export interface RoundTable<Value> {
  readonly title: Text;
  readonly rounds: Iterable<Round<Value>>;
  /** What holds in round 0, as a sentence. */
  readonly start: Text;
  /** Groups of lines, with a rule between them. */
  readonly groups: readonly (readonly RoundLine[])[];
  /** Chooses how cells are written, from all the values that will be shown. */
  readonly writer: (values: readonly Value[]) => (now: Value, before: Value | undefined) => Text;
  /** What a nonterminal gained in a round, as a clause; nothing if it did not change. */
  readonly gain: (symbol: number, now: Value, before: Value) => Text | undefined;
}

/** The table of a fixed-point iteration: a column and a step per round. */
export function roundTable<Value>(parts: RoundTable<Value>): View {
  const { title, rounds, start, groups, writer, gain } = parts;
  const count = groups.reduce((sum, group) => sum + group.length, 0);
  const kept =
    count <= limits.tableRows ? groups : groups.filter((group) => group[0]?.of === "nonterminals");
  const lines = kept.flat().slice(0, limits.tableRows);
  const most = Math.min(limits.shownSteps, Math.ceil(limits.tableRows / ROWS_PER_ROUND) + 1);
  const columns: Value[][] = [];
  const sentences: Text[] = [];
  let before: Round<Value> | undefined;
  let whole = true;
  for (const round of rounds) {
    if (!(whole = columns.length < most)) break;
    sentences.push(
      before ? roundText(columns.length, round, before, gain) : text`Round 0: ${start}`,
    );
    columns.push(lines.map(({ of, index }) => round[of][index]));
    before = round;
  }
  const write = writer(columns.flat());
  const rows = lines.map((line, index): Row => {
    const cells = columns.map((column, at): Cell => ({
      text: write(column[index], columns[at - 1]?.[index]),
      at,
    }));
    return row([line.label, ...cells], { ruleAbove: index > 0 && line.of !== lines[index - 1].of });
  });
  const head = [
    title,
    ...columns.map((_, at): Cell => ({
      text: at === 0 ? "Round 0" : String(at),
      at,
      active: [at],
    })),
  ];
  const limit = most === limits.shownSteps ? "shownSteps" : "tableRows";
  return [
    { ...stepsBlock(sentences, [table(head, rows, { rowHeaders: 1 })]), bodySuffices: true },
    ...(lines.length < count ? omissionNote("tableRows", count, "rows", lines.length) : []),
    ...(whole ? [] : [cutOffNote(limit, "rounds", most - 1)]),
  ];
}

function roundText<Value>(
  number: number,
  round: Round<Value>,
  before: Round<Value>,
  gain: RoundTable<Value>["gain"],
): Text {
  const gains = round.nonterminals
    .map((now, symbol) => gain(symbol, now, before.nonterminals[symbol]))
    .filter((clause) => clause !== undefined);
  if (gains.length === 0) return `Round ${number} changes no nonterminal.`;
  return text`Round ${number}: ${listed(gains, (clause) => clause)}.`;
}
