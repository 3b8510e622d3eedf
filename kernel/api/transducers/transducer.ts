import { mealyKind, mooreKind } from "../../kinds/transducers";
import { NerodeError } from "../../theory/core/errors";
import { outputOf, type Transducer } from "../../theory/transducers/transducer";
import { translate, type Translation } from "../../theory/transducers/translate";
import type { Word, WordInput } from "../../theory/words/input";
import { paragraph } from "../../view/blocks";
import { transducerRejection, translationView, whyStuck } from "../../view/transducers/run";
import { frozen, named } from "../arguments";
import { Exhibit } from "../displayable";
import { Machine } from "../machines/machine";
import { Run } from "../run";
import type { Origin } from "../value";

/** One move of a Mealy or a Moore machine. In a Moore machine, `output` is that of the state `to`. */
export interface TransducerTransition {
  readonly from: string;
  readonly read: Word;
  readonly output: Word;
  readonly to: string;
}

/** A Mealy or a Moore machine's work on one word. It is `ok` if all of it is translated. */
export class TransducerRun extends Run {
  /** What was written, up to where the machine stopped. */
  readonly output: Word;
  /** The start state, and the state after each move. */
  readonly states: readonly string[];

  /** @internal */
  constructor(machine: Transducer, run: Translation) {
    const stop = transducerRejection(machine, run);
    super(run.input, machine.alphabet, stop, {
      view: () => translationView(machine, run),
      working: () => translationView(machine, run, { sentences: true }),
    });
    this.output = named(machine.outputAlphabet, run.output);
    this.states = named(machine.states, [
      machine.starts[0],
      ...run.moves.map((move) => machine.moves[move].to),
    ]);
  }
}

/** What Mealy and Moore machines have in common. */
export abstract class TransducerMachine extends Machine {
  /** @internal */
  readonly transducer: Transducer;
  #transitions: readonly TransducerTransition[] | undefined;

  /** @internal */
  constructor(transducer: Transducer, origin: Origin = {}) {
    super(transducer.stateOutputs ? mooreKind : mealyKind, transducer, origin);
    this.transducer = transducer;
  }

  /** The input symbols. */
  get alphabet(): readonly string[] {
    return frozen(this.transducer.alphabet);
  }

  /** The output symbols. */
  get outputAlphabet(): readonly string[] {
    return frozen(this.transducer.outputAlphabet);
  }

  /** Every transition, state by state. */
  get transitions(): readonly TransducerTransition[] {
    const { states, alphabet, outputAlphabet, moves } = this.transducer;
    return (this.#transitions ??= frozen(
      moves.map((move) =>
        Object.freeze({
          from: states[move.from],
          read: named(alphabet, move.read),
          output: named(outputAlphabet, outputOf(this.transducer, move)),
          to: states[move.to],
        }),
      ),
    ));
  }

  /** The output word. If the machine cannot read the word to its end, it throws and says where. */
  translate(word: WordInput): Word {
    const run = translate(this.transducer, word);
    if (!run.stuck) return named(this.transducer.outputAlphabet, run.output);
    const reason = new Exhibit(() => [paragraph(whyStuck(this.transducer, run))]).toText();
    throw new NerodeError(`The word has no translation. ${reason}`);
  }

  /** The translation move by move. If the machine gets stuck, it shows where and why. */
  run(word: WordInput): TransducerRun {
    return new TransducerRun(this.transducer, translate(this.transducer, word));
  }
}
