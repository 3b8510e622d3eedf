import { allStates, type Nfa } from "../../theory/automata/nfa";
import { PairTable } from "../../theory/automata/table-filling";
import { limits } from "../../theory/core/limits";
import { advice } from "../audience";
import { note, raiseLimit, row, table } from "../blocks";
import type { Alignment, Annotations, Cell, Text, View } from "../model";
import { counted, muted, shortWord, text } from "../text";
import { stateText, symbolOf } from "./phrases";
import { type StepLog, Timeline } from "../step-log";

/** A table of pairs is as wide as it is long, so it gets a fraction of the rows of other tables. */
const ROWS_PER_STATE = 5;
const WIDEST_HEAD = 60;

const fits = (dfa: Nfa): boolean => dfa.stateCount * ROWS_PER_STATE <= limits.tableRows;

function tooLarge(dfa: Nfa): View {
  const raise = raiseLimit("tableRows", dfa.stateCount * ROWS_PER_STATE);
  return [
    note(
      text`With ${counted(dfa.stateCount, "state")}, the table of pairs is not shown.${advice(text` To raise the limit, run ${raise}.`)}`,
    ),
  ];
}

/** The triangular table of pairs of states, each with a shortest word that tells the two apart. */
export function pairTableView(
  dfa: Nfa,
  given?: { pairs: PairTable; annotate: (p: number, q: number) => Annotations },
): View {
  if (!fits(dfa)) return tooLarge(dfa);
  if (dfa.stateCount < 2) return [];
  const pairs = given?.pairs ?? new PairTable(dfa);
  const columns = allStates(dfa).slice(0, -1);
  const entry = (p: number, q: number): Cell => {
    if (q >= p) return { text: "" };
    const word = pairs.word(p, q);
    return {
      ...(word ? { text: shortWord(word, 0, 12) } : { text: "≡", mark: "new" }),
      ...given?.annotate(p, q),
    };
  };
  // Long names would make every column wide, so the columns are then headed by row numbers.
  const numbered = columns.map(dfa.stateName).join("").length > WIDEST_HEAD;
  const number = (state: number): Text => muted(String(state + 1));
  const rows = allStates(dfa)
    .slice(numbered ? 0 : 1)
    .map((p) =>
      row([
        numbered ? [stateText(dfa, p), "  ", number(p)] : stateText(dfa, p),
        ...columns.map((q) => entry(p, q)),
      ]),
    );
  const align = ["right" as Alignment, ...columns.map((): Alignment => "center")];
  const head = ["", ...columns.map((q) => (numbered ? number(q) : stateText(dfa, q)))];
  return [
    table(head, rows, { style: "grid", align, rowHeaders: 1 }),
    note(
      "Each entry is a shortest word that is accepted from one of its two states and not from the other.",
    ),
  ];
}

/** Adds the steps of table filling to `log`, and gives the table that they fill. */
export function fillPairTable(dfa: Nfa, log: StepLog): View {
  if (!fits(dfa)) return tooLarge(dfa);
  const pairs = new PairTable(dfa);
  const all = allStates(dfa).flatMap((p) =>
    allStates(dfa)
      .slice(0, p)
      .map((q) => [p, q] as const),
  );
  const roundOf = ([p, q]: readonly number[]): number => pairs.round(p, q);
  const timeline = new Timeline();
  const pairText = (p: number, q: number): Text =>
    text`(${stateText(dfa, p)}, ${stateText(dfa, q)})`;

  const first = log.add(
    "The word ε tells each accepting state from each other state, so those pairs are marked.",
  );
  for (const pair of all) if (roundOf(pair) === 0) timeline.show(pair, first);
  for (const [p, q] of all
    .filter((pair) => roundOf(pair) > 0)
    .sort((a, b) => roundOf(a) - roundOf(b))) {
    const symbol = pairs.reason(p, q);
    const [r, s] = [pairs.target(p, symbol), pairs.target(q, symbol)];
    const timing = log.add(() => {
      const a = symbolOf(dfa, symbol);
      const [has, lacks] = (r === pairs.dead ? [q, p] : [p, q]).map((state) =>
        stateText(dfa, state),
      );
      const cause =
        r === pairs.dead || s === pairs.dead
          ? text`${has} has a move on ${a} and ${lacks} has none`
          : text`${a} takes ${pairText(q, p)} to the marked pair ${pairText(s, r)}`;
      return text`Round ${pairs.round(p, q)}: ${cause}, so the word ${shortWord(pairs.word(p, q)!)} tells them apart.`;
    });
    timeline.show([p, q], timing);
    timeline.light([Math.max(r, s), Math.min(r, s)], timing);
  }
  const unmarked = all.filter((pair) => roundOf(pair) < 0);
  const last = log.add(
    unmarked.length === 0
      ? "Every pair is marked, so no two states are equivalent."
      : `No further pair can be marked. That leaves ${counted(unmarked.length, "pair")} of equivalent states (≡).`,
  );
  for (const pair of unmarked) timeline.show(pair, last);
  return pairTableView(dfa, { pairs, annotate: (p, q) => ({ at: last.at, ...timeline.of(p, q) }) });
}
