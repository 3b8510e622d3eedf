import { Lexer } from "../../theory/words/lexer";
import { cited, citedList } from "../core/phrases";
import { DOUBLE_QUOTED } from "../core/quoted";
import { characterRange, isEllipsis, plainRange } from "../core/ranges";
import type { Source, Typed } from "../core/source";
import { EPSILONS, isEpsilonSign, withPlainPrimes } from "../core/spelling";
import { type Definition, keyOf, type Member, USUAL_START } from "./formal-definition";
import { notContextFree } from "./rule-lines";

/** What a formal definition says about the symbols. It need not give every part. */
export interface DeclaredSymbols {
  readonly nonterminals?: readonly string[];
  readonly terminals?: readonly string[];
  readonly start?: Typed;
}

const TERMINALS_KEY = /^(?:[TΣ∑]|Vt|Sigma|terminals|alphabet)/i;
const NONTERMINALS_KEY = /^(?:N|Vn|variables)/i;
const SET_KEY = /^(?:[NTPRVΣ∑]|Vn|Vt|Sigma)$/;

/**
 * Books order the members of the tuple in many ways, and `V` may be the nonterminals or all symbols.
 * So the sets are told apart by the left sides that they hold.
 */
export function declaredSymbols(
  { tuple = [], named, rulesInSet }: Definition,
  leftSides: readonly Typed[],
): DeclaredSymbols {
  const withRules = new Set(leftSides.map(({ name }) => name));
  const members: [key: string, member: Member][] = [
    ...named,
    ...tuple.map((member): [string, Member] => ["", member]),
  ];
  const sets = members.flatMap(([key, { kind, lines }]) => {
    const names = kind === "symbols" ? namesIn(lines) : undefined;
    if (names === undefined || (names.length === 0 && /^[PR]/.test(key))) return [];
    const held = names.filter((name) => withRules.has(name)).length;
    const hint = TERMINALS_KEY.test(key) ? -0.5 : NONTERMINALS_KEY.test(key) ? 0.5 : 0;
    return [{ names, place: lines[0], rank: held + hint }];
  });
  sets.sort((one, other) => other.rank - one.rank);
  const upper = sets[0]?.rank > 0 ? sets[0] : undefined;
  const lower = sets.at(-1) === upper ? undefined : sets.at(-1);
  const stray = sets.find(
    (set) =>
      set !== upper && set !== lower && !set.names.some((name) => upper?.names.includes(name)),
  );
  if (stray && leftSides.length > 0)
    throw stray.place.error(
      "This set holds no left side of a rule, and another set gives the terminals.",
      "Give one set of nonterminals and one of terminals.",
    );
  const terminals = lower?.names.filter((name) => !withRules.has(name));
  const isTerminal = new Set(terminals);
  const nonterminals = upper?.names.filter((name) => !isTerminal.has(name));
  const promoted = lower?.names.filter((name) => withRules.has(name)) ?? [];
  if (promoted.length > 0)
    lower!.place.notes.add(
      `The set of terminals holds ${citedList(promoted)}, but what has a rule is read as a nonterminal.`,
    );
  if (nonterminals) checkLeftSides(leftSides, nonterminals, terminals ?? []);
  const known = new Set([...withRules, ...(nonterminals ?? [])]);
  const [first] = leftSides;
  const start = startOf(tuple, named, known, first);
  // A set has no order, so its first rule need not be the start's.
  if (!start && rulesInSet && withRules.has("S") && /^[A-RT-Z]\d?$/.test(first.name))
    first.place.notes.add(
      `The start symbol is the first left side, ${cited(first.name)}. If it is “S”, add the line “%start S”.`,
    );
  return { nonterminals, terminals, start };
}

/** A quoted name, a triple such as `[p, A, q]`, or a name of BNF. */
const WHOLE = String.raw`${DOUBLE_QUOTED}|'[^']'|[[(]\p{L}[^()[\]]{0,60}[^\s,()[\]][\])]|[<⟨]\p{L}[^<>⟨⟩,]{0,60}[>⟩]'*`;
/** A comma where a member is due is the terminal. */
const BEFORE_COMMA = new RegExp(String.raw`(${WHOLE}|[^\s,][^,]*|(?<!^\s{0,80}),)\s*,?`, "gu");
const BEFORE_SPACE = new RegExp(String.raw`(${WHOLE}|[^\s;]+|;(?<![^\s];))`, "gu");

/** The members of a set, or nothing if dots leave it open. */
function namesIn(lines: readonly Source[]): string[] | undefined {
  const hasCommas = lines.some(({ text }) => text.includes(","));
  const typed = lines.flatMap((line) =>
    [...line.text.matchAll(hasCommas ? BEFORE_COMMA : BEFORE_SPACE)].map(({ 1: name, index }) =>
      line.slice(index, index + name.length).trim(),
    ),
  );
  const names: string[] = [];
  for (const [at, { text, unquoted, notes }] of typed.entries()) {
    if (unquoted !== text) names.push(unquoted);
    else if (isEllipsis(text)) {
      const range = plainRange(typed[at - 1]?.unquoted, typed[at + 1]?.unquoted);
      if (range === undefined) {
        notes.add("A set with dots does not list its symbols, so they are taken from the rules.");
        return undefined;
      }
      names.push(...range);
    } else if (text === "λ" || !isEpsilonSign(text))
      names.push(...(characterRange(text) ?? [withPlainPrimes(text)]));
  }
  return [...new Set(names)];
}

