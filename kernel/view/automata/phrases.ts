import { allStates, EPSILON, type Move, type Nfa } from "../../theory/automata/nfa";
import { hasEpsilonMoves, isDeterministic } from "../../theory/automata/properties";
import { formatCount } from "../../theory/core/limits";
import { drawnStateCount } from "../../theory/machines/sequences";
import { inLabel } from "../machines/phrases";
import type { Text } from "../model";
import { abridged, counted, enumerate, EPSILON_SIGN, set, state, terminal, text } from "../text";

export const stateText = (nfa: Nfa, number: number): Text => state(nfa.stateName(number));

export function stateSet(nfa: Nfa, states: readonly number[], most?: number): Text {
  return set(abridged(states, (number) => stateText(nfa, number), most));
}

/** "p, q and r". */
export function stateList(nfa: Nfa, states: readonly number[], conjunction?: string): Text {
  const names = abridged(states, (number) => stateText(nfa, number));
  return enumerate(names, conjunction);
}

export function symbolOf(nfa: Nfa, symbol: number): Text {
  return symbol === EPSILON ? EPSILON_SIGN : terminal(inLabel(nfa.alphabet[symbol]));
}

/** `p –a→ q`. */
export function moveText(nfa: Nfa, { from, symbol, to }: Move): Text {
  return text`${stateText(nfa, from)} –${symbolOf(nfa, symbol)}→ ${stateText(nfa, to)}`;
}

export function alphabetSet(nfa: Nfa, most?: number): Text {
  return set(abridged(nfa.alphabet, (name) => terminal(inLabel(name)), most));
}

/** The form of a verb, or any word, that agrees with a list. */
export function agreeing(items: { length: number }, singular: string, plural: string): string {
  return items.length === 1 ? singular : plural;
}

/** "DFA with 3 states over {a, b}". */
export function summary(nfa: Nfa): Text {
  const kind = isDeterministic(nfa) ? "DFA" : hasEpsilonMoves(nfa) ? "ε-NFA" : "NFA";
  const accepting = nfa.accepting.reduce((sum, mark) => sum + mark, 0);
  const share = accepting === 0 ? "none" : formatCount(accepting);
  const drawn = drawnStateCount(nfa);
  const states = `${counted(drawn, "state")} (${share} accepting)`;
  const inner =
    drawn < nfa.stateCount
      ? ` Moves that read several symbols pass ${counted(nfa.stateCount - drawn, "more state")}.`
      : "";
  return text`${kind} with ${states} over ${alphabetSet(nfa)}.${inner}`;
}

/** Short names for the sets of `nfa`'s states: s′0, s′1, …, or q′0, … where those are q0, q1, …. */
export function aliasesFor(nfa: Nfa): (number: number) => string {
  const names = allStates(nfa).map(nfa.stateName);
  const letter = /^\p{L}(?=\d+$)/u.exec(names[0] ?? "")?.[0] ?? "s";
  let stem = `${letter}′`;
  while (names.some((name) => name.replaceAll("'", "′").startsWith(stem))) stem += "′";
  return (number) => stem + number;
}
