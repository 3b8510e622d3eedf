import { backtrack } from "../../theory/automata/backtracking";
import type { Nfa } from "../../theory/automata/nfa";
import { type Outcome, simulate } from "../../theory/automata/simulate";
import { enforceLimit } from "../../theory/core/limits";
import type { Input, Word } from "../../theory/words/input";
import {
  measurementsView,
  measurementsWorking,
  type RunMeasurement,
  type RunMethod,
} from "../../view/automata/measurements";
import { automatonRejection, stateSetsView } from "../../view/automata/run";
import {
  backtrackingView,
  backtrackingWorking,
  threadsView,
  threadsWorking,
} from "../../view/automata/searches";
import { namesRead } from "../../view/machines/phrases";
import type { RunOptions } from "../../view/machines/run";
import type { View } from "../../view/model";
import { frozen } from "../arguments";
import { Explainable, type Views } from "../displayable";
import { Run } from "../run";

/** @internal */
export const RUN_METHODS: readonly RunMethod[] = ["state-sets", "backtracking", "threads"];

interface Execution extends Views {
  readonly outcome: Outcome & { backtracks?: number; threads?: number; tookTurns?: boolean };
  readonly milliseconds: number;
}

function timed(nfa: Nfa, input: Input, method: RunMethod, shown: RunOptions = {}): Execution {
  const measured = <Result>(run: (nfa: Nfa, symbols: Int32Array) => Result): [Result, number] => {
    const started = performance.now();
    return [run(nfa, input.symbols), performance.now() - started];
  };
  if (method === "state-sets") {
    const [outcome, milliseconds] = measured(simulate);
    const working = (): View => stateSetsView(nfa, input, { ...shown, sentences: true });
    return { outcome, milliseconds, view: () => stateSetsView(nfa, input, shown), working };
  }
  if (method === "backtracking") {
    const [outcome, milliseconds] = measured(backtrack);
    const working = (): View => backtrackingWorking(nfa, input);
    return { outcome, milliseconds, view: () => backtrackingView(nfa, input, outcome), working };
  }
  const { startThreads } =
    require("../../threads/run-on-threads") as typeof import("../../threads/run-on-threads");
  // Starting the threads does not count as running.
  const [outcome, milliseconds] = measured(startThreads());
  const working = (): View => threadsWorking(nfa, input, outcome);
  return { outcome, milliseconds, view: () => threadsView(nfa, input, outcome, shown), working };
}

/** The run of a finite automaton on a word. It displays as a sequence of configurations. */
export class AutomatonRun extends Run implements RunMeasurement {
  /** The word, cut into symbols. */
  readonly word: Word;
  /** How it was run. */
  readonly method: RunMethod;
  /** How many symbols could be read. If the run got stuck, the index of the symbol at fault. */
  readonly read: number;
  /** The moves that were followed, ε-moves included. */
  readonly steps: number;
  /** For backtracking: how often it went back to take another choice. */
  readonly backtracks: number | undefined;
  /** For threads: how many there were, one for the start and one for each further choice. */
  readonly threads: number | undefined;
  /** The time that this one run took. It is never displayed; `compareRuns` measures with care. */
  readonly milliseconds: number;

  /** @internal */
  constructor(nfa: Nfa, input: Input, method: RunMethod, shown: RunOptions) {
    const execution = timed(nfa, input, method, shown);
    const { outcome } = execution;
    const stop = outcome.accepted ? undefined : automatonRejection(nfa, outcome);
    super(input, nfa.alphabet, stop, execution);
    this.word = frozen(namesRead(nfa.alphabet, input));
    this.method = method;
    this.read = outcome.read;
    this.steps = outcome.steps;
    this.backtracks = outcome.backtracks;
    this.threads = outcome.threads;
    this.milliseconds = execution.milliseconds;
  }
}

function measure(nfa: Nfa, input: Input, method: RunMethod, repeats: number): RunMeasurement {
  const { accepted, steps, backtracks, threads, tookTurns } = timed(nfa, input, method).outcome;
  const times = Float64Array.from(
    { length: repeats },
    () => timed(nfa, input, method).milliseconds,
  ).sort();
  return Object.freeze({
    word: frozen(namesRead(nfa.alphabet, input)),
    method,
    accepted,
    steps,
    ...(backtracks !== undefined && { backtracks }),
    ...(threads !== undefined && { threads }),
    ...(tookTurns && { tookTurns }),
    milliseconds: (times[(repeats - 1) >> 1] + times[repeats >> 1]) / 2,
  });
}

/** The three ways to run an NFA, measured on some words. It displays as a table and two plots. */
export class RunComparison extends Explainable {
  /** One for each word and method. Each time is the median of the repeats. */
  readonly measurements: readonly RunMeasurement[];

  /** @internal */
  constructor(nfa: Nfa, inputs: readonly Input[], repeats: number) {
    enforceLimit("steps", repeats, "Repeating each run");
    const runs = inputs.map((input) =>
      RUN_METHODS.map((method) => measure(nfa, input, method, repeats)),
    );
    super({
      view: () => measurementsView(runs, repeats),
      working: () => measurementsWorking(runs, repeats),
    });
    this.measurements = frozen(runs.flat());
  }
}
