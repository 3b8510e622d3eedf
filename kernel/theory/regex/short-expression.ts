import { minimize } from "../automata/minimize";
import type { Nfa } from "../automata/nfa";
import { SubsetExplorer } from "../automata/subsets";
import { LimitError } from "../core/limits";
import type { RegexTree } from "./expression";
import { eliminateStates } from "./state-elimination";

export interface Elimination {
  readonly tree: RegexTree;
  /** The automaton whose states were eliminated. */
  readonly source: Nfa;
}

/** State elimination on `nfa`, or on its minimal DFA if that saves a third of the expression. */
export function shortExpression(nfa: Nfa): Elimination {
  const on = (source: Nfa): Elimination => ({ tree: eliminateStates(source), source });
  const minimal = hasFewSubsets(nfa) ? minimize(nfa) : nfa;
  const alternative =
    minimal.stateCount < nfa.stateCount ? withinLimits(() => on(minimal)) : undefined;
  if (!alternative) return on(nfa);
  const direct = withinLimits(() => on(nfa));
  return direct && direct.tree.root.size < 1.5 * alternative.tree.root.size ? direct : alternative;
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

function withinLimits<Value>(compute: () => Value): Value | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
