import type { TextRange } from "../../theory/core/errors";
import { NameTable } from "../../theory/core/names";
import { characterRange } from "../core/ranges";
import { LIKE_EPSILON, SIGMAS } from "../core/spelling";
import { doubtfulSymbols } from "./doubtful-symbols";
import { type Draft, withDotsFilled } from "./draft";
import { isEpsilon, spanOf, type Token } from "./scanner";

const MOST_DOUBTS = 2;

/** The symbols of a `name:` line, with or without commas and braces. */
export function listedSymbols(draft: Draft, name: string): Token[] | undefined {
  const setting = draft.settings.get(name);
  if (!setting) return undefined;
  const { from, to } = setting.range;
  const braced = /^\{(?!\s*,|\s*\}$).*\}$|^\{\}$/s.test(draft.textOf(setting.range));
  const tokens = braced ? draft.scan({ from: from + 1, to: to - 1 }).rest() : setting.tokens;
  return withDotsFilled(tokens.filter((token) => token.kind !== "," && !isEpsilon(token))).flatMap(
    spelledOut,
  );
}

/** The symbols of a range such as `0-9`, or else the symbol itself. */
export function spelledOut(symbol: Token): Token[] {
  const characters = symbol.quoted ? undefined : characterRange(symbol.text);
  return characters?.map((text) => ({ ...symbol, text })) ?? [symbol];
}

/** Numbers symbols. If a `name:` line lists them, it fixes their order and admits no others. */
export class Alphabet {
  readonly table: NameTable;
  readonly declared: boolean;
  private readonly unquoted = new Set<string>();

  constructor(
    private readonly draft: Draft,
    private readonly setting: string,
    otherwise: readonly Token[] = [],
  ) {
    const listed = listedSymbols(draft, setting);
    this.declared = listed !== undefined;
    this.table = new NameTable((listed ?? otherwise).map((token) => token.text));
  }

  numberOf(symbol: Token): number {
    if (this.declared && this.table.find(symbol.text) === undefined) {
      this.draft.fail(
        symbol,
        `${symbol.text} is not in the ${this.setting}.`,
        `Correct it, or add it to the ${this.setting}: line.`,
      );
    }
    if (!this.declared && !symbol.quoted) {
      this.unquoted.add(symbol.text);
      if (LIKE_EPSILON.includes(symbol.text))
        this.draft.notes.add(`${symbol.text} is read as a symbol. For the empty word, write ε.`);
    }
    return this.table.intern(symbol.text);
  }

  /** Once all labels are read, notes the first few symbols that may be meant as something else. */
  noteDoubts(): void {
    const doubts = [...doubtfulSymbols(this.table.names)].filter(([name]) =>
      this.unquoted.has(name),
    );
    for (const [name, advice] of doubts.slice(0, MOST_DOUBTS))
      this.draft.notes.add(
        `${name} is read as one symbol. ${advice}. If it is one, put it in quotes.`,
      );
  }

  /** The symbols that `Σ` stands for; nothing for any other symbol. */
  membersOf(symbol: Token): number[] | undefined {
    if (symbol.quoted || !SIGMAS.includes(symbol.text)) return undefined;
    if (this.declared)
      return this.table.find(symbol.text) === undefined ? [...this.table.names.keys()] : undefined;
    return this.draft.fail(
      symbol,
      "Σ stands for any symbol, but no line says which there are.",
      'Add a line such as alphabet: a, b. For the letter itself, write "Σ".',
    );
  }
}

/** The input alphabet. The columns of a table belong to it, even those with no move. */
export function inputAlphabet(draft: Draft): Alphabet {
  return new Alphabet(draft, "alphabet", listedSymbols(draft, "columns"));
}

/**
 * The choices in `a, b·c, ε`, each as the numbers of its symbols. A comma where a symbol is due is
 * itself the symbol.
 */
export function readChoices(
  draft: Draft,
  alphabet: Alphabet,
  typed: readonly Token[],
  range: TextRange,
): number[][] {
  const label = withoutBraces(draft, typed);
  if (label.length === 0) {
    draft.fail(range, "This move has no symbol.", "Give it one, or ε if it reads nothing.");
  }
  if (label.length % 2 === 0 || label.some((token, i) => i % 2 === 1 && !joinsSymbols(token))) {
    draft.fail(
      spanOf(label),
      "A move reads one symbol.",
      "Put | between two moves. For a choice write a, b and for a sequence a·b. A symbol with a space in it needs quotes.",
    );
  }
  const choices: number[][] = [];
  for (let index = 0; index < label.length; index += 2) {
    const symbol = label[index];
    if (symbol.kind === "arrow") {
      draft.fail(symbol, "This arrow is out of place.", "If it is a symbol, put it in quotes.");
    }
    const inSequence = label[index - 1]?.kind === "·" || label[index + 1]?.kind === "·";
    const any = inSequence ? undefined : alphabet.membersOf(symbol);
    if (any) {
      for (const number of any) choices.push([number]);
      continue;
    }
    const characters = symbol.quoted || inSequence ? undefined : characterRange(symbol.text);
    if (characters) {
      draft.notes.add(
        `${symbol.text} is read as a choice of ${characters.length} symbols. For one symbol, put it in quotes.`,
      );
      for (const text of characters) choices.push([alphabet.numberOf({ ...symbol, text })]);
      continue;
    }
    if (label[index - 1]?.kind !== "·") choices.push([]);
    if (!isEpsilon(symbol)) choices[choices.length - 1].push(alphabet.numberOf(symbol));
  }
  return choices;
}

/** `{a, b}` is the choice `a, b`, whereas `{, }` is a choice of two braces. */
export function withoutBraces(draft: Draft, label: readonly Token[]): readonly Token[] {
  return draft.withoutBrackets(label, /^\{(\s*[^\s,·{}](?:[^{}]*[^\s,·{}])?\s*)\}$/d);
}

export const joinsSymbols = (token?: Token): boolean => token?.kind === "," || token?.kind === "·";

/** Where a label's `/` stands, from `least` on. Textbooks also use an arrow, and JFLAP a semicolon. */
export function findDivider(label: readonly Token[], least: number): number {
  const find = (...kinds: Token["kind"][]): number =>
    label.findIndex((token, index) => index >= least && kinds.includes(token.kind));
  return find("/", "arrow") >= 0 ? find("/", "arrow") : find(";");
}
