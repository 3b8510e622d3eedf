import { limits } from "../../theory/core/limits";
import { omissionNote } from "../blocks";
import type { Annotations, Block, Step, Text, View } from "../model";
import { controlDiagram, type Picture } from "./diagram";

/** One configuration of a run, and the move that led to it. */
export interface Moment {
  readonly state: number;
  readonly move?: number;
  readonly sentence: Text;
  /** The tape, the stack and the output. */
  readonly memory: View;
}

export interface RunOptions {
  /** Whether static formats print a sentence for each step as well. */
  readonly sentences?: boolean;
}

/** How many configurations of a run with this many moves are shown. */
export const momentsShown = (moves: number): number => Math.min(moves + 1, limits.shownSteps);

export const timing = (step: number): Annotations => ({ at: step, active: [step] });

/** A step for each moment. The body is the `trace` and the diagram, which lights up as it goes. */
export function runSteps(
  picture: Picture,
  moments: readonly Moment[],
  trace: Block,
  moves: number,
  { sentences = false }: RunOptions,
): View {
  const lit = (part: "state" | "move"): ((number: number) => Annotations | undefined) => {
    const times = new Map<number | undefined, { active: number[] }>();
    moments.forEach((moment, step) => {
      if (!times.get(moment[part])?.active.push(step)) times.set(moment[part], { active: [step] });
    });
    return (number) => times.get(number);
  };
  const steps = moments.map(({ sentence, memory }): Step => ({
    text: sentence,
    ...(!sentences && { body: memory }),
  }));
  const diagram = controlDiagram(
    { ...picture, source: () => "" },
    { state: lit("state"), move: lit("move") },
  );
  return [
    { kind: "steps", steps, body: [trace, ...diagram], bodySuffices: !sentences },
    ...omissionNote("shownSteps", moves + 1, "configurations"),
  ];
}
