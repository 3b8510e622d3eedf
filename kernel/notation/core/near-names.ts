import { cited } from "./phrases";
import { withPlainPrimes } from "./spelling";

const LONGEST_COMPARED = 40;
const SHORTEST_MISTYPED = 4;

const bare = (name: string): string => name.replace(/^[<⟨]|[>⟩]$/g, "").toLowerCase();

/** The name itself and, unless it is short, what is left of it without any one character. */
function keysOf(name: string): string[] {
  const text = bare(name);
  if (text.length < SHORTEST_MISTYPED || text.length > LONGEST_COMPARED) return [text];
  return [text, ...Array.from(text, (_, index) => text.slice(0, index) + text.slice(index + 1))];
}

/** Finds the name that a text is a slip for: a letter more, less, wrong or swapped, or wrong case. */
export function nearNameFinder(names: Iterable<string>): (text: string) => string | undefined {
  const index = new Map<string, string>();
  for (const name of names) {
    index.set(bare(name), name);
    for (const key of keysOf(name)) if (!index.has(key)) index.set(key, name);
  }
  return (text) =>
    keysOf(text)
      .map((key) => index.get(key))
      .find((name) => name !== undefined);
}

/** " Did you mean “Term”?", or nothing. */
export function didYouMean(text: string, names: Iterable<string>): string {
  const near = nearNameFinder(names)(text);
  return near === undefined ? "" : ` Did you mean ${cited(near)}?`;
}

/** The name among `names` that a user means, who may leave off angle brackets or type ′ for '. */
export function nameAmong(
  names: { has(name: string): boolean },
  typed: string,
): string | undefined {
  const plain = withPlainPrimes(typed);
  const spellings = [typed, plain, `<${plain}>`, `⟨${plain}⟩`, plain.replace(/^<(.+)>$/, "$1")];
  return spellings.find((name) => names.has(name));
}
