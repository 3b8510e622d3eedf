import type { WrittenLlCell } from "../../theory/checking/ll-table";
import type { Lookaheads } from "../../theory/grammars/lookaheads";
import { isBlank, readTable } from "./entries";
import { lookaheadReader } from "./first-follow";
import { readSeveral, ruleReader } from "./rules";
import { requireNonterminal } from "./symbols";

export function readLlTable(source: string, sets: Lookaheads, endMarker: string): WrittenLlCell[] {
  const { entries, definitions } = readTable(source, { arity: 2, example: "M[A, a] = A -> a B" });
  if (definitions.length > 0) {
    throw definitions[0].name.error("This names no entry.", "Write M[A, a] = A -> a B.");
  }
  const [readRule, readWord] = [ruleReader(sets.cfg), lookaheadReader(sets, endMarker)];
  return entries.map(({ value, ...place }) => {
    const [row, column] = [requireNonterminal(place.row, sets.cfg), readWord(place.column, true)];
    const rules = readSeveral(value.text, (part) => readRule(part, row));
    if (rules || isBlank(value)) return { row, column, rules: rules ?? [] };
    throw value.error(
      "This is not a rule of the grammar.",
      "Write the rule, its right side or its number, with / between several.",
    );
  });
}
