import { automatonKind } from "../../kinds/automata";
import { jointAlphabet } from "../../theory/automata/alphabets";
import { brzozowski } from "../../theory/automata/brzozowski";
import { groupClasses } from "../../theory/automata/groups";
import { asDfa, minimize } from "../../theory/automata/minimize";
import type { Nfa } from "../../theory/automata/nfa";
import {
  completed,
  concatenation,
  flipped,
  reversed,
  star,
  union,
  withNewStart,
} from "../../theory/automata/operations";
import { type Combination, product } from "../../theory/automata/product";
import { determinize } from "../../theory/automata/subsets";
import { PairTable } from "../../theory/automata/table-filling";
import { liveStates, trim } from "../../theory/automata/trim";
import { advice } from "../../view/audience";
import { operandNotes } from "../../view/automata/comparison";
import {
  brzozowskiWorking,
  groupsWorking,
  hopcroftWorking,
  tableFillingWorking,
} from "../../view/automata/minimize";
import {
  complementWorking,
  concatenationWorking,
  productWorking,
  reversalWorking,
  starWorking,
  unionWorking,
} from "../../view/automata/operations";
import { subsetWorking } from "../../view/automata/subsets";
import type { View } from "../../view/model";
import { counted, text } from "../../view/text";
import { requireChoice, requireNames, requireOptions } from "../arguments";
import type { Grammar } from "../grammars/grammar";
import { valueOf } from "../value";
import type { Automaton } from "./automaton";
import { operand, RegularQuestions } from "./regular-questions";

/** A way to minimise. All give the same DFA, and each has its own working. */
export type MinimizeMethod = "hopcroft" | "groups" | "table-filling" | "brzozowski";

/** The shape of a regular grammar. */
export interface RegularGrammarOptions {
  /** `"right-linear"`, with rules A → a B, by default. */
  form?: "right-linear" | "left-linear";
  /** Whether each accepting state gets a rule A → ε, in place of the rules A → a into it. */
  epsilonRules?: boolean;
}

const MINIMIZERS: Record<MinimizeMethod, [(nfa: Nfa) => Nfa, (nfa: Nfa, minimal: Nfa) => View]> = {
  hopcroft: [minimize, hopcroftWorking],
  groups: [(nfa) => minimize(nfa, groupClasses), groupsWorking],
  "table-filling": [
    (nfa) => minimize(nfa, (dfa) => new PairTable(dfa).classes()),
    tableFillingWorking,
  ],
  brzozowski: [brzozowski, brzozowskiWorking],
};

/** A finite automaton or a regular expression. Operations take either, and give an automaton. */
export abstract class RegularLanguage extends RegularQuestions {
  /** A regular grammar for the same language, ε included. */
  abstract toGrammar(options?: RegularGrammarOptions): Grammar;

  /**
   * A DFA by the subset construction, with its states named by their sets. Sets from which nothing
   * is accepted are left out, unless `keepDead` is set; `complete()` adds the empty set.
   */
  toDfa(options: { keepDead?: boolean } = {}): Automaton {
    const { keepDead = false } = requireOptions(options, "keepDead");
    const { nfa } = this;
    const { dfa } = determinize(nfa);
    // A set is dead only if all its members are.
    const keepsAll =
      requireChoice("keepDead", keepDead, [true, false]) || !liveStates(nfa).includes(0);
    const result = keepsAll ? dfa : trim(dfa);
    const dead = dfa.stateCount - result.stateCount;
    const notes =
      dead > 0
        ? [
            text`Left out: ${counted(dead, "dead state")}${advice(", which toDfa({ keepDead: true }) keeps")}.`,
          ]
        : [];
    return valueOf(automatonKind, result, { notes, working: () => subsetWorking(nfa, !keepDead) });
  }

  /**
   * The minimal DFA, without a dead state. By default it is computed by Hopcroft's algorithm and
   * explained by groups, as one does it by hand; with a `method`, both follow that.
   */
  minimize(options: { method?: MinimizeMethod } = {}): Automaton {
    const { method } = requireOptions(options, "method");
    const methods = Object.keys(MINIMIZERS) as MinimizeMethod[];
    const [compute, explain] =
      method === undefined
        ? [minimize, groupsWorking]
        : MINIMIZERS[requireChoice("method", method, methods)];
    const { nfa } = this;
    const minimal = compute(nfa);
    return valueOf(automatonKind, minimal, { working: () => explain(nfa, minimal) });
  }

  /** The words of either: by a new start state with ε-moves, or as a DFA by `{ method: "product" }`. */
  union(other: RegularLanguage, options: { method?: "epsilon" | "product" } = {}): Automaton {
    const { method = "epsilon" } = requireOptions(options, "method");
    if (requireChoice("method", method, ["epsilon", "product"]) === "product")
      return this.#product("union", other);
    const [left, right] = [this.nfa, operand("union", other)];
    const result = union(left, right);
    return valueOf(automatonKind, result, {
      notes: operandNotes(left, right),
      working: () => unionWorking(left, right, result),
    });
  }

  /** The words of both, by the product construction. */
  intersection(other: RegularLanguage): Automaton {
    return this.#product("intersection", other);
  }

  /** The words of this that `other` does not have, by the product construction. */
  difference(other: RegularLanguage): Automaton {
    return this.#product("difference", other);
  }

  /** The words over the alphabet that are not in the language. `alphabet` adds symbols to it. */
  complement(options: { alphabet?: readonly string[] } = {}): Automaton {
    const { nfa } = this;
    const dfa = asDfa(nfa);
    const complete = completed(dfa, this.widerAlphabet(options));
    const result = flipped(complete);
    return valueOf(automatonKind, result, {
      working: () => complementWorking(nfa, dfa, complete, result),
    });
  }

  /** A word of this, followed by a word of `other`. */
  concat(other: RegularLanguage): Automaton {
    const [left, right] = [this.nfa, operand("concat", other)];
    const result = concatenation(left, right);
    return valueOf(automatonKind, result, {
      notes: operandNotes(left, right),
      working: () => concatenationWorking(left, right, result),
    });
  }

  /** Any number of words of this in a row, or none. */
  star(): Automaton {
    const { nfa } = this;
    const result = star(nfa);
    return valueOf(automatonKind, result, { working: () => starWorking(nfa, result) });
  }

  /** Each word read backwards. */
  reverse(): Automaton {
    const { nfa } = this;
    const turned = reversed(nfa);
    const result = turned.starts.length === 1 ? turned : withNewStart(turned);
    return valueOf(automatonKind, result, { working: () => reversalWorking(nfa, result) });
  }

  /** @internal */
  widerAlphabet(options: { alphabet?: readonly string[] }): string[] {
    const { alphabet = [] } = requireOptions(options, "alphabet");
    return jointAlphabet(this.nfa, { alphabet: requireNames("alphabet", alphabet) });
  }

  #product(combination: Combination, other: RegularLanguage): Automaton {
    const [left, right] = [this.nfa, operand(combination, other)];
    const working = (): View => productWorking(left, right, combination);
    return valueOf(automatonKind, product(left, right, combination).nfa, {
      notes: operandNotes(left, right),
      working,
    });
  }
}
