import { NfaBuilder } from "../automata/nfa";
import { wordsOf } from "../automata/words";
import { reachableFrom } from "../core/graph";
import { enforceLimit, limits } from "../core/limits";
import { movesByState } from "../machines/control";
import type { Word } from "../words/input";
import { runTuring } from "./run";
import type { Turing } from "./turing";

const MOST_WORDS_TRIED = 2000;
/** The steps of all tried words together, as a multiple of the limit for one. */
const MOST_LONG_RUNS = 10;

/** Shortest first, and in dictionary order within a length. */
export function* allWordsOver(alphabet: readonly string[], maxLength: number): Generator<Word> {
  const builder = new NfaBuilder(alphabet);
  const state = builder.addState();
  builder.markStart(state);
  builder.markAccepting(state);
  alphabet.forEach((_, symbol) => builder.addMove(state, symbol, state));
  if (maxLength < Infinity && alphabet.length > 0)
    enforceLimit("words", Math.max(maxLength, alphabet.length ** maxLength), "Trying every word");
  yield* wordsOf(builder.build(), maxLength);
}

function reachesAcceptingState(machine: Turing): boolean {
  const leaving = movesByState(machine, machine.moves);
  const reached = reachableFrom(machine.starts, (state) =>
    leaving[state].map((move) => machine.moves[move].to),
  );
  return [...reached].some((state) => machine.accepting.has(state));
}

/** Emptiness is undecidable, so `isEmpty` is missing unless there is a proof or an accepted word. */
export function searchAcceptedWord(
  machine: Turing,
  alphabet: readonly string[],
): { isEmpty?: boolean; tried: number } {
  if (!reachesAcceptingState(machine)) return { isEmpty: true, tried: 0 };
  let [tried, steps] = [0, 0];
  for (const word of allWordsOver(alphabet, Infinity)) {
    const run = runTuring(machine, word, limits.steps);
    if (run.outcome === "accepted") return { isEmpty: false, tried };
    if (++tried >= MOST_WORDS_TRIED || (steps += run.steps) >= MOST_LONG_RUNS * limits.steps) break;
  }
  return { tried };
}
