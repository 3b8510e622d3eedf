import { NerodeError } from "../../../../kernel/theory/core/errors";
import type { Point } from "../../../../kernel/view/model";

export interface SketchState {
  readonly name: string;
  readonly start: boolean;
  readonly accepting: boolean;
  readonly position: Point;
  /** In a Moore machine, unless it is empty. */
  readonly output?: readonly string[];
}

/** The strings of symbols that a move has, such as what it reads, pops and pushes. */
export type Label = readonly (readonly string[])[];

/** All the moves from one state to another. */
export interface SketchEdge {
  readonly from: number;
  readonly to: number;
  readonly labels: readonly Label[];
}

/** A machine in the terms in which it is drawn. Each edit gives a new one. */
export interface Sketch {
  readonly states: readonly SketchState[];
  readonly edges: readonly SketchEdge[];
}

export const EMPTY_SKETCH: Sketch = { states: [], edges: [] };

function changeState(sketch: Sketch, state: number, change: Partial<SketchState>): Sketch {
  return { ...sketch, states: sketch.states.with(state, { ...sketch.states[state], ...change }) };
}

/** The new state comes last, and is the start if it is the only one. */
export function addState(sketch: Sketch, position: Point): Sketch {
  const names = new Set(sketch.states.map(({ name }) => name));
  let number = 0;
  while (names.has(`q${number}`)) number++;
  const state = { name: `q${number}`, start: names.size === 0, accepting: false, position };
  return { ...sketch, states: [...sketch.states, state] };
}

export function moveState(sketch: Sketch, state: number, position: Point): Sketch {
  return changeState(sketch, state, { position });
}

export function renameState(
  sketch: Sketch,
  state: number,
  name: string,
  output?: readonly string[],
): Sketch {
  if (name === "") throw new NerodeError("A state needs a name.");
  if (sketch.states.some((other, index) => index !== state && other.name === name)) {
    throw new NerodeError(`Another state is named ${name}. Choose a different name.`);
  }
  return changeState(sketch, state, { name, output });
}

export function toggleAccepting(sketch: Sketch, state: number): Sketch {
  return changeState(sketch, state, { accepting: !sketch.states[state].accepting });
}

export function makeOnlyStart(sketch: Sketch, start: number): Sketch {
  return {
    ...sketch,
    states: sketch.states.map((state, index) => ({ ...state, start: index === start })),
  };
}

export function toggleStart(sketch: Sketch, state: number): Sketch {
  const next = changeState(sketch, state, { start: !sketch.states[state].start });
  if (next.states.some(({ start }) => start)) return next;
  throw new NerodeError("An automaton needs a start state. Mark another one first.");
}

/** If it was the only start, the first of the other states takes that over. */
export function removeState(sketch: Sketch, state: number): Sketch {
  const renumber = (other: number): number => (other > state ? other - 1 : other);
  const next = {
    states: sketch.states.toSpliced(state, 1),
    edges: sketch.edges
      .filter(({ from, to }) => from !== state && to !== state)
      .map((edge) => ({ ...edge, from: renumber(edge.from), to: renumber(edge.to) })),
  };
  const lacksStart = next.states.length > 0 && !next.states.some(({ start }) => start);
  return lacksStart ? changeState(next, 0, { start: true }) : next;
}

export function findEdge({ edges }: Sketch, from: number, to: number): number {
  return edges.findIndex((edge) => edge.from === from && edge.to === to);
}

/** Adds or replaces the edge; with no labels, removes it. */
export function setEdge(sketch: Sketch, edge: SketchEdge): Sketch {
  const found = findEdge(sketch, edge.from, edge.to);
  const replacement = edge.labels.length > 0 ? [edge] : [];
  const edges = sketch.edges.toSpliced(found < 0 ? sketch.edges.length : found, 1, ...replacement);
  return { ...sketch, edges };
}
