import { didYouMean, nameAmong } from "../../notation/core/near-names";
import { cited, citedList } from "../../notation/core/phrases";
import { EPSILONS } from "../../notation/core/spelling";
import { NerodeError } from "../../theory/core/errors";
import type { Cfg } from "../../theory/grammars/cfg";
import { readInput, UNKNOWN_SYMBOL, type WordInput } from "../../theory/words/input";

/**
 * @internal A symbol, or a string of terminals and nonterminals with or without spaces. A name that
 * both have means the nonterminal, unless it is in quotes.
 */
export function requireSymbols(cfg: Cfg, symbols: WordInput): number[] {
  if (typeof symbols !== "string" && !Array.isArray(symbols)) {
    throw new NerodeError(
      'Give a nonterminal such as "A", or a string of symbols such as "A b C".',
    );
  }
  const numbers = new Map<string, number>();
  for (const [symbol, name] of cfg.names.entries()) {
    if (!numbers.has(name) && !cfg.helpers?.has(symbol)) numbers.set(name, symbol);
  }
  const names = [...numbers.keys()];
  const find = (typed: string): number | undefined => {
    const name = nameAmong(numbers, typed);
    if (name !== undefined) return numbers.get(name);
    const quoted = cfg.names.indexOf(
      /^(["'])(.+)\1$/.exec(typed)?.[2] ?? typed,
      cfg.nonterminalCount,
    );
    return quoted < 0 ? undefined : quoted;
  };
  const unknown = (typed: string): never => {
    const hint = didYouMean(typed, names) || ` It has ${citedList(names)}.`;
    throw new NerodeError(`${cited(typed)} is not a symbol of this grammar.${hint}`);
  };
  if (typeof symbols !== "string") {
    return symbols.map((name) => find(String(name)) ?? unknown(String(name)));
  }
  const whole = find(symbols);
  if (whole !== undefined) return [whole];
  return (symbols.match(/<\p{L}[^<>]*>(?!\S)|\S+/gu) ?? []).flatMap((piece) => {
    const symbol = find(piece);
    if (symbol !== undefined) return [symbol];
    if (EPSILONS.includes(piece)) return [];
    const cut = readInput(piece.replace(/[′’]/g, "'"), names).symbols;
    if (cut.includes(UNKNOWN_SYMBOL)) return unknown(piece);
    return Array.from(cut, (index) => numbers.get(names[index])!);
  });
}

/** @internal The number of a nonterminal. `expr` also finds `<expr>`, and `E′` finds `E'`. */
export function requireNonterminal(cfg: Cfg, name: string): number {
  const names = cfg.names.slice(0, cfg.nonterminalCount);
  const found = nameAmong({ has: (each) => names.includes(each) }, String(name));
  if (found !== undefined) return names.indexOf(found);
  const own = names.filter((_, symbol) => !cfg.helpers?.has(symbol));
  const hint = didYouMean(String(name), own) || ` It has ${citedList(own)}.`;
  throw new NerodeError(`${cited(String(name))} is not a nonterminal of this grammar.${hint}`);
}
