import type { Block, Text, View } from "../../../kernel/view/model";
import type { Links } from "./links";
import type { Stage } from "./stage";
import type { Stepper } from "./stepper";

/** What the elements in one part of an output register with. */
export interface Surroundings {
  readonly links: Links;
  /** Set inside the body of a working. */
  readonly stage?: Stage;
  /** Called for each block once its element is built. */
  readonly onBlock?: (block: Block, element: Element, stepper?: Stepper) => void;
}

/** Lets a live component show the views and texts that it holds. */
export interface Scope {
  view(view: View): Node[];
  text(text: Text): Node[];
  within(change: Partial<Surroundings>): Scope;
}
