import { allStates, type Nfa } from "../../theory/automata/nfa";
import type { WrittenSubset } from "../../theory/checking/subsets";
import { readInput, UNKNOWN_SYMBOL } from "../../theory/words/input";
import { cited, citedList } from "../core/phrases";
import { withPlainPrimes } from "../core/spelling";
import { isBlank, readTable } from "./entries";
import type { Piece } from "./piece";
import { requireName } from "./symbols";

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

/** Reads the rows of a subset table. Lines for the same set make one row. */
export function readSubsets(source: string, nfa: Nfa): WrittenSubset[] {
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
  const rows = new Map<string, WrittenSubset & { targets: number[][] }>();
  for (const { markers, label, symbol, value } of entries) {
    const states = read(label);
    const { starts, accepts, targets = [] } = rows.get(`${states}`) ?? {};
    targets[symbol] = read(value);
    rows.set(`${states}`, {
      states,
      starts: starts || /->|→/.test(markers),
      accepts: accepts || /\*|\(\)/.test(markers),
      targets,
    });
  }
  return [...rows.values()];
}
