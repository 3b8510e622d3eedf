import { NameTable } from "../core/names";
import { reportProgress } from "../core/progress";
import { type Input, readInput, UNKNOWN_SYMBOL, type WordInput } from "../words/input";
import { explore } from "./explore";
import { type Sprint, sprinter } from "./sprint";
import { Tape } from "./tape";
import { moveFinder, type Turing, turingRivals } from "./turing";

const REPORT_EVERY = 1 << 20;
/** A shorter run would not repay the table of a sprint. */
const STEPS_BEFORE_SPRINTING = 1000;

/** A configuration, which changes in place. */
export class Snapshot {
  state: number;
  readonly tapes: Tape[];
  readonly scanned = (tape: number): number => this.tapes[tape].at(this.tapes[tape].head);

  constructor(
    private readonly machine: Turing,
    word: Int32Array,
  ) {
    [this.state] = machine.starts;
    this.tapes = Array.from(
      { length: machine.tapes },
      (_, tape) => new Tape(tape === 0 ? word : []),
    );
  }

  apply(move: number): void {
    const { to, write, shift } = this.machine.moves[move];
    for (let index = 0; index < write.length; index++) {
      const tape = this.tapes[index];
      tape.step(
        write[index],
        this.machine.oneWay && tape.head + shift[index] < 0 ? 0 : shift[index],
      );
    }
    this.state = to;
  }

  /** A copy in which a move has been made. */
  after(move: number): Snapshot {
    const next = new Snapshot(this.machine, new Int32Array());
    this.tapes.forEach((tape, index) => (next.tapes[index] = tape.clone()));
    next.apply(move);
    return next;
  }
}

interface Ending {
  /** `looping` is a deterministic machine back in a configuration; `running` is no answer at all. */
  readonly outcome: "accepted" | "rejected" | "looping" | "running";
  /** The moves made, on all branches together. */
  readonly steps: number;
  /** The branch that is shown, if the machine is nondeterministic. */
  readonly path?: readonly number[];
  readonly last: Snapshot;
  /** If it is looping: the number of steps after which the configuration repeats. */
  readonly period?: number;
}

export interface TuringRun extends Ending {
  readonly input: Input;
  /** The tape alphabet, and then the symbols that only the word has. */
  readonly names: readonly string[];
  readonly word: Int32Array;
  /** The first token that the input alphabet does not admit. The machine is then not started. */
  readonly foreign?: number;
}

/** Runs a machine for at most `bound` steps. */
export function runTuring(machine: Turing, word: WordInput, bound: number): TuringRun {
  const input = readInput(word, machine.tapeAlphabet, machine.lexicon);
  const names = new NameTable(machine.tapeAlphabet);
  const symbols = input.symbols.map((symbol, index) =>
    symbol === UNKNOWN_SYMBOL ? names.intern(input.texts[index]) : symbol,
  );
  const given = { input, names: names.names, word: symbols };
  const last = new Snapshot(machine, symbols);
  const admitted = new Set(machine.inputSymbols);
  const foreign = machine.inputSymbols ? symbols.findIndex((symbol) => !admitted.has(symbol)) : -1;
  if (foreign >= 0) return { ...given, outcome: "rejected", steps: 0, last, foreign };
  if (turingRivals(machine).length === 0)
    return { ...given, ...runAlone(machine, last, names.names.length, bound) };
  const exploration = explore(machine, symbols, names.names.length, bound);
  for (const move of exploration.path) last.apply(move);
  return { ...given, ...exploration, last };
}

/** Runs a deterministic machine in place. Brent's method (1980) notices a repeated configuration. */
function runAlone(machine: Turing, last: Snapshot, symbolCount: number, bound: number): Ending {
  const find = moveFinder(machine);
  const accepting = machine.states.map((_, state) => machine.accepting.has(state));
  let saved = { steps: 0, state: -1, tapes: last.tapes };
  let sprint: Sprint | undefined;
  for (let steps = 0; ; steps++) {
    if (steps === STEPS_BEFORE_SPRINTING) sprint = sprinter(machine, symbolCount);
    if (sprint) {
      const nextReport = REPORT_EVERY - 1 - (steps % REPORT_EVERY);
      steps += sprint(last, Math.min(bound - steps, 2 * saved.steps - steps, nextReport), saved);
    }
    if (accepting[last.state]) return { outcome: "accepted", steps, last };
    const moves = find(last.state, last.scanned);
    if (moves.length === 0) return { outcome: "rejected", steps, last };
    if (saved.state === last.state && saved.tapes.every((tape, i) => tape.equals(last.tapes[i]))) {
      return { outcome: "looping", steps, last, period: steps - saved.steps };
    }
    if (steps === bound) return { outcome: "running", steps, last };
    if (steps >= 2 * saved.steps) {
      saved = { steps, state: last.state, tapes: last.tapes.map((tape) => tape.clone()) };
    }
    if (steps % REPORT_EVERY === REPORT_EVERY - 1)
      reportProgress("The Turing machine", steps, "steps");
    last.apply(moves[0]);
  }
}

/** The number of moves in the branch that is shown. */
export function shownLength(run: TuringRun): number {
  return run.path?.length ?? run.steps;
}

/** Replays a run. It yields one `Snapshot`, changed in place, at the start and after each move. */
export function* replay(
  machine: Turing,
  run: TuringRun,
): Generator<{ now: Snapshot; move?: number }> {
  const now = new Snapshot(machine, run.word);
  const find = moveFinder(machine);
  yield { now };
  for (let step = 0; step < shownLength(run); step++) {
    const move = run.path?.[step] ?? find(now.state, now.scanned)[0];
    now.apply(move);
    yield { now, move };
  }
}
