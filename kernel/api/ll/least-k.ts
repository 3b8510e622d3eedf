import type { Conventions } from "../../theory/core/conventions";
import type { LeastK as Found } from "../../theory/ll/least-k";
import { leastKView, leastKWorking } from "../../view/ll/least-k";
import type { View } from "../../view/model";
import { frozen } from "../arguments";
import { Explainable } from "../displayable";
import type { GrammarBase } from "../grammars/grammar-base";
import { LlParser } from "./ll-parser";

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
  readonly #found: Found;

  /** @internal */
  constructor(grammar: GrammarBase, found: Found, conventions: Conventions) {
    super();
    this.ok = found.outcome === "found";
    this.k = found.k;
    this.impossible = found.outcome === "left-recursion" || found.outcome === "whole-input";
    this.parsers = frozen(found.tables.map((table) => new LlParser(grammar, table, conventions)));
    this.#found = found;
  }

  /** @internal */
  view(): View {
    return leastKView(
      this.#found,
      this.parsers.map((parser) => parser.wording),
    );
  }

  /** @internal */
  working(): View {
    return leastKWorking(
      this.#found,
      this.parsers.map((parser) => parser.wording),
    );
  }
}
