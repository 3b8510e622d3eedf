import type { TextRange } from "../../theory/core/errors";

/** This test runs on every text, so it is apart from the reader, which is loaded on first use. */

const COMMAND = String.raw`\\begin\s*\{tikzpicture\}|\\tikz\s*[[{\\]|\\(?:node|draw|path)\s*(?:[[(]|at\b|<[\d+-])`;
const ANYWHERE = new RegExp(COMMAND);
/** In quotes and comments, a command is mere text. */
const UNLESS_QUOTED = new RegExp(
  String.raw`(${COMMAND})|\\[^]|"(?:\\.|[^"\\\n]){0,200}"|(?<!\S)\/\/.*|^# .*|%.*`,
  "gm",
);

/** Where a text first shows that it is TikZ, with or without its environment. */
export function tikzAt(text: string): TextRange | undefined {
  for (const { 1: command, index } of ANYWHERE.test(text) ? text.matchAll(UNLESS_QUOTED) : [])
    if (command) return { from: index, to: index + command.length };
  return undefined;
}

/** Starts a comment that holds a setting, as in `% nerode stack: Z`. */
export const SETTING_MARK = "% nerode ";
