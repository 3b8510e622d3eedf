export type { Grammar, LeftRecursionOptions } from "./grammar";
export type { Rule } from "./grammar-base";
export { ebnf, grammar } from "./tags";
export type { GrammarOptions } from "../../notation/grammar/read-grammar";
export type { Token, TokenClasses, TokenOptions, Tokens } from "../tokens";
export type { FirstFollow, FirstFollowOptions, LookaheadOptions } from "./first-follow";
export type { LookaheadSet, Membership } from "./lookahead-set";