function checkLeftSides(
  leftSides: readonly Typed[],
  nonterminals: readonly string[],
  terminals: readonly string[],
): void {
  const declared = new Set(nonterminals);
  const missing = leftSides.filter(({ name }) => !declared.has(name));
  if (missing.length === 0) return;
  const cut = declaredCutter([...nonterminals, ...terminals]);
  const long = missing.find(({ name }) => cut(name)?.some((symbol) => declared.has(symbol)));
  if (long) throw notContextFree(long.place, "If it is one name, add it to the nonterminals.");
  const names = citedList([...new Set(missing.map(({ name }) => name))]);
  missing[0].place.notes.add(
    `The set of nonterminals lacks ${names}. What has a rule is read as a nonterminal.`,
  );
}

function startOf(
  tuple: readonly Member[],
  named: Definition["named"],
  nonterminals: ReadonlySet<string>,
  first: Typed | undefined,
): Typed | undefined {
  const typed = ({ lines: [place] }: Member): Typed => ({
    name: withPlainPrimes(place.text),
    place,
  });
  const given = [...named.values()].find(({ kind }) => kind === "name");
  if (given) return typed(given);
  const single = tuple.length > 0 && tuple.every(({ kind }) => kind !== "name");
  const open = tuple.filter(({ kind }) => kind === "name").map(typed);
  const undefinedNames = open.filter(({ name }) => !named.has(keyOf(name)));
  // In (N, T, P, E) the start is E, although T may have a rule too.
  const unlikeSets = undefinedNames.filter(({ name }) => !SET_KEY.test(keyOf(name)));
  const candidates = unlikeSets.length > 0 ? unlikeSets : undefinedNames;
  const start =
    candidates.findLast(({ name }) => nonterminals.has(name)) ??
    open.findLast(({ name }) => unlikeSets.length === 0 && nonterminals.has(name));
  if (start || first === undefined || tuple.length === 0) return start;
  const wanted = candidates.find(({ name }) => USUAL_START.test(name)) ?? candidates.at(-1);
  const fault = single ? "no start symbol" : `${cited(wanted?.name ?? "")}, which has no rule`;
  first.place.notes.add(
    `The tuple names ${fault}, so the start symbol is the first left side, ${cited(first.name)}.`,
  );
  return undefined;
}

const LONGEST_WORD = 2000;

/** Gives a function that cuts a word into the given symbols, longer ones first, if it is made of them. */
export function declaredCutter(symbols: readonly string[]): (word: string) => string[] | undefined {
  const names = [...symbols, ...EPSILONS.filter(isEpsilonSign)];
  const lexer = new Lexer(names);
  return (word) => {
    if (word.length > LONGEST_WORD) return undefined;
    // For each offset from which the rest can be cut, where its first symbol ends.
    const ends = new Map([[word.length, word.length]]);
    for (let from = word.length - 1; from >= 0; from--) {
      let to = lexer.literalAt(word, from)?.to;
      while (to !== undefined && !ends.has(to))
        to = lexer.literalAt(word.slice(0, to - 1), from)?.to;
      if (to !== undefined) ends.set(from, to);
    }
    if (!ends.has(0)) return undefined;
    const cut: string[] = [];
    for (let from = 0; from < word.length; from = ends.get(from)!)
      cut.push(word.slice(from, ends.get(from)));
    return cut;
  };
}

/** Where the rules and the sets disagree. `used` holds the names on the right sides. */
export function notesOnDeclared(
  { nonterminals, terminals }: DeclaredSymbols,
  withRules: ReadonlySet<string>,
  used: ReadonlySet<string>,
): string[] {
  const known = new Set([...withRules, ...(nonterminals ?? []), ...(terminals ?? [])]);
  const strangers = terminals ? [...used].filter((name) => !known.has(name)) : [];
  const ruleless = nonterminals?.filter((name) => !withRules.has(name)) ?? [];
  const idle = terminals?.filter((name) => !used.has(name)) ?? [];
  const told = (names: string[], note: (list: string) => string): string[] =>
    names.length === 0 ? [] : [note(citedList(names))];
  return [
    ...told(strangers, (list) => `The rules use ${list}, which the declared sets lack.`),
    ...told(
      ruleless,
      (list) => `The set of nonterminals holds ${list}, for which there is no rule.`,
    ),
    ...told(idle, (list) => `The set of terminals holds ${list}, which no rule uses.`),
  ];
}
