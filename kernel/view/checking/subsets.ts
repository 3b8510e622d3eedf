import { isBlank, readTable } from "../../notation/checking/entries";
import type { Piece } from "../../notation/checking/piece";
import { requireName } from "../../notation/checking/symbols";
import { cited, citedList } from "../../notation/core/phrases";
import { withPlainPrimes } from "../../notation/core/spelling";
import { epsilonClosure, moveSet } from "../../theory/automata/closure";
import { allStates, type Nfa } from "../../theory/automata/nfa";
import { readInput, UNKNOWN_SYMBOL } from "../../theory/words/input";
import { stateList, stateSet, symbolOf } from "../automata/phrases";
import type { Text } from "../model";
import { text } from "../text";
import { type Fault, MarkedTable, type Marks } from "./marks";

const HEADING = -1;
const MARKERS = /^((?:->|→|\*|\(\)|\s)*)(.*)$/d;

/** Makes a reader for sets of states, written out or by the names that `definitions` give them. */
function setReader(nfa: Nfa, definitions: readonly Piece[][]): (piece: Piece) => number[] {
  const names = allStates(nfa).map(nfa.stateName);
  const writtenOut = (piece: Piece): number[] => {
    if (isBlank(piece)) return [];
    const { symbols, texts } = readInput(piece.text, names);
    if (texts.some((part, at) => symbols[at] === UNKNOWN_SYMBOL && !/^[{}[\],+]$/.test(part))) {
      throw piece.error(
        `${cited(piece.text)} is not a set of states of the automaton.`,
        `Its states are ${citedList(names)}. To give a set a name, write D0 = {…}.`,
      );
    }
    return [...new Set(symbols.filter((state) => state !== UNKNOWN_SYMBOL))].sort((a, b) => a - b);
  };
  const aliases = new Map<string, Piece>();
  for (const parts of definitions) {
    const meaning = parts.find((part) => part.text.startsWith("{")) ?? parts[parts.length - 1];
    for (const { text: name } of parts.length > 1 ? parts : []) {
      const alias = withPlainPrimes(name);
      if (!/[{(]/.test(alias) && !aliases.has(alias)) aliases.set(alias, meaning);
    }
  }
  return (piece) => {
    const parts = piece.split(/=/y);
    const last = parts.findLast((part) => part.text.startsWith("{")) ?? parts[parts.length - 1];
    return writtenOut(aliases.get(withPlainPrimes(last.text)) ?? last);
  };
}

/** Marks a subset table. Each entry is judged by its own row, so one slip is not counted twice. */
export function markSubsets(source: string, nfa: Nfa): Marks {
  const written = readTable(source, { arity: 2, example: "move({p, q}, a) = {q}" });
  const all = written.entries.map(({ row, column, value }) => {
    const [markers, label] = row.match(MARKERS) as [Piece, Piece];
    // Many books give each row two headings: its set, and its new name.
    const isHeading = /state|set|name/i.test(column.text) && !nfa.alphabet.includes(column.text);
    if (isHeading) return { markers: markers.text, label, symbol: HEADING, value };
    const symbol = requireName(column, nfa.alphabet, "a symbol of the automaton");
    return { markers: markers.text, label, symbol, value };
  });
  const entries = all.filter(({ symbol }) => symbol !== HEADING);
  const read = setReader(nfa, [
    ...all.flatMap(({ label, symbol, value }) => (symbol === HEADING ? [[label, value]] : [])),
    ...written.definitions.map(({ name, value }) => [name, ...value.split(/=/y)]),
    ...entries.flatMap(({ label, value }) => [label.split(/=/y), value.split(/=/y)]),
  ]);
  const rows = new Map<string, { states: number[]; markers: string; cells: number[][] }>();
  for (const { markers, label, symbol, value } of entries) {
    const states = read(label);
    const line = rows.get(states.join()) ?? { states, markers: "", cells: [] };
    line.markers += markers;
    line.cells[symbol] = read(value);
    rows.set(states.join(), line);
  }

  const sheet = new MarkedTable("state");
  const lines = [...rows.values()];
  const start = lines.find(({ markers }) => /->|→/.test(markers)) ?? lines.at(0);
  if (!start) sheet.add(rowMissing(nfa, epsilonClosure(nfa, nfa.starts), false));
  const marksAccepting = lines.some(({ markers }) => /\*|\(\)/.test(markers));
  const reported = new Set<string>();
  for (const { states, markers, cells } of lines) {
    const claimsAccepting = /\*|\(\)/.test(markers);
    const name = stateSet(nfa, states);
    const line = { key: states.join(), text: name };
    sheet.enter(
      line,
      undefined,
      [states === start?.states ? "→ " : "", claimsAccepting ? "* " : "", name],
      [
        ...(states === start?.states ? startFaults(nfa, states) : []),
        ...(marksAccepting ? acceptingFaults(nfa, states, claimsAccepting) : []),
      ],
    );
    nfa.alphabet.forEach((_, symbol) => {
      const target = cells[symbol] ?? [];
      const faults = moveFaults(nfa, states, symbol, target);
      const shown = cells[symbol] ? stateSet(nfa, target) : "";
      sheet.enter(line, { key: symbol, text: symbolOf(nfa, symbol) }, shown, faults);
      const key = target.join();
      if (faults.length > 0 || key === "" || rows.has(key) || reported.has(key)) return;
      reported.add(key);
      sheet.add(rowMissing(nfa, target, true));
    });
  }
  return sheet.marks();
}

function rowMissing(nfa: Nfa, states: readonly number[], isWritten: boolean): Fault {
  return {
    place: "The table",
    reason: text`${stateSet(nfa, states)} is reached, but has no row.`,
    hint: isWritten ? "A set that you reach has no row." : "It needs a row for the start.",
  };
}

const ascending = (states: readonly number[]): string => states.toSorted((a, b) => a - b).join();

function startFaults(nfa: Nfa, states: readonly number[]): Fault[] {
  const right = epsilonClosure(nfa, nfa.starts);
  if (ascending(right) === states.join()) return [];
  const reason = text`It is ε-closure(${stateSet(nfa, nfa.starts)}) = ${stateSet(nfa, right)}.`;
  return [
    {
      place: "The start",
      reason,
      hint: "It holds every state that is reached before a symbol is read.",
    },
  ];
}

function acceptingFaults(nfa: Nfa, states: readonly number[], claimed: boolean): Fault[] {
  const finals = states.filter((state) => nfa.accepting[state]);
  if (claimed === finals.length > 0) return [];
  const reason = claimed
    ? "It does not accept, as none of its states does."
    : text`It accepts, as it holds ${stateList(nfa, finals)}.`;
  return [
    { place: stateSet(nfa, states), reason, hint: "Look again at whether this set accepts." },
  ];
}

function moveFaults(
  nfa: Nfa,
  from: readonly number[],
  symbol: number,
  written: readonly number[],
): Fault[] {
  const moved = moveSet(nfa, from, symbol);
  const right = epsilonClosure(nfa, moved);
  if (ascending(right) === written.join()) return [];
  const sign = symbolOf(nfa, symbol);
  const missing = right.filter((state) => !written.includes(state));
  const extra = written.filter((state) => !right.includes(state));
  const onlyClosure = extra.length === 0 && missing.every((state) => !moved.includes(state));
  const closure: Text =
    right.length > moved.length ? text`, and ε-moves make that ${stateSet(nfa, right)}` : "";
  const size =
    extra.length === 0
      ? "too few states"
      : missing.length === 0
        ? "too many states"
        : "the wrong states";
  return [
    {
      place: text`move(${stateSet(nfa, from)}, ${sign})`,
      reason: text`On ${sign} these states go to ${stateSet(nfa, moved)}${closure}.`,
      hint: onlyClosure
        ? "The moves are right, but the ε-closure is not finished."
        : text`It has ${size}. Follow ${sign} from each state of the row, and then every ε-move.`,
    },
  ];
}
