import { dollarsPairUp, LATEX_SPACE, latexCleaner, showsLatex } from "../core/latex";
import type { Source } from "../core/source";
import { QUOTES } from "../core/spelling";

const QUOTED_OR_CLASS = [...QUOTES, ["\\[", "\\]"]]
  .map(([opener, closers]) => String.raw`${opener}(?:\\.|[^${closers}\\\r\n])*[${closers}]?`)
  .join("|");
/**
 * A backslash escapes a sign, `{}` is ∅, and `_{2}` is a count. `\Sigma` must not join the word
 * before it, `\lbrace` must not open a count, and `\phi` is ∅ beyond doubt.
 */
const LITERAL = String.raw`${QUOTED_OR_CLASS}|\\[^a-zA-Z,;:! ]|\{\}|_|\\(?:Sigma|[lr]brace|begin|end|(?:var)?[pP]hi)`;
/** `\ne` is a line break and an e, so of the shortest macros only `\to` counts. */
const SHORT_MACRO = /(?<!\{)\\(?!to)[a-z]{2}(?![a-zA-Z])/g;
const ESCAPE_OR_QUOTED = new RegExp(String.raw`(\\.)|${QUOTED_OR_CLASS}`, "g");
const DOLLAR = new RegExp(String.raw`${ESCAPE_OR_QUOTED.source}|\$`, "g");
const DISPLAYED =
  /^\s*(?:\\\[(.*)\\\]|\\\((.*)\\\)|\\begin\{(?:equation|displaymath|math|align)\*?\}(.*)\\end\{\w+\*?\})\s*$/ds;
const cleanExpression = latexCleaner({
  literal: LITERAL,
  afterStyling: [[/\^ ?\{ *\+ *\}/, "^+"]],
  macros: { mid: "|", to: "→", rightarrow: "→", lbrack: "\\[", rbrack: "\\]" },
});

function isLatex(expression: string): boolean {
  const signs = expression.replace(ESCAPE_OR_QUOTED, "$1");
  // Escaped signs and counts, as in a_{2}\$, are this notation's own.
  const macros = signs.replace(/\\[^a-zA-Z]|[_~%]/g, " ").replace(SHORT_MACRO, " ");
  return /\^ ?[*{]|(~|\\[,;:])\|\1/.test(signs) || showsLatex(macros.replaceAll("/", " "));
}

/** The expression without `\[…\]` or `\(…\)` round it, which are escaped brackets unless it is LaTeX. */
export function undisplayed(source: Source): Source {
  const inside = source.match(DISPLAYED)?.find((group) => group !== undefined);
  if (!inside || /\\[[\]()]/.test(inside.text)) return source;
  if (source.text.includes("\\begin")) return inside;
  if (!isLatex(inside.text)) return source;
  if (!/\\[a-zA-Z]{3}|\\[[(]\s/.test(source.text))
    source.notes.add(
      "The brackets at both ends are read as LaTeX's, and left out. For the symbols, put them in quotes.",
    );
  return inside;
}

/** The expression without markup if it is LaTeX, and else undefined. `typed` has its `$…$` still. */
export function withoutMarkup(expression: Source, typed: string): Source | undefined {
  const isFormula = /^\s*\$.*\$\s*$/s.test(typed);
  if (!isFormula && !isLatex(expression.text)) return undefined;
  if (!/^\s*(?:\$|\\[[(])|\\[a-z]{3}/i.test(typed)) {
    const spaces = new RegExp(String.raw`(${LATEX_SPACE.source})|\\.`, "g");
    for (const [, space] of expression.text.replace(ESCAPE_OR_QUOTED, "$1").matchAll(spaces)) {
      if (space === undefined) continue;
      const note = `${space} is read as LaTeX's space. For the symbol, write "${space.at(-1)}".`;
      expression.notes.add(note);
    }
  }
  const printed = cleanExpression(
    dollarsPairUp(expression.text)
      ? expression.replace(DOLLAR, ([found]) => (found === "$" ? "" : found))
      : expression,
  );
  const sentence =
    /^\s*(?:\$\$|\\\[|\\begin)/.test(typed) && printed.match(/^(.*[^\\])[.,]\s*$/ds)?.[0];
  if (!sentence) return printed;
  printed.notes.add(
    "The sign that ends the formula is left out. For the symbol, put it in quotes.",
  );
  return sentence;
}
