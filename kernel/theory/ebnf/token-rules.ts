import { enforceLimit } from "../core/limits";
import { childrenOf, type Expression, symbolsIn as symbolsOfRegex } from "../regex/expression";
import { isAllSpace, membersOf, patternOfSet } from "../words/characters";
import type { Lexicon } from "../words/input";
import { matcherFor } from "../words/longest-match";
import type { Pattern } from "../words/pattern-syntax";
import { type Ebnf, type EbnfRule, symbolsIn } from "./ebnf";
import type { RegularParts } from "./regular-parts";

/** What keeps a scanner that takes the longest match from cutting the text for a grammar. */
export type Obstacle =
  | {
      readonly cause: "irregular" | "empty" | "explicit" | "start" | "space";
      readonly name: string;
    }
  | { readonly cause: "hidden"; readonly name: string; readonly by: string };

export interface Scanner {
  readonly lexicon: Lexicon;
  /** The tokens that match only ε, such as one for the end of the input. */
  readonly empty: ReadonlySet<string>;
}

export const isTokenRule = ({ role, spacing }: EbnfRule): boolean =>
  role === "token" || spacing === "definition";

/** The token rules that the other rules use as token classes, in the order typed. */
export function scannerOf({ start, rules }: Ebnf, regular: RegularParts): Scanner | Obstacle {
  const syntax = rules.filter((rule) => !isTokenRule(rule));
  if (!syntax.some(({ name }) => name === start)) return { cause: "start", name: start };
  const used = new Set(
    syntax
      .flatMap(({ body }) => symbolsIn(body))
      .flatMap(({ kind, name }) => (kind === "nonterminal" ? [name] : [])),
  );
  const namesOf = (test: (rule: EbnfRule) => boolean): Set<string> =>
    new Set(rules.filter(test).map(({ name }) => name));
  const skipped = namesOf(({ spacing }) => spacing === "definition");
  const tokens = namesOf((rule) => isTokenRule(rule) && used.has(rule.name));
  const space = [...tokens].find((name) => isSpace(regular.ofName(name), regular));
  if (space !== undefined && skipped.size === 0) return { cause: "space", name: space };
  const explicit = syntax.find(({ spacing }) => spacing === "explicit");
  if (explicit) return { cause: "explicit", name: explicit.name };
  const irregular = [...tokens, ...skipped].find((name) => !regular.ofName(name));
  if (irregular !== undefined) return { cause: "irregular", name: irregular };

  const patternFor = (name: string): Pattern => ({
    source: sourceOf(regular.ofName(name)!, regular) || "(?:)",
    flags: "u",
  });
  const classes: Lexicon["classes"][number][] = [];
  const empty = new Set<string>();
  for (const name of tokens) {
    const expression = regular.ofName(name)!;
    if (expression.nullable && childrenOf(expression).length > 0) return { cause: "empty", name };
    enforceLimit("items", classes.length ** 2, "Comparing the token rules");
    const sample = shortestText(expression, regular);
    const earlier =
      sample && classes.find((each) => matcherFor(each).endOfMatch(sample, 0) === sample.length);
    if (earlier) return { cause: "hidden", name, by: earlier.name };
    if (expression.nullable) empty.add(name);
    else classes.push({ name, ...patternFor(name) });
  }
  const skip = [...skipped].map(patternFor);
  return { lexicon: { classes, skip, ...(skip.length > 0 && { exact: true }) }, empty };
}

/** A token for line breaks alone leaves blanks to be passed over, and does not count. */
function isSpace(expression: Expression | undefined, regular: RegularParts): boolean {
  const set = regular.setOf(expression ? symbolsOfRegex(expression) : []);
  return isAllSpace(set) && membersOf(set).includes(" ");
}

/** Undefined if the expression matches nothing. */
function shortestText(expression: Expression, regular: RegularParts): string | undefined {
  if (expression.nullable) return "";
  if (expression.kind === "symbols") {
    // The last character, since a wide class starts with controls and space.
    const [, last] = regular.setOf(expression.names).at(-1)!;
    return membersOf([[last, last]])[0];
  }
  if (expression.kind === "repeat")
    return shortestText(expression.body, regular)?.repeat(expression.min);
  const texts = expression.parts.map((part) => shortestText(part, regular));
  if (expression.kind === "concat") return texts.includes(undefined) ? undefined : texts.join("");
  return texts.filter((text) => text !== undefined).sort((a, b) => a.length - b.length)[0];
}

function sourceOf(expression: Expression, regular: RegularParts): string {
  if (expression.kind === "symbols") return patternOfSet(regular.setOf(expression.names));
  const inner = childrenOf(expression).map((part) => sourceOf(part, regular));
  if (expression.kind !== "repeat") {
    if (expression.kind === "concat") return inner.join("");
    return inner.length === 0 ? "[]" : `(?:${inner.join("|")})`;
  }
  const { body, min, max } = expression;
  const count = `{${min},${max === Infinity ? "" : max}}`;
  const sign = { "{0,}": "*", "{1,}": "+", "{0,1}": "?" }[count] ?? count;
  return body.kind === "symbols" || body.kind === "union"
    ? inner[0] + sign
    : `(?:${inner[0]})${sign}`;
}
