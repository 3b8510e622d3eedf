import type { Source } from "../core/source";

/** A trimmed stretch of a student's text, which knows its place. */
export type Piece = Source;

/** The lines that are neither blank nor comments. */
export function writtenLines(answer: Source): Piece[] {
  const lines = answer.lines().map((line) => line.trim());
  return lines.filter(({ text }) => text !== "" && !text.startsWith("//"));
}
