import type { EbnfExpression, EbnfSymbol } from "../../theory/ebnf/ebnf";

const BRACKETS = { group: ["(", ")"], option: ["[", "]"], star: ["{", "}"], plus: ["{", "}+"] };
const POSTFIX = { option: "?", star: "*", plus: "+" };

/**
 * An expression as a run of signs and symbols, for the printer and the display alike. With
 * `asTyped`, ISO's commas and shorthands such as `[0-9]` are kept.
 */
export function spellExpression<Spelled>(
  whole: EbnfExpression,
  spell: (symbol: EbnfSymbol) => Spelled,
  asTyped: boolean,
): (string | Spelled)[] {
  const pieces: (string | Spelled)[] = [];
  const add = (expression: EbnfExpression): void => {
    if ("name" in expression) {
      pieces.push(spell(expression));
    } else if ("parts" in expression) {
      const { kind, parts, commas } = expression;
      if (parts.length === 0) pieces.push(kind === "choice" ? "∅" : "ε");
      parts.forEach((part, index) => {
        if (index > 0) pieces.push(kind === "choice" ? " | " : commas && asTyped ? ", " : " ");
        add(part);
      });
    } else if (expression.kind === "group" && expression.shorthand !== undefined && asTyped) {
      pieces.push(expression.shorthand);
    } else if (expression.kind !== "group" && expression.postfix) {
      add(expression.body);
      pieces.push(POSTFIX[expression.kind]);
    } else {
      const [open, close] = BRACKETS[expression.kind];
      pieces.push(`${open} `);
      add(expression.body);
      pieces.push(` ${close}`);
    }
  };
  add(whole);
  return pieces;
}
