import { LimitError } from "../../theory/core/limits";
import type { Cfg } from "../../theory/grammars/cfg";
import { classify } from "../../theory/parsing/classify";
import { classesView, classesWorking, classRows } from "../../view/parsing/classify";
import { requireInteger, requireOptions } from "../arguments";
import { conventionsWith } from "../configure";
import { Explainable } from "../displayable";
import { DEFAULT_MAX_K } from "../ll/least-k";

/** The options of `classify`. */
export interface ClassifyOptions {
  /** The largest k for which LL(k) is tried. It is 5 by default. */
  maxK?: number;
  /** What ends the input, if not what `configure` has set. */
  endMarker?: string;
}

/** The classes that a grammar is in. An answer is `undefined` if its test could not give one. */
export class Classification extends Explainable {
  /** Whether all rules are right-linear, or all left-linear. The language may be regular anyway. */
  readonly regular: boolean;
  /** Whether the grammar is LL(1). */
  readonly ll1: boolean | undefined;
  /** The least k for which the grammar is LL(k), if there is one up to `maxK`. */
  readonly leastK: number | undefined;
  /** Whether it passes the LL(*) test, which does not apply to look-ahead through recursion. */
  readonly llStar: boolean | undefined;
  /** Whether the grammar is LR(0). */
  readonly lr0: boolean | undefined;
  /** Whether the grammar is SLR(1). */
  readonly slr: boolean | undefined;
  /** Whether the grammar is LALR(1). */
  readonly lalr: boolean | undefined;
  /** Whether the grammar is LR(1). */
  readonly lr1: boolean | undefined;

  /** @internal */
  constructor(cfg: Cfg, options: ClassifyOptions) {
    const { maxK } = requireOptions(options, "maxK", "endMarker");
    const classes = classify(cfg, requireInteger("maxK", maxK ?? DEFAULT_MAX_K, 1));
    const rows = classRows(classes, conventionsWith(options).endMarker);
    super({
      view: () => classesView(cfg, rows),
      working: () => classesWorking(cfg, rows),
    });
    const answers = new Map(rows.map(({ name, holds }) => [name, holds]));
    this.regular = answers.get("regular") === true;
    this.ll1 = answers.get("LL(1)");
    this.leastK = classes.ll instanceof LimitError ? undefined : classes.ll.k;
    this.llStar = answers.get("LL(*)");
    [this.lr0, this.slr, this.lalr, this.lr1] = classes.lr.map(({ holds }) => holds);
  }
}
