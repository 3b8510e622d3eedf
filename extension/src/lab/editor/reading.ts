import { NotationError } from "../../../../kernel/theory/core/errors";
import type { NotationName } from "../../../../kernel/view/model";
import { NOTATIONS, type Vocabulary } from "../../live/notations";

export interface Inspection {
  readonly vocabulary: Vocabulary;
  readonly error?: NotationError;
}

const FIRST_NAME = /^[ \t]*(?:(?:->|→|\(\)|\*)[ \t]*)*(<[^>\n]+>|[\p{L}\p{N}_']+)/gmu;

/** Reads a text with the kernel's own reader. Where that fails, its names are guessed. */
export function inspect(notation: NotationName, text: string, options: object = {}): Inspection {
  try {
    return { vocabulary: NOTATIONS[notation](text, options) };
  } catch (error) {
    const names =
      notation === "regex" ? [] : [...text.matchAll(FIRST_NAME)].map(([, name]) => name);
    return { vocabulary: { names, symbols: [] }, ...(error instanceof NotationError && { error }) };
  }
}
