import { spellExpression } from "../../notation/ebnf/spell-expression";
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
import { join, nonterminal, terminal } from "../text";

function symbolText({ kind, name, bare }: EbnfSymbol): Text {
  if (kind === "nonterminal") return nonterminal(name);
  return terminal(bare ? name : name.includes('"') ? `'${name}'` : `"${name}"`);
}

/** An expression as it was typed. */
export function expressionText(expression: EbnfExpression): Text {
  return shortened(spellExpression(expression, symbolText, true));
}

function widthOf(expression: EbnfExpression): number {
  return symbolsIn(expression).reduce((sum, { name }) => sum + name.length + 3, 2);
}

/** The rules as they were typed, with their signs aligned. At most `limits.tableRows` lines are shown. */
export function ebnfListing(
  rules: readonly EbnfRule[],
  annotate?: (rule: EbnfRule) => Annotations,
): View {
  const rows: Row[] = [];
  let whole = 0;
  for (const rule of rules) {
    if (rows.length >= limits.tableRows) break;
    const { name, sign, body, end } = rule;
    const lines = breakIntoLines(
      body.kind === "choice" && body.parts.length > 0 ? body.parts : [body],
      widthOf,
    );
    const shown = lines.slice(0, limits.tableRows - rows.length);
    shown.forEach((line, index) => {
      const lead =
        index === 0 ? [[nonterminal(name)], /^(?:::|:)?=$|^:$/.test(sign) ? sign : "→"] : ["", "|"];
      const closing = index === lines.length - 1 && end !== "" ? ` ${end}` : "";
      rows.push(row([...lead, [join(line.map(expressionText), " | "), closing]], annotate?.(rule)));
    });
    if (shown.length === lines.length) whole++;
  }
  return [
    table(undefined, rows, { style: "bare", align: ["right", "center", "left"] }),
    ...omissionNote("tableRows", rules.length, "rules", whole),
  ];
}
