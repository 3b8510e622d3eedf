import { type Cfg, terminalNames } from "../../theory/grammars/cfg";
import type { WrittenLrTable } from "../../theory/checking/lr-table";
import type { Action } from "../../theory/lr/table";
import { isBlank, readTable } from "./entries";
import type { Piece } from "./piece";
import { readSeveral, ruleReader } from "./rules";
import { requireName } from "./symbols";

const STATE = /^(?:[Isqz]_?)?(\d+)$/i;

/** Reads action and goto. A column is a symbol of the grammar; the end marker comes after them all. */
export function readLrTable(source: string, cfg: Cfg, endMarker: string): WrittenLrTable {
  const { entries, definitions } = readTable(source, { arity: 2, example: "action(0, a) = s2" });
  if (definitions.length > 0) {
    throw definitions[0].name.error(
      "This names no entry.",
      "Write action(0, a) = s2 or goto(0, A) = 1.",
    );
  }
  const readRule = ruleReader(cfg);
  const readAction = (text: string): Action | undefined => {
    if (/^(a|acc|accept|r0)$/i.test(text)) return { kind: "accept" };
    const target = STATE.exec(text.replace(/^(shift|goto|g)\s*/i, "").replace(/^s\s+/i, ""))?.[1];
    if (target !== undefined) return { kind: "shift", state: Number(target) };
    const reduced = /^(?:reduce(?: by)?|r)\s*(.+)$/i.exec(text)?.[1];
    const rule = reduced === undefined ? undefined : readRule(reduced);
    return rule === undefined ? undefined : { kind: "reduce", rule };
  };
  const columnOf = (column: Piece): number => {
    const quoted =
      column.unquoted === column.text ? -1 : terminalNames(cfg).indexOf(column.unquoted);
    if (quoted >= 0) return cfg.nonterminalCount + quoted;
    return requireName(
      column,
      [...cfg.names, endMarker],
      "a symbol of the grammar or the end marker",
    );
  };
  const table = new Map<number, Map<number, Action[]>>();
  for (const { row, column, value } of entries) {
    const state = Number(STATE.exec(row.text)?.[1]);
    if (Number.isNaN(state)) throw row.error("This is not a state.", "Give each state a number.");
    const actions = isBlank(value) ? [] : readSeveral(value.text, readAction);
    if (!actions) {
      throw value.error(
        "This is not an entry of an LR table for this grammar.",
        `Write s2, acc, a state, or r1 to r${cfg.rules.length} or r A -> α, with / between several.`,
      );
    }
    const cells = table.get(state) ?? new Map<number, Action[]>();
    const symbol = columnOf(column);
    table.set(state, cells.set(symbol, [...(cells.get(symbol) ?? []), ...actions]));
  }
  return table;
}
