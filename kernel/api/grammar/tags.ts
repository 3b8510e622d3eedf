import { type GrammarOptions, readGrammar } from "../../notation/grammar/read-grammar";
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
