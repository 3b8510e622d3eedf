/** The notations, each of which is a tag, a function and a cell magic. */
export const NOTATIONS = [
  "grammar",
  "ebnf",
  "automaton",
  "regex",
  "mealy",
  "moore",
  "pda",
  "turing",
] as const;

export type NotationName = (typeof NOTATIONS)[number];
