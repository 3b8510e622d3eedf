import { printAutomaton, readAutomaton } from "../../../../kernel/notation/automata/automaton";
import { printState, printSymbols } from "../../../../kernel/notation/machines/printing";
import { tikzAt } from "../../../../kernel/notation/tikz/recognize";
import type { Nfa } from "../../../../kernel/theory/automata/nfa";
import { NerodeError } from "../../../../kernel/theory/core/errors";
import { limits } from "../../../../kernel/theory/core/limits";
import { NameTable } from "../../../../kernel/theory/core/names";
import { nfaWithSequences, sequencesOf } from "../../../../kernel/theory/machines/sequences";
import type { Point } from "../../../../kernel/view/model";
import { placeNodes } from "./place-nodes";
import { carryComments, isBlankOrComment, isPositionsLine, withoutComment } from "./comments";
import { EMPTY_SKETCH, type Label, type Sketch } from "./sketch";

const linesOf = (text: string): string[] =>
  text.trim() === "" ? [] : text.trimEnd().split(/\r?\n/);

/** A text with nothing but comments is a blank page. */
function readUnlessBlank(text: string): Nfa | undefined {
  if (tikzAt(text)) {
    throw new NerodeError(
      "It is TikZ, which a drawing would overwrite. Copy what String(A) prints into a new %%automaton cell, and draw there.",
    );
  }
  return linesOf(text).every(isBlankOrComment) ? undefined : readAutomaton(text).value;
}

/** States that the text does not place go where `known` has them, or else where there is room. */
export function readSketch(text: string, known: ReadonlyMap<string, Point> = new Map()): Sketch {
  const nfa = readUnlessBlank(text);
  if (!nfa) return EMPTY_SKETCH;
  const { control, moves } = sequencesOf(nfa);
  if (control.states.length > limits.diagramNodes) {
    throw new NerodeError(`Up to ${limits.diagramNodes} states can be drawn. Edit this as text.`);
  }
  const bundles = new Map<string, { from: number; to: number; labels: Label[] }>();
  for (const { from, to, read } of moves) {
    const key = `${from} ${to}`;
    if (!bundles.has(key)) bundles.set(key, { from, to, labels: [] });
    bundles.get(key)!.labels.push(read.map((symbol) => nfa.alphabet[symbol]));
  }
  const edges = [...bundles.values()];
  const nodes = control.states.map((name, state) => ({
    label: name,
    start: control.starts.includes(state),
    position: control.positions?.get(state) ?? known.get(name),
  }));
  const positions = placeNodes({ nodes, edges });
  const states = nodes.map(({ label, start }, state) => ({
    name: label,
    start,
    accepting: control.accepting.has(state),
    position: positions[state],
  }));
  return { states, edges };
}

/**
 * `text` changed so that it says `sketch`. If only positions differ, only their line changes.
 * Otherwise the automaton is printed as rows, and each comment stays with its state.
 */
export function writeSketch(text: string, sketch: Sketch): string {
  const [before, old, lines] = [readUnlessBlank(text), readSketch(text), linesOf(text)];
  const shape = ({ states, edges }: Sketch): string =>
    JSON.stringify([edges, states.map(({ name, start, accepting }) => [name, start, accepting])]);
  const places = sketch.states.map(({ name, position }) => {
    return `${printState(name)} (${position.map(Math.round).join(", ")})`;
  });
  const positions = places.length > 0 ? [`positions: ${places.join(", ")}`] : [];
  if (shape(old) === shape(sketch)) {
    const kept = lines.flatMap((line) =>
      isPositionsLine(line) ? (withoutComment(line).comment ?? []) : line,
    );
    return [...kept, ...positions].join("\n");
  }
  const rows = places.length > 0 ? linesOf(printAutomaton(toNfa(sketch, before))) : [];
  const [oldNames, names] = [old, sketch].map(({ states }) => states.map(({ name }) => name));
  // An edit that keeps the number of states keeps their order, even if it renames one.
  const successors = oldNames.length === names.length ? names : oldNames;
  const renamed = new Map(oldNames.map((name, state) => [name, successors[state]]));
  return [...carryComments(lines, rows, renamed), ...positions].join("\n");
}

function toNfa({ states, edges }: Sketch, before: Nfa | undefined): Nfa {
  const alphabet = new NameTable();
  const moves = edges
    .toSorted((a, b) => a.from - b.from)
    .flatMap(({ from, to, labels }) =>
      labels.map((label) => ({ from, to, read: label.map((name) => alphabet.intern(name)) })),
    );
  // Symbols without a move were listed on purpose.
  const used = new Set(before?.moveSymbol);
  before?.alphabet.forEach((name, symbol) => used.has(symbol) || alphabet.intern(name));
  const control = {
    states: states.map(({ name }) => name),
    starts: [...states.keys()].filter((state) => states[state].start),
    accepting: new Set([...states.keys()].filter((state) => states[state].accepting)),
    lexicon: before?.lexicon,
  };
  return nfaWithSequences(control, alphabet.names, moves);
}

export function printLabels(labels: readonly Label[]): string {
  return labels.map((label) => printSymbols(label, [...label.keys()])).join(", ");
}

/** The label of an edge, read as it would be in a row of the notation. None at all is ε. */
export function readLabels(text: string): readonly Label[] {
  const { states, edges } = readSketch(`-> p -> ${text || "ε"} p`);
  if (states.length === 1 && edges.length === 1) return edges[0].labels;
  throw new NerodeError(
    'Write symbols with commas between them. Put a sign such as "|" in quotes.',
  );
}
