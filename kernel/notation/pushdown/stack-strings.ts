import type { Draft } from "../machines/draft";
import { Alphabet } from "../machines/labels";
import { isEpsilon, type Token } from "../machines/scanner";

const LONGEST_CUT = 64;

/** `word` as two or more of `symbols`, longer ones first; undefined if it cannot be cut so. */
function cutInto(word: string, symbols: ReadonlySet<string>): string[] | undefined {
  if (word.length > LONGEST_CUT) return undefined;
  const from: (string[] | undefined)[] = [];
  from[word.length] = [];
  for (let start = word.length - 1; start >= 0; start--) {
    for (let end = word.length; end > start && !from[start]; end--) {
      const rest = from[end];
      if (rest && symbols.has(word.slice(start, end)))
        from[start] = [word.slice(start, end), ...rest];
    }
  }
  return from[0];
}

/**
 * Decides what the stack symbols are, since `AZ` is two of them and `Z0` or `Expr` one. A word is
 * cut if it consists of symbols that are known from elsewhere: those declared, or else the input
 * symbols, the words in quotes or beside a space, and the shorter words that stand alone.
 */
export class StackStrings {
  readonly alphabet: Alphabet;
  private readonly symbols: Set<string>;
  private firstCut: string | undefined;

  constructor(
    private readonly draft: Draft,
    inputSymbols: readonly string[],
    strings: readonly (readonly Token[])[],
  ) {
    this.alphabet = new Alphabet(draft, "stack alphabet");
    this.symbols = new Set(this.alphabet.declared ? this.alphabet.table.names : inputSymbols);
    if (this.alphabet.declared) return;
    const alone = new Set<string>();
    for (const string of strings) {
      for (const token of string.filter((each) => each.kind === "name" && !isEpsilon(each))) {
        (token.quoted || string.length > 1 ? this.symbols : alone).add(token.text);
      }
    }
    for (const word of [...alone].sort((a, b) => a.length - b.length)) {
      if (!cutInto(word, this.symbols)) this.symbols.add(word);
    }
  }

  /** The numbers of a string's symbols, in the order written. */
  read(string: readonly Token[]): number[] {
    return string.flatMap((token) => {
      if (isEpsilon(token)) return [];
      if (token.kind !== "name" && !this.symbols.has(token.text)) {
        this.draft.fail(
          token,
          `${token.text} is out of place among stack symbols.`,
          "Put spaces between stack symbols, and | between two moves. If it is a symbol, put it in quotes.",
        );
      }
      const whole = token.quoted || this.symbols.has(token.text);
      const parts = (whole ? undefined : cutInto(token.text, this.symbols)) ?? [token.text];
      if (parts.length > 1 && !this.alphabet.declared && this.firstCut === undefined) {
        this.firstCut = token.text;
        this.draft.notes.add(
          `${token.text} is read as the stack symbols ${parts.join(" ")}. For one symbol, write "${token.text}".`,
        );
      }
      return parts.map((text) => this.alphabet.numberOf({ ...token, text }));
    });
  }
}
