import type { Word } from "../theory/words/input";
import { Explainable, type Views } from "./displayable";

/** The answer to a yes-or-no question. */
export class Decision<Witness = Word> extends Explainable {
  /** Whether the answer is yes. */
  readonly ok: boolean;
  /** What shows that the answer is no. The method that asks the question says what it is. */
  readonly witness: Witness | undefined;

  /** @internal */
  constructor(ok: boolean, witness: Witness | undefined, views: Views) {
    super(views);
    this.ok = ok;
    this.witness = Object.freeze(witness);
  }
}
