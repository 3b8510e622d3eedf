import MarkdownIt from "markdown-it";
import { CODE_AND_MATHS } from "../../notes/scanner";
import {
  cleanHtml,
  FORMULA_END,
  FORMULA_START,
  type FoundFormula,
  type Surroundings,
} from "./clean-html";
import type { FormulaSetter } from "./formulas";
import { isMeantAsMaths, warnOfLatexHabits } from "./latex-habits";
import type { Prose } from "./model";

const parser = new MarkdownIt({ html: true, linkify: true, typographer: true });
// Quotes are curled, but `(c)` and `+-` mean what they say here.
parser.disable("replacements");
// Addresses are checked once, in cleanHtml, for Markdown and HTML alike.
parser.validateLink = () => true;
// Otherwise `G.parse` or `notes.md` in a sentence would become a link.
parser.linkify.set({ fuzzyLink: false });

export interface MarkdownSurroundings extends Omit<Surroundings, "formulas"> {
  readonly setter: FormulaSetter;
}

/** As in Jupyter, formulas are taken out first, so that `_`, `*` and `|` in them are not Markdown. */
function extractFormulas(
  text: string,
  { setter, warn }: MarkdownSurroundings,
): [string, FoundFormula[]] {
  const formulas: FoundFormula[] = [];
  let rest = "";
  let done = 0;
  for (const { 0: source, index, groups = {} } of text.matchAll(CODE_AND_MATHS)) {
    const lead = text.slice(text.lastIndexOf("\n", index) + 1, index);
    const { texInline, texBlock } = groups;
    const doubtful = texInline ?? texBlock;
    if (doubtful !== undefined) {
      const endsLine = /^[ \t]*(\n|$)/.test(text.slice(index + source.length));
      if (!isMeantAsMaths(doubtful, !texInline, endsLine && /^[\s>]*$/.test(lead))) continue;
    }
    const inline = groups.inline ?? groups.parenthesised ?? texInline;
    const typed = inline ?? groups.block ?? groups.bracketed ?? texBlock ?? groups.environment;
    if (typed === undefined && !groups.dollar) continue;
    rest += text.slice(done, index);
    done = index + source.length;
    if (typed === undefined) {
      rest += "\\$";
      continue;
    }
    const quoted = /^\s*>/.test(lead);
    const tex = quoted ? typed.replace(/\n[ \t]*(?:>[ \t]?)+/g, "\n") : typed;
    rest += FORMULA_START + formulas.length + FORMULA_END;
    formulas.push({ source, set: () => setter.set(source, tex, inline === undefined, warn) });
  }
  return [rest + text.slice(done), formulas];
}

export function readMarkdown(text: string, surroundings: MarkdownSurroundings): Prose {
  const [rest, formulas] = extractFormulas(text.replace(/\r\n?/g, "\n"), surroundings);
  const html = parser
    .render(rest)
    .replace(
      /(<li>\s*(?:<p>)?)\[([ xX])\] /g,
      (_, item, tick) => item + (tick === " " ? "☐ " : "☑ "),
    );
  const prose = cleanHtml(html, { ...surroundings, formulas });
  warnOfLatexHabits(prose, surroundings.warn);
  return prose;
}

/** A `text/latex` output: formulas between their delimiters, or one bare formula. */
export function readLatex(text: string, surroundings: MarkdownSurroundings): Prose {
  const delimited = text.replace(/^\s*\\\[([^]*)\\\]\s*$/, "$$$$$1$$$$");
  const [, formulas] = extractFormulas(delimited, surroundings);
  return readMarkdown(formulas.length > 0 ? delimited : `$$${text}$$`, surroundings);
}
