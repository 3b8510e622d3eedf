import type { Listener } from "../core/listener";
import type { Nfa } from "./nfa";
import { reversed } from "./operations";
import { numberedName } from "./state-names";
import { determinize } from "./subsets";

/** One of the two passes: `turned` is the reversed automaton, and `dfa` its subset automaton. */
export interface BrzozowskiPass {
  readonly turned: Nfa;
  readonly dfa: Nfa;
}

/** The minimal DFA by reversing and determinising twice (Brzozowski, 1962). Exponential at worst. */
export function brzozowski(nfa: Nfa, listen?: Listener<BrzozowskiPass>): Nfa {
  const pass = (source: Nfa): Nfa => {
    const turned = reversed(source);
    const { dfa } = determinize(turned);
    listen?.({ turned, dfa });
    return { ...dfa, stateName: numberedName };
  };
  return pass(pass(nfa));
}
