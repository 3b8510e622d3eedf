import type { DerivationTree } from "../../theory/grammars/derivation-tree";
import { runLr } from "../../theory/lr/run";
import { findParseFailure } from "../../theory/parsing/earley";
import type { Input } from "../../theory/words/input";
import { lrRunView, type LrTrace } from "../../view/lr/run";
import type { LrWording } from "../../view/lr/wording";
import { frozen } from "../arguments";
import { describeActions, type LrAction } from "./lr-parts";
import { WordResult } from "../parsing/word-result";

/** The run of a shift-reduce parser on a word: its trace and its tree. */
export class LrRun extends WordResult {
  readonly #trace: LrTrace;
  readonly #tree: DerivationTree;

  /** @internal */
  constructor(wording: LrWording, input: Input) {
    const outcome = runLr(wording.table, input);
    // The state of an error is often reached by reductions, after which it knows too few terminals.
    const exact = outcome.failure && findParseFailure(wording.cfg, input);
    const failure = exact && exact.at === outcome.failure?.at ? exact : outcome.failure;
    super(wording.cfg, input, failure, {
      view: () => lrRunView(this.#trace, false),
      working: () => lrRunView(this.#trace, true),
    });
    this.#trace = { wording, input, failure, missed: failure !== undefined && !exact };
    this.#tree = outcome.trees[0];
  }

  /** The actions taken, in order. The reductions are a rightmost derivation in reverse. */
  get actions(): readonly LrAction[] {
    const { wording } = this.#trace;
    const taken: LrAction[] = [];
    runLr(wording.table, this.input, ({ cell }) => {
      taken.push(...describeActions(wording, cell.actions.slice(0, 1)));
    });
    return frozen(taken);
  }

  /** @internal */
  firstTree(): DerivationTree {
    return this.#tree;
  }
}
