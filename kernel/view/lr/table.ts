import { limits } from "../../theory/core/limits";
import { endOfInput } from "../../theory/grammars/first-follow";
import type { TableCell } from "../../theory/lr/table";
import { ADDED_RULE } from "../../theory/parsing/items";
import { cutOffNote, note, omissionNote, paragraph, row, table } from "../blocks";
import type { Annotations, Cell, Row, Table, Text, View } from "../model";
import { symbolText } from "../grammars/symbols";
import { annotated, counted, join, muted, text } from "../text";
import { conflictView, isSmall } from "./conflict";
import { type LrWording, stateKey } from "./wording";

/** A grid has at most `limits.tableRows` times this many cells. */
const CELLS_PER_ROW = 40;
/** Only the cells of this many conflicts open an example when clicked. */
const MOST_DETAILS = 24;

/** When the entry of a state for a symbol appears in a working. The end marker is the last symbol. */
export type EntryTiming = (state: number, symbol: number) => Annotations;

function rowsThatFit({ cfg }: LrWording): number {
  const cells = limits.tableRows * CELLS_PER_ROW;
  return Math.min(limits.tableRows, Math.floor(cells / (cfg.names.length + 2)));
}

export function fitsInGrid(wording: LrWording): boolean {
  return wording.table.states.length <= rowsThatFit(wording);
}

/** Action and goto in one grid, with the numbered rules beside it. */
export function lrTableView(wording: LrWording, timing: EntryTiming = () => ({})): View {
  const { cfg, table: lr } = wording;
  if (cfg.names.length > limits.tableRows) {
    const columns = counted(cfg.names.length + 1, "column");
    return [note(`With ${columns}, the table is shown as a list.`), ...lrListView(wording)];
  }
  const lookaheads = [...Array(endOfInput(cfg) + 1).keys()];
  const nonterminals = [...cfg.rulesOf.keys()];
  const rows = lr.states.slice(0, rowsThatFit(wording)).map((_, state) => {
    const actions = lookaheads.map((terminal): Cell => {
      const cell = actionCell(wording, state, terminal);
      return cell ? { ...cell, ...timing(state, cfg.nonterminalCount + terminal) } : { text: "" };
    });
    const gotos = nonterminals.map((symbol): Cell => {
      const target = lr.goto(state, symbol);
      if (target < 0) return { text: "" };
      return { text: String(target), links: [stateKey(target)], ...timing(state, symbol) };
    });
    return row([{ text: String(state), key: stateKey(state) }, ...actions, ...gotos]);
  });
  const head = [
    row([
      "",
      { text: "action", colSpan: lookaheads.length },
      { text: "goto", colSpan: nonterminals.length },
    ]),
    row([
      "state",
      ...lookaheads.map((terminal) => wording.lookahead(terminal)),
      ...nonterminals.map((symbol) => symbolText(cfg, symbol)),
    ]),
  ];
  const align = head[1].cells.map(() => "center" as const);
  const grid: Table = { kind: "table", head, rows, style: "grid", align, rowHeaders: 1 };
  return [
    { kind: "side-by-side", columns: [[grid], numberedRules(wording)] },
    ...omissionNote("tableRows", lr.states.length, "states", rows.length),
  ];
}

function numberedRules(wording: LrWording): View {
  const { rules } = wording.cfg;
  const rows = [ADDED_RULE, ...rules.slice(0, limits.tableRows).keys()].map((rule) =>
    row([muted(`(${rule + 1})`), wording.rule(rule)], { key: `rule-${rule + 1}` }),
  );
  return [
    table(undefined, rows, { style: "bare", align: ["right"] }),
    ...omissionNote("tableRows", rules.length, "rules"),
  ];
}

function actionCell(wording: LrWording, state: number, terminal: number): Cell | undefined {
  const { table: lr } = wording;
  const cell = lr.cell(state, terminal);
  const { actions, overruled } = cell;
  if (actions.length + overruled.length === 0) return undefined;
  const kept = join(
    actions.map((action) => wording.shortAction(action)),
    "/",
  );
  const struck = overruled.map((each) => annotated(wording.shortAction(each), { mark: "removed" }));
  const links = actions.flatMap((action) => {
    if (action.kind === "accept") return [];
    return action.kind === "shift" ? stateKey(action.state) : `rule-${action.rule + 1}`;
  });
  const detail = cellDetail(wording, state, terminal, cell);
  return {
    text: join(actions.length > 0 ? [kept, ...struck] : struck, " "),
    links,
    ...(actions.length > 1 && { mark: "conflict" }),
    ...(detail.length > 0 && { detail }),
  };
}

function cellDetail(wording: LrWording, state: number, terminal: number, cell: TableCell): View {
  const rulings = rulingTexts(wording, terminal, cell).map(paragraph);
  if (cell.actions.length < 2 || !isSmall(wording)) return rulings;
  const here = wording.table.conflicts
    .slice(0, MOST_DETAILS)
    .filter((each) => each.state === state && (each.terminal ?? terminal) === terminal);
  return [...rulings, ...here.flatMap((conflict) => conflictView(wording, conflict))];
}

/** A sentence for each choice that precedence has made in a cell. */
export function rulingTexts(wording: LrWording, terminal: number, { rulings }: TableCell): Text[] {
  const next = wording.lookahead(terminal);
  return rulings.map(({ rule, outcome, by }) => {
    const reduced = wording.rule(rule);
    if (by === "level") {
      const [higher, lower] = outcome === "shift" ? [next, reduced] : [reduced, next];
      return text`Precedence says ${outcome}: ${higher} binds tighter than ${lower}.`;
    }
    const kind = by === "nonassoc" ? "does not associate" : `associates to the ${by}`;
    return text`Precedence says ${outcome}: ${reduced} and ${next} are on one level, which ${kind}.`;
  });
}

/** The entries that are not empty, as equations. */
export function lrListView(wording: LrWording): View {
  const lists = { action: [] as Row[], goto: [] as Row[] };
  let whole = true;
  for (const [name, state, symbol, value] of entriesOf(wording)) {
    whole = lists.action.length + lists.goto.length < limits.tableRows;
    if (!whole) break;
    lists[name].push(row([text`${name}(${state}, ${symbol})`, "=", value]));
  }
  const columns = Object.values(lists)
    .filter((rows) => rows.length > 0)
    .map((rows) => [table(undefined, rows, { style: "bare" })]);
  const counts = Object.entries(lists).map(([name, rows]) =>
    counted(rows.length, `${name} entry`, `${name} entries`),
  );
  return [
    { kind: "side-by-side", columns },
    whole
      ? note(`${counts.join(" and ")}. Every other entry is an error.`)
      : cutOffNote("tableRows", "entries"),
  ];
}

function* entriesOf(wording: LrWording): Generator<["action" | "goto", number, Text, Cell]> {
  const { cfg, table: lr } = wording;
  for (const [state, { core }] of lr.states.entries()) {
    for (let terminal = 0; terminal <= endOfInput(cfg); terminal++) {
      const { actions } = lr.cell(state, terminal);
      if (actions.length === 0) continue;
      yield ["action", state, wording.lookahead(terminal), wording.actionsCell(actions)];
    }
    for (const symbol of core.predicted.toSorted((a, b) => a - b)) {
      yield ["goto", state, symbolText(cfg, symbol), { text: String(lr.goto(state, symbol)) }];
    }
  }
}
