import { latexCleaner } from "../core/latex";
import { DOUBLE_QUOTED } from "../core/quoted";
import type { Source } from "../core/source";

/** A quoted name, a comment, a line with a pattern, or `~` as a whole part of a label. */
const LITERAL = String.raw`${DOUBLE_QUOTED}|(?<!\S)\/\/.*|^[ \t]*%(?:token|skip).*|(?<![^\s,(/])~(?= *[,)/])`;
const SHOWS_LATEX = /\\(?:begin\{|hline|delta\s*\(|Sigma\s*&?=)|\\\{.*\\\}/;

/** The text of a machine without markup, if it is LaTeX. */
export function withoutMarkup(source: Source): Source {
  const { text } = source;
  if (!text.includes("\\") || !SHOWS_LATEX.test(text.replace(new RegExp(LITERAL, "gm"), "")))
    return source;
  const tabular = /\\begin\{(?:tabular|array)\}|\\hline/.test(text) && !/delta\s*\(/.test(text);
  const dollars = /\\begin\{tabular\}|^\s*\$|\$\\delta/m.test(text);
  return latexCleaner({
    literal: LITERAL,
    layout: [
      [/^[ \t]*%.*|\\[[\]]/, ""],
      [/\\mathbb\{([^{}]*)\}/, (content) => content],
      [/(?<!\\)&/, tabular ? "|" : ""],
      [/(?<!\\)_ +(\w+)/, (index) => `_${index}`],
      [/(?<!\\)\$/, () => (dollars ? "" : undefined)],
    ],
    // A star marks an accepting state, and \cdot may be a symbol, which · cannot.
    macros: { star: "*", cdot: "\\cdot" },
    endsNames: true,
  })(source);
}
