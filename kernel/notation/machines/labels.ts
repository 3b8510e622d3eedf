import type { TextRange } from "../../theory/core/errors";
import { NameTable } from "../../theory/core/names";
import type { Draft } from "./draft";
import { isEpsilon, type Token } from "./scanner";

/** The symbols of a `name:` line, with or without commas and braces. */
export function listedSymbols(draft: Draft, name: string): Token[] | undefined {
  const setting = draft.settings.get(name);
  if (!setting) return undefined;
  const { from, to } = setting.range;
  const braced = /^\{(?!\s*,|\s*\}$).*\}$|^\{\}$/s.test(draft.source.slice(from, to));
  const tokens = braced ? draft.scan({ from: from + 1, to: to - 1 }).rest() : setting.tokens;
  return tokens.filter((token) => token.kind !== "," && !isEpsilon(token));
}

/** Numbers symbols. If a `name:` line lists them, it fixes their order and admits no others. */
export class Alphabet {
  readonly table: NameTable;
  readonly declared: boolean;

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
    return this.table.intern(symbol.text);
  }
}

/** The input alphabet. The columns of a table belong to it, even those with no move. */
export function inputAlphabet(draft: Draft): Alphabet {
  return new Alphabet(draft, "alphabet", listedSymbols(draft, "columns"));
}

/** The symbols of `a, b, c`. A comma where a symbol is due is itself the symbol. */
export function readChoice(draft: Draft, label: readonly Token[], range: TextRange): Token[] {
  if (label.length % 2 === 0 || label.some((token, i) => i % 2 === 1 && token.kind !== ",")) {
    draft.fail(
      range,
      label.length === 0 ? "This move has no symbol." : "A move reads one symbol.",
      label.length === 0
        ? "Give it one, or ε if it reads nothing."
        : "For a choice, write a, b. For a sequence, add a state in between. Put | between two moves, and quotes round a symbol with a space in it.",
    );
  }
  const symbols = label.filter((_, index) => index % 2 === 0);
  const arrow = symbols.find((symbol) => symbol.kind === "arrow");
  if (arrow)
    draft.fail(arrow, "This arrow is out of place.", "If it is a symbol, put it in quotes.");
  return symbols;
}
