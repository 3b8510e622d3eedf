import type { Mark, Row, Table, Text, View } from "../../view/model";
import { staticBlocks } from "../../view/traverse";
import { join } from "../../view/text";
import { fillGroups, textWidth } from "../measure";
import { placeCells } from "../place-cells";
import { nestRuns, type Run, splitLines, splitText, toRuns } from "../runs";
import { markSign, toneSign } from "../signs";
import { MATH_ESCAPES, MATH_SIGNS } from "./characters";

/** A formula does not wrap, so sentences are cut into lines of this many em. */
const LINE_WIDTH = 34;
/** MathJax refuses a longer formula by default. */
const MOST_CHARACTERS = 5000;

/**
 * Tables and sentences as displayed formulas, in the part of LaTeX that MathJax and KaTeX share.
 * A view that holds anything else, or is long, has no such form.
 */
export function renderFormula(view: View): string | undefined {
  const blocks = [...staticBlocks(view)].filter(({ kind }) => kind !== "playground");
  if (!blocks.every((block) => block.kind === "table" || block.kind === "paragraph")) return;
  const formulas: string[] = [];
  for (const block of blocks) {
    if (block.kind === "paragraph") formulas.push(sentence([toneSign(block.tone), block.text]));
    else formulas.push(...(block.caption ? [sentence(block.caption)] : []), arrayOf(block));
    if (formulas[formulas.length - 1].length > MOST_CHARACTERS) return undefined;
  }
  return formulas.map((formula) => `$$${formula}$$`).join("\n") || undefined;
}

function runFormula(run: Run): string {
  const font = run.mono ? "texttt" : run.bold ? "textbf" : run.italic ? "textit" : "text";
  let formula = "";
  let words = "";
  const endWords = (): void => {
    if (font === "textit" && /^[a-z]$/i.test(words)) formula += words;
    else if (words !== "") formula += `\\${font}{${words}}`;
    words = "";
  };
  for (const character of run.text.replace(/\p{Cc}/gu, " ")) {
    const sign = MATH_SIGNS.get(character);
    // The braces keep TeX from adding space: the text brings its own.
    const command = sign ? `{${sign}}` : MATH_ESCAPES.get(character);
    if (command) endWords();
    else words += character;
    formula += command?.replace(/[a-z]$/, "$& ") ?? "";
  }
  endWords();
  return run.shift ? `{}${run.shift === "sub" ? "_" : "^"}{${formula}}` : formula;
}

function marked(mark: Mark | undefined, formula: string): string {
  if (mark === "new") return `\\underline{${formula}}`;
  if (mark === "removed") return `${formula}\\text{ (removed)}`;
  const signed = formula + runFormula({ text: markSign(mark), spans: [] });
  return mark === "conflict" || mark === "wrong" ? `\\boxed{${signed}}` : signed;
}

function stack(text: Text): string {
  const lines = splitLines(text).map((line) =>
    nestRuns(toRuns(line), runFormula, ({ mark }, inside) => marked(mark, inside.join("")))
      .join("")
      .replace(/(?<=\\text\{[^{}]*)\}\\text\{/g, ""),
  );
  return lines.length === 1 ? lines[0] : `\\begin{array}{l}${lines.join(" \\\\ ")}\\end{array}`;
}

function sentence(text: Text): string {
  const words = splitText(text, (part) => part.split(" "));
  const filled = fillGroups(words, (word) => textWidth([word, " "], 1), LINE_WIDTH);
  const lines = filled.map((line) => join(line, " "));
  return stack(join(lines, "\n"));
}

/** Neither renderer has `\multicolumn`, so a wide cell stands in its first column. */
function arrayOf({ head = [], rows, style = "ruled", align }: Table): string {
  const cellsOf = (row: Row): string[] =>
    placeCells(row).flatMap(({ cell, span, signed }) => [
      marked(signed, stack(cell.text)),
      ...Array<string>(span - 1).fill(""),
    ]);
  const all = [...head, ...rows].map(cellsOf);
  const count = all.reduce((most, cells) => Math.max(most, cells.length), 1);
  const columns = Array.from({ length: count }, (_, index) => (align?.[index] ?? "left")[0]);
  const lines = all.map((cells, index) => {
    const isRuled = index === 0 || index === head.length || style === "grid";
    const rule = (style !== "bare" && isRuled) || rows[index - head.length]?.ruleAbove;
    return `${rule ? "\\hline " : ""}${cells.join(" & ")} \\\\`;
  });
  const format = style === "grid" ? `|${columns.join("|")}|` : columns.join("");
  return `\\begin{array}{${format}}\n${lines.join("\n")}\n${style === "bare" ? "" : "\\hline"}\\end{array}`;
}
