import { formatCount, howToRaise, LimitError, limits } from "../../theory/core/limits";
import { advice } from "../audience";
import { warning } from "../blocks";
import type { View } from "../model";
import { code, text } from "../text";
import { compact } from "./compact";
import { shorten, startOf } from "./shorten";
import { isLargerThan } from "./size";

/** The other formats of a view take about twice as much again as its JSON. */
const JSON_SHARE = 1 / 3;
const ITEM_SIZE = 250;

const shortened = (): string =>
  `This display is shortened, as it would pass the limit "outputSize" of ` +
  `${formatCount(limits.outputSize)} characters.`;

/**
 * Renders a view within the limit `outputSize`: whole if it fits, and else shortened until it does,
 * with a warning. Only a limit too low for any display is an error.
 */
export function fitView<Output>(
  view: View,
  render: (view: View) => { output: Output; size: number },
): Output {
  for (const version of versionsOf(view)) {
    const { output, size } = render(version);
    if (size <= limits.outputSize) return output;
  }
  throw new LimitError("outputSize", "The display of this value");
}

function* versionsOf(view: View): Generator<View> {
  const whole = compact(view);
  if (!isLargerThan(whole, limits.outputSize)) yield whole;
  const notice = warning([
    shortened(),
    advice(text` To see more, run ${code(howToRaise("outputSize"))}.`),
  ]);
  let tried = "";
  for (
    let most = Math.ceil(limits.outputSize / ITEM_SIZE);
    most >= 1;
    most = Math.floor(most / 2)
  ) {
    const version = [notice, ...shorten(whole, most)];
    if (isLargerThan(version, limits.outputSize * JSON_SHARE)) continue;
    const saved = JSON.stringify(version);
    if (saved !== tried) yield compact(version);
    tried = saved;
  }
}

/** Plain text within the limit `outputSize`. A longer text is cut to a hundredth of the limit. */
export function fitText(whole: string): string {
  if (whole.length <= limits.outputSize) return whole;
  const start = startOf(whole, Math.floor(limits.outputSize / 100));
  return `${start}\n${shortened()} To see more, run ${howToRaise("outputSize", whole.length)}.`;
}
