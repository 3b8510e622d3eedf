import type { Source } from "../core/source";
import { EMPTY_SETS, LIKE_EPSILON, mayMeanEpsilon } from "../core/spelling";
import type { Token } from "./scanner";

/** What other notations for regular expressions have, and this one would take for symbols. */

const NAME =
  /^\s*(?:(?:[rRL]|L\(\w+\))(?:_?\d|[₀-₉])?\s*=|\p{L}[\p{L}\p{N}_]* +(?::{0,2}=|->|→) )(?=.*\S)/u;
const WRAPPED = /^(\s*)(\$\$?|\/)(.*[^\\])\2([a-z]*)\s*$/s;

/** The expression without `r =` before it, and without `$…$` or `/…/` round it. */
export function unwrapped(source: Source): Source {
  const [, space, mark, inside, flags] = WRAPPED.exec(source.text) ?? [];
  const wraps = mark !== undefined && !inside.replace(/\\.|\[[^[\]]*\]/g, "").includes(mark[0]);
  if (wraps && mark === "/" && /^[gimsuy]+$/.test(flags)) {
    const from = source.text.lastIndexOf(flags);
    const fix =
      'Remove them and the slashes, and write [aA] for either case. For the symbol, write "/".';
    throw source.slice(from, from + flags.length).error("An expression has no flags.", fix);
  }
  let expression = source;
  if (wraps && flags === "") {
    const from = space.length + mark.length;
    expression = expression.slice(from, from + inside.length);
    if (mark === "/" || !/[\\^]/.test(inside))
      source.notes.add(`The ${mark} at each end is left out. For the symbol, write "${mark[0]}".`);
  }
  const name = NAME.exec(expression.text)?.[0];
  if (name === undefined) return expression;
  source.notes.add(
    `“${name.trim()}” is read as a name, and left out. For a sign as a symbol, put it in quotes.`,
  );
  return expression.slice(name.length);
}

const ADVICE: ReadonlyMap<string, string> = new Map(
  (
    [
      [LIKE_EPSILON, "For the empty word, write ε"],
      [[",", "∨"], "For a choice, write |"],
      [["∩", "&"], "For an intersection, use intersect()"],
      [["¬", "~"], "For a complement, use complement()"],
      [["∖"], "For a difference, use difference()"],
      [["…", "⋯"], "For a range, write [a-z]"],
      [["⋆", "★", "✱", "＊"], "For repetition, write *"],
      [["ⁿ", "ᵏ", "ⁱ"], "A count is a number, as in a^3"],
      [["$"], "An expression describes whole words, and needs no anchor"],
    ] as const
  ).flatMap(([signs, advice]) => signs.map((sign) => [sign, advice] as const)),
);

/** Whether a symbol needs quotes to be read without a note, wherever it stands. */
export const isForeign = (name: string): boolean =>
  ADVICE.has(name) || EMPTY_SETS.includes(name) || name === "/" || name === "=";

/** Whether a class may be meant as a choice or a group, as `[a, b]` and `[(ab)*]` are. */
export function looksLikeGroup(text: string): boolean {
  return /^\[.*(?:[^\W_] ?[|+,∪] ?[^\W_]|(?<!\\)\([^\W_].*\))/.test(text.slice(0, 200));
}

/** Reads ` U ` as union and `Φ` as ∅, and notes the signs that stay symbols, unless `declared`. */
export function settleForeignSigns(
  source: Source,
  tokens: readonly Token[],
  declared: ReadonlySet<string> | undefined,
): Token[] {
  const { text, notes } = source;
  const onlyCapital = !/(?<![\\\p{L}])(?!U|Σ|Φ)\p{Lu}/u.test(text);
  return tokens.map((token, index): Token => {
    const { from, to } = token;
    const sign = source.part(token).text;
    if (token.kind !== "symbols" || declared?.has(sign)) return token;
    const read = (meaning: string, kind: "bar" | "empty"): Token => {
      notes.add(`${sign} is read as ${meaning}. For the symbol, write "${sign}".`);
      return { kind, from, to };
    };
    if (EMPTY_SETS.includes(sign)) return read("∅, the empty language", "empty");
    const between = index > 0 && ["symbols", "open", "epsilon"].includes(tokens[index + 1].kind);
    if (
      sign === "U" &&
      onlyCapital &&
      between &&
      /^\sU\s$/.test(source.part({ from: from - 1, to: to + 1 }).text)
    )
      return read("union", "bar");
    if (ADVICE.has(sign))
      notes.add(`“${sign}” is read as a symbol. ${ADVICE.get(sign)}; for the symbol, "${sign}".`);
    if (looksLikeGroup(sign))
      notes.add(
        "Square brackets hold a class, in which every sign is a symbol. Write a class as [ab], and a group as (a|b).",
      );
    return token;
  });
}

const ODD_PLACES: readonly (readonly [RegExp, string])[] = [
  [/\(\w+ ?\/ ?\w+\)/, "/ is read as a symbol. For a choice, write |."],
  [/[\w)*] [-−] [\w(]/, "The minus is read as a symbol. For a difference, use difference()."],
  [/[a-z]_\d/i, 'A subscript is read as symbols of its own. For one symbol, write "a_1".'],
  [/\w[|+]!(?:\)|$)|\(![|+]\w/, "! is read as a symbol. For the empty word, write ε."],
];

/** Notes on symbols that are doubtful only beside certain others. An alphabet line turns them off. */
export function notesOnCompany(source: string, alphabet: readonly string[]): string[] {
  const unquoted = source.replace(/\\.|"(?:\\.|[^"\\])*"|\[(?:\\.|[^[\]\\])*\]/g, "\0");
  const has = (name: string): boolean => alphabet.includes(name) && unquoted.includes(name);
  const [, range] = /(?<![^(|\s])(\d-\d|[a-z]-[a-z]|[A-Z]-[A-Z])(?![^)|\s])/.exec(unquoted) ?? [];
  const loneU = has("U") && alphabet.length > 1 && !alphabet.some((name) => /[A-TV-Z]/.test(name));
  return [
    ...(loneU && /[^(|]U[^)|*]/.test(unquoted)
      ? ["U is read as a symbol. For union, write | or ∪."]
      : []),
    ...(has("e") && mayMeanEpsilon("e", alphabet)
      ? ["e is read as a symbol. For the empty word, write ε."]
      : []),
    ...ODD_PLACES.filter(([pattern]) => pattern.test(unquoted)).map(([, note]) => note),
    ...(range ? [`${range} is read as three symbols. For a range, write [${range}].`] : []),
  ];
}
