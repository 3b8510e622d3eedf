import { LATEX_SPACE, latexCleaner } from "../core/latex";
import type { Source } from "../core/source";
import { QUOTES } from "../core/spelling";

const QUOTED_OR_CLASS = [...QUOTES, ["\\[", "\\]"]]
  .map(([opener, closers]) => String.raw`${opener}(?:\\.|[^${closers}\\\r\n])*[${closers}]?`)
  .join("|");
/**
 * A backslash escapes a sign, `{}` is ∅, and `_{2}` is a count. `\Sigma` must not join the word
 * before it, `\lbrace` must not open a count, and an environment is refused.
 */
const LITERAL = String.raw`${QUOTED_OR_CLASS}|\\[^a-zA-Z,;:! ]|\{\}|_|\\(?:Sigma|[lr]brace|begin|end)`;
const SHOWS_LATEX =
  /\\(?:cup|cdot|circ|mid|left|right\)|ast|Sigma|(?:var)?epsilon|lambda|emptyset)|\^[*{]/;
const ESCAPE_OR_QUOTED = new RegExp(String.raw`(\\.)|${QUOTED_OR_CLASS}`, "g");
const cleanExpression = latexCleaner({ literal: LITERAL });

/** The expression without markup if it is LaTeX, and else undefined. `typed` has its `$…$` still. */
export function withoutMarkup(expression: Source, typed: string): Source | undefined {
  const signs = expression.text.replace(ESCAPE_OR_QUOTED, "$1");
  if (!SHOWS_LATEX.test(signs) && !/^\s*\$.*\$\s*$/s.test(typed)) return undefined;
  if (!/^\s*\$|\\[a-z]{3}/i.test(typed)) {
    const spaces = new RegExp(String.raw`(${LATEX_SPACE.source})|\\.`, "g");
    for (const [, space] of signs.matchAll(spaces)) {
      if (space === undefined) continue;
      const note = `${space} is read as LaTeX's space. For the symbol, write "${space.at(-1)}".`;
      expression.notes.add(note);
    }
  }
  return cleanExpression(expression);
}
