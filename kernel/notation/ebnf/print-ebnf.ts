import { declaredLexicon, type EbnfSymbol } from "../../theory/ebnf/ebnf";
import { printDeclarations, readsBack } from "../grammars/print-declarations";
import { quote, quoteNonterminal } from "../core/quoted";
import { type EbnfGrammar, readEbnf } from "./read-ebnf";
import { barOf, spellExpression } from "./spell-expression";

const LINE_WIDTH = 100;

/** The rules as they were typed or, if that would read back otherwise, with every name made sure. */
export function printEbnf(grammar: EbnfGrammar): string {
  const typed = printWith(grammar, true);
  if (grammar.ebnf.dialect) return typed;
  return readsBack(() => readEbnf(typed).value.cfg, grammar.cfg)
    ? typed
    : printWith(grammar, false);
}

function printWith({ ebnf, cfg }: EbnfGrammar, asTyped: boolean): string {
  const nonterminal = (name: string): string =>
    ebnf.dialect ||
    (asTyped ? /^\p{L}[\p{L}\p{N}_ -]*'*$|^<[^<>"]+>$/u : /^[A-Za-z]\w*$/).test(name)
      ? name
      : quoteNonterminal(name);
  const spell = ({ kind, name, bare, typed }: EbnfSymbol): string =>
    typed ?? (kind === "nonterminal" ? nonterminal(name) : bare && asTyped ? name : quote(name));
  // Rules that were added after the token rules must be printed before them.
  const syntax = ebnf.rules.filter(({ role }) => role === undefined);
  const tokens = ebnf.rules.filter(({ role }) => role === "token");
  const lines = [
    ...(ebnf.dialect ? [`%notation ${ebnf.dialect}`] : []),
    ...(ebnf.start === (syntax[0] ?? tokens[0]).name
      ? []
      : [
          `%start ${/\s/.test(ebnf.start) && !ebnf.dialect ? quoteNonterminal(ebnf.start) : nonterminal(ebnf.start)}`,
        ]),
    ...printDeclarations({ ...cfg, lexicon: declaredLexicon(cfg, ebnf) }, quote),
  ];
  for (const rule of [...syntax, ...tokens]) {
    const { name, sign, body, end, label, spacing } = rule;
    if (rule === tokens[0]) lines.push("<?TOKENS?>");
    const head = `${label ? `${label} ` : ""}${nonterminal(name)} ${asTyped ? sign : "="}`;
    const parts = body.kind === "choice" && body.parts.length > 0 ? body.parts : [body];
    const alternatives = parts.map((part) => spellExpression(part, spell, asTyped).join(""));
    const oneLine = alternatives.join(` ${barOf(body)} `);
    const right =
      oneLine.length <= LINE_WIDTH
        ? oneLine
        : alternatives.join(`\n${" ".repeat(Math.min(head.length - 1, 24))}${barOf(body)} `);
    const closing = spacing ? `/* ws: ${spacing} */` : asTyped ? end : ".";
    lines.push(`${head} ${right} ${closing}`.trimEnd());
  }
  return lines.join("\n");
}
