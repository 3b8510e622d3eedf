import type { Source } from "../core/source";

/** What stands before a rule in a list: `(1)`, `1.`, `r1:`, `①` or a bullet. */
const LABEL = String.raw`(?:\(\d+(?:\.\d+)?\):?|\[\d+\]|\d+(?:\.\d+)?[.):]|•|[①-⑳]|\(?[pPrR]_?\d+[.):])`;

/** A label that may stand before a later rule on the same line. */
export const INNER_LABEL: string = String.raw`(?:${LABEL}\s*)?`;

const SPACED_LABEL = new RegExp(String.raw`^${LABEL}\s+`);
/** These are labels only if every rule has one, for `0 A -> A 0` and `(1)S -> a` may be meant so. */
const ANY_LABEL = new RegExp(
  String.raw`^(?:${LABEL}\s*(?=[\p{L}<⟨|])|(?:\d+|[-*+–]|\(?(?:[a-z]|[ivx]+)[.)])\s+)`,
  "u",
);

/** Gives a function that takes the label off a trimmed line of these rules, if it has one. */
export function labelRemover(
  lines: readonly Source[],
  startsRule: (text: string) => boolean,
  startsAlternative: (text: string) => boolean,
): (line: Source) => Source {
  const unlabelled = (text: string, label: RegExp): number => {
    const length = label.exec(text)?.[0].length ?? 0;
    const rest = text.slice(length);
    return length > 0 && (startsAlternative(rest) || startsRule(rest)) ? length : 0;
  };
  const texts = lines.map(({ text }) => text.trim());
  const all = texts.every(
    (text) => unlabelled(text, ANY_LABEL) > 0 || startsAlternative(text) || !startsRule(text),
  );
  return (line) => {
    const length = unlabelled(line.text, SPACED_LABEL) || (all && unlabelled(line.text, ANY_LABEL));
    return length ? line.slice(length) : line;
  };
}
