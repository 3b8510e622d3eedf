import type { Value } from "../api/value";
import { KIND_NAMES } from "../kinds/table";
import { tellKind } from "../kinds/tell-kind";
import { tryReading } from "../notation/core/reading";
import { NerodeError } from "../theory/core/errors";
import { type OpenFile, readAsKind, withNote } from "./read-as";

const QUOTED = /"[^"\r\n]*"|(?<![\p{L}\p{N}'])'[^'\r\n]*'/gu;
const BRACKETS = ["()", "[]", "{}"];

export const withoutQuoted = (text: string): string => text.replace(QUOTED, "x");

/** Reads a file in one of our notations: the one that its ending names, or else its content shows. */
export function readNotation(file: OpenFile): Value {
  const { text, ending } = file;
  const told = tellKind(text);
  if (told.includes(ending)) return readAsKind(file, ending);
  if (KIND_NAMES.includes(ending)) return readAgainstContent(file, told[0]);
  const [taken, other] = told;
  // Of the endings that name no kind, this one still rules the machines out.
  if (ending === "bnf" && taken !== "grammar" && taken !== "ebnf")
    return readAgainstContent(file, taken, "grammar");
  if (taken === undefined) {
    throw new NerodeError(
      'This is not a grammar, a machine or an expression in any notation that is known. If it is meant to be, name its kind, as in load(path, { kind: "automaton" }), to see what is wrong.',
    );
  }
  const value = readAsKind(file, taken);
  if (other === undefined) return value;
  const doubt = `This file is read as the kind "${taken}". It could also be read as "${other}": for that, pass the option { kind: "${other}" }.`;
  return withNote(value, doubt);
}

/** The ending names one kind, and the content looks like another. The ending wins unless that reads well. */
function readAgainstContent(
  file: OpenFile,
  told: string | undefined,
  promised: string = file.ending,
): Value {
  const { text, ending } = file;
  const isBelieved =
    told === undefined ||
    (told === "regex" && !isSurelyRegex(text)) ||
    (promised === "ebnf" && (told === "grammar" ? usesEbnf(text) : text.includes("::=")));
  const value = isBelieved ? undefined : tryReading(() => readAsKind(file, told));
  if (value === undefined || value instanceof NerodeError) return readAsKind(file, promised);
  // EBNF is a grammar, and a grammar with no sign of EBNF's is the same in both notations.
  const isAlike =
    told === "ebnf"
      ? promised === "grammar"
      : told === "grammar" && promised === "ebnf" && !/[()[\]{}*+?]/.test(withoutQuoted(text));
  if (isAlike) return value;
  return withNote(
    value,
    `This file's name ends in .${ending}, but it is read as the kind "${told}", which its content shows. For "${promised}", pass the option { kind: "${promised}" }.`,
  );
}

/** Any single line can be read as an expression, so that says little unless it has an operator. */
export function isSurelyRegex(text: string): boolean {
  return /[*|+∪]/.test(text) && !/[:=;]/.test(text.replace(/^\s*(?:alphabet *:|Σ *=).*/, ""));
}

/** Whether the brackets and stars of a text are EBNF's. In `F -> ( E ) | F * a` they are terminals. */
function usesEbnf(whole: string): boolean {
  const text = whole.replace(/^[ \t]*(?:%|#|\/\/).*/gm, "");
  const bare = withoutQuoted(text);
  if (!/[()[\]{}*+?]/.test(bare)) return false;
  const count = (sign: string): number => bare.split(sign).length;
  return (
    bare !== text ||
    /[\p{L}\p{N}>)\]][*+?](?![^\s)|\]])/u.test(bare) ||
    BRACKETS.some(([open, close]) => count(open) !== count(close))
  );
}
