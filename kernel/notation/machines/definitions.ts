import type { Source } from "../core/source";
import { anyOf, EMPTY_SETS, matchAt } from "../core/spelling";
import type { Draft } from "./draft";
import { EQUATION, OUTPUT_EQUATION } from "./equations";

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
const QUOTATION = String.raw`(?<![^\s,({])(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')`;
const PIECE = new RegExp(
  String.raw`${QUOTATION}|\s//.*|[,;\s]+(?:(?:and|where|with)\b\s*)?|[^]`,
  "g",
);
const CLOSING = /(?<![\s/,])\s*(?:[,;.]|,?\s(?:and|where|with):?)$/;

/** Cuts at those commas and spaces outside all brackets that `separates` picks, and drops a comment. */
function cutAtGaps(whole: Source, separates: (gap: Source) => boolean): Source[] {
  const parts: Source[] = [];
  let [start, end, open] = [0, whole.text.length, 0];
  for (const { 0: piece, index } of whole.text.matchAll(PIECE)) {
    const next = index + piece.length;
    if (/^\s\/\//.test(piece)) end = index;
    else if (/^[({]$/.test(piece)) open++;
    else if (/^[)}]$/.test(piece)) open = Math.max(0, open - 1);
    else if (/^[,;\s]/.test(piece)) {
      // A bracket may be a symbol without a partner, so the next equation starts afresh.
      if (matchAt(EQUATION, whole.text, next)) open = 0;
      if (open === 0 && separates(whole.slice(index, next))) {
        parts.push(whole.slice(start, index));
        start = next;
      }
      if (/\s$/.test(piece) && whole.text.startsWith("//", next))
        end = index + piece.trimEnd().length;
    }
    if (end < whole.text.length) break;
  }
  return [...parts, whole.slice(start, end)];
}

/** The equations and definitions on a line, without the punctuation of running text. */
export function statementsOf(draft: Draft, line: Source): Source[] {
  const scanner = draft.scan(line);
  if (scanner.sees(HEADING)) return [];
  scanner.take(NUMBERING);
  if (!scanner.sees(STATEMENT)) return [line];
  const statements = cutAtGaps(line.slice(scanner.offset), (gap) => {
    scanner.moveTo(gap.to);
    // In δ(p, a) = δ(p, b) = q, the second δ goes on with the same equation.
    return draft.source.text[gap.from - 1] !== "=" && scanner.sees(STATEMENT);
  });
  const last = statements.pop()!;
  return [...statements, last.slice(0, last.text.trimEnd().replace(CLOSING, "").length)];
}

/** Reads a line such as `F = {q1}`, if it is one. */
export function readDefinition(draft: Draft, line: Source): boolean {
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

export const isTuple = (draft: Draft, line: Source): boolean => draft.scan(line).sees(TUPLE);

/** Reads `M = (Q, Σ, δ, q0, {q1})`, for the members that have no line of their own. */
export function readTuple(draft: Draft, line: Source): void {
  const scanner = draft.scan(line);
  scanner.take(TUPLE);
  const inside = line.slice(scanner.offset, line.text.length - 1);
  const members = cutAtGaps(inside, (gap) => gap.text.includes(","));
  const texts = members.map((member) => member.text.trim());
  const isSet = (text: string): boolean => text.startsWith("{") || EMPTY_SETS.includes(text);
  const names = memberNames(draft, texts, isSet(texts.at(-1)!) || texts.at(-1) === "F");
  if (names.length !== members.length || !/[)⟩]/.test(line.text.at(-1)!)) {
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
