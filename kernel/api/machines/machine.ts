import type { Kind } from "../../kinds/kind";
import type { Control } from "../../theory/machines/control";
import { controlDiagram, type Picture } from "../../view/machines/diagram";
import { frozen } from "../arguments";
import { Exhibit } from "../displayable";
import { type Origin, Value, valueOf } from "../value";
import { lexiconWith, type TokenClasses, type TokenOptions } from "../words/tokens";

/** What pushdown automata, transducers and Turing machines have in common. */
export abstract class Machine extends Value {
  readonly #control: Control;
  #states: readonly string[] | undefined;

  /** @internal */
  constructor(kind: Kind, control: Control, origin: Origin) {
    super(kind, control, origin);
    this.#control = control;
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
    return valueOf(this.kind, { ...this.#control, lexicon }, this.origin);
  }

  /** The state diagram alone. */
  diagram(): Exhibit {
    return new Exhibit(() => controlDiagram(this.picture()));
  }

  /** @internal */
  abstract picture(): Picture;
}
