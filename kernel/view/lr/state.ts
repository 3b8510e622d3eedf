import { limits } from "../../theory/core/limits";
import { append } from "../../theory/core/maps";
import { endOfInput } from "../../theory/grammars/first-follow";
import { Walker } from "../../theory/lr/walker";
import { heading, note, omissionNote, paragraph, row, table } from "../blocks";
import type { Row, Text, View } from "../model";
import { symbolsText, symbolText } from "../grammars/symbols";
import { abridged, join, text } from "../text";
import { rulingTexts } from "./table";
import { type LrWording, stateText } from "./wording";

const RULINGS_SHOWN = 10;

/** One state: how it is reached, its items, and its row of the table. */
export function lrStateView(wording: LrWording, state: number): View {
  const { cfg, table: lr } = wording;
  const path = Walker.of(lr).shortestPath(state).slice(1);
  const prefix = path.map((each) => lr.items.next[lr.states[each].core.kernel[0] - 1]);
  const way = state === 0 ? "The start state." : text`Reached after ${symbolsText(cfg, prefix)}.`;

  const groups = new Map<string, number[]>();
  const rulings: Text[] = [];
  for (let terminal = 0; terminal <= endOfInput(cfg); terminal++) {
    const cell = lr.cell(state, terminal);
    if (cell.actions.length + cell.overruled.length === 0) continue;
    append(groups, JSON.stringify(cell.actions), terminal);
    rulings.push(...rulingTexts(wording, terminal, cell));
  }
  const entries = [...groups.values()].map((terminals): Row => {
    const on =
      terminals.length > 1 ? wording.lookaheadSet(terminals) : wording.lookahead(terminals[0]);
    return row([on, wording.actionsCell(lr.cell(state, terminals[0]).actions)]);
  });
  lr.states[state].core.predicted.forEach((symbol, index) => {
    const cells = [symbolText(cfg, symbol), `goto ${lr.goto(state, symbol)}`];
    entries.push(row(cells, { ruleAbove: index === 0 }));
  });
  const lines = wording.itemLines(state, { most: limits.tableRows });
  const columns = [
    [table(["items"], [row([join(lines, "\n")])])],
    [table(["on", "do"], entries.slice(0, limits.tableRows))],
  ];
  const said = abridged(rulings, (ruling) => ruling, RULINGS_SHOWN);
  return [
    heading(text`${wording.method} state ${stateText(state)}`),
    paragraph(way),
    { kind: "side-by-side", columns },
    ...omissionNote("tableRows", entries.length, "entries"),
    ...(said.length > 0 ? [note(join(said, "\n"))] : []),
  ];
}
