import { formatCount, limits } from "../../theory/core/limits";
import { advice, screenOnly } from "../audience";
import { note, omissionNote, raiseLimit } from "../blocks";
import type { Annotations, Block, Step, Text, View } from "../model";
import { code, counted, text } from "../text";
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
  /** Whether paper has the diagram too, for a machine that the reader has not just seen. */
  readonly printsDiagram?: boolean;
}

/** How many configurations of a run with this many moves are shown. */
export const momentsShown = (moves: number): number => Math.min(moves + 1, limits.shownSteps);

/** Past this many moves, a trace shows how it starts and how it ends. */
const LONGEST_FULL_TRACE = 100;
const TRACE_OPENING = 12;

/** How many configurations the trace lists. Any others but the last are left to the stepper. */
export function momentsTraced(
  moves: number,
  { sentences }: RunOptions,
  isCutOff: boolean = false,
): number {
  const isAbridged = !sentences && moves > (isCutOff ? 2 * TRACE_OPENING : LONGEST_FULL_TRACE);
  return Math.min(momentsShown(moves), isAbridged ? TRACE_OPENING : Infinity);
}

/** Says what a trace that lists `traced` configurations and the last leaves out. */
export function traceOmissionNote(moves: number, traced: number): View {
  const shown = momentsShown(moves);
  if (traced === shown) return omissionNote("shownSteps", moves + 1, "configurations");
  const more =
    shown > moves
      ? "them all"
      : text`the first ${formatCount(shown)}; for more, run ${raiseLimit("shownSteps", moves + 1)}`;
  const stepper = {
    text: ` The stepper has the first ${counted(shown - 1, "step")}.`,
    screenOnly: true,
  };
  const hint = advice(text` ${code("explain()")} lists ${more}.`);
  return [
    note(
      text`The trace leaves out ${counted(moves - traced, "configuration")} before the last.${shown > moves ? "" : stepper}${hint}`,
    ),
  ];
}

export const timing = (step: number): Annotations => ({ at: step, active: [step] });

/** A step for each moment. The body is the `trace` and the diagram, which lights up as it goes. */
export function runSteps(
  picture: Picture,
  moments: readonly Moment[],
  trace: Block,
  moves: number,
  options: RunOptions,
  traced: number = momentsTraced(moves, options),
): View {
  const { sentences = false, printsDiagram = false } = options;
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
  const body = [trace, ...(printsDiagram ? diagram : screenOnly(diagram))];
  return [
    { kind: "steps", steps, body, bodySuffices: !sentences, countsFromZero: true },
    ...traceOmissionNote(moves, traced),
  ];
}
