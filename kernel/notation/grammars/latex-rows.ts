import { macrosIn, withMacrosExpanded } from "../core/macros";
import type { Change, Source } from "../core/source";
import { anyOf, ARROWS } from "../core/spelling";

/** In LaTeX a row ends at `\\` and not at the end of a line. This puts each row on one line. */

const ARROW = anyOf(ARROWS);
const VERBATIM = /^[ \t]*\\(?:begin|end)\{(?:[vV]erbatim|lstlisting|minted|alltt)\}.*/gm;
/** What opens or closes a display, a comment, or a line break. Other macros are passed over. */
const PIECE =
  /\\(begin)\{|\\(end)\{|\\(?:(\[|\()|(\]|\)))|^[ \t]*(\$\$)|(\$\$)[ \t.,]*$|\\[^\r\n]|"[^"\n]{0,40}"|`%'|%(?!prec\b|empty\b).*|(\r\n|\r|\n)/gm;
const ENDS_ROW =
  /(?:\\\\(?:\[[^\]]*\])?|\\(?:begin|end)\{[^{}]*\}(?:\{.*\})?|\\hline|\$\$|\\\])\s*$/;
/** A line with a left side and an arrow is taken for a row even if the `\\` before it was forgotten. */
const STARTS_ROW = new RegExp(
  String.raw`[ \t]*(?:\\(?:item|end|begin|bnfprod)\b|\$\$|\\[[\]]|&*[ \t]*[^\s&|\\][^|\n]{0,120}?${ARROW}|&*[ \t]*\\(?!mid|alt|\\|\s)[^|\n]{1,120}?${ARROW})`,
  "y",
);
/** A formula in single dollars that goes over several lines. */
const LONG_FORMULA = new RegExp(
  String.raw`^([ \t]*)\$(?![ \t]*${ARROW}|\$|\p{Ll}{3})(?=(?:\\[^]|[^$\\]){0,5000}?\\\\)((?:\\[^]|[^$\\\n]){0,5000}\n(?:\\[^]|[^$\\]){0,5000})\$(?=[ \t.,]*$)`,
  "gmu",
);

/** The macros of the `backnaur` package, in terms of those of the `syntax` package. */
const BACKNAUR = String.raw`
  \newcommand{\bnfprod}[2]{\synt{#1} ::= #2} \newcommand{\bnfmore}[1]{\qquad #1}
  \newcommand{\bnfpn}[1]{\synt{#1}} \newcommand{\bnfts}[1]{\lit{#1}} \newcommand{\bnftd}[1]{\lit{#1}}
  \newcommand{\bnfes}{\varepsilon} \newcommand{\bnfor}{\mid} \newcommand{\bnfsp}{\ }
  \newcommand{\bnfsk}{\dots}`;
const SYNTAX = String.raw`\newcommand{\synt}[1]{ <#1> } \newcommand{\alt}{\mid}`;

/** The text with one row a line, and with the macros of packages for grammars expanded. */
export function withRowsJoined(typed: Source): Source {
  if (!typed.text.includes("\\")) return typed;
  const listing = typed.replace(VERBATIM, "");
  if (listing !== typed) return listing;
  const source = joined(
    typed.replace(LONG_FORMULA, ([, indent, formula]) => `${indent}\\[${formula}\\]`),
  );
  if (!/\\(?:bnf[a-z]{2,4}|alt|synt)\b|\\begin\{grammar\}/.test(source.text)) return source;
  const plain = source.replace(/\\(bnfprod|bnfmore|lit)\*/g, ([, name]) => `\\${name}`);
  return withMacrosExpanded(plain, macrosIn(BACKNAUR + SYNTAX));
}

/** The line breaks that are taken out of a row go after it, so that rows keep their line numbers. */
function joined(source: Source): Source {
  const { text } = source;
  const changes: Change[] = [];
  let [open, inDollars, owed, rowEnded, lineStart] = [0, false, 0, true, 0];
  for (const match of text.matchAll(PIECE)) {
    const [found, begin, end, opener, closer, dollars, lastDollars, lineBreak] = match;
    const [from, to] = [match.index, match.index + found.length];
    const inside = open > 0 || inDollars;
    if (begin || (opener && !/\S/.test(text.slice(Math.max(lineStart, from - 80), from)))) open++;
    else if (end || closer) open = Math.max(0, open - 1);
    else if (dollars) inDollars = !inDollars;
    else if (lastDollars) inDollars = false;
    else if (found[0] === "%") {
      const afterRow = ENDS_ROW.test(text.slice(Math.max(lineStart, from - 80), from));
      if (inside || afterRow) changes.push({ from, to, text: "" });
    } else if (lineBreak) {
      const comment = changes.at(-1)?.to === from ? changes.at(-1)!.from : from;
      const last = text.slice(lineStart, Math.max(lineStart, comment)).trimEnd();
      if (last !== "") rowEnded = ENDS_ROW.test(last.slice(-200));
      STARTS_ROW.lastIndex = lineStart = to;
      const goesOn = inside && !rowEnded && !STARTS_ROW.test(text);
      if (goesOn || owed > 0)
        changes.push({ from, to, text: goesOn ? " " : "\n".repeat(owed + 1) });
      owed = goesOn ? owed + 1 : 0;
      rowEnded ||= !goesOn;
    }
  }
  return source.changed(changes);
}
