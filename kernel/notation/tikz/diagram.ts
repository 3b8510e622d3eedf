import type { Position } from "../../theory/core/positions";
import { cited, citedList } from "../core/phrases";
import { isEllipsis } from "../core/ranges";
import type { Source } from "../core/source";
import type { DrawnEdge, DrawnGraph, DrawnState, DrawnText } from "../machines/from-graph";
import { arrange } from "./arrange";
import { isStart, labelsIn, unknownStyles } from "./keys";
import { attachArrowheads, attachLabel, joinedStrokes, textOf } from "./loose-parts";
import { NEXT_PART, printedText, withoutMarks } from "./printed-text";
import { SETTING_MARK } from "./recognize";
import type { Scene, Stroke } from "./scene";
import type { Settings } from "./settings";
import { isLabelled, isMarkedAsState, sortShapes, START_WORD, type State } from "./states";
import type { Budget } from "./styles";

const ADVICE: DrawnGraph["advice"] = {
  start: "Add initial to the options of its node, as in \\node[state, initial].",
  label: "Give it one, as in (p) edge node {a} (q), or node {$\\varepsilon$} if it reads nothing.",
  setting: SETTING_MARK,
};
/** What our own diagrams put on an edge with too many moves to show. */
const COUNT_OF_MOVES = /^\d[\d,]* transitions$/;

/** A state of our own Moore machines: `q/x`, with the output in typewriter, or ε. */
const OWN_OUTPUT = /^([^\uE000]{0,200})\/ ?(\uE000.*|ε)$/;

interface Link {
  readonly stroke: Stroke;
  readonly from: State;
  readonly to: State;
}

/** Takes what a picture draws for states and the edges between them. */
export function diagramOf(
  scene: Scene,
  picture: Source,
  settings: Settings,
  budget: Budget,
): DrawnGraph {
  attachArrowheads(scene, budget);
  const { states: circles, stateAt, texts } = sortShapes(scene, budget);
  const hasInitial = circles.some(({ start }) => start);
  const links: Link[] = [];
  for (const stroke of joinedStrokes(scene.strokes, (end) => !stateAt(end), budget)) {
    const [from, to] = [stateAt(stroke.from), stateAt(stroke.to)];
    // A short arrow that starts beside its own state is not a loop.
    const isStub = from === to && !stroke.from.shape !== !stroke.to.shape && !isLabelled(stroke);
    if (from && to && !isStub) links.push({ stroke, from, to });
    else
      readLooseArrow(
        stroke,
        isStub && !stroke.from.shape ? undefined : from,
        isStub && !stroke.to.shape ? undefined : to,
        hasInitial,
      );
  }
  const bare = links.map(({ stroke }) => stroke).filter((stroke) => !isLabelled(stroke));
  for (const stroke of bare) stroke.labels.length = 0;
  for (const text of texts) attachLabel(text, bare, budget);

  // An empty circle that no edge touches is decoration.
  const linked = new Set(links.flatMap(({ from, to }) => [from, to]));
  const states = circles.filter(
    (each) =>
      linked.has(each) || each.text || each.start || each.accepting || isMarkedAsState(each.shape),
  );
  const numbers = new Map(states.map((state, number) => [state, number]));
  const { listsMoves } = settings;
  const edges = links.flatMap(({ stroke, ...ends }): DrawnEdge[] => {
    const labels = stroke.labels.map((place) => ({
      text: settings.symbols.label(printedText(place)),
      place,
    }));
    labels.forEach(refuseUnknownLayout);
    if (listsMoves && COUNT_OF_MOVES.test(labels[0]?.text)) return [];
    const [from, to] = [numbers.get(ends.from)!, numbers.get(ends.to)!];
    return directions(stroke, from, to).map(([from, to]) => ({
      from,
      to,
      labels,
      place: stroke.place,
    }));
  });
  noteUnknownStyles(picture, states, links);
  const drawn = states.map((state) => drawnState(state, settings));
  const positions: Position[] | undefined = arrange(
    states.map(({ shape }) => shape),
    edges,
  );
  if (!positions && states.some(({ shape }) => Number.isNaN(shape.center[0] + shape.center[1])))
    picture.notes.add(
      "The place of a state could not be worked out, so the states are arranged anew.",
    );
  return {
    source: picture,
    states: drawn.map((state, number) => ({ ...state, position: positions?.[number] })),
    edges,
    settings: settings.lines,
    advice: ADVICE,
  };
}

