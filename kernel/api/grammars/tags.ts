import { readEbnf } from "../../notation/ebnf/read-ebnf";
import { type GrammarOptions, readGrammar } from "../../notation/grammars/read-grammar";
import { type Notation, notationTag } from "../notation-tag";
import { Grammar } from "./grammar";
import { checkedOptions } from "./reading-arguments";

/**
 * A context-free grammar, typed as a textbook prints it: a rule a line, bars between alternatives,
 * and ε or `eps` for the empty word. What has a rule is a nonterminal, and the first is the start.
 *
 * @example grammar`S -> a S b | ε`
 */
export const grammar: Notation<Grammar, GrammarOptions> = notationTag(
  "grammar",
  (text, options) => {
    const { value, notes } = readGrammar(text, checkedOptions(options));
    return new Grammar(value, { notes });
  },
);

/**
 * A grammar in EBNF: `[x]` or `x?` is optional, `{x}` or `x*` is repeated, `x+` comes at least once,
 * and parentheses group. A rule ends at `.`, at `;` or where the next one starts. Quoted text, and a
 * name that has no rule, is a terminal.
 *
 * @example ebnf`List = "[" [ item { "," item } ] "]" .`
 */
export const ebnf: Notation<Grammar, GrammarOptions> = notationTag("ebnf", (text, options) => {
  const { value, notes } = readEbnf(text, checkedOptions(options));
  return new Grammar(value.cfg, { notes }, value.ebnf);
});
