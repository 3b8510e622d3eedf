import type { Word } from "../theory/words/input";
import type { View } from "../view/model";
import { Explainable } from "./displayable";

/** @internal How a result is shown, and how it was reached. */
export interface Views {
  readonly view: () => View;
  readonly working: () => View;
}

/** A result whose display and working are made when they are asked for. */
export abstract class ViewedResult extends Explainable {
  readonly #views: Views;

  /** @internal */
  constructor(views: Views) {
    super();
    this.#views = views;
  }

  /** @internal */
  view(): View {
    return this.#views.view();
  }

  /** @internal */
  working(): View {
    return this.#views.working();
  }
}

/** The answer to a yes-or-no question. */
export class Decision<Witness = Word> extends ViewedResult {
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
