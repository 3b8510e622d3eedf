import { ARROWS, EPSILONS, spellingAt } from "../../notation/core/spelling";
import { NerodeError } from "../../theory/core/errors";
import { type Cfg, isTerminal } from "../../theory/grammars/cfg";

const RULES_SUGGESTED = 12;

/** @internal A rule as it is given to a translation: its symbols apart, terminals in quotes. */
export function spellRule(cfg: Cfg, rule: number): string {
  const { lhs, rhs } = cfg.rules[rule];
  const spell = (symbol: number): string => {
    const name = cfg.names[symbol];
    return !isTerminal(cfg, symbol) ? name : name.includes('"') ? `'${name}'` : `"${name}"`;
  };
  return `${cfg.names[lhs]} -> ${rhs.map(spell).join(" ") || "ε"}`;
}

/**
 * @internal The rule that a text names. The types of an action are read from the same text, so it
 * must have space between its symbols and only one alternative.
 */
export function findRule(cfg: Cfg, text: string): number {
  if (typeof text !== "string")
    throw new NerodeError('Give the rule as text, such as "E -> E + T".');
  const typed = text.trim().replace(/\s+/g, " ");
  const nonterminals = cfg.names.slice(0, cfg.nonterminalCount);
  const arrowAfter = (name: string): string | undefined =>
    typed.startsWith(`${name} `) ? spellingAt(ARROWS, typed, name.length + 1) : undefined;
  const lhs = nonterminals.findIndex(arrowAfter);
  if (lhs < 0) {
    throw new NerodeError(
      `${JSON.stringify(text)} does not start with a nonterminal of this grammar and an arrow. Write it with spaces, as in "${nonterminals[cfg.start]} -> …".`,
    );
  }
  const body = `${typed} `.slice(
    nonterminals[lhs].length + arrowAfter(nonterminals[lhs])!.length + 2,
  );
  const spellings = (symbol: number): string[] => {
    const name = cfg.names[symbol];
    if (!isTerminal(cfg, symbol)) return [name];
    return [`"${name}"`, `'${name}'`, ...(nonterminals.includes(name) ? [] : [name])];
  };
  const matches = (rule: number): boolean => {
    const { rhs } = cfg.rules[rule];
    let at = 0;
    for (const symbol of rhs) {
      const spelling = spellings(symbol).find((each) => body.startsWith(`${each} `, at));
      if (spelling === undefined) return false;
      at += spelling.length + 1;
    }
    return at === body.length || (rhs.length === 0 && EPSILONS.includes(body.trim()));
  };
  const rule = cfg.rulesOf[lhs].find(matches);
  if (rule !== undefined) return rule;
  const own = cfg.rulesOf[lhs]
    .slice(0, RULES_SUGGESTED)
    .map((each) => `\n  ${spellRule(cfg, each)}`);
  throw new NerodeError(
    `The grammar has no rule ${typed}. Give one alternative, with a space between its symbols, or add a new rule with extend. ${nonterminals[lhs]} has:${own.join("")}`,
  );
}
