import type { View } from "../../../kernel/view/model";

export interface RunRequest {
  readonly notation: string;
  readonly source: string;
  readonly word: string;
}

export type RunReply = { readonly view: View } | { readonly error: string };

export const TOO_MUCH_WORK =
  "This is too much work for the browser, and was stopped without an answer. Run the word in a cell instead.";
