import { groupBy } from "../../theory/core/maps";
import { EMPTY_SETS, EPSILONS } from "../core/spelling";
import { cited } from "../core/phrases";
import type { Piece } from "./right-side";

/** An alternative once its words are cut. `bare` marks terminals that are neither quoted nor declared. */
export interface CutRule {
  readonly lhs: string;
  readonly symbols: readonly { readonly name: string; readonly bare: boolean }[];
  readonly pieces: readonly Piece[];
}

/** Terminals that were likely meant as signs of the notation, each with its note. */
export function doubtfulTerminals(rules: readonly CutRule[]): Map<string, string> {
  const rulesOf = groupBy(rules, (rule) => rule.lhs);
  return new Map([
    ...emptyWords(rules, rulesOf),
    ...ebnfSigns(rules),
    ...slashes(rules, rulesOf),
    ...lists(rules),
  ]);
}

type Doubt = [terminal: string, note: string];

const FOR_EPSILON = ["e", "^", "empty", "<empty>", "⟨empty⟩", "\\e", ...EMPTY_SETS];

/** `S -> a S | e`: a sign that some books put for ε, and that only ever stands alone. */
function emptyWords(rules: readonly CutRule[], rulesOf: ReadonlyMap<string, CutRule[]>): Doubt[] {
  const uses = (name: string): CutRule[] =>
    rules.filter(({ symbols }) => symbols.some((each) => each.bare && each.name === name));
  // In a list of letters or operators, it is just one more.
  const endsRecursion = ({ lhs }: CutRule): boolean =>
    rulesOf.get(lhs)!.some(({ symbols }) => symbols.length > 1);
  const inAlphabet = (name: string): boolean =>
    name === "e" && rules.some(({ symbols }) => symbols.some((each) => each.name === "d"));
  return FOR_EPSILON.filter((name) => {
    const found = uses(name);
    const alone = found.every(({ symbols }) => symbols.length === 1);
    return alone && found.some(endsRecursion) && !inAlphabet(name);
  }).map((name) => [name, epsilonNote(name)]);
}

export const epsilonNote = (name: string): string =>
  `${cited(name)} is read as a terminal here. For the empty word, write ε.`;

const CLOSERS: ReadonlyMap<string, string> = new Map(["()", "[]", "{}"].map(([a, b]) => [a, b]));

const count = (among: readonly string[], sign: string): number =>
  among.filter((name) => name === sign).length;

/** `T { + T }`, `( a | b ) c`, `[else S]` and `stmt*`. */
function ebnfSigns(rules: readonly CutRule[]): Doubt[] {
  const bareNames = ({ symbols }: CutRule): string[] =>
    symbols.map(({ name, bare }) => (bare ? name : ""));
  // Whoever quotes a keyword or a comma would quote a bracket too, if it were a terminal.
  const quotesAll = rules.some(({ pieces }) =>
    pieces.some(
      ({ kind, name }) =>
        kind === "terminal" && /^(?:[a-z]{2,}|[,;+=])$/.test(name) && !EPSILONS.includes(name),
    ),
  );
  const all = rules.flatMap(bareNames);
  const balanced = new Set(
    [...CLOSERS].flatMap(([open, close]) => (count(all, open) === count(all, close) ? [open] : [])),
  );
  const signs = rules.flatMap((rule, index): Doubt[] => {
    const names = bareNames(rule);
    const next = rules[index + 1]?.lhs === rule.lhs ? bareNames(rules[index + 1]) : [];
    const openers = [...CLOSERS].flatMap(([open, close]) => {
      const separator = open === "(" ? /^,$/ : /^[,;+*/]$/;
      const startsWithSign = names.some(
        (name, at) =>
          name === open && separator.test(names[at + 1] ?? "") && names[at + 2] !== close,
      );
      const holdsBar =
        names.length > 1 &&
        count(names, open) > count(names, close) &&
        next.length > 0 &&
        count(next, open) <= count(next, close) &&
        // Alternatives that close a bracket for another rule show that it is a terminal.
        balanced.has(open) &&
        rules.slice(index + 1, index + LONGEST_CHOICE).some((later) => {
          const its = bareNames(later);
          return later.lhs === rule.lhs && its.length > 1 && count(its, close) > count(its, open);
        });
      const unquoted = quotesAll && open !== "(" && names.includes(open);
      return ((startsWithSign || unquoted) && names.includes(close)) || holdsBar ? [open] : [];
    });
    const glued = rule.pieces.flatMap(
      ({ kind, name }) => (kind === "word" && GLUED_SIGN.exec(name)) || [],
    );
    return [...openers, ...glued.filter((sign) => names.includes(sign))].map((sign) => [
      sign,
      `In the rule for ${cited(rule.lhs)}, ${cited(sign)} is read as a terminal. For repetitions, options and groups, use ebnf.`,
    ]);
  });
  // All signs share the first note, so that it is shown once.
  return signs.map(([sign]) => [sign, signs[0][1]]);
}

const GLUED_SIGN =
  /^\[(?=else$|\w-\w\])|^[[{](?=<\p{L})|(?<=^(?:\p{L}[\p{L}_]{2,}|<[^<>]+>))[*+?]$/u;
const LONGEST_CHOICE = 12;

/** `D -> 0, 1, 2` and `D -> 0-9`, as a whole alternative. */
function lists(rules: readonly CutRule[]): Doubt[] {
  return rules.flatMap(({ lhs, symbols }): Doubt[] => {
    if (!symbols.every(({ bare }) => bare)) return [];
    const names = symbols.map(({ name }) => name);
    const isList =
      names.length >= 5 && names.every((name, at) => (name === ",") === (at % 2 === 1));
    const isRange = /^(?:[01](?:-|\.\.+|…)9|a(?:-|\.\.+|…)[fz]|A(?:-|\.\.+|…)[FZ])$/.test(
      names.join(""),
    );
    if (names.length < 3 || !(isList || isRange)) return [];
    const fix = isList ? "Between alternatives, write |." : "Write a range as 0 | … | 9.";
    return [
      [names[1], `In the rule for ${cited(lhs)}, ${cited(names[1])} is read as a terminal. ${fix}`],
    ];
  });
}

/** `S -> a S / b`, in a grammar that has no choice anywhere. */
function slashes(rules: readonly CutRule[], rulesOf: ReadonlyMap<string, CutRule[]>): Doubt[] {
  if (rulesOf.size < rules.length) return [];
  const parts = (sign: string, { symbols }: CutRule): boolean =>
    symbols.at(-1)?.name !== sign && symbols.some(({ name, bare }) => bare && name === sign);
  return ["/", "or"]
    .filter((sign) => rules.some((rule) => parts(sign, rule)))
    .map((sign) => [sign, `${cited(sign)} is read as a terminal. Between alternatives, write |.`]);
}