/** A macro with several arguments lays out the parts of a move, which cannot be guessed. */
function refuseUnknownLayout({ text, place }: DrawnText): void {
  const macro = /(\\[a-zA-Z]+)\{[^{}]{0,80}\}\{/.exec(text)?.[1];
  if (macro)
    throw place.error(
      `The macro ${macro} is not known here.`,
      "Put its \\newcommand line before the picture, or write what it prints.",
    );
}

const nameOf = ({ text, shape }: State): string =>
  cited((text && withoutMarks(printedText(text))) || shape.id);

/**
 * An arrow from nowhere marks a start, and one to nowhere an accepting state. Beside a state with
 * `initial`, or with a text of its own, it may just point at something, so it gets a note.
 */
function readLooseArrow(
  stroke: Stroke,
  from: State | undefined,
  to: State | undefined,
  hasInitial: boolean,
): void {
  const { tips, place } = stroke;
  const state = from ?? to;
  const isArrow = tips.atStart || tips.atEnd;
  const label = withoutMarks(stroke.labels.map(printedText).join(" "));
  if (!state) {
    if (isArrow)
      place.notes.add(`The arrow ${cited(place.text)} touches no state, and is left out.`);
  } else if (
    isArrow
      ? to
        ? tips.atEnd
        : tips.atStart
      : to && !state.start && label === "" && stroke.from.shape
  ) {
    state.start = true;
    const tail = (to ? stroke.from : stroke.to).shape;
    const caption = label || (tail ? textOf(tail) : "");
    if (isStart(state.shape.keys) || (START_WORD.test(caption) && !hasInitial)) return;
    const arrow = caption === "" ? "An arrow" : `The arrow ${cited(caption)}`;
    place.notes.add(`${arrow} comes from no state, so it marks ${nameOf(state)} as a start.`);
  } else if (!isArrow) {
    place.notes.add(`A line at ${nameOf(state)} leads to no other state, and is left out.`);
  } else if (label !== "") {
    throw place.error(
      "This edge leads to no state.",
      "End it at a node that is a state, as in (p) edge node {a} (q).",
    );
  } else {
    state.accepting = true;
    place.notes.add(
      `An arrow leads from ${nameOf(state)} to no state, so that state is read as accepting.`,
    );
  }
}

function directions(stroke: Stroke, from: number, to: number): [number, number][] {
  const { atStart, atEnd } = stroke.tips;
  if (from === to) return [[from, to]];
  if (atStart)
    return atEnd
      ? [
          [from, to],
          [to, from],
        ]
      : [[to, from]];
  if (atEnd) return [[from, to]];
  const { notes } = stroke.place;
  if (stroke.labels.length === 0) {
    notes.add(
      `The line ${cited(stroke.place.text)} has no arrowhead and no label, and is left out.`,
    );
    return [];
  }
  notes.add(
    "An edge without an arrowhead is read as leading from the node named first to the second.",
  );
  return [[from, to]];
}

function drawnState(state: State, settings: Settings): DrawnState {
  const { shape, text, start, accepting } = state;
  const [upper, ...lower] = (text ? printedText(text) : "").split(NEXT_PART);
  const label = withoutMarks(upper).replace(/\s+/g, " ");
  if (isEllipsis(label))
    throw shape.place.error(
      "These dots stand for states that are not drawn.",
      "Draw each of them.",
    );
  for (const aside of labelsIn(shape.keys).filter(
    (each) => each !== text && each.text !== text?.text,
  ))
    aside.notes.add(
      `The text ${cited(withoutMarks(printedText(aside)))} beside ${nameOf(state)} is left out.`,
    );
  const [, name, output] = OWN_OUTPUT.exec(upper) ?? [];
  const symbols = (printed: string): string => settings.symbols.label(printed).replace(/\s+/g, " ");
  return {
    ...{ id: shape.id, place: shape.place, start, accepting },
    ...(output === undefined
      ? {
          label: settings.stateName(label),
          output: lower.length > 0 ? symbols(lower.join(" ")) : undefined,
        }
      : { label: settings.stateName(name.trim()), output: symbols(output) }),
  };
}

function noteUnknownStyles(
  picture: Source,
  states: readonly State[],
  links: readonly Link[],
): void {
  const keys = [
    ...states.flatMap(({ shape }) => shape.keys),
    ...links.flatMap(({ stroke }) => stroke.keys),
  ];
  const unknown = [...new Set(unknownStyles(keys))];
  if (unknown.length === 0) return;
  picture.notes.add(
    `${citedList(unknown)} ${unknown.length > 1 ? "are not known, and are" : "is not known, and is"} taken to change only the look. For a style that marks states or sets arrows, add its \\tikzset line.`,
  );
}
