import { withMacrosExpanded } from "./macros";
import { Source } from "./source";

/** Where every reader starts: the typed text after the clean-up that is the same in all notations. */
export function pastedSource(text: string): Source {
  return withMacrosExpanded(Source.of(text));
}
