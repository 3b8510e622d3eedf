/** One text in each notation. `@` stands for a symbol, and `→`, `|` and `ε` for their spellings. */
const TEXTS = {
  grammar: "S → @ S | ε",
  ebnf: "S → @ S | ε",
  regex: "(@ | ε) b",
  automaton: "→ p → @ p | ε q",
  pda: "→ p → @, ε / Z p | b, Z / ε q",
  turing: "→ p → @ / b, R p | b / b, L q",
  mealy: "→ p → @ / ε p | b / b q",
  moore: "→ p / ε → @ p | b p",
};
export type Kind = keyof typeof TEXTS;
export const KINDS = Object.keys(TEXTS) as Kind[];

export const withSymbol = (kind: Kind, symbol: string) => TEXTS[kind].replace("@", () => symbol);
