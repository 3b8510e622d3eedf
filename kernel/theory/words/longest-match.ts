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
 * JavaScript takes the first alternative that matches, and a scanner the longest. JavaScript's own
 * matching serves where the two are the same, and where the pattern depends on it.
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

/** Kept per pattern, so that an automaton's states serve every text. */
export const matcherFor = memoized((pattern: Pattern) => newMatcher(withoutAnchors(pattern)));
