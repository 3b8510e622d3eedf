import { NerodeError } from "../../theory/core/errors";
import { type Cfg, terminalNames } from "../../theory/grammars/cfg";
import { printLexicon } from "../core/patterns";

/** The `%` lines for a grammar's token classes and precedence levels. */
export function printDeclarations(cfg: Cfg, spell: (terminal: string) => string): string[] {
  return [
    ...printLexicon(cfg.lexicon, terminalNames(cfg)),
    ...(cfg.precedence ?? []).map(({ associativity, names }) =>
      [`%${associativity}`, ...names.map(spell)].join(" "),
    ),
  ];
}

/** Whether reading a printed grammar gives the same symbols, rules and precedence levels again. */
export function readsBack(read: () => Cfg, cfg: Cfg): boolean {
  const essence = ({ names, nonterminalCount, start, rules, precedence = [] }: Cfg): string =>
    JSON.stringify([
      [names, nonterminalCount, start],
      rules.map(({ lhs, rhs, precedenceOf }) => [lhs, rhs, precedenceOf]),
      precedence.map((level) => [level.associativity, level.names]),
    ]);
  try {
    return essence(read()) === essence(cfg);
  } catch (error) {
    if (error instanceof NerodeError) return false;
    throw error;
  }
}
