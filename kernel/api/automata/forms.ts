import { findRedundancy } from "../../theory/automata/minimality";
import { EPSILON, type Move, type Nfa } from "../../theory/automata/nfa";
import { findNondeterminism, isDeterministic } from "../../theory/automata/properties";
import type { Word } from "../../theory/words/input";
import {
  determinismVerdict,
  determinismWorking,
  minimalityView,
  minimalityWorking,
} from "../../view/automata/decisions";
import { frozen } from "../arguments";
import { Decision } from "../decision";

/** One move of a finite automaton. */
export interface Transition {
  readonly from: string;
  /** One symbol, or `[]` for an ε-move. */
  readonly read: Word;
  readonly to: string;
}

/** @internal */
export function transitionOf(nfa: Nfa, { from, symbol, to }: Move): Transition {
  const read = frozen(symbol === EPSILON ? [] : [nfa.alphabet[symbol]]);
  return Object.freeze({ from: nfa.stateName(from), read, to: nfa.stateName(to) });
}

/** @internal */
export function determinismOf(nfa: Nfa): Decision<readonly Transition[]> {
  const cause = findNondeterminism(nfa);
  const views = { view: () => [determinismVerdict(nfa)], working: () => determinismWorking(nfa) };
  if (!cause || cause.kind === "starts")
    return new Decision<Transition[]>(!cause, undefined, views);
  const symbol = cause.kind === "choice" ? cause.symbol : EPSILON;
  const rivals = cause.targets.map((to) => transitionOf(nfa, { from: cause.state, symbol, to }));
  return new Decision(false, rivals, views);
}

/** @internal */
export function minimalityOf(nfa: Nfa): Decision<readonly string[]> {
  const deterministic = isDeterministic(nfa);
  const redundancy = deterministic ? findRedundancy(nfa) : undefined;
  return new Decision(
    deterministic && !redundancy,
    redundancy?.states.map((state) => nfa.stateName(state)),
    {
      view: () => minimalityView(nfa, redundancy),
      working: () => minimalityWorking(nfa, redundancy),
    },
  );
}
