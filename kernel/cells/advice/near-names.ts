import { nearNameFinder } from "../../notation/core/near-names";

/** Names for one thing, of which a value has some. Other tools' and textbooks' are among them. */
const SYNONYMS = [
  "run parse accepts simulate execute trace test match matches accept recognize recognise contains",
  "words sentences generate enumerate language strings",
  "toDfa determinize determinise subsetConstruction powerset",
  "toAutomaton toNfa thompson",
  "minimize minimise minimal toMinimal",
  "toCnf chomsky toChomsky chomskyNormalForm toNormalForm",
  "toGnf greibach toGreibach greibachNormalForm",
  "toGrammar toCfg",
  "lr slr lalr lr0 lr1 slr1 lalr1 lrTable",
  "ll ll1 llTable isLl1",
  "rules productions",
  "transitions delta edges",
  "accepting finals finalStates acceptingStates",
  "start starts initial initialState startState startSymbol",
  "nonterminals variables",
  "alphabet terminals symbols",
  "diagram draw show plot graph",
  "explain steps working",
  "compare equals equivalent isEquivalent",
  "ambiguity isAmbiguous",
  "size length count",
].map((group) => group.split(" "));

const plain = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** The members that do what `written` does elsewhere, or else those that look like it. */
export function nearMembers(written: string, members: readonly string[]): string[] {
  const isWritten = (name: string): boolean => plain(name) === plain(written);
  const group = SYNONYMS.find((synonyms) => synonyms.some(isWritten)) ?? [];
  const customary = group.filter((name) => members.includes(name));
  return customary.length > 0 && !members.some(isWritten) ? customary : nearNames(written, members);
}

/** Those of `names` that may be meant by `written`: misspelt, drawn out or cut short. */
export function nearNames(written: string, names: readonly string[]): string[] {
  const key = plain(written);
  const misspelt = nearNameFinder(names)(written);
  const overlaps = (name: string): boolean =>
    (key.length > 2 && name.includes(key)) || (name.length > 2 && key.startsWith(name));
  const guesses = [
    names.filter((name) => plain(name) === key),
    misspelt === undefined ? [] : [misspelt],
    names.filter((name) => overlaps(plain(name))).slice(0, 4),
  ];
  return guesses.find((guess) => guess.length > 0) ?? [];
}
