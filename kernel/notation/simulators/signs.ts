import { anyOf, ARROWS } from "../core/spelling";

// How the programs of three online simulators are told from other text, without their readers.

const ARROW = new RegExp(anyOf(ARROWS));
const MORPHETT_RULE = /^\S+\s+(\S)\s+\S\s+[lr*]\s+(\S+)(?:\s+!)?$/i;

/** The lines that hold more than a comment, without it. */
function codeLines(text: string, comment: string): string[] {
  return text
    .split(/[\r\n]+/)
    .map((line) => line.split(comment, 1)[0].trim())
    .filter((line) => line !== "");
}

/** Morphett's simulator has lines such as `0 a b r 1`. So may a grammar, a table or an expression. */
export function isMorphett(text: string): boolean {
  const lines = codeLines(text, ";");
  const rules = lines.map((line) => MORPHETT_RULE.exec(line));
  if (lines.some((line, index) => !rules[index] && ARROW.test(line))) return false;
  const sure = rules.filter((rule) => rule && !/[=:|]/.test(rule[1]) && !ARROW.test(rule[0]));
  if (2 * sure.length <= lines.length) return false;
  return (lines.length > 1 && rules[0] !== null) || sure.some((rule) => /^halt/i.test(rule![2]));
}

/** turingmachinesimulator.com has a line `init: p`, and its first move starts with a line `p,0`. */
export function isTwoLineProgram(text: string): boolean {
  if (!/init[ \t]*:/i.test(text)) return false;
  const lines = codeLines(text, "//").map((line) => line.replace(/\s/g, ""));
  const first = lines.find((line) => !/^\w+:/.test(line)) ?? "";
  return (
    lines.some((line) => /^init:/i.test(line)) && /^[^,|;]+,[^,]/.test(first) && !ARROW.test(first)
  );
}

/** turingmachine.io has YAML with the keys `start state` and `table`. */
export function isYamlProgram(text: string): boolean {
  return (
    /^source code:[ \u00a0]*["'|>]/m.test(text) ||
    (/^[ \t]*start state *:/m.test(text) && /^[ \t]*table *:/m.test(text))
  );
}
