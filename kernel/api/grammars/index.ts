export { ebnf, type Grammar, grammar } from "./grammar";
export type { LeftRecursionOptions } from "./transformations";
export type { Rule } from "./rule";
export type { GrammarOptions } from "../../notation/grammars/read-grammar";
export type { FirstFollow, FirstFollowOptions, LookaheadOptions } from "./first-follow";
export type { LookaheadSet, Membership } from "./lookahead-set";
export type { Recursion, Recursions } from "./recursions";
export type { NonterminalSet, Vocabulary } from "./symbol-set";
