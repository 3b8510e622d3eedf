import { freshName } from "../../theory/core/names";
import type { Position } from "../../theory/core/positions";
import { type Control, type Move, movesByState } from "../../theory/machines/control";
import { element, field, type Lines } from "./xml-lines";

const MARGIN = 70;
const PITCH = [150, 110];

/** A machine's states and transitions. `label` and `extra` give the fields that depend on its kind. */
export function printAutomatonElement<Kind extends Move>(
  control: Control,
  moves: readonly Kind[],
  label: (move: Kind) => Lines,
  extra: (state: number) => Lines = () => [],
): Lines {
  const positions = placeStates(control, moves);
  const states = control.states.flatMap((name, id) =>
    element("state", { id, name }, [
      field("x", positions[id][0]),
      field("y", positions[id][1]),
      ...(control.starts[0] === id ? [field("initial")] : []),
      ...(control.accepting.has(id) ? [field("final")] : []),
      ...extra(id),
    ]),
  );
  const transitions = moves.flatMap((move) =>
    element("transition", {}, [field("from", move.from), field("to", move.to), ...label(move)]),
  );
  return element("automaton", {}, [...states, ...transitions]);
}

/** The control with one more state, which is its only start. */
export function withNewStart(control: Control): Control {
  const name = freshName("start", (each) => control.states.includes(each));
  return { ...control, states: [...control.states, name], starts: [control.states.length] };
}

/** The user's positions, moved into view if need be; under them the rest, by distance from the start. */
function placeStates(control: Control, moves: readonly Move[]): Position[] {
  const given = [...(control.positions?.values() ?? [])];
  const [left, top] = [0, 1].map((axis) =>
    given.reduce((least, point) => Math.min(least, point[axis]), 0),
  );
  const [dx, dy] = [left, top].map((least) => (least < 0 ? MARGIN - least : 0));
  const firstRow = given.reduce((lowest, [, y]) => Math.max(lowest, y + dy + PITCH[1]), MARGIN);
  const leaving = movesByState(control, moves);
  const columns = new Map(control.starts.map((state) => [state, 0]));
  for (const [state, column] of columns) {
    for (const move of leaving[state])
      if (!columns.has(moves[move].to)) columns.set(moves[move].to, column + 1);
  }
  const filled: number[] = [];
  return control.states.map((_, state) => {
    const point = control.positions?.get(state);
    if (point) return [point[0] + dx, point[1] + dy];
    const column = columns.get(state) ?? 0;
    const row = (filled[column] = (filled[column] ?? -1) + 1);
    // JFLAP draws edges straight, so every other column is lowered to keep them apart.
    return [MARGIN + column * PITCH[0], firstRow + (row + (column % 2) / 2) * PITCH[1]];
  });
}
