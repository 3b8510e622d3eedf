import type { TextRange } from "../../theory/core/errors";
import { anyOf, EMPTY_SETS, matchAt } from "../core/spelling";
import type { Draft } from "./draft";
import { EQUATION, OUTPUT_EQUATION, QUOTATION } from "./equations";

/** The formal definition of a textbook: `M = (Q, Σ, δ, q0, F)`, `Q = {p, q}` and so on. */

const SET = String.raw`(?:\{|${anyOf(EMPTY_SETS)})`;
const IS = String.raw`\s*(?:=(?![=>])|:(?![:=]))\s*`;
const ZERO = "(?:_?0|₀)";

/** What each letter may stand for. A machine takes the first of these settings that it has. */
const LETTERS: readonly (readonly [pattern: string, ...settings: string[]])[] = [
  [`[QK]${IS}(?=${SET})`, "states"],
  [`(?:Σ|∑|Sigma)${IS}`, "alphabet"],
  [`(?:Γ|Gamma)${IS}`, "stack alphabet", "tape alphabet", "output alphabet"],
  [`[ΔΛΩO]${IS}(?=${SET})`, "output alphabet"],
  [`F${IS}`, "accept"],
  [`(?:[qsQS]${ZERO}|[sI]|start|initial)\\s*=(?![=>])\\s*`, "start"],
  [`(?:accept|final)\\s*=(?![=>])\\s*`, "accept"],
  [`[Zz]${ZERO}?\\s*=(?![=>])\\s*`, "stack"],
];
const DEFINITIONS = LETTERS.map(
  ([pattern, ...settings]) => [new RegExp(pattern, "y"), settings] as const,
);
const TUPLE = /\p{Lu}[\w'₀-₉]*\s*=\s*[(⟨](?=.*,\s*(?:δ|Δ|\\?delta)\s*,)/uy;
const STATEMENT = new RegExp(
  [
    EQUATION.source,
    OUTPUT_EQUATION.source,
    TUPLE.source,
    ...LETTERS.map(([pattern]) => pattern),
  ].join("|"),
  "uy",
);
const NUMBERING = /(?:\(\d+\)|\d+[.)]|•)\s*(?=(?:δ|\\?delta)\s*\()|(?:where|and|with)\s+/y;
const HEADING = /(?:δ|\\?delta|transitions)\s*[:=]\s*$/iy;
const PIECE = new RegExp(
  String.raw`${QUOTATION}|\s//.*|[,;\s]+(?:(?:and|where|with)\b\s*)?|[^]`,
  "g",
);
const CLOSING = /(?<![\s/,])\s*(?:[,;.]|,?\s(?:and|where|with):?)$/;

/** The commas and spaces of a range that stand outside all brackets, and where its comment starts. */
function gapsIn(draft: Draft, range: TextRange): { gaps: TextRange[]; end: number } {
  const gaps: TextRange[] = [];
  let open = 0;
  for (const { 0: piece, index } of draft.textOf(range).matchAll(PIECE)) {
    const from = range.from + index;
    if (/^\s\/\//.test(piece)) return { gaps, end: from };
    if (/^[({]$/.test(piece)) open++;
    else if (/^[)}]$/.test(piece)) open = Math.max(0, open - 1);
    else if (/^[,;\s]/.test(piece)) {
      // A bracket may be a symbol without a partner, so the next equation starts afresh.
      if (matchAt(EQUATION, draft.source, from + piece.length)) open = 0;
      if (open === 0) gaps.push({ from, to: from + piece.length });
    }
    if (/\s$/.test(piece) && draft.source.startsWith("//", from + piece.length))
      return { gaps, end: from + piece.trimEnd().length };
  }
  return { gaps, end: range.to };
}

/** The equations and definitions on a line, without the punctuation of running text. */
export function statementsOf(draft: Draft, line: TextRange): TextRange[] {
  const scanner = draft.scan(line);
  if (scanner.sees(HEADING)) return [];
  scanner.take(NUMBERING);
  if (!scanner.sees(STATEMENT)) return [line];
  let from = scanner.at;
  const { gaps, end } = gapsIn(draft, { from, to: line.to });
  const statements: TextRange[] = [];
  for (const gap of gaps) {
    scanner.moveTo(gap.to);
    // In δ(p, a) = δ(p, b) = q, the second δ goes on with the same equation.
    if (draft.source[gap.from - 1] === "=" || !scanner.sees(STATEMENT)) continue;
    statements.push({ from, to: gap.from });
    from = gap.to;
  }
  const last = draft.textOf({ from, to: end }).trimEnd().replace(CLOSING, "");
  return [...statements, { from, to: from + last.length }];
}

/** Reads a line such as `F = {q1}`, if it is one. */
export function readDefinition(draft: Draft, line: TextRange): boolean {
  const scanner = draft.scan(line);
  for (const [pattern, settings] of DEFINITIONS) {
    const name = settings.find((each) => draft.hasSetting(each));
    if (name === undefined || !scanner.take(pattern)) continue;
    const range = { from: scanner.at, to: line.to };
    if (scanner.rest().some((token) => token.kind === "arrow")) return false;
    draft.set(name, range, line);
    return true;
  }
  return false;
}

export const isTuple = (draft: Draft, line: TextRange): boolean => draft.scan(line).sees(TUPLE);

/** Reads `M = (Q, Σ, δ, q0, {q1})`, for the members that have no line of their own. */
export function readTuple(draft: Draft, line: TextRange): void {
  const scanner = draft.scan(line);
  scanner.take(TUPLE);
  const members: TextRange[] = [];
  let from = scanner.at;
  const inside = { from, to: line.to - 1 };
  for (const gap of gapsIn(draft, inside).gaps) {
    if (!draft.textOf(gap).includes(",")) continue;
    members.push({ from, to: gap.from });
    from = gap.to;
  }
  members.push({ from, to: inside.to });
  const texts = members.map((member) => draft.textOf(member).trim());
  const isSet = (text: string): boolean => text.startsWith("{") || EMPTY_SETS.includes(text);
  const names = memberNames(draft, texts, isSet(texts.at(-1)!) || texts.at(-1) === "F");
  if (names.length !== members.length || !/[)⟩]/.test(draft.source[inside.to])) {
    draft.fail(
      line,
      "The members of this tuple are not those of this kind of machine, in their usual order.",
      "Remove the line, and say what it holds in lines such as start: q0 and accept: q1.",
    );
  }
  names.forEach((name, index) => {
    if (name === "" || draft.settings.has(name)) return;
    const isLetter = /states|alphabet/.test(name) || texts[index] === "F";
    if (isSet(texts[index]) || !isLetter) draft.set(name, members[index], line);
    else if (name === "accept" && draft.accepting.length === 0)
      draft.fail(members[index], "No line says what F is.", "Add a line such as F = {q1}.");
  });
}

/** The setting that each member of a tuple gives; the functions give none. */
function memberNames(draft: Draft, texts: readonly string[], endsInSet: boolean): string[] {
  const has = (name: string): boolean => draft.hasSetting(name);
  const third = ["stack alphabet", "tape alphabet", "output alphabet"].filter(has);
  if (!/^(?:δ|Δ|\\?delta)$/.test(texts[2 + third.length] ?? "")) return [];
  const sets = ["states", "alphabet", ...third, ""];
  if (has("output alphabet")) return [...sets, "", "start"];
  const own = ["stack", "blank"].filter(has);
  if (texts.length === sets.length + 2)
    return [...sets, "start", has("stack") && !endsInSet ? "stack" : "accept"];
  return has("reject") && !endsInSet
    ? [...sets, "start", "accept", "reject"]
    : [...sets, "start", ...own, "accept"];
}
