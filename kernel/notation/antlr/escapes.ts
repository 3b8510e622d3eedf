import { cited } from "../core/phrases";
import type { Source } from "../core/source";
import { LAST_CHARACTER } from "./characters";

const CONTROLS: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f" };
const PIECE = /\\[pP]\{[^{}]*\}|\\u\{[\da-fA-F]+\}|\\u[\da-fA-F]{4}|\\?[^]/gu;

/** The characters and escapes between the quotes or brackets. */
function piecesOf(place: Source): Source[] {
  return [...place.text.slice(1, -1).matchAll(PIECE)].map(({ 0: { length }, index }) =>
    place.slice(index + 1, index + 1 + length),
  );
}

function characterOf(piece: Source): string {
  const { text } = piece;
  if (text[0] !== "\\") return text;
  if (/^\\[^\p{L}\p{N}]$/u.test(text)) return text.slice(1);
  const code = text[1] === "u" ? parseInt(text.replace(/^\\u\{?/, ""), 16) : NaN;
  if (code <= LAST_CHARACTER) return String.fromCodePoint(code);
  if (Object.hasOwn(CONTROLS, text[1])) return CONTROLS[text[1]];
  throw piece.error(
    `ANTLR has no escape ${cited(text)}.`,
    "Its escapes are \\n, \\r, \\t, \\b, \\f, \\u0041, \\u{1F600}, and \\\\ for a backslash.",
  );
}

export function textOfLiteral(place: Source): string {
  if (place.text === "''")
    throw place.error("A literal cannot be empty.", "For ε, leave the alternative empty.");
  return piecesOf(place).map(characterOf).join("");
}

/** The members of `[a-z_\p{L}]`. A property is spelled as JavaScript does, with its `\p` or `\P`. */
export function membersOfSet(place: Source): {
  ranges: [first: number, last: number][];
  properties: string[];
} {
  const pieces = piecesOf(place);
  if (pieces.length === 0) throw place.error("A set cannot be empty.", "Write, say, [a-z].");
  const ranges: [number, number][] = [];
  const properties: string[] = [];
  for (let at = 0; at < pieces.length; at++) {
    if (/^\\[pP]\{/.test(pieces[at].text)) {
      properties.push(propertyOf(pieces[at]));
      continue;
    }
    const start = pieces[at];
    if (pieces[at + 1]?.text === "-" && at + 2 < pieces.length) at += 2;
    const [first, last] = [start, pieces[at]].map((end) => characterOf(end).codePointAt(0)!);
    if (first > last) throw fallingRange(place.part({ from: start.from, to: pieces[at].to }));
    ranges.push([first, last]);
  }
  return { ranges, properties };
}

export function fallingRange(place: Source): Error {
  return place.error("This range holds no character.", "Put the lower character first, as in a-z.");
}

/** ANTLR takes a name in any case, and a script by its name alone. */
function propertyOf(piece: Source): string {
  const typed = piece.text.slice(3, -1).replaceAll("-", "_");
  const capitalised = typed.toLowerCase().replace(/(?<![a-z])[a-z]/g, (a) => a.toUpperCase());
  const withInitials = capitalised.replace(/^X?id(?=_)/i, (a) => a.toUpperCase());
  const spelled = [typed, capitalised, withInitials, `Script=${capitalised}`]
    .map((name) => `${piece.text.slice(0, 2)}{${name}}`)
    .find(isPattern);
  if (spelled !== undefined) return spelled;
  throw piece.error(
    `The Unicode property ${cited(typed)} is not known here.`,
    "Write its characters as ranges, such as \\u0370-\\u03FF.",
  );
}

function isPattern(source: string): boolean {
  try {
    return Boolean(new RegExp(source, "u"));
  } catch {
    return false;
  }
}
