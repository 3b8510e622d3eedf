/** Marks and removes the parts of a view that only some outputs show. */

import type { Annotations, Span, Text, View } from "./model";

/** Marks advice for the code's author. Within a sentence, include the space before it. */
export const advice = (text: Text): Span => ({ text, advice: true });

export const screenOnly = (view: View): View =>
  view.map((block) => ({ ...block, screenOnly: true }));

/** A view without the blocks and spans that carry `flag`, or the paragraphs that this empties. */
export function without(flag: "advice" | "screenOnly", view: View): View {
  const isDropped = (part: unknown): boolean => {
    if (typeof part !== "object" || part === null) return false;
    const { kind, text, [flag]: flagged } = part as Annotations & Record<"kind" | "text", unknown>;
    return flagged === true || (kind === "paragraph" && isDropped(text));
  };
  // Text occurs in many fields of the model, so this walks the JSON rather than each kind of block.
  const pruned = (part: unknown): unknown => {
    if (typeof part !== "object" || part === null) return part;
    if (Array.isArray(part)) return part.filter((each) => !isDropped(each)).map(pruned);
    return Object.fromEntries(
      Object.entries(part).map(([name, value]) => [name, isDropped(value) ? "" : pruned(value)]),
    );
  };
  return pruned(view) as View;
}
