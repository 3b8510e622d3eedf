import { shownLength, type TuringRun as RunData } from "../../theory/turing/run";
import type { Turing } from "../../theory/turing/turing";
import type { Word } from "../../theory/words/input";
import { computationView, turingRejection } from "../../view/turing/run";
import { frozen, named } from "../arguments";
import { Run } from "../run";

/**
 * A Turing machine's work on one word. `ok` is `undefined` while it is still running. A `rejection`
 * is at the last place of the first head, or at the nearer end of the word if the head has left it.
 */
export class TuringRun extends Run<boolean | undefined> {
  /** `"looping"` is proved never to halt. `"running"` reached the bound on steps, and is no answer. */
  readonly outcome: "accepted" | "rejected" | "looping" | "running";
  /** The moves made; for a nondeterministic machine, those of the branch that is shown. */
  readonly steps: number;
  /** The last state. */
  readonly state: string;
  /** What each tape holds at the end, without the blanks before and after it. */
  readonly tapes: readonly Word[];

  /** @internal */
  constructor(machine: Turing, run: RunData) {
    const isRejected = run.outcome === "rejected" || run.outcome === "looping";
    const stop = isRejected ? turingRejection(machine, run) : undefined;
    super(run.input, machine.tapeAlphabet, stop, {
      view: () => computationView(machine, run),
      working: () => computationView(machine, run, { sentences: true }),
    });
    if (run.outcome === "running") Object.assign(this, { ok: undefined, accepted: undefined });
    this.outcome = run.outcome;
    this.steps = shownLength(run);
    this.state = machine.states[run.last.state];
    this.tapes = frozen(
      run.last.tapes.map((tape) => {
        const { from, to } = tape.extent(false);
        return named(run.names, tape.slice(from, to));
      }),
    );
  }
}
