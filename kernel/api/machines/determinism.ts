import type { Rivals } from "../../theory/machines/rivals";
import type { View } from "../../view/model";
import { Explainable } from "../displayable";

/** Whether a machine ever has a choice. It displays the moves that compete. */
export class Determinism<Transition> extends Explainable {
  /** Whether the machine is deterministic. */
  readonly ok: boolean;
  /** Two transitions that can apply in the same configuration, unless there are none. */
  readonly witness: readonly [Transition, Transition] | undefined;

  /** @internal */
  constructor([pair]: readonly Rivals[], transitions: readonly Transition[], view: () => View) {
    super({ view });
    this.ok = pair === undefined;
    this.witness = pair && Object.freeze([transitions[pair[0]], transitions[pair[1]]] as const);
  }
}
