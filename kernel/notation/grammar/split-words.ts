import { cited, citedList } from "./line";
import { characters, isCustomary, isExerciseWord, type Part, WordCutter } from "./word-parts";

export interface SplitContext {
  readonly nonterminals: ReadonlySet<string>;
  /** Whether some alternative has a space between two symbols. */
  readonly spaced: boolean;
  readonly symbols?: "words" | "characters";
  /** Names that are known to be terminals. They are never cut. */
  readonly terminals: ReadonlySet<string>;
  readonly notes: string[];
}

export interface Splitting {
  /** The symbols of each word that is more than one. */
  readonly symbolsOf: ReadonlyMap<string, readonly string[]>;
  /** Capitals that have no rule, in a grammar whose capitals are its nonterminals. */
  readonly ruleless: ReadonlySet<string>;
}

/**
 * Decides which of the unquoted words that are not nonterminals stand for several symbols.
 *
 * A grammar that never puts a space between symbols, and has a nonterminal inside a word, is
 * *compact*: each character is a symbol, but for customary names such as `id`. In any other grammar
 * a word is one symbol unless it plainly holds a nonterminal, as `(E)` and `aS` do.
 */
export function splitWords(words: readonly string[], context: SplitContext): Splitting {
  const { nonterminals, spaced, symbols } = context;
  const symbolsOf = new Map<string, string[]>();
  const ruleless = new Set<string>();
  if (symbols === "words") return { symbolsOf, ruleless };
  const singles = new Set(
    [...context.terminals, ...words].filter((word) => characters(word).length === 1),
  );
  const cutter = new WordCutter(nonterminals, spaced, singles);
  if (symbols === "characters") {
    for (const word of words)
      symbolsOf.set(
        word,
        cutter.everyCharacter(word).map(({ text }) => text),
      );
    return { symbolsOf, ruleless };
  }

  const partsOf = new Map(words.map((word) => [word, cutter.parts(word)]));
  const holdsNonterminal = (parts: readonly Part[]): boolean =>
    parts.some((part) => part.kind === "nonterminal" || (part.kind === "capital" && part.glued));
  const telling = [...partsOf.values()].filter(holdsNonterminal).flat();
  const compact = !spaced && telling.length > 0;
  const runs = telling.filter(({ kind }) => kind === "letters");
  for (const { text } of runs) if (characters(text).length === 1) singles.add(text);
  const lettersGlued = runs.some(({ glued, text }) => glued && !isCustomary(text));
  const standsAlone = (run: string): boolean => characters(run).every((each) => singles.has(each));
  const doubts = new Doubts();

  const cutLetters = ({ text, glued }: Part): string[] => {
    const each = characters(text);
    if (each.length === 1 || (spaced && !glued)) return [text];
    if (!cutter.lettered && !lettersGlued) return [text];
    if (standsAlone(text) || isExerciseWord(text) || /^\d+$/.test(text)) return each;
    return lettersGlued && !isCustomary(text) ? doubts.split(text, each) : doubts.kept(text);
  };

  for (const [word, parts] of partsOf) {
    let cut = [word];
    if (compact || holdsNonterminal(parts)) {
      cut = parts.flatMap((part) => (part.kind === "letters" ? cutLetters(part) : [part.text]));
      if (
        spaced &&
        (parts.some(({ glued }) => glued) ||
          /[^\p{L}\p{N}\s_'()[\]{},;:.=!+*/<>-]|^<|\p{L}-/u.test(word)) &&
        !/^<.*><|>[^']/.test(word)
      ) {
        doubts.split(word, cut);
      }
      for (const { kind, text } of compact && cutter.lettered ? parts : []) {
        if (kind === "capital") ruleless.add(text);
        if (kind === "other" && /^\p{L}./u.test(text)) doubts.kept(text);
      }
    } else if (!singles.has(word) && cutter.lettered) {
      const plain = parts.length === 1 && parts[0].kind === "letters" && !isCustomary(word);
      const likely = plain && (isExerciseWord(word) || standsAlone(word));
      if (likely && (!spaced || lettersGlued)) cut = doubts.split(word, characters(word));
      else if (likely || !spaced) doubts.kept(word);
    }
    if (cut.length > 1) symbolsOf.set(word, cut);
  }
  context.notes.push(...doubts.notes());
  return { symbolsOf, ruleless };
}

/** Words that are open to two readings, by the reading taken. */
class Doubts {
  private readonly whole = new Set<string>();
  private readonly apart = new Map<string, string[]>();

  kept(word: string): string[] {
    this.whole.add(word);
    return [word];
  }

  split(word: string, symbols: string[]): string[] {
    this.apart.set(word, symbols);
    return symbols;
  }

  notes(): string[] {
    const notes: string[] = [];
    const option = (reading: string): string =>
      `add the line “%symbols ${reading}” or pass the option { symbols: "${reading}" }`;
    if (this.whole.size > 0) {
      const subject =
        this.whole.size === 1 ? "is read as one terminal" : "are each read as one terminal";
      notes.push(
        `${citedList([...this.whole])} ${subject}. For one symbol a character, ${option("characters")}.`,
      );
    }
    if (this.apart.size > 0) {
      const [[word, symbols], ...others] = this.apart;
      const likewise =
        others.length === 0 ? "" : `, and likewise ${citedList(others.map(([other]) => other))}`;
      notes.push(
        `${cited(word)} is read as the ${symbols.length} symbols ${cited(symbols.join(" "))}${likewise}. ` +
          `For one terminal, put it in quotes, ${option("words")}.`,
      );
    }
    return notes;
  }
}
