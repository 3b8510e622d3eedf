import { actionKey, type LrCell, type LrJudgement } from "../../theory/checking/lr-table";
import { closureOf } from "../../theory/lr/lr0";
import type { Action } from "../../theory/lr/table";
import { Walker } from "../../theory/lr/walker";
import { listed } from "../grammars/spelling";
import type { LrWording } from "../lr/wording";
import type { Text } from "../model";
import { symbolText } from "../grammars/symbols";
import { join, text } from "../text";
import { type Fault, type Marks, tableMarks } from "./marks";

export function lrTableMarks(judged: LrJudgement, wording: LrWording): Marks {
  return tableMarks(judged, {
    corner: "state",
    row: String,
    column: (symbol) => columnText(wording, symbol),
    cell: (written = [], column) => {
      const isGoto = column < wording.cfg.nonterminalCount;
      const short = (action: Action): Text =>
        wording.shortAction(action).slice(isGoto && action.kind === "shift" ? 1 : 0);
      return join(written.map(short), "/");
    },
    faults: (entry) => {
      const [place, state] = [`State ${entry.row}`, judged.matched.get(entry.row)];
      if (state === undefined) {
        const reason = "No right shift or goto leads to this state, so its row is not checked.";
        return [{ place, reason }];
      }
      if (entry.column !== "row") return cellFaults(wording, state, entry);
      const reason = text`It has no row. Its kernel is ${kernelText(wording, state)}.`;
      return [{ place, reason, hint: "It has no row." }];
    },
  });
}

function columnText(wording: LrWording, symbol: number): Text {
  const terminal = symbol - wording.cfg.nonterminalCount;
  return terminal < 0 ? symbolText(wording.cfg, symbol) : wording.lookahead(terminal);
}

function kernelText(wording: LrWording, state: number): Text {
  const kernel = [...wording.table.states[state].core.kernel];
  return listed(kernel, (item) => ["[", wording.itemIn(state, item), "]"]);
}

function cellFaults(wording: LrWording, state: number, cell: LrCell): Fault[] {
  const { cfg, table } = wording;
  const {
    row,
    column: symbol,
    expected: [shift],
  } = cell;
  const [terminal, name] = [symbol - cfg.nonterminalCount, columnText(wording, symbol)];
  const deed = (action: Action): Text => {
    if (action.kind === "shift") return terminal < 0 ? "A goto" : "A shift";
    return action.kind === "accept"
      ? "Accept"
      : text`The reduction by ${wording.rule(action.rule)}`;
  };
  const fault = (problem: string, reason: Text): Fault => ({
    place: text`${terminal < 0 ? "goto" : "action"}(${row}, ${name})`,
    reason,
    hint: text`${problem} Write down the items of this state, and see what each does on ${name}.`,
  });
  const condition = (rule: number): Text =>
    table.method === "slr"
      ? text`in Follow(${symbolText(cfg, cfg.rules[rule].lhs)})`
      : "among its look-aheads";

  const whyNot = (action: Action): Text => {
    const overruled = terminal < 0 ? [] : table.cell(state, terminal).overruled;
    if (overruled.some((each) => actionKey(each) === actionKey(action)))
      return "precedence rules it out";
    if (action.kind === "shift") return text`no item of this state has the dot before ${name}`;
    if (terminal < 0) return "the column of a nonterminal holds only states";
    const item = table.itemOf(action);
    if (!closureOf(table.items, table.states[state].core).includes(item)) {
      return text`this state does not hold [${wording.item(item)}]`;
    }
    return action.kind === "accept"
      ? "the input must be at its end"
      : text`${name} is not ${condition(action.rule)}`;
  };
  const faults = cell.extra.map((action) =>
    fault(
      "An entry does not belong here.",
      text`${deed(action)} does not belong: ${whyNot(action)}.`,
    ),
  );
  if (cell.misleads && shift.kind === "shift") {
    const which =
      shift.state < 0 ? "which your table does not reach" : `which is state ${shift.state}`;
    const reason = text`${name} leads to the state with the kernel ${kernelText(wording, table.goto(state, symbol))}, ${which}.`;
    faults.push(fault("It leads to the wrong state.", reason));
  }
  for (const action of cell.missing) {
    const item =
      action.kind === "shift"
        ? Walker.of(table).itemsExpecting(state, symbol)[0]
        : table.itemOf(action);
    const also =
      action.kind === "reduce" && table.method !== "lr0"
        ? text`, and ${name} is ${condition(action.rule)}`
        : "";
    const reason = text`${deed(action)} is missing: this state holds [${wording.item(item)}]${also}.`;
    faults.push(fault("An entry is missing here.", reason));
  }
  return faults;
}
