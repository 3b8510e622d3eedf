import type { Cfg } from "../../theory/grammars/cfg";
import { readInput, UNKNOWN_SYMBOL } from "../../theory/words/input";
import { didYouMean, nameAmong } from "../core/near-names";
import { cited, citedList } from "../core/phrases";
import { anyOf, EPSILONS, isEpsilonSign, withPlainPrimes } from "../core/spelling";
import type { Piece } from "./piece";

/** The index of the name that a piece spells. `noun` is as in "a state of the automaton". */
export function requireName(piece: Piece, names: readonly string[], noun: string): number {
  const known = { has: (name: string) => names.includes(name) };
  const found = nameAmong(known, piece.text) ?? nameAmong(known, piece.unquoted);
  if (found !== undefined) return names.indexOf(found);
  const fix = didYouMean(piece.text, names).trim() || `Use one of ${citedList(names)}.`;
  throw piece.error(`${cited(piece.text)} is not ${noun}.`, fix);
}

export function requireNonterminal(piece: Piece, cfg: Cfg): number {
  const names = cfg.names.slice(0, cfg.nonterminalCount);
  return requireName(piece, names, "a nonterminal of the grammar");
}

/**
 * Makes a reader for strings of a grammar's symbols, spaced or not, with terminals quoted or not.
 * What is no symbol comes out as `UNKNOWN_SYMBOL`.
 */
export function symbolReader(cfg: Cfg): (text: string) => number[] {
  const spellings = new Map<string, number>();
  cfg.names.forEach((name, symbol) => {
    const quoted = symbol < cfg.nonterminalCount ? [] : [`"${name}"`, `'${name}'`, `“${name}”`];
    for (const spelling of [name, ...quoted]) {
      if (!spellings.has(spelling)) spellings.set(spelling, symbol);
    }
  });
  const [alphabet, symbols] = [[...spellings.keys()], [...spellings.values()]];
  const signs = EPSILONS.filter((sign) => isEpsilonSign(sign) && !spellings.has(sign));
  const epsilon = new RegExp(anyOf(signs), "g");
  return (text) => {
    if (EPSILONS.includes(text) && !spellings.has(text)) return [];
    const input = readInput(withPlainPrimes(text).replace(epsilon, "ε"), alphabet);
    return Array.from(input.symbols, (index) => symbols[index] ?? UNKNOWN_SYMBOL);
  };
}
