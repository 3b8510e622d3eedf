import { NotationError } from "../../theory/core/errors";
import { enforceLimit } from "../../theory/core/limits";
import type { Position } from "../../theory/core/positions";
import { BLANK, type Turing } from "../../theory/turing/turing";
import { cited } from "../core/phrases";
import { DOUBLE_QUOTED, quote } from "../core/quoted";
import { isEllipsis } from "../core/ranges";
import type { Reading } from "../core/reading";
import type { Source } from "../core/source";
import {
  kindOfLabels,
  type MachineName,
  movesOfLabels,
  namesStackFirst,
  withSignsQuoted,
} from "./drawn-labels";

export type { MachineName };

/** Plain text, without the markup of its format, and where it was typed. */
export interface DrawnText {
  readonly text: string;
  readonly place: Source;
}

export interface DrawnState {
  /** What the source calls the node. It names a state that prints nothing, or the same as another. */
  readonly id: string;
  /** What the node prints. A Moore machine takes `q / x` for a name and an output. */
  readonly label: string;
  readonly place: Source;
  readonly start?: boolean;
  readonly accepting?: boolean;
  /** For a node that has a part of its own for an output. */
  readonly output?: string;
  readonly position?: Position;
}

export interface DrawnEdge {
  /** Indexes into the states. */
  readonly from: number;
  readonly to: number;
  /** Each line of a label is one or more moves, in any spelling of the machine's notation. */
  readonly labels: readonly DrawnText[];
  readonly place: Source;
}

/** A state diagram, as a drawing language describes it. */
export interface DrawnGraph {
  /** The whole drawing. Its notes come before those of the machine. */
  readonly source: Source;
  readonly states: readonly DrawnState[];
  readonly edges: readonly DrawnEdge[];
  /** Lines such as `stack: Z`, for what a diagram does not show. */
  readonly settings?: readonly DrawnText[];
  /** How this format says things, for messages. */
  readonly advice: {
    /** A sentence on how to mark the start state. */
    readonly start: string;
    /** A sentence on how to give an edge a label. */
    readonly label: string;
    /** What stands before a setting, such as the sign of a comment. */
    readonly setting: string;
  };
}

const WITH_OUTPUT = /^(.{0,99}?[^\s/|]) ?[/|] ?((?:"(?:\\.|[^"\\])*"|[^/|"])+)$/;

/** The kind of machine that a diagram most likely shows. */
export function kindOfGraph({ states, edges }: DrawnGraph): MachineName {
  const kind = kindOfLabels(edges.flatMap(({ labels }) => labels.flatMap(linesOf)));
  const withOutput = states.map(withOutputApart).filter(({ output }) => output !== undefined);
  // Where names recur, the two parts of a node are a pair of states, as in a product.
  const names = withOutput.map(({ label }) => label).filter((label) => label !== "");
  const isMoore = 2 * withOutput.length > states.length && new Set(names).size === names.length;
  return kind === "automaton" && isMoore ? "moore" : kind;
}

/**
 * Reads a diagram as a machine. It is written out in the machine's notation and given to `read`,
 * so that labels mean the same as there, and errors are moved to their place in the drawing.
 */
export function machineFromGraph<Data>(
  graph: DrawnGraph,
  kind: MachineName,
  read: (text: string) => Reading<Data>,
): Reading<Data> {
  enforceLimit("states", graph.states.length, "Reading the machine");
  const lines = notationOf(graph, kind);
  const inFormat = (advice: string): string =>
    advice.replace(/(?<=\bline (?:such as )?)(?=[a-z]+(?: [a-z]+)?: )/, graph.advice.setting);
  try {
    const { value, notes } = read(lines.map(({ text }) => text).join("\n"));
    if (kind === "turing") noteUnreadBlank(value as Turing, graph);
    // The states are written in quotes, so the reader has let any macro in their names pass.
    const doubtful = graph.states
      .map(({ label }) => label)
      .filter((label) => /\\[a-zA-Z]/.test(label));
    return graph.source.reading(value, notes.map(inFormat), doubtful);
  } catch (error) {
    if (!(error instanceof NotationError)) throw error;
    const fix = error.fix.replace(" In a row, the target comes last.", "");
    const { place = graph.source, text = "" } = lines[error.line - 1] ?? {};
    const macro = /\\[a-zA-Z]+/.exec(text.replace(new RegExp(DOUBLE_QUOTED, "g"), ""))?.[0];
    const cause = macro ? ` The macro ${macro} is not known here, which may be the cause.` : "";
    throw place.error(error.reason + cause, inFormat(fix));
  }
}

const linesOf = ({ text }: DrawnText): string[] =>
  text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== "");

