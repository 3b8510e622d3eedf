import { printRegex } from "../notation/regex/print-regex";
import { readRegex, type RegexOptions } from "../notation/regex/read-regex";
import { conventions } from "../theory/core/conventions";
import type { RegexTree } from "../theory/regex/expression";
import { thompson } from "../theory/regex/thompson";
import { type Plus, regexView } from "../view/regex/regex";
import { automatonKind } from "./automata";
import { QUOTED, SETTING } from "./colors";
import type { Kind } from "./kind";
import { refuseTikz } from "./tikz";

export interface RegexData {
  readonly tree: RegexTree;
  /** What + means where it is displayed. */
  readonly plus: Plus;
}

export const regexKind: Kind<RegexData, RegexOptions> = {
  name: "regex",
  noun: "regular expression",
  className: "Regex",
  variable: "R",
  example: ["(a|b)*ab"],
  options: { plus: ["repeat", "union"], alphabet: "names", symbols: ["characters", "words"] },
  colors: [
    QUOTED,
    SETTING,
    ["epsilon", /[∅Σ]/y],
    ["quoted", /\[[^\]\n]*\]|\\\W/y],
    ["operator", /[()*+?·]/y],
  ],
  read(text, { plus = conventions.plus, ...options }) {
    refuseTikz(text, "a regular expression", "toRegex()");
    const { value: tree, notes } = readRegex(text, { ...options, plus });
    return { value: { tree, plus }, notes };
  },
  print: ({ tree, plus }) => printRegex(tree, plus === "union" ? plus : conventions.plus),
  view: ({ tree, plus }, notes) => regexView(tree, plus, notes),
  run: ({ tree }, word) => automatonKind.run(thompson(tree), word),
  vocabulary: ({ tree }) => ({ names: [], symbols: tree.alphabet }),
};
