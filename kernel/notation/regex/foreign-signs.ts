import { BOXED_FORMULA } from "../core/latex";
import { cited } from "../core/phrases";
import type { Source } from "../core/source";
import {
  EMPTY_SETS,
  LIKE_EPSILON,
  matchAt,
  mayMeanEpsilon,
  TYPESET_LETTER,
} from "../core/spelling";
import type { Token } from "./scanner";

/** What other notations for regular expressions have, and this one would take for symbols. */

const NAME =
  /^\s*(?:(?:[rRL]|L\(\w+\))(?:_?\d|[₀-₉])?\s*=|\p{L}[\p{L}\p{N}_]* +(?::{0,2}=|->|→) )(?=.*\S)/u;
const LATEX_NAME = /^\s*[A-Zα-ω](?:_\w)?'?\s*:?=(?=.*\S)/u;
const LANGUAGE_OF = /^\s*L\s*[(⟦](.*)[)⟧]\s*$/ds;
const HIDES_MARK = new RegExp(String.raw`${BOXED_FORMULA.source}|\\.|\[[^[\]]*\]`, "g");
const WRAPPED = /^(\s*)(\$\$?|\/)(.*[^\\])\2([a-z]*)\s*$/s;

/** The expression without `$…$` or `/…/` round it. */
export function unwrapped(source: Source): Source {
  const [, space, mark, inside, flags] = WRAPPED.exec(source.text) ?? [];
  const wraps = mark !== undefined && !inside.replace(HIDES_MARK, "").includes(mark[0]);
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
  return expression;
}

/** The expression without `r =` before it, and without `L(…)` round it if it is LaTeX. */
export function unnamed(expression: Source, isLatex: boolean): Source {
  const language = isLatex ? expression.match(LANGUAGE_OF)?.[0] : undefined;
  if (language && isBalanced(language.text)) {
    expression.notes.add(
      'L is read as “the language of”, and left out. For the symbol, write "L".',
    );
    return language;
  }
  const name = (NAME.exec(expression.text) ??
    (isLatex ? LATEX_NAME.exec(expression.text) : null))?.[0];
  if (name === undefined) return expression;
  expression.notes.add(
    `“${name.trim()}” is read as a name, and left out. For a sign as a symbol, put it in quotes.`,
  );
  return expression.slice(name.length);
}

function isBalanced(text: string): boolean {
  let open = 0;
  return [...text].every((sign) => (open += Number(sign === "(") - Number(sign === ")")) >= 0);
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
      [["≐", "≡", "⊆", "⊂"], "To compare two expressions, use equivalence() or inclusion()"],
      [["$"], "An expression describes whole words, and needs no anchor"],
    ] as const
  ).flatMap(([signs, advice]) => signs.map((sign) => [sign, advice] as const)),
);

/** Whether a symbol needs quotes to be read without a note, wherever it stands. */
export const isForeign = (name: string): boolean =>
  ADVICE.has(name) ||
  TYPESET_LETTER.test(name) ||
  EMPTY_SETS.includes(name) ||
  name === "/" ||
  name === "=";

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
  [
    /^\s*[-•>] \s*\S/,
    "The first sign is read as a symbol. If it marks a list or a quotation, remove it.",
  ],
  [/\*\*[^*]+\*\*/, "** is read as two stars. If it is Markdown's bold, remove it."],
  [/\w[|+]!(?:\)|$)|\(![|+]\w/, "! is read as a symbol. For the empty word, write ε."],
];

const LOOK_AHEAD =
  '/ is read as a symbol, and not as the look-ahead of lex. For a choice, write |; for the symbol, "/".';

/** One slash between two expressions, other than that of `(a/b)`, which has a note of its own. */
const hasLoneSlash = (unquoted: string): boolean =>
  /^[^/]*[^\s/(|]\s*\/\s*[^\s/)|*+?][^/]*$/.test(unquoted) && !ODD_PLACES[0][0].test(unquoted);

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
    ...(hasLoneSlash(unquoted) ? [LOOK_AHEAD] : []),
    ...(range ? [`${range} is read as three symbols. For a range, write [${range}].`] : []),
  ];
}

/** Notes on escapes that may be LaTeX's: `\term` is a tab and three letters, and `\{` may open a set. */
export function notesOnEscapes(
  source: Source,
  tokens: readonly Token[],
  isLatex: boolean,
): string[] {
  const pattern = isLatex
    ? /\\(?:[dwsnrt][a-zA-Z]*|\{)/y
    : /\\[dwsnrt](?:[a-zA-Z]{2,}|[a-zA-Z]?(?=\{(?:\D|[01]\})))/y;
  const escapes = tokens.flatMap(
    ({ kind, from }) =>
      (kind === "symbols" && matchAt(pattern, source.text, from - source.from)) || [],
  );
  const doubtful = escapes.filter((escape) => !/^\\[dws]$/.test(escape));
  return doubtful
    .slice(0, 1)
    .map((escape) =>
      escape === "\\{"
        ? 'A brace is read as a symbol, as it holds no list of words. For the symbol, write "{".'
        : `${escape.slice(0, 2)} in ${cited(escape)} is read as an escape. If this is a LaTeX macro, write what it prints, or add its \\newcommand line.`,
    );
}
