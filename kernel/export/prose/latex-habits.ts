/** What people used to LaTeX type in Markdown, where it means nothing, and what to type instead. */

import { isElement, type Prose, type Warn } from "./model";

function hints(table: Record<string, string>): Map<string, string> {
  return new Map(
    Object.entries(table).flatMap(([names, hint]) =>
      names.split(" ").map((name) => [name, hint] as const),
    ),
  );
}

const LIST = 'Use a Markdown list, with "- " or "1. " before each item.';
const ENVIRONMENT_HINTS = hints({
  "itemize enumerate description": LIST,
  "tabular tabularx table longtable": "Use a Markdown table, with | between the cells.",
  "verbatim lstlisting minted": "Put the lines between two lines of ```.",
  "figure tikzpicture": "Use an image, ![text](file.png), or the output of a code cell.",
  center: "Use <center>…</center>.",
  "quote quotation": 'Use a Markdown quote, with "> " before each line.',
  "theorem lemma corollary definition example exercise proof remark":
    "Put it between a line such as :::{theorem} and a line :::",
});
const COMMAND_HINTS = hints({
  textbf: "Write **bold**.",
  "emph textit": "Write *italics*.",
  "texttt verb": "Write `code`.",
  "chapter section subsection subsubsection paragraph": 'Start a heading with "#", "##" or "###".',
  "cref autoref": "Write [](#label).",
  label: "Put it inside a formula, write :label: in a directive, or (label)= above a heading.",
  "url href": "Write [text](address).",
  includegraphics: "Write ![text](file.png).",
  footnote: "Write [^1] here, and a line [^1]: with the note.",
  cite: "Put it in the text, in brackets.",
  item: LIST,
});

/** The warning for a `\begin{…}` that holds text rather than maths, if `source` is one. */
export function textEnvironmentWarning(source: string): string | undefined {
  const [opening, name] = /^\\begin\{([a-z]+)\*?\}/.exec(source) ?? [];
  const hint = ENVIRONMENT_HINTS.get(name ?? "");
  return hint && `${opening} is LaTeX, not Markdown, so it is printed as typed. ${hint}`;
}

/**
 * Whether the text between `\(` and `\)`, or `\[` and `\]`, is maths. In Markdown these are also
 * how a bracket is escaped, as in `\[1\]` or `\(see below\)`.
 */
export function isMeantAsMaths(text: string, display: boolean, standsAlone: boolean): boolean {
  if (/\\[a-zA-Z]|(?<!\\)[\^_]./.test(text)) return true;
  if (/\\[*_]|\p{L}{2} +\p{L}{2}/u.test(text)) return false;
  return /\S/.test(text) && (!display || standsAlone);
}

/** A backslash inside a word is more likely part of a Windows path. */
const COMMAND = /\\([a-zA-Z]+)(?=\*?\{)|(?<![\w:.\\])\\([a-zA-Z]{3,})/g;
/** With other labels, `[^ab]` is more likely a class of characters. */
const FOOTNOTE = /\[\^\d+\]/;

/** Warns of LaTeX commands and footnotes that stand in the text, outside maths and code. */
export function warnOfLatexHabits(prose: Prose, warn: Warn): void {
  const warnOfFootnote = (mark: string): void =>
    warn(`The footnote ${mark} has no text. Add a line that starts with ${mark}:`);
  for (const node of prose) {
    if (typeof node === "string") {
      for (const [command, braced, bare] of node.matchAll(COMMAND)) {
        const hint = COMMAND_HINTS.get(braced ?? bare) ?? "If it is maths, put it between $ signs.";
        warn(`${command} stands outside maths, so it is printed as typed. ${hint}`);
      }
      const [mark] = FOOTNOTE.exec(node) ?? [];
      if (mark) warnOfFootnote(mark);
    } else if (isElement(node) && node.tag !== "code" && node.tag !== "pre") {
      warnOfLatexHabits(node.children, warn);
    }
  }
}
