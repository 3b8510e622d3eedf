import { memoized } from "../core/maps";
import { PatternAutomaton } from "./pattern-automaton";
import { type Pattern, stickyRegExp, treeOfPattern, withoutAnchors } from "./pattern-syntax";

export interface Matcher {
  /** Where the match at `from` ends; `from` if there is none. */
  endOfMatch(text: string, from: number): number;
}

const ESCAPE_OR_CLASS = /\\.|\[(?:\\.|[^\\\]])*\]/g;

/** With no group, no bar and one quantifier at most, as in `"[^"]*"`, the greedy match is the longest. */
function isGreedyLongest({ source }: Pattern): boolean {
  const operators = source.replace(ESCAPE_OR_CLASS, "").replace(/[^(|*+?{]/g, "");
  return /^[*+?{]?$/.test(operators);
}

/**
 * JavaScript takes the first alternative that matches, and a scanner the longest. A `RegExp` is
 * used only if the two agree, or if the pattern needs JavaScript's matching.
 */
function newMatcher(pattern: Pattern): Matcher {
  const tree = isGreedyLongest(pattern) ? undefined : treeOfPattern(pattern);
  if (tree) return new PatternAutomaton(tree, /[uv]/.test(pattern.flags));
  const expression = stickyRegExp(pattern);
  return {
    endOfMatch(text, from) {
      expression.lastIndex = from;
      return expression.test(text) ? expression.lastIndex : from;
    },
  };
}

/** Cached per pattern, so that the automaton's states are reused for every text. */
export const matcherFor = memoized((pattern: Pattern) => newMatcher(withoutAnchors(pattern)));
