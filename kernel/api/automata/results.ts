import { findDifference } from "../../theory/automata/compare";
import { countAllWords, countWords } from "../../theory/automata/counting";
import { findIsomorphism } from "../../theory/automata/isomorphism";
import { type Loop, shortestLoop } from "../../theory/automata/loops";
import { asDfa, minimize } from "../../theory/automata/minimize";
import { allStates, type Nfa } from "../../theory/automata/nfa";
import { trim } from "../../theory/automata/trim";
import { enforceLimit } from "../../theory/core/limits";
import type { Word } from "../../theory/words/input";
import {
  equivalenceView,
  equivalenceWorking,
  statesVerdict,
  statesWorking,
  isomorphismView,
  isomorphismWorking,
} from "../../view/automata/comparison";
import { finitenessVerdict, finitenessWorking } from "../../view/automata/decisions";
import { type Drift, driftWorking, loopWorking, pumpingView } from "../../view/automata/pumping";
import { closureText, closureWorking } from "../../view/automata/subsets";
import { countView, countWorking } from "../../view/automata/words";
import { paragraph } from "../../view/blocks";
import { frozen, requireInteger } from "../arguments";
import { Decision } from "../decision";
import { Explainable } from "../displayable";

/** Whether two regular languages are equal. The witness is a shortest word in just one of them. */
export class Comparison extends Decision {
  /** Whether the languages are equal; the same as `ok`. */
  readonly equivalent: boolean;
  /** Which has the witness: in `A.compare(B)`, `A` is the first. */
  readonly acceptedBy: "first" | "second" | undefined;

  /** @internal */
  constructor(left: Nfa, right: Nfa, ofStates: boolean = false) {
    const difference = findDifference(left, right);
    super(!difference, difference?.witness, {
      view: () =>
        ofStates
          ? [statesVerdict(left, right, difference)]
          : equivalenceView(left, right, difference),
      working: () => (ofStates ? statesWorking : equivalenceWorking)(left, right),
    });
    this.equivalent = this.ok;
    this.acceptedBy = difference && (difference.acceptedBy === "left" ? "first" : "second");
  }
}

/** Whether a regular language is finite. The witness is a shortest word that goes round a loop. */
export class Finiteness extends Decision {
  /** The number of words, if it is finite. */
  readonly count: bigint | undefined;

  /** @internal */
  constructor(nfa: Nfa) {
    const loop = shortestLoop(nfa);
    const answer = loop ?? countAllWords(asDfa(trim(nfa)));
    super(!loop, loop && [...loop.x, ...loop.y, ...loop.z], {
      view: () => [finitenessVerdict(answer)],
      working: () => finitenessWorking(nfa, answer),
    });
    this.count = typeof answer === "bigint" ? answer : undefined;
  }
}

/** Whether two automata differ in names only. If their languages differ, the witness shows it. */
export class Isomorphism extends Decision {
  /** For each state of the first automaton, its counterpart in the second. */
  readonly mapping: ReadonlyMap<string, string> | undefined;

  /** @internal */
  constructor(left: Nfa, right: Nfa) {
    const image = findIsomorphism(left, right);
    const facts = {
      left,
      right,
      image,
      difference: image ? undefined : findDifference(left, right),
    };
    super(image !== undefined, facts.difference?.witness, {
      view: () => isomorphismView(facts),
      working: () => isomorphismWorking(facts),
    });
    this.mapping =
      image && new Map(allStates(left).map((s) => [left.stateName(s), right.stateName(image[s])]));
  }
}

/** How many words of one length a language has. */
export class WordCount extends Explainable {
  /** The exact number. */
  readonly count: bigint;

  /** @internal */
  constructor(nfa: Nfa, length: number) {
    const dfa = minimize(nfa);
    const count = countWords(dfa, length);
    super({ view: () => [countView(count, length)], working: () => countWorking(dfa, length) });
    this.count = count;
  }
}

/** A word cut into x, y and z as in the pumping lemma: y is not empty, and can be repeated. */
export class Pumping extends Explainable {
  /** The part before y. */
  readonly x: Word;
  /** The part that can be left out or repeated. */
  readonly y: Word;
  /** The part after y. */
  readonly z: Word;
  /** The number of states. x and y together are no longer than that. */
  readonly pumpingLength: number;

  /** @internal */
  constructor(nfa: Nfa, cut: Loop | Drift) {
    super({
      view: () => pumpingView(nfa, cut),
      working: () => ("state" in cut ? loopWorking(nfa, cut) : driftWorking(nfa, cut)),
    });
    [this.x, this.y, this.z] = [cut.x, cut.y, cut.z].map((part) => frozen(part));
    this.pumpingLength = nfa.stateCount;
  }

  /** The word with y taken this many times. It is in the language. */
  pumped(times: number): Word {
    const { x, y, z } = this;
    enforceLimit("items", requireInteger("times", times) * y.length, "Pumping the word");
    return frozen([...x, ...Array.from({ length: times }, () => y).flat(), ...z]);
  }
}

/** The ε-closure of some states. It iterates over their names. */
export class Closure extends Explainable implements Iterable<string> {
  /** The states in the closure, in the automaton's order. */
  readonly states: readonly string[];

  /** @internal */
  constructor(nfa: Nfa, given: readonly number[], states: readonly string[]) {
    super({
      view: () => [paragraph(closureText(nfa, given))],
      working: () => closureWorking(nfa, given),
    });
    this.states = states;
  }

  [Symbol.iterator](): Iterator<string> {
    return this.states[Symbol.iterator]();
  }
}
