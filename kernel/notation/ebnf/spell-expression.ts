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
  const pending: (EbnfExpression | string)[] = [whole];
  for (let expression; (expression = pending.pop()) !== undefined;) {
    if (typeof expression === "string") {
      pieces.push(expression);
    } else if ("name" in expression) {
      pieces.push(spell(expression));
    } else if ("parts" in expression) {
      const { kind, parts, commas } = expression;
      if (parts.length === 0) pieces.push(kind === "choice" ? "∅" : "ε");
      for (let index = parts.length - 1; index >= 0; index--) {
        pending.push(parts[index]);
        if (index > 0) pending.push(kind === "choice" ? " | " : commas && asTyped ? ", " : " ");
      }
    } else if (expression.kind === "group" && expression.shorthand !== undefined && asTyped) {
      pieces.push(expression.shorthand);
    } else if (expression.kind !== "group" && expression.postfix) {
      pending.push(POSTFIX[expression.kind], expression.body);
    } else {
      const [open, close] = BRACKETS[expression.kind];
      pending.push(` ${close}`, expression.body, `${open} `);
    }
  }
  return pieces;
}
