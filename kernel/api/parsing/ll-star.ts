import type { Cfg } from "../../theory/grammars/cfg";
import { endMarkerName } from "../../theory/grammars/end-marker";
import { lookaheadsTo, testLlStar } from "../../theory/parsing/ll-star";
import type { Word } from "../../theory/words/input";
import { llStarView, llStarWorking } from "../../view/parsing/ll-star";
import { frozen, requireOptions } from "../arguments";
import { conventionsWith } from "../configure";
import { Explainable } from "../displayable";

/** The choice among the alternatives of one nonterminal. */
export interface LlStarDecision {
  readonly nonterminal: string;
  /** Whether its DFA tells the alternatives apart; `undefined` if that would need recursion. */
  readonly ok: boolean | undefined;
  /** Unless it is ok, a look-ahead after which several alternatives are still left. */
  readonly witness: Word | undefined;
}

/** The LL(*) test, with the look-ahead DFA of each nonterminal. */
export class LlStar extends Explainable {
  /** Whether the grammar passes; `undefined` if the look-ahead runs through recursion. */
  readonly ok: boolean | undefined;
  /** One for each nonterminal with several alternatives; none if the grammar is left-recursive. */
  readonly decisions: readonly LlStarDecision[];

  /** @internal */
  constructor(cfg: Cfg, options: { endMarker?: string }) {
    const endMarker = endMarkerName(
      cfg,
      conventionsWith(requireOptions(options, "endMarker")).endMarker,
    );
    const test = testLlStar(cfg);
    super({
      view: () => llStarView(test, endMarker),
      working: () => llStarWorking(test, endMarker),
    });
    this.ok = test.passes;
    const { names, nonterminalCount } = test.cfg;
    this.decisions = frozen(
      test.decisions.map((decision) => {
        const { nonterminal, obstacle } = decision;
        const read = obstacle && lookaheadsTo(decision, obstacle.state);
        return Object.freeze({
          nonterminal: names[nonterminal],
          ok: obstacle?.kind === "recursion" ? undefined : !obstacle,
          witness: read && frozen(read.map((each) => names[nonterminalCount + each] ?? endMarker)),
        });
      }),
    );
  }
}
