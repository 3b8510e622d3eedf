import { readLrTable } from "../../notation/checking/lr-table";
import {
  actionKey,
  actionsAt,
  matchStates,
  type WrittenLrTable,
} from "../../theory/checking/match-states";
import { closureOf } from "../../theory/lr/lr0";
import type { Action } from "../../theory/lr/table";
import { Walker } from "../../theory/lr/walker";
import { listed } from "../grammars/spelling";
import type { LrWording } from "../lr/wording";
import type { Text } from "../model";
import { symbolText } from "../grammars/symbols";
import { join, text } from "../text";
import { type Fault, MarkedTable, type Marks } from "./marks";

/** Marks action and goto. The student may number the states in any way, with the start first or 0. */
export function markLrTable(source: string, wording: LrWording): Marks {
  const { cfg, table, endMarker } = wording;
  const written = readLrTable(source, cfg, endMarker);
  const numberedAsOurs = new Map([...table.states.keys()].map((state) => [state, state]));
  const [followed, ours] = [matchStates(written, table), numberedAsOurs].map((matched) =>
    markRows(wording, written, matched),
  );
  return ours.faults.length <= followed.faults.length ? ours : followed;
}

function markRows(
  wording: LrWording,
  written: WrittenLrTable,
  matched: ReadonlyMap<number, number>,
): Marks {
  const { cfg } = wording;
  const terminals = Array.from(
    { length: cfg.names.length - cfg.nonterminalCount + 1 },
    (_, t) => cfg.nonterminalCount + t,
  );
  const theirNumber = new Map([...matched].map(([theirs, ours]) => [ours, theirs]));
  const sheet = new MarkedTable("state");
  for (const [theirs, cells] of written) {
    const line = { key: theirs, text: String(theirs) };
    const ours = matched.get(theirs);
    if (ours === undefined) {
      const reason = "No right shift or goto leads to this state, so its row is not checked.";
      sheet.enter(line, undefined, line.text, [{ place: `State ${theirs}`, reason, hint: reason }]);
    }
    for (const symbol of [...terminals, ...cfg.rulesOf.keys()]) {
      const actions = cells.get(symbol) ?? [];
      const isGoto = symbol < cfg.nonterminalCount;
      const name = isGoto
        ? symbolText(cfg, symbol)
        : wording.lookahead(symbol - cfg.nonterminalCount);
      const shown = actions.map((action) =>
        wording.shortAction(action).slice(isGoto && action.kind === "shift" ? 1 : 0),
      );
      const place = text`${isGoto ? "goto" : "action"}(${theirs}, ${name})`;
      const faults =
        ours === undefined
          ? []
          : cellFaults(wording, { state: ours, symbol, name, place }, actions, theirNumber);
      sheet.enter(line, { key: symbol, text: name }, join(shown, "/"), faults);
    }
  }
  for (const [theirs, ours] of matched) {
    if (written.has(theirs)) continue;
    const reason = text`It has no row. Its kernel is ${kernelText(wording, ours)}.`;
    sheet.add({ place: `State ${theirs}`, reason, hint: "It has no row." });
  }
  return sheet.marks();
}

function kernelText(wording: LrWording, state: number): Text {
  const kernel = [...wording.table.states[state].core.kernel];
  return listed(kernel, (item) => ["[", wording.itemIn(state, item), "]"]);
}

interface CellPlace {
  readonly state: number;
  readonly symbol: number;
  readonly name: Text;
  readonly place: Text;
}

function cellFaults(
  wording: LrWording,
  { state, symbol, name, place }: CellPlace,
  written: readonly Action[],
  theirNumber: ReadonlyMap<number, number>,
): Fault[] {
  const { cfg, table } = wording;
  const right = actionsAt(table, state, symbol);
  const terminal = symbol - cfg.nonterminalCount;
  const deed = (action: Action): Text => {
    if (action.kind === "shift") return terminal < 0 ? "A goto" : "A shift";
    return action.kind === "accept"
      ? "Accept"
      : text`The reduction by ${wording.rule(action.rule)}`;
  };
  const fault = (reason: Text, problem: string): Fault => ({
    place,
    reason,
    hint: text`${problem} Write down the items of this state, and see what each does on ${name}.`,
  });
  const condition = (rule: number): Text =>
    table.method === "slr"
      ? text`in Follow(${symbolText(cfg, cfg.rules[rule].lhs)})`
      : "among its look-aheads";

  const extra = written.filter(
    (action) => !right.some((each) => actionKey(each) === actionKey(action)),
  );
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
  const faults = extra.map((action) =>
    fault(
      text`${deed(action)} does not belong: ${whyNot(action)}.`,
      "An entry does not belong here.",
    ),
  );
  for (const action of right) {
    const theirs = written.filter((each) => actionKey(each) === actionKey(action));
    if (theirs.length === 0) {
      const item =
        action.kind === "shift"
          ? Walker.of(table).itemsExpecting(state, symbol)[0]
          : table.itemOf(action);
      const also =
        action.kind === "reduce" && table.method !== "lr0"
          ? text`, and ${name} is ${condition(action.rule)}`
          : "";
      faults.push(
        fault(
          text`${deed(action)} is missing: this state holds [${wording.item(item)}]${also}.`,
          "An entry is missing here.",
        ),
      );
    } else if (action.kind === "shift") {
      const target = theirNumber.get(action.state);
      if (theirs.every((each) => each.kind === "shift" && each.state === target)) continue;
      const which =
        target === undefined ? "which your table does not reach" : `which is state ${target}`;
      faults.push(
        fault(
          text`${name} leads to the state with the kernel ${kernelText(wording, action.state)}, ${which}.`,
          "It leads to the wrong state.",
        ),
      );
    }
  }
  return faults;
}
