import { enforceLimit } from "../../theory/core/limits";
import { applyMove, initialConfiguration } from "../../theory/pushdown/configurations";
import type { PushdownRun } from "../../theory/pushdown/run";
import type { Word } from "../../theory/words/input";
import { namesRead } from "../../view/machines/phrases";
import { pushdownRejection, pushdownRunView } from "../../view/pushdown/run";
import { frozen } from "../arguments";
import { Run } from "../run";
import type { Pda, PdaTransition } from "./pda";

/** A moment in the run of a pushdown automaton. */
export interface PdaConfiguration {
  readonly state: string;
  /** The input that is still to be read. */
  readonly rest: Word;
  /** With the top on the side of the automaton's `stackTop`. */
  readonly stack: Word;
}

/** A pushdown automaton's answer on one word. It displays as a sequence of configurations. */
export class PdaRun extends Run {
  readonly #machine: Pda;
  readonly #run: PushdownRun;
  #moves: readonly PdaTransition[] | undefined;
  #configurations: readonly PdaConfiguration[] | undefined;

  /** @internal */
  constructor(machine: Pda, run: PushdownRun) {
    const stop = run.accepted ? undefined : pushdownRejection(run);
    super(run.input, machine.pda.alphabet, stop, {
      view: () => pushdownRunView(machine.pda, run),
      working: () => pushdownRunView(machine.pda, run, { sentences: true }),
    });
    this.#machine = machine;
    this.#run = run;
  }

  /** A shortest accepting sequence; for a rejected word, one that reads as far as any does. */
  get moves(): readonly PdaTransition[] {
    return (this.#moves ??= frozen(
      this.#run.moves().map((move) => this.#machine.transitions[move]),
    ));
  }

  /** The first configuration, and the one after each of the `moves`. */
  get configurations(): readonly PdaConfiguration[] {
    return (this.#configurations ??= frozen(this.#replay()));
  }

  *#replay(): Generator<PdaConfiguration> {
    const { pda } = this.#machine;
    const word = namesRead(pda.alphabet, this.#run.input);
    let now = initialConfiguration(pda);
    let size = 0;
    for (const move of [undefined, ...this.#run.moves()]) {
      if (move !== undefined) now = applyMove(pda, now, move);
      enforceLimit(
        "items",
        (size += now.stack.length + word.length - now.read),
        "Listing the configurations",
      );
      yield Object.freeze({
        state: pda.states[now.state],
        rest: frozen(word.slice(now.read)),
        stack: this.#machine.stackWord(now.stack),
      });
    }
  }
}
