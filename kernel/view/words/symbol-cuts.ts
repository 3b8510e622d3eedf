import { type Lexicon, readInput, UNKNOWN_SYMBOL, type Word } from "../../theory/words/input";
import type { Text } from "../model";
import { abridged, enumerate, sequence, terminal, text } from "../text";

/** One of two languages: what a sentence calls it, and how it cuts text into symbols. */
export interface Cutter {
  readonly name: string;
  readonly alphabet: readonly string[];
  readonly lexicon?: Lexicon;
}

const MOST_NAMED = 6;

/** The symbols into which `side` cuts a text, or undefined if some of it matches no symbol. */
function cut(side: Cutter, spelling: string): readonly string[] | undefined {
  const { symbols, texts } = readInput(spelling, side.alphabet);
  return symbols.includes(UNKNOWN_SYMBOL) || texts.join("") !== spelling ? undefined : texts;
}

/** A note on those of `symbols` that `there` reads as several symbols. */
function joinedNotes(symbols: readonly string[], here: Cutter, there: Cutter): Text[] {
  const joined = [...new Set(symbols)].filter((symbol) => (cut(there, symbol)?.length ?? 0) > 1);
  if (joined.length === 0) return [];
  const names = enumerate(abridged(joined, terminal, MOST_NAMED));
  const [are, their] = joined.length === 1 ? ["is", "its"] : ["are each", "their"];
  const byLetter = joined.every((symbol) => cut(there, symbol)!.length === [...symbol].length);
  return [
    text`In ${here.name}, ${names} ${are} read as one symbol, while ${there.name} has ${their} ${byLetter ? "letters" : "parts"} one by one. If that is not meant, put spaces between them, and no quotes round them.`,
  ];
}

/** A note on the first of `symbols` that `there` lacks, but reads by one of its token patterns. */
function classNotes(symbols: readonly string[], here: Cutter, there: Cutter): Text[] {
  if (!there.lexicon) return [];
  const read = readInput(symbols, there.alphabet, there.lexicon).symbols;
  const at = read.findIndex(
    (symbol, index) => symbol !== UNKNOWN_SYMBOL && there.alphabet[symbol] !== symbols[index],
  );
  if (at < 0) return [];
  return [
    text`In ${here.name}, ${terminal(symbols[at])} is a symbol of its own, while in ${there.name} it fits the pattern of ${terminal(there.alphabet[read[at]])}. Symbols are matched by their names, not by their patterns.`,
  ];
}

/**
 * Notes for a word that is in `has` and not in `lacks`, if the two cut its text differently. `ab`
 * as one symbol against `a b` as two is a mistake in the notation, not in the language.
 */
function witnessCutNotes(word: Word, has: Cutter, lacks: Cutter): Text[] {
  const spelling = word.join("");
  const theirs = lacks.alphabet.filter((symbol) => spelling.includes(symbol));
  const notes = [
    ...joinedNotes(word, has, lacks),
    ...joinedNotes(theirs, lacks, has),
    ...classNotes(word, has, lacks),
  ];
  return notes.length > 0 ? notes : shiftedNotes(word, has, lacks);
}

/** A note on a word whose text `lacks` cuts at other places, as `ab c` against `a bc`. */
function shiftedNotes(word: Word, has: Cutter, lacks: Cutter): Text[] {
  const other = cut(lacks, word.join(""));
  if (!other || word.every((symbol) => lacks.alphabet.includes(symbol))) return [];
  const [first, second] = [word, other].map((symbols) => sequence(abridged(symbols, terminal)));
  return [
    text`In ${has.name}, this text is cut into the symbols ${first}, and in ${lacks.name} into ${second}.`,
  ];
}

/** The {@link witnessCutNotes}, or else notes on other symbols that the sides cut differently. */
export function differenceCutNotes(word: Word, has: Cutter, lacks: Cutter): Text[] {
  const notes = witnessCutNotes(word, has, lacks);
  if (notes.length > 0) return notes;
  // A side that has `a` and `b` as well as `ab` means `ab` to be one symbol, and needs no note.
  const onlyWhole = (here: Cutter, there: Cutter): Text[] => {
    const lacksParts = (symbol: string): boolean =>
      !cut(there, symbol)?.every((part) => here.alphabet.includes(part));
    return joinedNotes(here.alphabet.filter(lacksParts), here, there);
  };
  return [...onlyWhole(has, lacks), ...onlyWhole(lacks, has)];
}

/** Says where the operands of an operation cut the same text into different symbols. */
export function operandCutNotes(first: Cutter, second: Cutter): Text[] {
  return [joinedNotes, classNotes].flatMap((notes) => [
    ...notes(first.alphabet, first, second),
    ...notes(second.alphabet, second, first),
  ]);
}
