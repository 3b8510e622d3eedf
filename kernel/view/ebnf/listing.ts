import { barOf, spellExpression } from "../../notation/ebnf/spell-expression";
import { limits } from "../../theory/core/limits";
import {
  type EbnfExpression,
  type EbnfRule,
  type EbnfSymbol,
  symbolsIn,
} from "../../theory/ebnf/ebnf";
import { omissionNote, row, table } from "../blocks";
import { breakIntoLines, shortened } from "../grammars/listing";
import type { Annotations, Row, Text, View } from "../model";
import { join, muted, nonterminal, terminal } from "../text";

function symbolText({ kind, name, bare, typed }: EbnfSymbol): Text {
  if (kind === "nonterminal") return nonterminal(name);
  if (typed !== undefined) return terminal(typed);
  return terminal(bare ? name : name.includes('"') ? `'${name}'` : `"${name}"`);
}

/** An expression as it was typed. */
export function expressionText(expression: EbnfExpression): Text {
  return shortened(spellExpression(expression, symbolText, true));
}

function widthOf(expression: EbnfExpression): number {
  return symbolsIn(expression).reduce((sum, { name, typed = name }) => sum + typed.length + 3, 2);
}

/** The rules as they were typed, with their signs aligned. At most `limits.tableRows` lines are shown. */
export function ebnfListing(
  rules: readonly EbnfRule[],
  annotate?: (rule: EbnfRule) => Annotations,
): View {
  const rows: Row[] = [];
  const isNumbered = rules.some(({ label }) => label);
  let whole = 0;
  let role = rules[0]?.role;
  for (const rule of rules) {
    if (rows.length >= limits.tableRows) break;
    const { name, sign, body, end, label = "", spacing } = rule;
    const bar = barOf(body);
    const ending = spacing ? muted(` /* ws: ${spacing} */`) : end && ` ${end}`;
    const startsSection = rule.role !== role;
    role = rule.role;
    const lines = breakIntoLines(
      body.kind === "choice" && body.parts.length > 0 ? body.parts : [body],
      widthOf,
    );
    const shown = lines.slice(0, limits.tableRows - rows.length);
    shown.forEach((line, index) => {
      const lead =
        index === 0
          ? [[nonterminal(name)], /^(?:::|:)?=$|^:$|^=\/$/.test(sign) ? sign : "→"]
          : ["", bar];
      const closing = index === lines.length - 1 ? ending : "";
      const number = isNumbered ? [muted(index === 0 ? label : "")] : [];
      const right = [join(line.map(expressionText), ` ${bar} `), closing];
      const made = row([...number, ...lead, right], annotate?.(rule));
      rows.push(startsSection && index === 0 ? { ...made, ruleAbove: true } : made);
    });
    if (shown.length === lines.length) whole++;
  }
  return [
    table(undefined, rows, {
      style: "bare",
      align: [...(isNumbered ? (["left"] as const) : []), "right", "center", "left"],
    }),
    ...omissionNote("tableRows", rules.length, "rules", whole),
  ];
}
