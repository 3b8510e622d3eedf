import { printTuring, readTuring } from "../../notation/turing/turing";
import { formatCount, LimitError, limits } from "../../theory/core/limits";
import { runTuring, shownLength, type TuringRun as RunData } from "../../theory/turing/run";
import {
  BLANK,
  shiftLetter,
  tapeSymbolName,
  type Turing,
  turingRivals,
} from "../../theory/turing/turing";
import type { Word, WordInput } from "../../theory/words/input";
import type { Picture } from "../../view/machines/diagram";
import type { View } from "../../view/model";
import {
  inputAlphabetOf,
  turingDeterminismView,
  turingPicture,
  turingTable,
  turingTuple,
  turingView,
} from "../../view/turing/display";
import { computationView } from "../../view/turing/run";
import { frozen, requireInteger, requireOptions } from "../arguments";
import { Exhibit, Explainable, notesOf, type Origin } from "../displayable";
import { type Notation, notationTag } from "../notation-tag";
import { Determinism } from "../machines/determinism";
import { Machine, named } from "../machines/machine";

/** How to read a Turing machine whose text does not say. */
export interface TuringOptions {
  /** The blank. By default `□`, which may also be typed as `_` or `⊔`. */
  blank?: string;
}

/** One move of a Turing machine. `read`, `write` and `move` have one entry for each tape. */
export interface TuringTransition {
  readonly from: string;
  readonly read: readonly string[];
  readonly write: readonly string[];
  readonly move: readonly ("L" | "R" | "S")[];
  readonly to: string;
}

/** A Turing machine's work on one word. It displays as a sequence of configurations. */
export class TuringRun extends Explainable {
  /** `"looping"` is proved never to halt. `"running"` reached the bound on steps, and is no answer. */
  readonly outcome: "accepted" | "rejected" | "looping" | "running";
  /** Whether the word is accepted; `undefined` if the machine is still running. */
  readonly accepted: boolean | undefined;
  /** The moves made; for a nondeterministic machine, those of the branch that is shown. */
  readonly steps: number;
  /** The last state. */
  readonly state: string;
  /** What each tape holds at the end, without the blanks before and after it. */
  readonly tapes: readonly Word[];
  readonly #machine: Turing;
  readonly #run: RunData;

  /** @internal */
  constructor(machine: Turing, run: RunData) {
    super();
    this.outcome = run.outcome;
    this.accepted = run.outcome === "running" ? undefined : run.outcome === "accepted";
    this.steps = shownLength(run);
    this.state = machine.states[run.last.state];
    this.tapes = frozen(
      run.last.tapes.map((tape) => {
        const { from, to } = tape.extent(false);
        return named(run.names, tape.slice(from, to));
      }),
    );
    this.#machine = machine;
    this.#run = run;
  }

  /** @internal */
  view(): View {
    return computationView(this.#machine, this.#run);
  }

  /** @internal */
  working(): View {
    return computationView(this.#machine, this.#run, { sentences: true });
  }
}

/**
 * A Turing machine. Its tapes are infinite both ways, and it accepts by entering an accepting
 * state. Make one with `turing` or `load`.
 */
export class TuringMachine extends Machine {
  /** @internal */
  readonly turing: Turing;
  #transitions: readonly TuringTransition[] | undefined;

  /** @internal */
  constructor(turing: Turing, origin: Origin = {}) {
    super(turing, origin);
    this.turing = turing;
  }

  /** The input symbols: those of the `alphabet:` line, or else all tape symbols but the blank. */
  get alphabet(): readonly string[] {
    return frozen(inputAlphabetOf(this.turing));
  }

  /** The tape symbols, the blank first. */
  get tapeAlphabet(): readonly string[] {
    return frozen(this.turing.tapeAlphabet);
  }

  /** The blank. */
  get blank(): string {
    return this.turing.tapeAlphabet[BLANK];
  }

  /** The number of tapes. */
  get tapeCount(): number {
    return this.turing.tapes;
  }

  /** Every transition, state by state. */
  get transitions(): readonly TuringTransition[] {
    const { states, moves } = this.turing;
    const names = (symbols: readonly number[]): Word =>
      frozen(symbols.map((symbol) => tapeSymbolName(this.turing, symbol)));
    return (this.#transitions ??= frozen(
      moves.map(({ from, read, write, shift, to }) =>
        Object.freeze({
          from: states[from],
          read: names(read),
          write: names(write),
          move: frozen(shift.map(shiftLetter)),
          to: states[to],
        }),
      ),
    ));
  }

  /** Whether the word is accepted. If the machine is still running at the limit `steps`, it throws. */
  accepts(word: WordInput): boolean {
    const { outcome, steps } = runTuring(this.turing, word, limits.steps);
    if (outcome !== "running") return outcome === "accepted";
    throw new LimitError(
      "steps",
      `The Turing machine is still running after ${formatCount(steps)} steps. It`,
    );
  }

  /** Runs for at most `steps` steps, by default the limit `steps`. Choices are tried breadth first. */
  run(word: WordInput, options: { steps?: number } = {}): TuringRun {
    const { steps } = requireOptions(options, "steps");
    const bound = steps === undefined ? limits.steps : requireInteger("steps", steps);
    return new TuringRun(this.turing, runTuring(this.turing, word, bound));
  }

  /** Whether no state has two moves for the same symbols. */
  isDeterministic(): boolean {
    return turingRivals(this.turing).length === 0;
  }

  /** Whether the machine is deterministic, and if not, which moves compete. */
  determinism(): Determinism<TuringTransition> {
    return new Determinism(turingRivals(this.turing), this.transitions, () =>
      turingDeterminismView(this.turing),
    );
  }

  /** The transition table. */
  table(): Exhibit {
    return new Exhibit(() => turingTable(this.turing));
  }

  /** The formal definition. */
  tuple(): Exhibit {
    return new Exhibit(() => turingTuple(this.turing));
  }

  /** The machine in its notation, which reads back to an equal machine. */
  override toString(): string {
    return printTuring(this.turing);
  }

  /** @internal */
  picture(): Picture {
    return turingPicture(this.turing);
  }

  /** @internal */
  view(): View {
    return turingView(this.turing, notesOf(this.origin));
  }
}

/**
 * Reads a Turing machine. A label is `read / write, direction`, and `_` is the blank.
 *
 * @example turing`
 *   start: flip
 *   accept: done
 *   flip -- 0 / 1, R | 1 / 0, R --> flip
 *   flip -- _ / _, S --> done`
 */
export const turing: Notation<TuringMachine, TuringOptions> = notationTag<
  TuringMachine,
  TuringOptions
>("turing", (text, options) => {
  const { value, notes } = readTuring(text, requireOptions(options, "blank"));
  return new TuringMachine(value, { notes });
});
