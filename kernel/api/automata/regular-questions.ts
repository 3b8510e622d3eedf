import { backtrack } from "../../theory/automata/backtracking";
import { findExcess } from "../../theory/automata/compare";
import { isLanguageFinite } from "../../theory/automata/loops";
import type { Nfa } from "../../theory/automata/nfa";
import { firstRepetition, pumpingCuts } from "../../theory/automata/pumping";
import { shortestWord } from "../../theory/automata/shortest-word";
import { accepts, inputFor } from "../../theory/automata/simulate";
import { usefulStates } from "../../theory/automata/trim";
import { listWords, wordsOf } from "../../theory/automata/words";
import { NerodeError } from "../../theory/core/errors";
import type { Word, WordInput } from "../../theory/words/input";
import { inclusionView, inclusionWorking } from "../../view/automata/comparison";
import { emptinessVerdict, emptinessWorking } from "../../view/automata/decisions";
import type { RunMethod } from "../../view/automata/measurements";
import { symbolsRead } from "../../view/automata/run";
import { wordsWorking } from "../../view/automata/words";
import type { View } from "../../view/model";
import { counted } from "../../view/text";
import {
  requireChoice,
  requireInteger,
  requireMaxLength,
  requireOptions,
  withChoice,
} from "../arguments";
import { Value } from "../value";
import { WordSet } from "../words/word-set";
import { Decision } from "../decision";
import type { RegularLanguage } from "./regular-language";
import { Comparison, Finiteness, Pumping, WordCount } from "./results";
import { AutomatonRun, RUN_METHODS } from "./runs";

/** What can be asked of a regular language, be it given by an automaton or by an expression. */
export abstract class RegularQuestions extends Value {
  /** @internal The automaton itself, or an expression's Thompson automaton. */
  abstract get nfa(): Nfa;

  /** @internal The automaton whose loops `pump` uses. */
  abstract nfaToPump(): Nfa;

  /** Whether the word is in the language. A symbol outside the alphabet gives false. */
  accepts(word: WordInput): boolean {
    return accepts(this.nfa, word);
  }

  /**
   * The run on a word, step by step; a rejection says where and why. It tracks sets of states,
   * unless `method` asks for backtracking or for worker threads.
   */
  run(word: WordInput, options: { method?: RunMethod } = {}): AutomatonRun {
    const { method = "state-sets" } = requireOptions(options, "method");
    return new AutomatonRun(
      this.nfa,
      inputFor(this.nfa, word),
      requireChoice("method", method, RUN_METHODS),
      { printsDiagram: !this.displaysAutomaton() },
    );
  }

  /** @internal If not, the states of a run mean nothing to a reader without its diagram. */
  protected displaysAutomaton(): boolean {
    return true;
  }

  /** The words up to a length: shortest first, and in dictionary order within a length. */
  words(maxLength: number | { maxLength: number }): WordSet {
    const bound = requireMaxLength(maxLength);
    const { nfa } = this;
    const words = listWords(nfa, bound);
    const working = (): View => wordsWorking(words, bound);
    return new WordSet(words, { working }, (word) => symbolsRead(nfa, inputFor(nfa, word)));
  }

  /**
   * Every word, in the order of `words`, each found only when it is asked for.
   *
   * @example const [first, second] = A.allWords()
   */
  allWords(): IterableIterator<Word> {
    return wordsOf(this.nfa);
  }

  /** The exact number of words of one length, without listing them. */
  countWords(length: number | { length: number }): WordCount {
    const given = withChoice<{ length: number }>("length", [length]);
    return new WordCount(this.nfa, requireInteger("length", given.length));
  }

  /** Whether the language has no word. */
  isEmpty(): boolean {
    return !usefulStates(this.nfa).includes(1);
  }

  /** Whether the language is empty. If it is not, the witness is a shortest word. */
  emptiness(): Decision {
    const { nfa } = this;
    const witness = shortestWord(nfa);
    return new Decision(!witness, witness, {
      view: () => [emptinessVerdict(witness)],
      working: () => emptinessWorking(nfa, witness),
    });
  }

  /** Whether the language has finitely many words. */
  isFinite(): boolean {
    return isLanguageFinite(this.nfa);
  }

  /** Whether the language is finite, with the number of its words or a word that can be pumped. */
  finiteness(): Finiteness {
    return new Finiteness(this.nfa);
  }

  /** Whether both have the same language. If not, the witness is a shortest word in just one. */
  compare(other: RegularLanguage): Comparison {
    return new Comparison(this.nfa, operand("compare", other));
  }

  /** Whether `other` has every word of this. If not, the witness is a shortest word that it lacks. */
  inclusion(other: RegularLanguage): Decision {
    const [left, right] = [this.nfa, operand("inclusion", other)];
    const witness = findExcess(left, right);
    return new Decision(!witness, witness, {
      view: () => inclusionView(left, right, witness),
      working: () => inclusionWorking(left, right),
    });
  }

  /**
   * Cuts an accepted word into x, y and z as in the pumping lemma: at the first loop of its run, or
   * else at the first cut that pumps. It is an error if no cut does.
   */
  pump(word: WordInput): Pumping {
    const nfa = this.nfaToPump();
    const input = inputFor(nfa, word);
    const { accepted, path } = backtrack(nfa, input.symbols);
    if (!accepted) {
      throw new NerodeError(
        "Only a word of the language can be pumped, and this one is rejected. run(word) shows why.",
      );
    }
    const symbols = symbolsRead(nfa, input);
    const parts = ({ from, to }: { from: number; to: number }): Record<"x" | "y" | "z", Word> => ({
      x: symbols.slice(0, from),
      y: symbols.slice(from, to),
      z: symbols.slice(to),
    });
    const repetition = firstRepetition(path());
    if (repetition) return new Pumping(nfa, { state: repetition.state, ...parts(repetition) });
    if (isLanguageFinite(nfa)) {
      throw new NerodeError("This word cannot be pumped. The language is finite, so no word can.");
    }
    const [cut] = pumpingCuts(nfa, input.symbols);
    if (cut) return new Pumping(nfa, { rounds: cut.rounds, ...parts(cut) });
    throw new NerodeError(
      "This word cannot be pumped: however it is cut into x, y and z, leaving y out or repeating it " +
        `gives a word outside the language. Every accepted word of ${counted(nfa.stateCount, "symbol")} or more can.`,
    );
  }
}

/** @internal The automaton of the other side of a binary operation. */
export function operand(method: string, other: unknown): Nfa {
  if (other instanceof RegularQuestions) return other.nfa;
  const isGrammar = typeof other === "object" && other !== null && "cfg" in other;
  const advice = isGrammar
    ? "Give it the grammar's toAutomaton()."
    : "Write automaton`…` or regex`…`.";
  throw new NerodeError(`${method} needs a finite automaton or a regular expression. ${advice}`);
}
