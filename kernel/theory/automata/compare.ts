import { IntList } from "../core/int-list";
import type { Listener } from "../core/listener";
import type { Word } from "../words/input";
import { jointAlphabet, overAlphabet } from "./alphabets";
import { EPSILON, type Nfa } from "./nfa";
import { simulate } from "./simulate";
import { stateMask } from "./state-sets";
import { SubsetExplorer } from "./subsets";

const SETS_BEFORE_ANTICHAINS = 500;
/** A few tenths of a second. */
const WORK_FOR_ANTICHAINS = 1e8;

export interface Difference {
  /** The first shortest word, in dictionary order, that just one of the automata accepts. */
  readonly witness: Word;
  readonly acceptedBy: "left" | "right";
}

/** A pair of state sets that was reached. `describe` computes its details, even after the search. */
export interface ComparisonStep {
  readonly describe: () => { word: Word; left: number[]; right: number[] };
  readonly leftAccepts: boolean;
  readonly rightAccepts: boolean;
}

/** How two languages differ, or nothing if they are equal. Symbols are matched by name. */
export function findDifference(
  left: Nfa,
  right: Nfa,
  listen?: Listener<ComparisonStep>,
): Difference | undefined {
  return search(left, right, true, listen);
}

/** A shortest word that `left` accepts and `right` does not, or nothing if `left` ⊆ `right`. */
export function findExcess(
  left: Nfa,
  right: Nfa,
  listen?: Listener<ComparisonStep>,
): Word | undefined {
  return search(left, right, false, listen)?.witness;
}

/**
 * Determinises both automata as one, breadth first, and stops at the first set on which they
 * disagree. Exponential for NFAs at worst; for DFAs, at most the product of their sizes. Once the
 * sets outgrow the automata, antichains get a turn, unless a listener is to see every set.
 */
function search(
  left: Nfa,
  right: Nfa,
  bothWays: boolean,
  listen?: Listener<ComparisonStep>,
): Difference | undefined {
  const both = sideBySide(left, right);
  const isLeft = (state: number): boolean => state < left.stateCount;
  const leftStates = stateMask(both.stateCount, isLeft);
  const leftAccepting = stateMask(both.stateCount, (s) => isLeft(s) && both.accepting[s] === 1);
  const rightAccepting = stateMask(both.stateCount, (s) => !isLeft(s) && both.accepting[s] === 1);
  const explorer = new SubsetExplorer(both, "Comparing the languages");
  const { sets, moveSymbol, moveTarget } = explorer;
  const parents = new IntList();
  const symbols = new IntList();
  parents.push(-1);
  symbols.push(EPSILON);
  const wordTo = (set: number): string[] => {
    const word: string[] = [];
    for (let at = set; at > 0; at = parents.data[at]) word.push(both.alphabet[symbols.data[at]]);
    return word.reverse();
  };
  const describe = (set: number): ReturnType<ComparisonStep["describe"]> => {
    const members = sets.members(set);
    const rightMembers = members.filter((s) => !isLeft(s)).map((s) => s - left.stateCount);
    return { word: wordTo(set), left: members.filter(isLeft), right: rightMembers };
  };
  for (let set = 0; set < sets.count; set++) {
    if (!listen && set === SETS_BEFORE_ANTICHAINS + 2 * both.stateCount) {
      const { witnessByAntichains } = require("./antichains") as typeof import("./antichains");
      const found = witnessByAntichains(both, left.stateCount, bothWays, WORK_FOR_ANTICHAINS);
      if (found === "none") return undefined;
      if (found !== "unknown") {
        const leftAccepts = simulate(
          overAlphabet(left, both.alphabet),
          Int32Array.from(found),
        ).accepted;
        return {
          witness: found.map((symbol) => both.alphabet[symbol]),
          acceptedBy: leftAccepts ? "left" : "right",
        };
      }
    }
    if (!bothWays && !sets.meets(set, leftStates)) continue;
    const leftAccepts = sets.meets(set, leftAccepting);
    const rightAccepts = sets.meets(set, rightAccepting);
    listen?.({ describe: describe.bind(null, set), leftAccepts, rightAccepts });
    if (leftAccepts !== rightAccepts && (leftAccepts || bothWays)) {
      return { witness: wordTo(set), acceptedBy: leftAccepts ? "left" : "right" };
    }
    explorer.expand(set);
    for (let move = 0; move < moveTarget.length; move++) {
      if (moveTarget.data[move] < parents.length) continue;
      parents.push(set);
      symbols.push(moveSymbol.data[move]);
    }
    moveSymbol.length = moveTarget.length = 0;
  }
  return undefined;
}

/** Both automata as one, the states of `right` after those of `left`, with the symbols sorted. */
export function sideBySide(left: Nfa, right: Nfa): Nfa {
  const alphabet = jointAlphabet(left, right).sort();
  const shift = left.stateCount;
  const joined = (first: Int32Array, second: Int32Array, added: number): Int32Array => {
    const all = new Int32Array(first.length + second.length);
    all.set(first);
    for (let i = 0; i < second.length; i++) all[first.length + i] = second[i] + added;
    return all;
  };
  const accepting = new Uint8Array(shift + right.stateCount);
  accepting.set(left.accepting);
  accepting.set(right.accepting, shift);
  const symbolsOf = (nfa: Nfa): Int32Array => overAlphabet(nfa, alphabet).moveSymbol;
  return {
    alphabet,
    stateCount: accepting.length,
    starts: [...left.starts, ...right.starts.map((state) => state + shift)],
    accepting,
    firstMove: joined(left.firstMove, right.firstMove.subarray(1), left.moveTarget.length),
    moveSymbol: joined(symbolsOf(left), symbolsOf(right), 0),
    moveTarget: joined(left.moveTarget, right.moveTarget, shift),
    stateName: String,
  };
}
