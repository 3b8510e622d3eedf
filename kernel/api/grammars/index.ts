export type { Grammar, LeftRecursionOptions } from "./grammar";
export type { Rule } from "./rule";
export { ebnf, grammar } from "./tags";
export type { GrammarOptions } from "../../notation/grammars/read-grammar";
export type { FirstFollow, FirstFollowOptions, LookaheadOptions } from "./first-follow";
export type { LookaheadSet, Membership } from "./lookahead-set";
export type { Recursion, Recursions } from "./recursions";
export type { NonterminalSet, Vocabulary } from "./symbol-set";
