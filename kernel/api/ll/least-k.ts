import { leastK } from "../../theory/ll/least-k";
import { leastKView, leastKWorking } from "../../view/ll/least-k";
import { frozen, requireInteger } from "../arguments";
import { Explainable } from "../displayable";
import type { Grammar } from "../grammars/grammar";
import { llChoices, LlParser } from "./ll-parser";

/** @internal */
export const DEFAULT_MAX_K = 5;

/** The least k for which a grammar is LL(k), as far as the search went. */
export class LeastK extends Explainable {
  /** Whether such a k was found. */
  readonly ok: boolean;
  /** The least k, if one was found. */
  readonly k: number | undefined;
  /** Whether it is proved that no k will do. If neither this nor `ok` holds, a larger k might. */
  readonly impossible: boolean;
  /** The results for k = 1, 2, … as far as they were tried. */
  readonly parsers: readonly LlParser[];

  /** @internal */
  constructor(grammar: Grammar, maxK: unknown, options?: object) {
    const { bound = DEFAULT_MAX_K, strong, conventions } = llChoices("maxK", [maxK, options]);
    const found = leastK(grammar.cfg, requireInteger("maxK", bound, 1), strong);
    const parsers = found.tables.map((table) => new LlParser(grammar, table, conventions));
    const wordings = parsers.map((parser) => parser.wording);
    super({
      view: () => leastKView(found, wordings),
      working: () => leastKWorking(found, wordings),
    });
    this.ok = found.outcome === "found";
    this.k = found.k;
    this.impossible = found.outcome === "left-recursion" || found.outcome === "whole-input";
    this.parsers = frozen(parsers);
  }
}
