import type { GameMoves } from "../../../kernel/view/languages/game";
import type { View } from "../../../kernel/view/model";

export interface RunRequest {
  readonly notation: string;
  readonly source: string;
  readonly word: string;
  /** In place of a run, the opponent's three replies in the pumping game, as columns. */
  readonly game?: GameMoves;
}

export type RunReply = { readonly view: View } | { readonly error: string };

export const TOO_MUCH_WORK =
  "This is too much work for the browser, and was stopped without an answer. Run the word in a cell instead.";

/** Stands in a field for the line break between two pasted words. */
export const LINE_BREAK = "⏎";

/** The text for a grammar or a scanner may well have commas and lines of its own. */
export const takesLists = (notation: string): boolean =>
  ["automaton", "regex", "mealy", "moore", "pda", "turing", "language"].includes(notation);
