import { nfaOfGrammar } from "../../automata/from-grammar";
import { minimize } from "../../automata/minimize";
import { forEachMove, type Nfa } from "../../automata/nfa";
import { findSelfEmbedding } from "../../automata/self-embedding";
import { determinize } from "../../automata/subsets";
import { type Cfg, isTerminal } from "../../grammars/cfg";
import { reachableSymbols } from "../../grammars/reachable";
import type { Draft, Rhs } from "../../grammars/transform/draft";
import { removeUnreachable } from "../../grammars/transform/useless";
import { llTable } from "../table";

/** Steps of the constructions after which an automaton is too large to make a readable grammar. */
const MOST_STEPS = 20_000;

class TooLarge extends Error {}

/**
 * Rewrites each outermost nonterminal that leads to a conflict and is not self-embedding, by the
 * minimal DFA of its language. The rules of a DFA have no conflicts among themselves.
 */
export function rewriteRegularParts(draft: Draft): void {
  const { cfg, symbols } = draft.snapshot();
  const conflicted = [
    ...new Set(llTable(cfg, 1, true).conflicts.map(({ row }) => row.nonterminal)),
  ];
  const pending = new Set([cfg.start]);
  for (const start of pending) {
    const part = { ...cfg, start };
    const reached = reachableSymbols(part);
    if (!conflicted.some((symbol) => reached[symbol])) continue;
    const dfa = findSelfEmbedding(part) ? undefined : smallDfaOf(part);
    if (dfa) {
      setRules(draft, symbols[start], dfa, (letter) => symbols[cfg.nonterminalCount + letter]);
      continue;
    }
    for (const rule of cfg.rulesOf[start]) {
      for (const symbol of cfg.rules[rule].rhs) if (!isTerminal(cfg, symbol)) pending.add(symbol);
    }
  }
  removeUnreachable(draft);
}

function smallDfaOf(cfg: Cfg): Nfa | undefined {
  let steps = 0;
  const count = (): void => {
    if (++steps > MOST_STEPS) throw new TooLarge();
  };
  try {
    return minimize(determinize(nfaOfGrammar(cfg, count), count).dfa);
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}

function setRules(
  draft: Draft,
  lhs: number,
  dfa: Nfa,
  terminalOf: (letter: number) => number,
): void {
  // A state without moves needs no nonterminal: the word just ends there.
  const names = Array.from({ length: dfa.stateCount }, (_, state): Rhs => {
    if (state === dfa.starts[0]) return [lhs];
    return dfa.firstMove[state] < dfa.firstMove[state + 1] ? [draft.addNumbered(lhs)] : [];
  });
  const alternatives = names.map((): Rhs[] => []);
  forEachMove(dfa, (from, letter, to) =>
    alternatives[from].push([terminalOf(letter), ...names[to]]),
  );
  names.forEach(([name], state) => {
    if (name !== undefined)
      draft.set(name, [...alternatives[state], ...(dfa.accepting[state] ? [[]] : [])]);
  });
  draft.commit({ kind: "automaton", lhs });
}
