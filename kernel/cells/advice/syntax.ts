import { kindNamed } from "../../kinds/table";
import { tellKind } from "../../kinds/tell-kind";
import type { Advice } from "./types";

const CODE = /`|^\s*(?:const|let|var|function|import|for|if|while)\b/m;
const RULE_OR_MOVE = /^(?:\(\)|[^"=.(\n])*(?:->|→|::=)|^\s*δ\s*\(|^\s*\w+\s*=.*\s\.\s*$/m;
/** A longer run of letters is more likely a variable. */
const EXPRESSION = /^(?=.*[*|])(?!.*[a-z]{4})[a-z01ε()|*+?]+$/;

/** For a cell that holds notation and no magic. It may even parse, as `(a|b)*b` does. */
export function bareNotation(cell: string): Advice | undefined {
  if (/^\s*%%\w/m.test(cell)) {
    return {
      reason: "A magic must be the first line of its cell.",
      fix: "Move what stands above it to another cell.",
    };
  }
  const single = /^\s*%(\w+)/.exec(cell)?.[1];
  if (kindNamed(single)) {
    return { reason: "A magic starts with two percent signs.", fix: `Write %%${single}.` };
  }
  const text = cell.replace(/^\s*\/\/.*/gm, "").trim();
  if (CODE.test(text) || !(RULE_OR_MOVE.test(text) || EXPRESSION.test(text))) return undefined;
  const [notation = "grammar"] = tellKind(text);
  const other = notation === "grammar" ? " For an automaton, put %%automaton A." : "";
  return {
    reason: "This cell is read as TypeScript, since it does not name a notation.",
    fix: `Put %%${notation} ${kindNamed(notation)!.variable} on a line of its own at the top.${other}`,
  };
}

/** For a slip of syntax at an offset. */
export function syntaxAdvice(cell: string, at: number): Advice | undefined {
  const line = cell.slice(cell.lastIndexOf("\n", at) + 1).split("\n", 1)[0];
  if (/[“”„‘’‚«»´]/.test(cell[at] ?? "")) {
    return {
      reason: `${cell[at]} is a typographic quote.`,
      fix: 'Use straight quotes, as in "ab", and backticks around notation, as in regex`a*`.',
    };
  }
  const opened = /\.\w+\(([^"'`(),\n]*)$/.exec(cell.slice(0, at))?.[1];
  const rest = /^([^"'`(),\n]*)\)/.exec(cell.slice(at))?.[1];
  if (opened?.trim() && rest !== undefined && !/->|=|\./.test(opened + rest)) {
    return { fix: `If this is a word, put it in quotes: "${(opened + rest).trim()}".` };
  }
  if (/^\s*#/.test(line) || cell[at] === "#") return { fix: "Start a comment with //." };
  if (/^[^`"'/]*(->|→|::=)/.test(cell)) {
    return { fix: "Within code, notation stands in backticks, as in grammar`S -> a S | b`." };
  }
  return undefined;
}
