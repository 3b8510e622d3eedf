import { type Cfg, terminalNames } from "../../theory/grammars/cfg";
import { printLexicon } from "./patterns";

/** The `%` lines for a grammar's token classes and precedence levels. */
export function printDeclarations(cfg: Cfg, spell: (terminal: string) => string): string[] {
  return [
    ...printLexicon(cfg.lexicon, terminalNames(cfg)),
    ...(cfg.precedence ?? []).map(({ associativity, names }) =>
      [`%${associativity}`, ...names.map(spell)].join(" "),
    ),
  ];
}
