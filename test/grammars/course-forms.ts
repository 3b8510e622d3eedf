import { grammar } from "../../kernel";
import { errorOf, notesOf, partsOf, rulesOf } from "../support/reading";

export const read = (text: string) => grammar(text.replaceAll(" ⏎ ", "\n"));

/** Rows of a text, its rules, and a part of each note. Without such a part, there must be no note. */
export function reads(rows: string[][]) {
  test.each(rows.map(([text, rules, ...notes]) => [text, rules, notes] as const))(
    "%s",
    (text, rules, notes) => {
      const g = read(text);
      expect(rulesOf(g).join("; ")).toBe(rules);
      if (notes.length === 0) expect(notesOf(g)).toBe("");
      for (const note of notes) expect(notesOf(g)).toContain(note);
      expect(partsOf(grammar(String(g)))).toEqual(partsOf(g));
    },
  );
}

/** Rows of a text, the line and column of its error, and a part of the message. */
export function refuses(rows: [string, number, number, string][]) {
  test.each(rows)("refuses %s", (text, line, column, cause) => {
    const error = errorOf(() => read(text));
    expect([error.line, error.column, error.message]).toEqual([
      line,
      column,
      expect.stringContaining(cause),
    ]);
  });
}
