import { NerodeError } from "../../theory/core/errors";
import type { Cfg } from "../../theory/grammars/cfg";
import { readInput, UNKNOWN_SYMBOL, type WordInput } from "../../theory/words/input";

const MOST_LISTED = 12;

const withPlainPrimes = (name: string): string => name.replace(/[′’]/g, "'");

/** The user's symbol of that name; the nonterminal, if a terminal is spelled alike. */
function findSymbol(cfg: Cfg, name: string): number | undefined {
  return [name, withPlainPrimes(name), name.replace(/^<(.+)>$/, "$1")]
    .map((spelling) => cfg.names.findIndex((each, s) => each === spelling && !cfg.helpers?.has(s)))
    .find((symbol) => symbol >= 0);
}

function listOf(names: readonly string[]): string {
  return [...names.slice(0, MOST_LISTED), ...(names.length > MOST_LISTED ? ["…"] : [])].join(", ");
}

function nonterminalHint(cfg: Cfg, name: unknown): string {
  const names = cfg.names.slice(0, cfg.nonterminalCount).filter((_, s) => !cfg.helpers?.has(s));
  const similar = names.find((each) => each.toLowerCase() === String(name).toLowerCase());
  return similar ? `Did you mean ${similar}?` : `Its nonterminals are ${listOf(names)}.`;
}

/** @internal */
export function requireNonterminal(cfg: Cfg, name: unknown): number {
  const symbol = typeof name === "string" ? findSymbol(cfg, name) : undefined;
  if (symbol !== undefined && symbol < cfg.nonterminalCount) return symbol;
  const fault = symbol === undefined ? "is not a nonterminal of" : "is a terminal of";
  const shown = typeof name === "string" ? JSON.stringify(name) : String(name);
  throw new NerodeError(`${shown} ${fault} this grammar. ${nonterminalHint(cfg, name)}`);
}

/** @internal A symbol, or a string of terminals and nonterminals with or without spaces. */
export function requireSymbols(cfg: Cfg, symbols: WordInput): number[] {
  if (typeof symbols !== "string" && !Array.isArray(symbols)) {
    throw new NerodeError(
      'Give a nonterminal such as "A", or a string of symbols such as "A b C".',
    );
  }
  const unknown = (name: unknown): never => {
    const hint = nonterminalHint(cfg, name);
    throw new NerodeError(`${JSON.stringify(name)} is not a symbol of this grammar. ${hint}`);
  };
  if (typeof symbols !== "string") {
    return symbols.map((name) => findSymbol(cfg, String(name)) ?? unknown(name));
  }
  const whole = findSymbol(cfg, symbols);
  if (whole !== undefined) return [whole];
  const names = cfg.names.filter((_, symbol) => !cfg.helpers?.has(symbol));
  return (symbols.match(/<[^<>\s][^<>]*>|\S+/g) ?? []).flatMap((piece) => {
    const symbol = findSymbol(cfg, piece);
    if (symbol !== undefined) return [symbol];
    const cut = readInput(withPlainPrimes(piece), names).symbols;
    if (cut.includes(UNKNOWN_SYMBOL)) return unknown(piece);
    return Array.from(cut, (index) => findSymbol(cfg, names[index])!);
  });
}
