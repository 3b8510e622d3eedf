import { rowTagsAsColumn } from "../../notes/equations";
import { textEnvironmentWarning } from "./latex-habits";
import type { Formula, Warn } from "./model";

type Katex = typeof import("katex").default;

/** What MathJax, and so Jupyter, knows and KaTeX does not. */
const MATHJAX_MACROS = {
  "\\DeclareMathOperator": "\\def#1{\\operatorname{#2}}",
  "\\mbox": "\\text{#1}",
  "\\textsc": "\\text{#1}",
  "\\require": "\\@firstoftwo{}{#1}",
  "\\label": "\\@firstoftwo{}{#1}",
  "\\displaylines": "\\begin{gathered}#1\\end{gathered}",
  "\\Rule": "\\rule[-#3]{#1}{#2}",
};

const DISPLAY_ONLY = /\\begin\{(align|alignat|gather|equation|split|CD)\*?\}|\\tag\b/;

/** Rewrites TeX so that KaTeX sets it as Jupyter would. */
function likeMathJax(tex: string): string {
  return (
    tex
      // KaTeX has an \N and an \R of its own, and refuses to define a name twice.
      .replace(/\\(?:re)?newcommand\*?\s*\{?\s*(\\[a-zA-Z]+)\s*\}?/g, "\\def$1{}\\renewcommand{$1}")
      .replace(/\\DeclareMathOperator\*/g, "\\DeclareMathOperator")
      .replace(/\\DeclareMathOperator\s*\{\s*(\\[a-zA-Z]+)\s*\}/g, "\\DeclareMathOperator$1")
      .replace(/\\begin\{eqnarray\*?\}/g, "\\begin{darray}{rcl}")
      .replace(/\\end\{eqnarray\*?\}/g, "\\end{darray}")
      .replace(/\\(begin|end)\{multline\*?\}/g, "\\$1{gather}")
      // Jupyter numbers no equation by itself.
      .replace(/\\(begin|end)\{(align|alignat|gather|equation)\}/g, "\\$1{$2*}")
  );
}

/** KaTeX keeps the TeX in its output, unseen. The author's `%` comments are not for readers. */
function withoutComments(markup: string): string {
  return markup.replace(/(?<=<annotation [^>]*>)[^<]*/, (tex) => tex.replace(/(\\.)|%.*/g, "$1"));
}

/** Sets the formulas of one notebook, in order, so that a macro holds from its definition on. */
export class FormulaSetter {
  readonly #macros: Record<string, string> = { ...MATHJAX_MACROS };

  constructor(private readonly output: "mathml" | "htmlAndMathml") {}

  /** A formula that only defines macros gives nothing. */
  set(source: string, tex: string, display: boolean, warn: Warn): Formula[] {
    const katex = require("katex") as Katex;
    const prepared = likeMathJax(this.output === "mathml" ? rowTagsAsColumn(tex) : tex);
    const displayMode = display || DISPLAY_ONLY.test(tex) || DISPLAY_ONLY.test(prepared);
    try {
      const markup = katex.renderToString(prepared, {
        displayMode,
        output: this.output,
        macros: this.#macros,
        globalGroup: true,
        maxSize: 50,
        maxExpand: 10_000,
        strict: "ignore",
        trust: ({ command }) => {
          throw new Error(`${command} is not allowed`);
        },
      });
      const isEmpty = markup.includes("<semantics><mrow></mrow><annotation");
      return isEmpty
        ? []
        : [{ kind: "formula", source, display: displayMode, markup: withoutComments(markup) }];
    } catch (error) {
      const { rawMessage, message } = error as Error & { rawMessage?: string };
      warn(textEnvironmentWarning(source) ?? formulaWarning(source, rawMessage ?? message));
      return [{ kind: "formula", source, display }];
    }
  }
}

export function formulaWarning(source: string, cause: string): string {
  const line = source.replace(/\s+/g, " ");
  const shown = line.length > 60 ? `${line.slice(0, 60)}…` : line;
  return `The formula ${shown} cannot be set (${cause}), so it is printed as typed.`;
}
