import type { Mark, Text } from "../../view/model";
import { nestRuns, type Run, splitLines, toRuns } from "../runs";
import { markSign } from "../signs";
import { ACCENTS, MATH_SIGNS, TEXT_ESCAPES } from "./characters";

/** Placeholders for `$`, so that {@link joinFormulas} can merge neighbouring formulas. */
const [OPEN, CLOSE] = ["\u0001", "\u0002"];
const math = (formula: string): string => OPEN + formula + CLOSE;

/** The letters of Western languages, which every LaTeX sets without a package. */
const AS_TYPED = /^[ -~ßà-ïñ-öø-ýÿÀ-ÏÑ-ÖØ-Ý]$/;

function character(typed: string): string {
  const sign = MATH_SIGNS.get(typed);
  if (sign) return math(sign);
  const escape = TEXT_ESCAPES.get(typed);
  if (escape) return escape;
  if (/[\s\p{Cc}]/u.test(typed)) return " ";
  if (AS_TYPED.test(typed)) return typed;
  const [, letter, mark] = /^([a-z])(.)$/i.exec(typed.normalize("NFD")) ?? [];
  if (ACCENTS.has(mark)) return `${ACCENTS.get(mark)}{${letter}}`;
  if ([...typed].length > 1) return [...typed].map(character).join("");
  const code = typed.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  return `\\nerodechar{${/[\p{Cs}\p{Cn}]/u.test(typed) ? "\ufffd" : typed}}{${code}}`;
}

function escape(text: string): string {
  // Empty braces prevent TeX's ligatures of -- ,, ''
  return (text.normalize("NFC").match(/[a-zA-Z]\p{M}|[^]/gu) ?? [])
    .map(character)
    .join("")
    .replace(/([-,'])(?=\1)/g, "$1{}");
}

/** A change of colour swallows the space after it. */
const keepSpace = (latex: string): string => latex.replace(/^ /, "\\ ");

function runLatex(run: Run): string {
  const isLetter = run.italic && /^[a-z]$/i.test(run.text) && !run.mono && !run.bold;
  let latex = isLetter ? math(run.text) : escape(run.text);
  if (run.mono) latex = `\\texttt{${latex.replace(/(?<=^| ) /g, "\\ ")}}`;
  if (run.italic && !isLetter && !MATH_SIGNS.has(run.text)) latex = `\\textit{${latex}}`;
  if (run.bold) latex = `\\textbf{${latex}}`;
  if (run.muted && latex.trim() !== "") latex = `\\textcolor{black!65}{${keepSpace(latex)}}`;
  if (!run.shift) return latex;
  const isFormula = isLetter || /^[\d+*]+$/.test(run.text);
  if (isFormula) return math(`${run.shift === "sub" ? "_" : "^"}{${run.text}}`);
  return `\\text${run.shift === "sub" ? "sub" : "super"}script{${latex}}`;
}

export function markedLatex(mark: Mark | undefined, latex: string): string {
  return mark && latex !== "" ? `\\nerode${mark}{${keepSpace(latex)}}` : latex;
}

/** `$q$$_{0}$` becomes `$q_{0}$`; a second script gets a base of its own. */
function joinFormulas(latex: string): string {
  return latex
    .replace(new RegExp(`(?<=[a-zA-Z])${CLOSE}${OPEN}(?=[_^]|\\{\\}')(\\{\\})?`, "g"), "")
    .replace(new RegExp(`${OPEN}(?=[_^])`, "g"), `${OPEN}{}`)
    .replaceAll(CLOSE + OPEN, " ")
    .replace(new RegExp(`[${OPEN}${CLOSE}]`, "g"), "$");
}

/** Text without line breaks, for LaTeX's text mode. */
export function latexLine(line: Text): string {
  const pieces = nestRuns(toRuns(line), runLatex, ({ mark }, inside) =>
    markedLatex(mark, inside.join("") + escape(markSign(mark))),
  );
  return joinFormulas(pieces.join(""));
}

/** Text for a paragraph. */
export function latexText(text: Text): string {
  return splitLines(text).map(latexLine).join("\\leavevmode\\newline\n");
}

/** Text for a place that takes one box, such as a cell or a node. */
export function latexStack(text: Text, column: "l" | "c" | "r", anchor: "t" | "c"): string {
  const lines = splitLines(text).map(latexLine);
  if (lines.length === 1) return lines[0];
  return `\\begin{tabular}[${anchor}]{@{}${column}@{}}${lines.join(" \\\\ ")}\\end{tabular}`;
}