function notationOf(graph: DrawnGraph, kind: MachineName): DrawnText[] {
  const { source, edges, settings = [], advice } = graph;
  const states = graph.states.map((state) =>
    (kind === "moore" ? withOutputApart : withOutputInName)(state),
  );
  if (kind === "turing") noteUnmarkedAccept(graph);
  if (states.length === 0)
    throw source.error("This drawing has no states.", "Draw each state as a circle.");
  const names = stateNames(states, source.notes).map(quote);
  const list = (setting: string, has: (state: DrawnState) => unknown): DrawnText[] => {
    const members = names.filter((_, index) => has(states[index]));
    const text = `${setting}: ${members.join(", ")}`;
    return members.length === 0 ? [] : [{ text, place: states.findLast(has)!.place }];
  };
  const start = list("start", (state) => state.start);
  if (start.length === 0 && !settings.some(({ text }) => text.startsWith("start:")))
    throw states[0].place.error("No state is marked as the start.", advice.start);
  const outputs = states.flatMap(({ output, place }, index) =>
    output === undefined
      ? []
      : [{ text: `${names[index]} / ${withSignsQuoted(output) || "ε"}`, place }],
  );
  const lines = edges.flatMap(({ from, to, labels, place }) => {
    const own = labels.flatMap((label) =>
      linesOf(label).map((text) => ({ ...label, text, from, to })),
    );
    if (own.length === 0) throw place.error("This edge has no label.", advice.label);
    return own;
  });
  const sketchy = lines.find(({ text }) => isEllipsis(text));
  if (sketchy)
    throw sketchy.place.error(
      "These dots stand for moves that are not drawn.",
      "Write each of them.",
    );
  const labels = movesOfLabels(
    lines.map(({ text }) => text),
    kind,
  );
  const moves = lines.flatMap(({ from, to, place }, index) =>
    labels[index].map((label) => ({ text: `${names[from]} -- ${label} --> ${names[to]}`, place })),
  );
  noteSeparateMachines(graph);
  if (kind === "pda" && namesStackFirst(lines.map(({ text }) => text)))
    source.notes.add(
      "Each label is read as the input, then what is popped. These seem to name the stack symbol first: if so, swap the two.",
    );
  const placed = states.flatMap(({ position }, index) =>
    position ? [`${names[index]} (${position.join(", ")})`] : [],
  );
  return [
    ...list("states", () => true),
    ...start,
    ...list("accept", (state) => state.accepting),
    ...settings,
    ...outputs,
    ...moves,
    ...(placed.length > 0 ? [{ text: `positions: ${placed.join(", ")}`, place: source }] : []),
  ];
}

/** Sipser draws no double circle round the state that accepts. */
function noteUnmarkedAccept({ states, source }: DrawnGraph): void {
  const named = states.find(({ label }) => /^(?:q_?)?acc(?:ept)?$/i.test(label));
  if (!named || states.some(({ accepting }) => accepting)) return;
  source.notes.add(
    `No state is marked as accepting, not even ${cited(named.label)}, so the machine accepts no word.`,
  );
}

/** Some books write the blank as 0 or B, which a picture does not tell. */
function noteUnreadBlank({ moves }: Turing, { settings = [], source, advice }: DrawnGraph): void {
  if (moves.length < 2 || settings.length > 0 || moves.some(({ read }) => read.includes(BLANK)))
    return;
  source.notes.add(
    `No move reads the blank. If another symbol stands for it, add a line such as ${advice.setting}blank: 0.`,
  );
}

/** A figure may show several machines side by side. */
function noteSeparateMachines({ states, edges, source }: DrawnGraph): void {
  const starts = [...states.keys()].filter((state) => states[state].start);
  const neighbours = states.map((): number[] => []);
  for (const { from, to } of edges) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  const connected = new Set(starts.slice(0, 1));
  for (const state of connected) for (const next of neighbours[state]) connected.add(next);
  if (starts.every((state) => connected.has(state))) return;
  source.notes.add(
    "This drawing has separate parts with a start state each. They are read as one machine.",
  );
}

function withOutputApart(state: DrawnState): DrawnState {
  const parts = state.output === undefined ? WITH_OUTPUT.exec(state.label) : null;
  return parts ? { ...state, label: parts[1], output: parts[2] } : state;
}

function withOutputInName({ output, ...state }: DrawnState): DrawnState {
  return output === undefined ? state : { ...state, label: `${state.label}/${output}` };
}

/** What the nodes print, made distinct: two circles are two states, whatever they say. */
function stateNames(states: readonly DrawnState[], notes: Set<string>): string[] {
  const printed = states.map(({ label }) => label.replace(/\s*[\r\n]\s*/g, " ").trim());
  const reserved = new Set(printed);
  const taken = new Set<string>();
  return printed.map((label, index) => {
    const isFree = (name: string): boolean =>
      name !== "" && !taken.has(name) && (name === label || !reserved.has(name));
    const { id } = states[index];
    let name = label || id;
    if (!isFree(name)) name = label ? `${label} (${id || index + 1})` : `q${index}`;
    if (!isFree(name) && label) name = `${label} (${index + 1})`;
    while (!isFree(name)) name += "'";
    if (label !== "" && name !== label)
      notes.add(`Several states print ${cited(label)}, so one is named ${cited(name)}.`);
    taken.add(name);
    return name;
  });
}
