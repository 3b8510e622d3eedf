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
    } else if (expression.kind === "except") {
      pending.push(expression.parts[1], " - ", expression.parts[0]);
    } else if (expression.kind === "repeat") {
      pending.push(expression.body, expression.typed);
    } else if ("parts" in expression) {
      const { kind, parts, commas } = expression;
      const between = kind === "choice" ? ` ${barOf(expression)} ` : commas && asTyped ? ", " : " ";
      if (parts.length === 0) pieces.push(kind === "choice" ? "∅" : "ε");
      for (let index = parts.length - 1; index >= 0; index--) {
        pending.push(parts[index]);
        if (index > 0) pending.push(between);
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

/** The sign between the alternatives of an expression. */
export function barOf(expression: EbnfExpression): string {
  return expression.kind === "choice" && expression.slashes ? "/" : "|";
}

/** An expression as plain text, for a note or a comparison. */
export function spelled(expression: EbnfExpression): string {
  const spell = ({ kind, name, bare, typed }: EbnfSymbol): string =>
    typed ?? (kind === "nonterminal" || bare ? name : JSON.stringify(name));
  return spellExpression(expression, spell, true).join("");
}
