import type { Kind, Vocabulary } from "../../../../kernel/kinds/kind";
import { NotationError } from "../../../../kernel/theory/core/errors";

export interface Inspection {
  readonly vocabulary: Vocabulary;
  readonly error?: NotationError;
}

const FIRST_NAME = /^[ \t]*(?:(?:->|→|\(\)|\*)[ \t]*)*(<[^>\n]+>|[\p{L}\p{N}_']+)/gmu;

/** Reads a text with the kernel's own reader. Where that fails, its names are guessed. */
export function inspect(kind: Kind, text: string, options: object = {}): Inspection {
  try {
    return { vocabulary: kind.vocabulary(kind.read(text, options).value) };
  } catch (error) {
    const names =
      kind.name === "regex" ? [] : [...text.matchAll(FIRST_NAME)].map(([, name]) => name);
    return { vocabulary: { names, symbols: [] }, ...(error instanceof NotationError && { error }) };
  }
}
