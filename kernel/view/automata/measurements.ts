import { formatCount, limits } from "../../theory/core/limits";
import { groupBy } from "../../theory/core/maps";
import type { Word } from "../../theory/words/input";
import { note, omissionNote, row } from "../blocks";
import type { Alignment, Plot, Point, View } from "../model";
import { counted, shortWord } from "../text";
import { sideBySide } from "./diagram";
import { StepLog } from "../step-log";
import { THREADS_TOOK_TURNS } from "./searches";

/** A way to run an automaton on a word. */
export type RunMethod = "state-sets" | "backtracking" | "threads";

/** What one run of one word took. */
export interface RunMeasurement {
  readonly word: Word;
  readonly method: RunMethod;
  readonly accepted: boolean;
  /** The moves that were followed, ε-moves included. */
  readonly steps: number;
  /** For backtracking: how often it went back to take another choice. */
  readonly backtracks?: number;
  /** For threads: how many there were, one for the start and one for each further choice. */
  readonly threads?: number;
  /** @internal */
  readonly tookTurns?: boolean;
  /** The time taken, with fractions. */
  readonly milliseconds: number;
}

const NAMES: Record<RunMethod, string> = {
  "state-sets": "state sets",
  backtracking: "backtracking",
  threads: "threads",
};

const microseconds = ({ milliseconds }: RunMeasurement): number =>
  Math.max(0.1, Math.round(milliseconds * 10_000) / 10);

/** `runs` has, for each word, one measurement per method, always in the same order. */
export function measurementsView(
  runs: readonly (readonly RunMeasurement[])[],
  repeats: number,
): View {
  const methods = runs[0].map(({ method }) => method);
  const figures = (run: RunMeasurement): string[] => [
    ...[run.steps, run.backtracks ?? run.threads ?? []].flat().map(formatCount),
    microseconds(run).toFixed(1),
  ];
  const titles = (run: RunMeasurement): string[] => [
    "steps",
    ...(["backtracks", "threads"] as const).filter((name) => name in run),
    "µs",
  ];
  const rows = runs.slice(0, limits.tableRows).map((each) => {
    const [{ word, accepted }] = each;
    return row([
      shortWord(word, 0, 14),
      formatCount(word.length),
      accepted ? "yes" : "no",
      ...each.flatMap(figures),
    ]);
  });
  const head = [
    row([
      "",
      "",
      "",
      ...runs[0].map((run) => ({ text: NAMES[run.method], colSpan: titles(run).length })),
    ]),
    row(["word", "length", "accepted", ...runs[0].flatMap(titles)]),
  ];
  const align = head[1].cells.map((_, i): Alignment =>
    i === 0 ? "left" : i === 2 ? "center" : "right",
  );
  const plot = (yLabel: string, value: (run: RunMeasurement) => number, logY: boolean): Plot => ({
    kind: "plot",
    description: `The ${yLabel} of each way to run, by the length of the word.`,
    xLabel: "word length",
    yLabel,
    logY,
    series: methods.map((method, i) => ({
      name: NAMES[method],
      points: meansByLength(
        runs.map((each) => each[i]),
        value,
      ),
    })),
  });
  const hasLengths = new Set(runs.map(([{ word }]) => word.length)).size > 1;
  return [
    { kind: "table", head, rows, align, rowHeaders: 1 },
    ...omissionNote("tableRows", runs.length, "words"),
    ...(hasLengths
      ? [
          sideBySide(
            [plot("steps", (run) => run.steps, false)],
            [plot("time in µs", microseconds, true)],
          ),
        ]
      : []),
    note(
      `A step is one move followed; state sets and threads follow the same ones. Each time is the median of ${counted(repeats, "run")}, and changes from one execution to the next.`,
    ),
    ...(runs.flat().some((run) => run.tookTurns) ? [note(THREADS_TOOK_TURNS)] : []),
  ];
}

function meansByLength(
  runs: readonly RunMeasurement[],
  value: (run: RunMeasurement) => number,
): Point[] {
  const points = [...groupBy(runs, (run) => run.word.length)].map(([length, some]): Point => {
    const sum = some.reduce((total, run) => total + value(run), 0);
    return [length, Math.round((10 * sum) / some.length) / 10];
  });
  return points.sort(([a], [b]) => a - b);
}

export function measurementsWorking(
  runs: readonly (readonly RunMeasurement[])[],
  repeats: number,
): View {
  const log = new StepLog();
  log.add("State sets follow all the choices together, one symbol at a time.");
  log.add(
    "Backtracking follows one choice until it fails, and stops at the first path that accepts. It tries no configuration twice.",
  );
  log.add(
    "Threads follow the choices side by side on a pool of workers. They take the same steps as state sets, and the time to hand over the work as well.",
  );
  log.add(
    `Each way runs once to warm up, and then ${counted(repeats, "time")} under the clock. In the plots, words of one length are averaged.`,
  );
  return log.view(measurementsView(runs, repeats));
}
