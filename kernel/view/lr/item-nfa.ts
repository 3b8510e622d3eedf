import { EPSILON, type Nfa } from "../../theory/automata/nfa";
import { enforceLimit } from "../../theory/core/limits";
import type { Listener } from "../../theory/core/listener";
import { type ItemMoves, itemNfa } from "../../theory/lr/item-nfa";
import { COMPLETE, type Items, leftSide, rightSide, START_ITEM } from "../../theory/parsing/items";
import { automatonDiagram } from "../automata/diagram";
import { StepLog, Timeline } from "../step-log";
import { listed } from "../grammars/spelling";
import type { Text, View } from "../model";
import { symbolText } from "../grammars/symbols";
import { state, text } from "../text";

/** The characteristic automaton, with states named `[S→S•S+]`, or `[E → id • + E]` if need be. */
export function namedItemNfa(items: Items, addedStart: string, listen?: Listener<ItemMoves>): Nfa {
  const { names } = items.cfg;
  const size = items.cfg.rules.reduce((sum, { rhs }) => sum + rhs.length ** 2, 0);
  enforceLimit("items", size, "Naming the items");
  const gap = [...names, addedStart].every((name) => /^.'*$/u.test(name)) ? "" : " ";
  const nameOf = (item: number): string => {
    const symbols = rightSide(items, item).map((symbol) => names[symbol]);
    const lhs = names[leftSide(items, item)] ?? addedStart;
    return `[${[lhs, "→", ...symbols.toSpliced(items.dot[item], 0, "•")].join(gap)}]`;
  };
  return itemNfa(items, nameOf, listen);
}

export function itemNfaWorking(items: Items, addedStart: string): View {
  const nfa = namedItemNfa(items, addedStart);
  const name = (item: number): Text => state(nfa.stateName(item));
  const log = new StepLog();
  const timeline = new Timeline();
  timeline.show(
    [START_ITEM],
    log.add(text`The states are the items. ${name(START_ITEM)} is the start.`),
  );
  namedItemNfa(items, addedStart, ({ item, predicts }) => {
    const symbol = items.next[item];
    const timing = log.add(() => {
      if (symbol === COMPLETE) return text`${name(item)} is complete, so it accepts.`;
      const empty = predicts.length > 0 ? text`, and on ε to ${listed(predicts, name)}` : "";
      return text`${name(item)} goes on ${symbolText(items.cfg, symbol)} to ${name(item + 1)}${empty}.`;
    });
    timeline.show([item], timing);
    const moves = predicts.map((target) => [EPSILON, target]);
    for (const [on, to] of symbol === COMPLETE ? [] : [[symbol, item + 1], ...moves]) {
      timeline.show([item, on, to], timing);
      timeline.show([to], timing);
    }
  });
  return log.view(automatonDiagram(nfa, { state: timeline.of, move: timeline.of }));
}
