import type { EbnfSymbol } from "../../theory/ebnf/ebnf";
import { printDeclarations, readsBack } from "../grammars/print-declarations";
import { quote, quoteNonterminal } from "../core/quoted";
import { type EbnfGrammar, readEbnf } from "./read-ebnf";
import { spellExpression } from "./spell-expression";

const LINE_WIDTH = 100;

/** The rules as they were typed or, if that would read back otherwise, with every name made sure. */
export function printEbnf(grammar: EbnfGrammar): string {
  const typed = printWith(grammar, true);
  return readsBack(() => readEbnf(typed).value.cfg, grammar.cfg)
    ? typed
    : printWith(grammar, false);
}

function printWith({ ebnf, cfg }: EbnfGrammar, asTyped: boolean): string {
  const nonterminal = (name: string): string =>
    (asTyped ? /^\p{L}[\p{L}\p{N}_ -]*'*$|^<[^<>"]+>$/u : /^[A-Za-z]\w*$/).test(name)
      ? name
      : quoteNonterminal(name);
  const spell = ({ kind, name, bare }: EbnfSymbol): string =>
    kind === "nonterminal" ? nonterminal(name) : bare && asTyped ? name : quote(name);
  const lines = [
    ...(ebnf.start === ebnf.rules[0].name
      ? []
      : [
          `%start ${/\s/.test(ebnf.start) ? quoteNonterminal(ebnf.start) : nonterminal(ebnf.start)}`,
        ]),
    ...printDeclarations(cfg, quote),
  ];
  for (const { name, sign, body, end } of ebnf.rules) {
    const head = `${nonterminal(name)} ${asTyped ? sign : "="}`;
    const parts = body.kind === "choice" && body.parts.length > 0 ? body.parts : [body];
    const alternatives = parts.map((part) => spellExpression(part, spell, asTyped).join(""));
    const oneLine = alternatives.join(" | ");
    const right =
      oneLine.length <= LINE_WIDTH
        ? oneLine
        : alternatives.join(`\n${" ".repeat(Math.min(head.length - 1, 24))}| `);
    lines.push(`${head} ${right} ${asTyped ? end : "."}`.trimEnd());
  }
  return lines.join("\n");
}
