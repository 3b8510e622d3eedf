import { limits } from "../../theory/core/limits";
import { groupBy } from "../../theory/core/maps";
import type { Control, Move } from "../../theory/machines/control";
import { note, tooLargeToDraw } from "../blocks";
import { type DiagramMove, EDGES_PER_NODE, machineGraph } from "./graph";
import type { Annotations, Text, View } from "../model";
import { counted, muted, state } from "../text";

const MOST_LINES_ON_AN_EDGE = 10;
const MOST_MOVES_IN_A_PLAYGROUND = 5000;

/** One line of an edge's label, which may stand for a whole family of moves. */
export interface MoveLine extends Move {
  readonly moves: readonly number[];
  readonly label: () => Text;
}

export interface Picture {
  /** "pushdown automaton". */
  readonly noun: string;
  readonly control: Control;
  readonly lines: readonly MoveLine[];
  /** The machine in its notation. */
  readonly source: () => string;
  readonly stateLabel?: (state: number) => Text;
}

/** What a working or a run does to the parts of a diagram. */
export interface Lighting {
  readonly state?: (state: number) => Annotations | undefined;
  readonly move?: (move: number) => Annotations | undefined;
}

/** A line for each move. */
export function plainLines<Kind extends Move>(
  moves: readonly Kind[],
  label: (move: Kind) => Text,
): MoveLine[] {
  return moves.map((move, index) => ({
    from: move.from,
    to: move.to,
    moves: [index],
    label: () => label(move),
  }));
}

function bundlesOf({ control, lines }: Picture): MoveLine[][] {
  return [...groupBy(lines, ({ from, to }) => from * control.states.length + to).values()];
}

function canDraw(picture: Picture): boolean {
  const most = limits.diagramNodes;
  return (
    picture.control.states.length <= most && bundlesOf(picture).length <= most * EDGES_PER_NODE
  );
}

/** Whether the diagram spells out every move. An edge with very many only counts them. */
export function showsEveryMove(picture: Picture): boolean {
  return (
    canDraw(picture) && bundlesOf(picture).every((bundle) => bundle.length <= MOST_LINES_ON_AN_EDGE)
  );
}

/** The state diagram, with its nodes in the order of the states; or why it is not drawn. */
export function controlDiagram(picture: Picture, lighting: Lighting = {}): View {
  const { noun, control, stateLabel } = picture;
  const size = control.states.length;
  if (size > limits.diagramNodes) return [tooLargeToDraw(size, "states")];
  if (!canDraw(picture)) return [tooLargeToDraw(bundlesOf(picture).length, "edges")];
  const drawn = ({ from, to }: Move, moves: readonly number[], label: Text): DiagramMove => {
    const all = moves.flatMap((move) => lighting.move?.(move) ?? []);
    const active = [...new Set(all.flatMap((each) => each.active ?? []))].sort((a, b) => a - b);
    const shared = all.length === moves.length ? all[0] : {};
    return { from, to, label, ...shared, ...(active.length > 0 && { active }) };
  };
  const graph = machineGraph({
    description: `State diagram of a ${noun} with ${counted(size, "state")}.`,
    plain: showsEveryMove(picture) ? picture.source() : "",
    positions: control.positions,
    separator: "\n",
    states: control.states.map((name, number) => ({
      label: stateLabel?.(number) ?? state(name),
      ...(control.starts.includes(number) && { start: true }),
      ...(control.accepting.has(number) && { accepting: true }),
      ...lighting.state?.(number),
    })),
    moves: bundlesOf(picture).flatMap((bundle) => {
      if (bundle.length <= MOST_LINES_ON_AN_EDGE)
        return bundle.map((line) => drawn(line, line.moves, line.label()));
      const moves = bundle.flatMap((line) => line.moves);
      return [drawn(bundle[0], moves, muted(counted(moves.length, "transition")))];
    }),
  });
  return [graph];
}

export interface Display {
  readonly picture: Picture;
  readonly notation: string;
  /** The moves in writing, for when the diagram cannot hold them. */
  readonly listing: () => View;
  readonly summary: Text;
  readonly notes: readonly Text[];
}

/** How a machine is displayed: its diagram, on which a live view runs words, and a summary. */
export function machineDisplay({ picture, notation, listing, summary, notes }: Display): View {
  const body = controlDiagram(picture);
  const size = picture.lines.reduce((sum, line) => sum + line.moves.length, 0);
  const playable = canDraw(picture) && size <= MOST_MOVES_IN_A_PLAYGROUND;
  return [
    ...(playable
      ? [{ kind: "playground", notation, source: picture.source(), body } as const]
      : body),
    ...(showsEveryMove(picture) ? [] : listing()),
    note(summary),
    ...notes.map(note),
  ];
}
