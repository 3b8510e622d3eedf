import type { Pattern } from "../../theory/words/pattern-syntax";
import { type Characters, complementOf, END, LAST_CHARACTER } from "./characters";
import { partsOf, type Shape } from "./shape";

/** The one text that a shape matches. With `inAnyCase`, it is in lower case. */
export interface Spelling {
  readonly text: string;
  readonly inAnyCase: boolean;
}

const CASE_DISTANCE = 32;

/** Finds `'if'` and `[iI][fF]`, which most tokens are like. */
export function spellingOf(shape: Shape): Spelling | undefined {
  let [text, inAnyCase, inOneCase] = ["", false, false];
  for (const part of shape.kind === "sequence" ? shape.parts : [shape]) {
    if (part.kind !== "set" || part.characters.some(([first, last]) => first < last)) return;
    const [one, other, third] = part.characters.map(([first]) => first);
    if (one === undefined || one === END || third !== undefined) return;
    const character = String.fromCodePoint(one);
    if (other === undefined) inOneCase ||= character.toLowerCase() !== character.toUpperCase();
    else if (/[A-Z]/.test(character) && other === one + CASE_DISTANCE) inAnyCase = true;
    else return;
    text += character;
  }
  if (text === "" || (inAnyCase && inOneCase)) return;
  return { text: inAnyCase ? text.toLowerCase() : text, inAnyCase };
}

const ESCAPES: Readonly<Record<number, string>> = { 9: "\\t", 10: "\\n", 12: "\\f", 13: "\\r" };

function printCharacter(code: number, signs: RegExp): string {
  const character = String.fromCodePoint(code);
  if (signs.test(character)) return `\\${character}`;
  if (/[ -~]/.test(character) || (code < 0x500 && /\p{L}/u.test(character))) return character;
  const digits = code.toString(16).toUpperCase();
  // In braces, two halves of a surrogate pair do not join.
  return ESCAPES[code] ?? (code >= 0xd800 ? `\\u{${digits}}` : `\\u${digits.padStart(4, "0")}`);
}

const printAlone = (code: number): string => printCharacter(code, /[$()*+./?[\\\]^{|}]/);

/** What stands between the brackets of a class. */
export function printRanges(characters: Characters): string {
  const print = (code: number): string => printCharacter(code, /[-/[\\\]^]/);
  return characters
    .map(([first, last]) =>
      first === last ? print(first) : print(first) + (last > first + 1 ? "-" : "") + print(last),
    )
    .join("");
}

function printSet(characters: Characters): string {
  const [first, last] = characters.at(-1) ?? [];
  if (last === END) {
    const rest = characters.slice(0, -1).concat(first! < END ? [[first!, LAST_CHARACTER]] : []);
    return rest.length === 0 ? "(?:$)" : `(?:${printSet(rest)}|$)`;
  }
  if (characters.length === 1 && first === last) return printAlone(first!);
  return last === LAST_CHARACTER
    ? `[^${printRanges(complementOf(characters))}]`
    : `[${printRanges(characters)}]`;
}

function print(shape: Shape): string {
  if (shape.kind === "set") return shape.spelled ?? printSet(shape.characters);
  if (shape.kind === "choice") return shape.parts.map(print).join("|");
  const inner = partsOf(shape).map((part) =>
    part.kind === "set" || (part.kind === "repeat" && shape.kind === "sequence")
      ? print(part)
      : `(?:${print(part)})`,
  );
  return inner.join("") + (shape.kind === "repeat" ? shape.sign + (shape.greedy ? "" : "?") : "");
}

export function patternOf(shape: Shape): Pattern {
  const spelling = spellingOf(shape);
  const source = spelling
    ? Array.from(spelling.text, (character) => printAlone(character.codePointAt(0)!)).join("")
    : print(shape) || "(?:)";
  // ANTLR reads a code point at a time, so `[^"]` must take both halves of a surrogate pair.
  const byCodePoint = /\[\^|\\[upP]\{/.test(source);
  return { source, flags: (spelling?.inAnyCase ? "i" : "") + (byCodePoint ? "u" : "") };
}
