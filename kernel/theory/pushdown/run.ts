import { type Input, readInput, type WordInput } from "../words/input";
import { configurationAfter, successors } from "./configurations";
import type { Pushdown } from "./pushdown";
import { search, type SearchResult } from "./search";

const MOST_FORCED_MOVES = 20;

export interface PushdownRun extends SearchResult {
  readonly input: Input;
}

/** Decides a word. A rejected run is extended while one move applies, to show where it is stuck. */
export function runPushdown(pda: Pushdown, word: WordInput): PushdownRun {
  const input = readInput(word, pda.alphabet, pda.lexicon);
  const result = search(pda, input.symbols);
  const moves = (): number[] => {
    const found = result.moves();
    if (result.accepted) return found;
    const forced: number[] = [];
    for (let now = configurationAfter(pda, found); forced.length < MOST_FORCED_MOVES;) {
      const choices = successors(pda, input.symbols, now);
      if (choices.length !== 1) return found.concat(forced);
      forced.push(choices[0].move);
      now = choices[0].next;
    }
    return found;
  };
  return { ...result, input, moves };
}
