import { printAutomaton, readAutomaton } from "../../notation/machines/automaton";
import { minimize } from "../../theory/automata/minimize";
import { allStates, type Nfa } from "../../theory/automata/nfa";
import { accepts } from "../../theory/automata/simulate";
import { determinize } from "../../theory/automata/subsets";
import { trim } from "../../theory/automata/trim";
import type { WordInput } from "../../theory/words/input";
import { automatonView } from "../../view/automata/diagram";
import { automatonRunView } from "../../view/automata/run";
import { subsetWorking } from "../../view/automata/subsets";
import { transitionTable, tupleView } from "../../view/automata/table";
import type { View } from "../../view/model";
import { frozen } from "../arguments";
import { Exhibit, Explainable, type Origin } from "../displayable";
import { type Notation, notationTag } from "../notation-tag";

/** A finite automaton, deterministic or not. */
export class Automaton extends Explainable {
  /** @internal */
  readonly nfa: Nfa;
  readonly #origin: Origin;

  /** @internal */
  constructor(nfa: Nfa, origin: Origin = {}) {
    super();
    this.nfa = nfa;
    this.#origin = origin;
  }

  /** The names of the states. */
  get states(): readonly string[] {
    return frozen(allStates(this.nfa).map(this.nfa.stateName));
  }

  /** The input symbols. */
  get alphabet(): readonly string[] {
    return frozen(this.nfa.alphabet);
  }

  /** Whether the word is in the language. */
  accepts(word: WordInput): boolean {
    return accepts(this.nfa, word);
  }

  /** The run on a word. */
  run(word: WordInput): Exhibit {
    return new Exhibit(() => automatonRunView(this.nfa, word));
  }

  /** The subset construction. */
  toDfa(): Automaton {
    return new Automaton(trim(determinize(this.nfa).dfa), {
      working: () => subsetWorking(this.nfa),
    });
  }

  /** The minimal DFA. */
  minimize(): Automaton {
    return new Automaton(minimize(this.nfa));
  }

  /** The transition table. */
  table(): Exhibit {
    return new Exhibit(() => transitionTable(this.nfa));
  }

  /** The formal five-tuple. */
  tuple(): Exhibit {
    return new Exhibit(() => tupleView(this.nfa));
  }

  override toString(): string {
    return printAutomaton(this.nfa);
  }

  /** @internal */
  view(): View {
    return automatonView(this.nfa, this.#origin.notes);
  }

  /** @internal */
  working(): View {
    return this.#origin.working?.() ?? this.view();
  }
}

/** Reads a finite automaton. */
export const automaton: Notation<Automaton, object> = notationTag("automaton", (text, options) => {
  const { value, notes } = readAutomaton(text, options);
  return new Automaton(value, { notes });
});
