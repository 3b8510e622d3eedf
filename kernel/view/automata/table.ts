import {
  acceptingStates,
  allStates,
  EPSILON,
  type Nfa,
  targetsOf,
} from "../../theory/automata/nfa";
import { hasEpsilonMoves, isDeterministic } from "../../theory/automata/properties";
import { limits } from "../../theory/core/limits";
import { omissionNote, paragraph, row, table } from "../blocks";
import type { Alignment, Annotations, Row, Text, View } from "../model";
import { text, variable } from "../text";
import { alphabetSet, stateSet, stateText, symbolOf } from "./phrases";

export const NO_MOVE = "–";

export interface TableOptions {
  readonly row?: (state: number) => Annotations;
  readonly cell?: (state: number, symbol: number) => Annotations;
  /** A column after the states' names, such as the set that each stands for. */
  readonly column?: { readonly head: Text; readonly text: (state: number) => Text };
}

/** The states that a table has room for. */
export function tabulatedStates(nfa: Nfa): number[] {
  return Array.from({ length: Math.min(nfa.stateCount, limits.tableRows) }, (_, state) => state);
}

/** The transition table, with → at a start state and ∗ at an accepting one. */
export function transitionTable(nfa: Nfa, options: TableOptions = {}): View {
  const deterministic = isDeterministic(nfa);
  const shownSymbols = [...nfa.alphabet.keys()].slice(0, limits.tableRows);
  const symbols = hasEpsilonMoves(nfa) ? [...shownSymbols, EPSILON] : shownSymbols;
  const starts = new Set(nfa.starts);
  const { column } = options;
  const entry = (targets: number[]): Text =>
    !deterministic
      ? stateSet(nfa, targets)
      : targets.length > 0
        ? stateText(nfa, targets[0])
        : NO_MOVE;
  const rows = tabulatedStates(nfa).map((state) => {
    const marks = (starts.has(state) ? "→" : "") + (nfa.accepting[state] ? "*" : "");
    const entries = symbols.map((symbol) => ({
      text: entry(targetsOf(nfa, state, symbol).sort((a, b) => a - b)),
      ...options.cell?.(state, symbol),
    }));
    const names = [stateText(nfa, state), ...(column ? [column.text(state)] : [])];
    return row([marks, ...names, ...entries], options.row?.(state));
  });
  const lead: Text[] = ["", "state", ...(column ? [column.head] : [])];
  const align = [...lead, ...symbols].map((_, i): Alignment =>
    i === 0 ? "right" : i < lead.length ? "left" : "center",
  );
  const head = [...lead, ...symbols.map((symbol) => symbolOf(nfa, symbol))];
  return [
    table(head, rows, { align, rowHeaders: 2 }),
    ...omissionNote("tableRows", nfa.stateCount, "states"),
    ...omissionNote("tableRows", nfa.alphabet.length, "symbols"),
  ];
}

/** The five-tuple, with δ as equations. */
export function tupleView(nfa: Nfa): View {
  const deterministic = isDeterministic(nfa);
  const [M, Q, F] = ["M", "Q", "F"].map(variable);
  const oneStart = nfa.starts.length === 1;
  const start = oneStart ? stateText(nfa, nfa.starts[0]) : stateSet(nfa, nfa.starts);
  const equation = (left: Text, right: Text): Row => row([left, "=", right]);
  const equations: Row[] = [];
  let total = 0;
  for (const state of allStates(nfa)) {
    const symbols = nfa.moveSymbol.subarray(nfa.firstMove[state], nfa.firstMove[state + 1]);
    for (const symbol of new Set(symbols)) {
      if (++total > limits.tableRows) continue;
      const targets = targetsOf(nfa, state, symbol).sort((a, b) => a - b);
      const value = deterministic ? stateText(nfa, targets[0]) : stateSet(nfa, targets);
      equations.push(equation(text`δ(${stateText(nfa, state)}, ${symbolOf(nfa, symbol)})`, value));
    }
  }
  const whole = (states: number[]): Text => stateSet(nfa, states, limits.tableRows);
  const parts = [
    equation(Q, whole(allStates(nfa))),
    equation("Σ", alphabetSet(nfa, limits.tableRows)),
    equation(F, whole(acceptingStates(nfa))),
  ];
  const isTotal = deterministic && total === nfa.stateCount * nfa.alphabet.length;
  return [
    paragraph(text`${M} = (${Q}, Σ, δ, ${start}, ${F}), where`),
    table(undefined, [...parts, ...equations], { style: "bare", align: ["right"] }),
    ...omissionNote("tableRows", total, "values of δ"),
    ...(isTotal ? [] : [paragraph(`and δ is ${deterministic ? "undefined" : "∅"} elsewhere.`)]),
  ];
}
