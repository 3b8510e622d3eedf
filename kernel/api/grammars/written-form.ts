import { grammarKind } from "../../kinds/grammars";
import { readEbnf } from "../../notation/ebnf/read-ebnf";
import { type GrammarOptions, readGrammar } from "../../notation/grammars/read-grammar";
import { cfgToEbnf } from "../../theory/ebnf/ebnf";
import { withPlainHelpers } from "../../theory/ebnf/to-bnf";
import { railroadView } from "../../view/ebnf/railroad";
import { toBnfWorking } from "../../view/ebnf/to-bnf";
import { typedRules } from "../../view/grammars/display";
import type { View } from "../../view/model";
import { Exhibit } from "../displayable";
import { checkedOptions, valueOf } from "../value";
import { lexiconWith, type TokenClasses, type TokenOptions } from "../words/tokens";
import type { Grammar } from "./grammar";
import { requireNonterminal } from "./symbol-arguments";

// What concerns a grammar as it was typed, in BNF or in EBNF.

export function listing(grammar: Grammar, names: readonly string[]): Exhibit {
  const symbols = names.map((name) => requireNonterminal(grammar.cfg, name));
  return new Exhibit(() => typedRules(grammar, symbols.length === 0 ? undefined : symbols));
}

export function railroad({ cfg, ebnf, nonterminals }: Grammar, asked: readonly string[]): Exhibit {
  const names = asked.map((name) => cfg.names[requireNonterminal(cfg, name)]);
  return new Exhibit(() =>
    railroadView(ebnf ?? cfgToEbnf(cfg), names.length === 0 ? nonterminals : names),
  );
}

export function extended({ cfg, ebnf }: Grammar, text: string, options: GrammarOptions): Grammar {
  checkedOptions(grammarKind, options);
  if (ebnf === undefined) {
    const { value, notes } = readGrammar(text, options, cfg);
    return valueOf(grammarKind, { cfg: value }, { notes });
  }
  const { value, notes } = readEbnf(text, options, { ebnf, cfg });
  return valueOf(grammarKind, value, { notes });
}

export function withTokens(
  { cfg, ebnf, terminals, origin }: Grammar,
  classes: TokenClasses,
  options: TokenOptions,
): Grammar {
  const lexicon = lexiconWith(cfg.lexicon, terminals, classes, options);
  return valueOf(grammarKind, { cfg: { ...cfg, lexicon }, ebnf }, origin);
}

export function toBnf({ cfg, ebnf }: Grammar): Grammar {
  const working = (): View => toBnfWorking(ebnf ?? cfgToEbnf(cfg));
  return valueOf(grammarKind, { cfg: ebnf ? withPlainHelpers(cfg) : cfg }, { working });
}
