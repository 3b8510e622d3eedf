import { formatCount, limits } from "../../theory/core/limits";
import { advice, screenOnly } from "../audience";
import { note, omissionNote, raiseLimit } from "../blocks";
import type { Annotations, Block, Step, Text, View } from "../model";
import { Timeline, type Timing } from "../step-log";
import { code, counted, text } from "../text";
import { controlDiagram, type Picture } from "./diagram";

/** One configuration of a run, and the move that led to it. It is used before the next is asked for. */
export interface Moment<Entry> {
  readonly sentence: Text;
  /** The tape, the stack and the output. */
  readonly memory: () => View;
  /** Its line or piece of the trace. */
  readonly entry: (timing: Timing) => Entry;
  /** Marks its states and moves for the diagram. */
  readonly light: (timeline: Timeline, timing: Timing) => void;
}

/** The run of any machine, as `runSteps` needs it. */
export interface Course<Entry> {
  /** The number of moves. */
  readonly length: number;
  /** From the start configuration on. Only those that are shown are asked for. */
  readonly moments: Iterable<Moment<Entry>>;
  /** The entry for the last configuration. With it, the trace of a long run skips the middle. */
  readonly last?: (timing: Annotations) => Entry;
  /** Whether the run was stopped before it ended. */
  readonly isCutOff?: boolean;
  readonly trace: (entries: Entry[]) => Block;
  readonly diagram: (timeline: Timeline) => View;
}

export interface RunOptions {
  /** Whether static formats print a sentence for each step as well. */
  readonly sentences?: boolean;
  /** Whether paper has the diagram too, for a machine that the reader has not just seen. */
  readonly printsDiagram?: boolean;
}

/** Past this many moves, a trace shows how it starts and how it ends. */
const LONGEST_FULL_TRACE = 100;
const TRACE_OPENING = 12;

/** Says what a trace of `traced` configurations and the last leaves out, of `shown` in the stepper. */
function omissions(moves: number, shown: number, traced: number): View {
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

/** The annotations of what appears, and is lit, at a step. */
export const timing = (step: number): Timing => ({ at: step, active: [step] });

/** A step for each moment. The body is the trace and the diagram, which lights up as it goes. */
export function runSteps<Entry>(course: Course<Entry>, options: RunOptions): View {
  const { length, last, isCutOff } = course;
  const { sentences = false, printsDiagram = false } = options;
  const shown = Math.min(length + 1, limits.shownSteps);
  const skips = last && !sentences && length > (isCutOff ? 2 * TRACE_OPENING : LONGEST_FULL_TRACE);
  const traced = skips ? Math.min(shown, TRACE_OPENING) : shown;
  const timeline = new Timeline();
  const steps: Step[] = [];
  const entries: Entry[] = [];
  for (const { sentence, memory, entry, light } of course.moments) {
    const now = timing(steps.length);
    light(timeline, now);
    if (now.at < traced) entries.push(entry(now));
    if (steps.push({ text: sentence, ...(!sentences && { body: memory() }) }) === shown) break;
  }
  if (last && length >= traced) entries.push(last({ at: shown - 1 }));
  const diagram = course.diagram(timeline);
  const body = [course.trace(entries), ...(printsDiagram ? diagram : screenOnly(diagram))];
  return [
    { kind: "steps", steps, body, bodySuffices: !sentences, countsFromZero: true },
    ...omissions(length, shown, traced),
  ];
}

/** In a timeline, `[state]` is a state and `[MOVE, index]` a move. */
const MOVE = -1;

/** For a machine that is in one state at a time. */
export function lighting(state: number, move: number | undefined): Moment<unknown>["light"] {
  return (timeline, timing) => {
    timeline.light([state], timing);
    if (move !== undefined) timeline.light([MOVE, move], timing);
  };
}

/** The diagram that `lighting` marks. */
export function litDiagram(picture: Picture): Course<unknown>["diagram"] {
  return ({ of }) =>
    controlDiagram({ ...picture, source: () => "" }, { state: of, move: (move) => of(MOVE, move) });
}
