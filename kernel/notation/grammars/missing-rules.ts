import { nearNameFinder } from "../core/near-names";
import { cited, citedList } from "../core/phrases";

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
