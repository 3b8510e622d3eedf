import type { DiagramMove, MachineDiagram } from "./graph";

/** Leaves out the states from `drawn` on, and draws each path through them as one move. */
export function joinSequences(diagram: MachineDiagram, drawn: number): MachineDiagram {
  if (drawn >= diagram.states.length) return diagram;
  const onward = new Map(diagram.moves.map((move) => [move.from, move]));
  const join = (first: DiagramMove): DiagramMove => {
    const path = [first];
    while (path[path.length - 1].to >= drawn) path.push(onward.get(path[path.length - 1].to)!);
    const active = [...new Set(path.flatMap((move) => move.active ?? []))];
    const label = path.map((move) => move.label);
    return { ...first, to: path[path.length - 1].to, label, ...(active.length > 0 && { active }) };
  };
  return {
    ...diagram,
    states: diagram.states.slice(0, drawn),
    moves: diagram.moves.filter((move) => move.from < drawn).map(join),
    separator: "\n",
  };
}
