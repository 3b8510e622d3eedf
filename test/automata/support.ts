import fc from "fast-check";
import type { Displayable, RegularLanguage } from "../../kernel";
import { Automaton } from "../../kernel/api/automata/automaton";
import type { Nfa } from "../../kernel/theory/automata/nfa";
import { allWords, nfaAccepts } from "../support/brute-force";
import { randomNfa } from "../support/random";

export const WORDS = allWords(["a", "b"], 5);

/** Random automata, some with a second start state or with the alphabet in the other order. */
export const randomAutomaton = fc
  .tuple(randomNfa, fc.nat(9), fc.boolean())
  .map(([nfa, second, swapped]) => {
    const starts = second > 0 && second < nfa.stateCount ? [0, second] : [0];
    return new Automaton({ ...nfa, starts, alphabet: swapped ? ["b", "a"] : ["a", "b"] });
  });

export const nfaOf = (language: RegularLanguage): Nfa => (language as Automaton).nfa;

/** Membership by the definition, with none of the code under test. */
export const has = (language: RegularLanguage, word: readonly string[]) =>
  nfaAccepts(nfaOf(language), word);

export const spelled = (words: Iterable<readonly string[]>) =>
  [...words].map((word) => word.join(""));

export function expectLanguage(
  language: RegularLanguage,
  holds: (word: string[]) => boolean,
  words = WORDS,
) {
  expect(spelled(words.filter((word) => has(language, word)))).toEqual(
    spelled(words.filter(holds)),
  );
}

/** The display as plain text, with ordinary spaces. */
export const shown = (value: Displayable) => value.toText().replaceAll("\u00a0", " ");
