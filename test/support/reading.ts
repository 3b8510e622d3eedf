import { type Grammar, NotationError } from "../../kernel";

/** Each rule as one line, such as `S → a S b`, with `·` for a space inside a name. */
export const rulesOf = (g: Grammar) =>
  g.rules.map(({ lhs, rhs }) =>
    [lhs, "→", ...rhs].map((name) => name.replaceAll(" ", "·")).join(" "),
  );

export const partsOf = ({ start, nonterminals, terminals, rules }: Grammar) => ({
  start,
  nonterminals,
  terminals,
  rules,
});

export const notesOf = (g: Grammar) => ((g as any).origin.notes ?? []).join("\n");

export function errorOf(read: () => unknown): NotationError {
  try {
    read();
  } catch (error) {
    if (error instanceof NotationError) return error;
    throw error;
  }
  throw new Error("The text was read without an error.");
}

export const ODD_NAMES = [
  "__proto__",
  "constructor",
  "node",
  "<b>",
  'a"b',
  "\\N",
  "#x",
  "$x$",
  "ä",
  "😀",
];
