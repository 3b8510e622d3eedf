import { mealyKind, mooreKind } from "../../kinds/transducers";
import { mealyOfMoore, mooreOfMealy } from "../../theory/transducers/convert";
import { lostOutputNotes, toMealyWorking, toMooreWorking } from "../../view/transducers/display";
import { type Notation, notationOf } from "../value";
import { TransducerMachine } from "./transducer";

/** A machine whose moves write output. Make one with `mealy` or `load`. */
export class Mealy extends TransducerMachine {
  /** A Moore machine with the same translations. Its start state writes nothing. */
  toMoore(): Moore {
    return new Moore(mooreOfMealy(this.transducer), {
      working: () => toMooreWorking(this.transducer),
    });
  }
}

/** A machine whose states write output, the start state included. Make one with `moore` or `load`. */
export class Moore extends TransducerMachine {
  /** A Mealy machine with the same translations, less what the start state writes before any input. */
  toMealy(): Mealy {
    const notes = lostOutputNotes(this.transducer);
    return new Mealy(mealyOfMoore(this.transducer), {
      notes,
      working: () => toMealyWorking(this.transducer),
    });
  }
}

/**
 * Reads a Mealy machine. A label is `input/output`.
 *
 * @example mealy`
 *   -> even -> 0/0 even | 1/1 odd
 *      odd  -> 0/1 odd | 1/0 even`
 */
export const mealy: Notation<Mealy, object> = notationOf(
  mealyKind,
  (data, origin) => new Mealy(data, origin),
);

/**
 * Reads a Moore machine. A state is `name/output`.
 *
 * @example moore`
 *   -> even/0 -> 0 even | 1 odd
 *      odd/1  -> 0 odd | 1 even`
 */
export const moore: Notation<Moore, object> = notationOf(
  mooreKind,
  (data, origin) => new Moore(data, origin),
);
