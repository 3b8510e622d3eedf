import { acceptingStates, allStates, movesFrom, type Nfa } from "../../theory/automata/nfa";
import type { View } from "../model";
import { abridged, enumerate, text } from "../text";
import { automatonDiagram, sideBySide } from "./diagram";
import { stateSet, stateText, summary, symbolOf } from "./phrases";
import { StepLog } from "../step-log";
import { transitionTable } from "./table";

/** How an automaton was read, state by state, with its table beside its diagram. */
export function definitionWorking(nfa: Nfa): View {
  const log = new StepLog();
  log.add(
    text`${summary(nfa)} It starts in ${stateSet(nfa, nfa.starts)} and accepts in ${stateSet(nfa, acceptingStates(nfa))}.`,
  );
  const timings = allStates(nfa).map((state) =>
    log.add(() => {
      const moves = abridged(
        movesFrom(nfa, state),
        ({ symbol, to }) => text`${symbolOf(nfa, symbol)} leads to ${stateText(nfa, to)}`,
      );
      return text`From ${stateText(nfa, state)}, ${moves.length > 0 ? enumerate(moves) : "there is no move"}.`;
    }),
  );
  const lit = (state: number): { active: readonly number[] } => ({ active: timings[state].active });
  const body = sideBySide(
    transitionTable(nfa, { row: lit }),
    automatonDiagram(nfa, { state: lit, move: lit }),
  );
  return log.view([body], { bodySuffices: true });
}
