import { minimize } from "../automata/minimize";
import type { Nfa } from "../automata/nfa";
import { reversed } from "../automata/operations";
import { SubsetExplorer } from "../automata/subsets";
import { LimitError, withinLimits } from "../core/limits";
import type { RegexTree } from "./expression";
import { eliminateStates } from "./state-elimination";

export interface Elimination {
  readonly tree: RegexTree;
  /** The automaton whose states were eliminated. */
  readonly source: Nfa;
}

/** A label may still shrink, so an attempt is given up only at this many times the size to beat. */
const SLACK = 20;

/**
 * State elimination on `nfa`, or on a smaller automaton for its language if that gives a much
 * shorter expression: the minimal DFA, if it saves a third, or the reversed minimal DFA of the
 * reversed language, if it saves two thirds.
 */
export function shortExpression(nfa: Nfa): Elimination {
  const backwards = smallerDfa(reversed(nfa));
  const candidates = [
    { source: backwards && reversed(backwards), handicap: 3 },
    { source: smallerDfa(nfa), handicap: 1.5 },
    { source: nfa, handicap: 1 },
  ];
  let best: Elimination | undefined;
  let bestCost = Infinity;
  for (const { source, handicap } of candidates) {
    if (source === undefined) continue;
    const attempt = (): RegexTree =>
      eliminateStates(source, [], ({ changed }) => {
        if (changed.every(({ label }) => label.size <= SLACK * bestCost)) return;
        throw new LimitError("expressionSize", "State elimination");
      });
    const tree = source === nfa && !best ? attempt() : withinLimits(attempt);
    if (tree === undefined || tree.root.size * handicap >= bestCost) continue;
    [best, bestCost] = [{ tree, source }, tree.root.size * handicap];
  }
  return best!;
}

/** The minimal DFA, if it is cheap to make and has fewer states. */
function smallerDfa(nfa: Nfa): Nfa | undefined {
  const minimal = hasFewSubsets(nfa) ? minimize(nfa) : nfa;
  return minimal.stateCount < nfa.stateCount ? minimal : undefined;
}

function hasFewSubsets(nfa: Nfa): boolean {
  const explorer = new SubsetExplorer(nfa);
  const explore = (): boolean => {
    for (let set = 0; set < explorer.sets.count; set++) {
      if (set > 4 * nfa.stateCount) return false;
      explorer.expand(set);
    }
    return true;
  };
  return withinLimits(explore) ?? false;
}
