import type { Control } from "../../theory/machines/control";
import { controlDiagram, type Picture } from "../../view/machines/diagram";
import type { View } from "../../view/model";
import { frozen } from "../arguments";
import { Exhibit, Explainable, type Origin } from "../displayable";
import { lexiconWith, type TokenClasses, type TokenOptions } from "../words/tokens";

/** What pushdown automata, transducers and Turing machines have in common. */
export abstract class Machine extends Explainable {
  /** @internal */
  readonly origin: Origin;
  readonly #control: Control;
  #states: readonly string[] | undefined;

  /** @internal */
  constructor(control: Control, origin: Origin) {
    super();
    this.#control = control;
    this.origin = origin;
  }

  /** The names of the states. */
  get states(): readonly string[] {
    return (this.#states ??= frozen(this.#control.states));
  }

  /** The start state. */
  get start(): string {
    return this.states[this.#control.starts[0]];
  }

  /** The accepting states. */
  get accepting(): readonly string[] {
    return frozen(this.states.filter((_, state) => this.#control.accepting.has(state)));
  }

  /** The input symbols. */
  abstract get alphabet(): readonly string[];

  /**
   * The same machine, with input symbols that stand for classes of texts.
   *
   * @example P.withTokens({ number: /[0-9]+/ }, { skip: /#[^\n]+/ }).accepts("12 + 3 # sum")
   */
  withTokens(classes: TokenClasses, options: TokenOptions = {}): this {
    const lexicon = lexiconWith(this.#control.lexicon, this.alphabet, classes, options);
    const Kind = this.constructor as new (data: Control, origin: Origin) => this;
    return new Kind({ ...this.#control, lexicon }, this.origin);
  }

  /** The state diagram alone. */
  diagram(): Exhibit {
    return new Exhibit(() => controlDiagram(this.picture()));
  }

  /** @internal */
  abstract picture(): Picture;

  /** @internal */
  working(): View {
    return this.origin.working?.() ?? this.view();
  }
}

/** @internal The names of some symbols, as a word that cannot be changed. */
export function named(names: readonly string[], symbols: readonly number[]): readonly string[] {
  return frozen(symbols.map((symbol) => names[symbol]));
}
