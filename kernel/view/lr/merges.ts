import { limits } from "../../theory/core/limits";
import type { MergedStates } from "../../theory/lr/merges";
import { omissionNote, paragraph, row, table, warning } from "../blocks";
import { listed } from "../grammars/spelling";
import type { Text, View } from "../model";
import { abridged, counted, join, text } from "../text";
import type { LrWording } from "./wording";

const STATES_SPELLED_OUT = 4;
const ITEMS_SHOWN = 8;

/** For each LALR(1) state that stands for several LR(1) states: those, and their look-aheads. */
export function mergesView(lalr: LrWording, lr1: LrWording, all: readonly MergedStates[]): View {
  const sizes = `LR(1) has ${counted(lr1.table.states.length, "state")}`;
  if (all.length === 0) {
    return [paragraph(`${sizes}, and no two have the same items, so LALR(1) merges none.`)];
  }
  const rows = all.slice(0, limits.tableRows).map(({ state, merged, addsConflict }) => {
    const kernel = lalr.table.states[state].core.kernel;
    const lines = (spell: (item: number) => Text): Text =>
      join(abridged(kernel, spell, ITEMS_SHOWN), "\n");
    const apart = lines((item) => {
      const sets = abridged(
        merged,
        (each) => lr1.lookaheadSet(lr1.lookaheadsOf(each, item)!),
        STATES_SPELLED_OUT,
      );
      return text`${join(sets, " ∪ ")} = ${lalr.lookaheadSet(lalr.lookaheadsOf(state, item)!)}`;
    });
    const name = { text: String(state), ...(addsConflict && { mark: "conflict" as const }) };
    return row([listed(merged, String), name, lines((item) => lalr.item(item)), apart], {
      ruleAbove: state !== all[0].state,
    });
  });
  const harmful = all.filter(({ addsConflict }) => addsConflict);
  const harm = text`Merging makes a conflict that LR(1) does not have, in LALR(1) state ${listed(harmful, ({ state }) => String(state))}.`;
  return [
    paragraph(`${sizes}. Merging those with the same items leaves ${lalr.table.states.length}.`),
    table(["LR(1) states", "LALR(1) state", "kernel", "look-aheads"], rows),
    ...omissionNote("tableRows", all.length, "merged states"),
    ...(harmful.length > 0 ? [warning(harm)] : []),
  ];
}
