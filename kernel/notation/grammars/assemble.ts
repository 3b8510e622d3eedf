import { NerodeError } from "../../theory/core/errors";
import { type Cfg, terminalNames } from "../../theory/grammars/cfg";
import { didYouMean, nameAmong } from "../core/near-names";
import { cited, citedList } from "../core/phrases";
import type { Source, Typed } from "../core/source";
import type { Declarations } from "./declarations";

/** The checks and errors that the readers of grammars share. */

/** The start symbol that an option or the text names. Only in the text does it have a place. */
export function startSymbol(nonterminals: ReadonlySet<string>, start: string | Typed): string {
  const wanted = typeof start === "string" ? start : start.name;
  const name = nameAmong(nonterminals, wanted);
  if (name !== undefined) return name;
  const reason = `The start symbol ${cited(wanted)} has no rule.`;
  const fix = `Name a nonterminal that has one.${didYouMean(wanted, nonterminals)}`;
  throw typeof start === "string"
    ? new NerodeError(`${reason} ${fix}`)
    : start.place.error(reason, fix);
}

export function requireTokenClasses(
  { patterns }: Declarations,
  terminals: readonly string[],
): void {
  const known = new Set(terminals);
  const stray = patterns.classes.find(({ name }) => !known.has(name));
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
export function terminalsGivenRules(base: Cfg | undefined, rules: readonly Typed[]): Set<string> {
  if (base === undefined) return new Set();
  const defined = new Set(rules.map(({ name }) => name));
  for (const name of base.names.slice(0, base.nonterminalCount)) defined.delete(name);
  const promoted = terminalNames(base).filter((name) => defined.has(name));
  if (promoted.length > 0)
    rules[0].place.notes.add(
      `With rules of its own, what was a terminal is now a nonterminal: ${citedList(promoted)}.`,
    );
  return new Set(promoted);
}

export function noRules(source: Source, example: string): Error {
  const start = source.slice(0, 0);
  return start.error("There are no rules here.", `Write at least one, such as ${example}`);
}

export function ruleForTerminal(left: Source): Error {
  const reason = "Quotes make a terminal, and a terminal cannot have a rule.";
  return left.error(reason, "Remove the quotes from the left side.");
}
