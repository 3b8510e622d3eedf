/** A `name` is a nonterminal or a state. */
export type TokenKind =
  "comment" | "keyword" | "operator" | "epsilon" | "quoted" | "name" | "symbol";

/** The pattern is sticky. */
export type ColorRule = readonly [TokenKind, RegExp];

export const COMMENT: ColorRule = ["comment", /(?<!\S)\/\/.*|#(?<=^[ \t]*#)(?!\S*\s*(?:-|→)).*/my];
export const QUOTED: ColorRule = [
  "quoted",
  /"(?:\\.|[^"\\\n])*"|(?<![\p{L}\p{N}'])'[^'\n]*'|[“„‘][^”“’\n]*[”“’]/uy,
];
export const SETTING: ColorRule = ["keyword", /[a-z](?<=^[ \t]*.)[a-z ]{1,24}:(?![:=])/my];
export const DIRECTIVE: ColorRule = ["keyword", /(?<!\S)%[a-z]+/y];

export const MACHINE_COLORS: readonly ColorRule[] = [
  COMMENT,
  QUOTED,
  SETTING,
  DIRECTIVE,
  ["operator", /\(\s*\)|(?<!\S)(?:--?|\*)(?![->])|[/,;]/y],
];
