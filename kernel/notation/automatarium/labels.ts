import { NerodeError } from "../../theory/core/errors";
import { cited } from "../core/phrases";
import { span } from "../core/ranges";

/** What a transition reads: one of the symbols or, if they are excluded, any but those. */
export interface Choice {
  readonly symbols: readonly string[];
  readonly excluded: boolean;
}

/** Automatarium's order, in which `[0-Z]` holds all digits and letters. */
const ORDER = [...span("0", "9"), ...span("a", "z"), ...span("A", "Z")];
const RANGE = /\[(\w)-(\w)\]/g;
const EXCLUSION = /!(?:\(([^()]*)\)|(\[[^[\]]+\])|([^()[\]]+|[([]))/g;

/** Each character is an alternative, as is each in `[a-z]`. `!a`, `!(a&b)` and `![a-z]` exclude. */
export function choiceOf(label: string): Choice {
  const text = label.startsWith("!") ? label : spelledOut(label).join("");
  const excluded = [...text.matchAll(EXCLUSION)].flatMap(([, list, range, plain]) =>
    range ? spelledOut(range) : [...(plain ?? list.replaceAll("&", ""))],
  );
  const symbols = [...new Set(excluded.length > 0 ? excluded : text)];
  return { symbols: symbols.filter((symbol) => /\S/.test(symbol)), excluded: excluded.length > 0 };
}

function spelledOut(label: string): string[] {
  const symbols = new Set(label.replace(RANGE, "").replace(/\s/g, ""));
  for (const [range, ...ends] of label.matchAll(RANGE)) {
    const [first, last] = ends.map((end) => ORDER.indexOf(end));
    if (first < 0 || first > last) {
      throw new NerodeError(
        `The range ${cited(range)} holds no symbol, since Automatarium's order is 0 to 9, a to z, A to Z. Correct it there, and export the project again.`,
      );
    }
    for (const symbol of ORDER.slice(first, last + 1)) symbols.add(symbol);
  }
  return [...symbols];
}
