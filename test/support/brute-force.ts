import { EPSILON, forEachMove, type Nfa } from "../../kernel/theory/automata/nfa";
import type { Cfg } from "../../kernel/theory/grammars/cfg";

/** Every word up to a length, shortest first. */
export function allWords(alphabet: readonly string[], maxLength: number) {
  const words: string[][] = [[]];
  for (const word of words) {
    if (word.length < maxLength) words.push(...alphabet.map((symbol) => [...word, symbol]));
  }
  return words;
}

/** Membership by the definition: some path spells the word. */
export function nfaAccepts(nfa: Nfa, word: readonly string[]) {
  const reached = new Set(nfa.starts.map((state) => `${state} 0`));
  for (const configuration of reached) {
    const [state, read] = configuration.split(" ").map(Number);
    if (read === word.length && nfa.accepting[state]) return true;
    forEachMove(nfa, (from, symbol, to) => {
      if (from !== state) return;
      if (symbol === EPSILON) reached.add(`${to} ${read}`);
      else if (nfa.alphabet[symbol] === word[read]) reached.add(`${to} ${read + 1}`);
    });
  }
  return false;
}

/** The words up to a length that a symbol derives, each joined by spaces: the least fixed point. */
export function derivedWords(cfg: Cfg, maxLength: number, from = cfg.start) {
  const derived = cfg.names.map(
    (name, symbol) => new Map(symbol < cfg.nonterminalCount ? [] : [[name, [name]]]),
  );
  for (let grown = true; grown;) {
    grown = false;
    for (const { lhs, rhs } of cfg.rules) {
      let words: string[][] = [[]];
      for (const symbol of rhs) {
        const tails = [...derived[symbol].values()];
        const longer = words.flatMap((word) =>
          tails.filter((t) => word.length + t.length <= maxLength).map((t) => [...word, ...t]),
        );
        words = [...new Map(longer.map((word) => [word.join(" "), word])).values()];
      }
      for (const word of words) {
        grown ||= !derived[lhs].has(word.join(" "));
        derived[lhs].set(word.join(" "), word);
      }
    }
  }
  return new Set(derived[from].keys());
}
