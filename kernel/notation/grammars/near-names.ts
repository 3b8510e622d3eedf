import { cited, citedList } from "./line";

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

function styleOf(name: string): string {
  if (/^[<⟨].+[>⟩]'*$/.test(name)) return "angled";
  if (/^\p{Lu}[\p{N}_']*$|^\p{Lu}.*\p{Ll}/u.test(name)) return "capitalised";
  return /^\p{Lu}/u.test(name) ? "capitals" : /^\p{Ll}/u.test(name) ? "lower" : "other";
}

const MOST_SLIPS = 5;

/** Notes on the unquoted terminals that look as if they were meant to be nonterminals. */
export function notesOnMissingRules(
  terminals: Iterable<string>,
  nonterminals: readonly string[],
  noRule: string,
): string[] {
  const words = [...terminals].filter(
    (name) => /\p{L}/u.test(name) && !/^\p{Ll}{1,2}$/u.test(name),
  );
  if (words.length === 0) return [];
  const nearName = nearNameFinder(nonterminals);
  const styles = new Set(nonterminals.map(styleOf));
  const slips: string[] = [];
  const lookalikes: string[] = [];
  for (const name of words) {
    const style = styleOf(name);
    const near = nearName(name);
    if (
      near !== undefined &&
      (style === styleOf(near) || styleOf(near) === "angled") &&
      slips.length < MOST_SLIPS
    ) {
      slips.push(
        `${cited(name)} has no rule, so it is read as a terminal. It looks like ${cited(near)}: correct it, or put it in quotes if it is a terminal.`,
      );
    } else if (styles.has(style) && (style === "angled" || style === "capitalised")) {
      lookalikes.push(name);
    }
  }
  if (lookalikes.length === 0) return slips;
  const subject =
    lookalikes.length === 1
      ? "has no rule, so it is read as a terminal"
      : "have no rule, so they are read as terminals";
  return [
    ...slips,
    `${citedList(lookalikes)} ${subject}. For a nonterminal without rules, add the line ${cited(`${lookalikes[0]} ${noRule}`)}.`,
  ];
}
