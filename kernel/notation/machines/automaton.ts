import { EPSILON, type Nfa, NfaBuilder } from "../../theory/automata/nfa";
import type { Control } from "../../theory/machines/control";
import type { Reading } from "../reading";
import type { Dialect } from "./draft";
import { inputAlphabet, readChoice } from "./labels";
import { readOutline } from "./outline";
import { alphabetLine, printRows, printSymbol } from "./printing";
import { isEpsilon } from "./scanner";

const DIALECT: Dialect = { slashes: false, tuples: false, settings: [], label: "a" };

/** Reads a finite automaton from rows, edges, equations or a transition table. */
export function readAutomaton(text: string, options: object = {}): Reading<Nfa> {
  void options;
  const { draft, control, numberOf } = readOutline(text, DIALECT);
  const alphabet = inputAlphabet(draft);
  const builder = new NfaBuilder();
  control.states.forEach(() => builder.addState());
  for (const state of control.starts) builder.markStart(state);
  for (const state of control.accepting) builder.markAccepting(state);
  for (const { from, label, range, to } of draft.moves) {
    for (const symbol of readChoice(draft, label, range)) {
      const number = isEpsilon(symbol) ? EPSILON : alphabet.numberOf(symbol);
      builder.addMove(numberOf(from), number, numberOf(to));
      if (!symbol.quoted && /^\w+\/\w+$/.test(symbol.text) && draft.notes.size < 5) {
        draft.notes.add(`${symbol.text} is read as one symbol. For moves with output, use mealy.`);
      }
    }
  }
  for (const name of alphabet.table.names) builder.alphabet.intern(name);
  const value = builder.build((state) => control.states[state], control.positions);
  return { value, notes: [...draft.notes] };
}

/** The states of an automaton, with their names made. */
export function controlOf(nfa: Nfa): Control {
  const states = Array.from({ length: nfa.stateCount }, (_, state) => nfa.stateName(state));
  const accepting = new Set([...states.keys()].filter((state) => nfa.accepting[state]));
  return { states, starts: nfa.starts, accepting, positions: nfa.positions };
}

/** Row form. It reads back with the same states, symbols, moves and positions, in the same order. */
export function printAutomaton(nfa: Nfa): string {
  const symbols = nfa.alphabet.map(printSymbol);
  const rows = printRows(controlOf(nfa), (state, names) => {
    const moves: string[] = [];
    for (let move = nfa.firstMove[state]; move < nfa.firstMove[state + 1]; move++) {
      moves.push(`${symbols[nfa.moveSymbol[move]] ?? "ε"} ${names[nfa.moveTarget[move]]}`);
    }
    return moves;
  });
  return [...alphabetLine("alphabet", nfa.alphabet, nfa.moveSymbol), ...rows].join("\n");
}
