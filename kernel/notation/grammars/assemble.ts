import { NerodeError, NotationError } from "../../theory/core/errors";
import { type Cfg, terminalNames } from "../../theory/grammars/cfg";
import type { Declarations } from "./declarations";
import { cited, citedList } from "../core/phrases";
import { didYouMean, nameAmong } from "../core/near-names";

/** The checks that the notations `grammar` and `ebnf` share once their rules are read. */

/** The start symbol: the option, or else the declared one, or else the first left side. */
export function startSymbol(
  nonterminals: ReadonlySet<string>,
  { start }: Declarations,
  option: string | undefined,
  firstLeftSide: string | undefined,
): string {
  const wanted = option ?? start?.name ?? firstLeftSide ?? [...nonterminals][0];
  const name = nameAmong(nonterminals, wanted);
  if (name !== undefined) return name;
  const reason = `The start symbol ${cited(wanted)} has no rule.`;
  const fix = `Name a nonterminal that has one.${didYouMean(wanted, nonterminals)}`;
  throw option === undefined
    ? start!.place.error(reason, fix)
    : new NerodeError(`${reason} ${fix}`);
}

export function requireTokenClasses({ classes }: Declarations, terminals: readonly string[]): void {
  const known = new Set(terminals);
  const stray = classes.find(({ name }) => !known.has(name));
  if (stray === undefined) return;
  throw stray.place.error(
    `${cited(stray.name)} is not a terminal of this grammar.`,
    `Give patterns only to terminals that the rules use.${didYouMean(stray.name, terminals)}`,
  );
}

/** The names in precedence lines that no rule uses, and so decide nothing, each with its note. */
export function idleOperators({ bareOperators }: Declarations, cfg: Cfg): [string, string][] {
  if (bareOperators.length === 0) return [];
  const used = new Set([...terminalNames(cfg), ...cfg.rules.map((rule) => rule.precedenceOf)]);
  const idle = bareOperators.filter((name) => !used.has(name));
  const note = `A precedence is given to ${citedList(idle)}, which no rule uses as a terminal. Check the spelling, and put spaces between operators.`;
  return idle.map((name) => [name, note]);
}

/** The terminals of a grammar that an extension gives rules, and so makes nonterminals. */
export function terminalsGivenRules(
  base: Cfg | undefined,
  rules: readonly { name: string }[],
  notes: string[],
): Set<string> {
  if (base === undefined) return new Set();
  const defined = new Set(rules.map(({ name }) => name));
  for (const name of base.names.slice(0, base.nonterminalCount)) defined.delete(name);
  const promoted = terminalNames(base).filter((name) => defined.has(name));
  if (promoted.length > 0)
    notes.push(
      `With rules of its own, what was a terminal is now a nonterminal: ${citedList(promoted)}.`,
    );
  return new Set(promoted);
}

export function noRules(source: string, example: string): Error {
  return new NotationError(
    source,
    { from: 0, to: 0 },
    "There are no rules here.",
    `Write at least one, such as ${example}`,
  );
}

const MOST_NOTES = 12;

/** Each note once, and not more than anyone would read. */
export function fewNotes(notes: readonly string[]): string[] {
  const distinct = [...new Set(notes)];
  if (distinct.length <= MOST_NOTES) return distinct;
  return [
    ...distinct.slice(0, MOST_NOTES),
    `There are ${distinct.length - MOST_NOTES} more notes of these kinds.`,
  ];
}
