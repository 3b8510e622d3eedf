import { limits } from "../../theory/core/limits";
import { closureOf } from "../../theory/lr/lr0";
import { Walker } from "../../theory/lr/walker";
import { ACCEPT_ITEM, leftSide, START_ITEM } from "../../theory/parsing/items";
import { StepLog, Timeline } from "../step-log";
import { listed } from "../grammars/spelling";
import type { Text, View } from "../model";
import { symbolText } from "../grammars/symbols";
import { enumerate, text } from "../text";
import {
  type AutomatonTiming,
  canDrawAutomaton,
  gotoText,
  itemSetsView,
  lrDiagram,
} from "./item-sets";
import { lrNotes, lrVerdict } from "./summary";
import { fitsInGrid, lrTableView, rulingTexts } from "./table";
import { type LrWording, stateText } from "./wording";

/** A working draws up to `limits.diagramNodes` times this many states, and lists them if there are more. */
const DRAWN_SHARE = 0.1;
const SOURCES_NAMED = 4;

/** The parts of the display that steps refer to. */
const [STATE, CLOSURE, MOVE, ENTRY, LOOKAHEADS] = [0, 1, 2, 3, 4];

/** The item sets by closure and goto, in the order of the construction; then the reductions. */
export function lrWorking(wording: LrWording): View {
  const log = new StepLog();
  const timeline = new Timeline();
  logStates(wording, log, timeline);
  if (wording.table.method === "lalr") {
    const sentence =
      "The look-aheads are now computed on these LR(0) states. The start item has the end marker; an item passes its look-aheads along its move; and an added item gets what can come after its left side in that state.";
    timeline.show([LOOKAHEADS], log.add(sentence));
  }
  logReductions(wording, log, timeline);
  const timing: AutomatonTiming = {
    state: (state) => timeline.of(STATE, state),
    move: (from, symbol) => timeline.of(MOVE, from, symbol),
    items: (state) => ({
      onClosure: timeline.of(CLOSURE, state),
      onLookaheads: timeline.of(LOOKAHEADS),
    }),
  };
  const drawn = canDrawAutomaton(wording, limits.diagramNodes * DRAWN_SHARE);
  const entryTiming = (state: number, symbol: number): object => timeline.of(ENTRY, state, symbol);
  return [
    ...log.view([
      ...(drawn ? lrDiagram : itemSetsView)(wording, timing),
      ...(fitsInGrid(wording) ? lrTableView(wording, entryTiming) : []),
    ]),
    lrVerdict(wording),
    ...lrNotes(wording),
  ];
}

function logStates(wording: LrWording, log: StepLog, timeline: Timeline): void {
  const { cfg, table: lr } = wording;
  const itemsText = (state: number, items: readonly number[]): Text =>
    listed(items, (item) => {
      return ["[", lr.method === "lr1" ? wording.itemIn(state, item) : wording.item(item), "]"];
    });
  const found = new Set([0]);
  const close = (state: number): void => {
    const { core } = lr.states[state];
    if (core.predicted.length === 0) return;
    const timing = log.add(() => {
      const symbols = listed(core.predicted, (symbol) => symbolText(cfg, symbol));
      const added = closureOf(lr.items, core).slice(core.kernel.length);
      const what = added.length === 0 ? "nothing, for lack of rules" : itemsText(state, added);
      return text`Closure of ${stateText(state)}: a dot stands before ${symbols}, which adds ${what}.`;
    });
    timeline.show([CLOSURE, state], timing);
  };
  const first = text`Add the rule ${wording.rule(-1)}. ${stateText(0)} starts with ${itemsText(0, [START_ITEM])}.`;
  timeline.show([STATE, 0], log.add(first));
  close(0);
  lr.states.forEach(({ core, targets }, from) => {
    core.symbols.forEach((symbol, move) => {
      const to = targets[move];
      if (to < 0) return;
      const isNew = !found.has(to);
      const timing = log.add(() => {
        const kernel = itemsText(to, lr.states[to].core.kernel);
        const state = isNew ? text`a new state, ${stateText(to)}` : text`${stateText(to)} again`;
        return text`${gotoText(wording, from, symbol)} has the kernel ${kernel}: ${state}.`;
      });
      timeline.show([STATE, to], timing);
      timeline.show([MOVE, from, symbol], timing);
      timeline.show([ENTRY, from, symbol], timing);
      if (found.add(to) && isNew) close(to);
    });
  });
}

function logReductions(wording: LrWording, log: StepLog, timeline: Timeline): void {
  const { cfg, table: lr } = wording;
  lr.states.forEach((each, state) => {
    for (const item of each.core.complete) {
      const timing = log.add(() => reductionText(wording, state, item));
      if (timing.active.length === 0) continue;
      timeline.light([STATE, state], timing);
      for (const terminal of lr.reducesOn(each, item)) {
        timeline.show([ENTRY, state, cfg.nonterminalCount + terminal], timing);
      }
    }
  });
  for (const { state, terminal } of lr.ruledCells) {
    const timing = log.add(() => {
      const [ruling] = rulingTexts(wording, terminal, lr.cell(state, terminal));
      return text`${stateText(state)} could both shift and reduce on ${wording.lookahead(terminal)}. ${ruling}`;
    });
    timeline.light([ENTRY, state, cfg.nonterminalCount + terminal], timing);
  }
}

function reductionText(wording: LrWording, state: number, item: number): Text {
  const { cfg, table: lr } = wording;
  const holds = text`${stateText(state)} holds [${wording.item(item)}], so it`;
  if (item === ACCEPT_ITEM) return text`${holds} accepts at the end of the input.`;
  const reduces = text`${holds} reduces by rule ${lr.items.rule[item] + 1}`;
  const lookaheads = wording.lookaheadSet(lr.reducesOn(lr.states[state], item));
  const lhs = symbolText(cfg, leftSide(lr.items, item));
  if (lr.method === "lr0") return text`${reduces} whatever comes next.`;
  if (lr.method === "slr") return text`${reduces} on Follow(${lhs}) = ${lookaheads}.`;
  if (lr.method === "lr1") return text`${reduces} on the item's look-aheads, ${lookaheads}.`;
  const { predecessors } = Walker.of(lr);
  let sources = [state];
  for (let back = 0; back < lr.items.dot[item]; back++) {
    sources = [...new Set(sources.flatMap((each) => predecessors[each]))];
  }
  const parts = sources.slice(0, SOURCES_NAMED).map((source) => {
    const follow = wording.lookaheadsOf(source, item - lr.items.dot[item])!;
    return text`${wording.lookaheadSet(follow)} in ${stateText(source)}`;
  });
  if (sources.length > parts.length) parts.push("more elsewhere");
  return text`${reduces} on ${lookaheads}: where that rule begins, ${lhs} is followed by ${enumerate(parts)}.`;
}
