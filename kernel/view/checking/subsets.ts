import { moveSet } from "../../theory/automata/closure";
import type { Nfa } from "../../theory/automata/nfa";
import type { TableJudgement } from "../../theory/checking/judgement";
import type { SubsetEntry } from "../../theory/checking/subsets";
import { stateList, stateSet, symbolOf } from "../automata/phrases";
import { text } from "../text";
import { type Fault, type Marks, tableMarks } from "./marks";

export function subsetMarks(judged: TableJudgement<SubsetEntry>, nfa: Nfa): Marks {
  const start = judged.entries.find(({ column }) => column === "start")?.row;
  const starred = new Set(
    judged.entries
      .filter((each) => each.column === "accepting" && each.written![0])
      .map(({ row }) => row),
  );
  return tableMarks(judged, {
    corner: "state",
    row: (row) => [row === start ? "→ " : "", starred.has(row) ? "* " : "", stateSet(nfa, row)],
    column: (symbol) => symbolOf(nfa, symbol),
    cell: (written) => (written ? stateSet(nfa, written) : ""),
    faults: (entry) => [faultOf(nfa, entry, start !== undefined)],
  });
}

function faultOf(nfa: Nfa, entry: SubsetEntry, hasStart: boolean): Fault {
  const name = stateSet(nfa, entry.row);
  if (entry.column === "row") {
    const hint = hasStart ? "A set that you reach has no row." : "It needs a row for the start.";
    return { place: "The table", reason: text`${name} is reached, but has no row.`, hint };
  }
  if (entry.column === "accepting") {
    const finals = entry.row.filter((state) => nfa.accepting[state]);
    const reason = entry.expected[0]
      ? text`It accepts, as it holds ${stateList(nfa, finals)}.`
      : "It does not accept, as none of its states does.";
    return { place: name, reason, hint: "Look again at whether this set accepts." };
  }
  const { row, column, expected, extra, missing } = entry;
  if (column === "start") {
    const reason = text`It is ε-closure(${stateSet(nfa, nfa.starts)}) = ${stateSet(nfa, expected)}.`;
    const hint = "It holds every state that is reached before a symbol is read.";
    return { place: "The start", reason, hint };
  }
  const [moved, sign] = [moveSet(nfa, row, column), symbolOf(nfa, column)];
  const onlyClosure = extra.length === 0 && missing.every((state) => !moved.includes(state));
  const closure =
    expected.length > moved.length ? text`, and ε-moves make that ${stateSet(nfa, expected)}` : "";
  const size = extra.length === 0 ? "too few" : missing.length === 0 ? "too many" : "the wrong";
  return {
    place: text`move(${name}, ${sign})`,
    reason: text`On ${sign} these states go to ${stateSet(nfa, moved)}${closure}.`,
    hint: onlyClosure
      ? "The moves are right, but the ε-closure is not finished."
      : text`It has ${`${size} states`}. Follow ${sign} from each state of the row, and then every ε-move.`,
  };
}
