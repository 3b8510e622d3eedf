import { type EbnfExpression, type EbnfRule, symbolsIn } from "../../theory/ebnf/ebnf";
import { cited } from "../core/phrases";
import type { Token } from "./scan";
import { spelled } from "./spell-expression";

/**
 * Notes on brackets that were likely meant as terminals, as in `F -> ( E ) | n`: parentheses that
 * group nothing, and other brackets round the rule's own name.
 */
export function notesOnIdleBrackets(
  rules: readonly EbnfRule[],
  tokens: readonly Token[],
): string[] {
  const quoted = new Set(tokens.filter(({ kind }) => kind === "quoted").map(({ text }) => text));
  const notes = new Map<string, string>();
  const tell = ([open, close]: string, bracket: EbnfExpression, meaning: string): void => {
    if (quoted.has(open) || notes.has(open)) return;
    notes.set(
      open,
      `The brackets in ${cited(spelled(bracket))} ${meaning}, and are not terminals. For terminals, write "${open}" and "${close}".`,
    );
  };
  const isIdle = (body: EbnfExpression): boolean => {
    if (body.kind === "nonterminal" || (body.kind === "sequence" && body.parts.length === 0))
      return true;
    if (quoted.size > 0) return false;
    if (body.kind !== "sequence") return body.kind === "terminal";
    return symbolsIn(body).some(({ kind }) => kind === "nonterminal");
  };
  for (const { name, body: whole } of rules) {
    const visit = (expression: EbnfExpression, hasPostfix: boolean): void => {
      if ("name" in expression) return;
      if ("parts" in expression) return expression.parts.forEach((part) => visit(part, false));
      const { body } = expression;
      if (
        expression.kind === "group" &&
        !expression.counted &&
        !hasPostfix &&
        !notes.has("(") &&
        isIdle(body)
      )
        tell("()", expression, "only group");
      visit(body, "postfix" in expression && expression.postfix);
    };
    visit(whole, false);
    for (const part of whole.kind === "choice" ? whole.parts : [whole]) {
      if (!("postfix" in part) || part.postfix) continue;
      if (part.body.kind !== "nonterminal" || part.body.name !== name) continue;
      if (part.kind === "option") tell("[]", part, "make an option");
      else tell("{}", part, "make a repetition");
    }
  }
  return [...notes.values()];
}

/** `[eE]` beside `[0-9]` is read as an option, though the other is a class. */
export function notesOnClassLookalikes(
  tokens: readonly Token[],
  isKnown: (name: string) => boolean,
): string[] {
  if (!tokens.some(({ kind }) => kind === "class" || kind === "characters")) return [];
  const isSign = (at: number, text: string): boolean =>
    tokens[at]?.kind === "sign" && tokens[at].text === text;
  const word = tokens.find(
    ({ kind, text, spaceBefore }, at) =>
      kind === "name" &&
      text.length > 1 &&
      !spaceBefore &&
      !isKnown(text) &&
      isSign(at - 1, "[") &&
      isSign(at + 1, "]"),
  );
  if (!word) return [];
  return [
    `${cited(`[${word.text}]`)} is read as an option. For one of those characters, put each in quotes, with bars between them.`,
  ];
}
