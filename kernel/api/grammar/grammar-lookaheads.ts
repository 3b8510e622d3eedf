import { NerodeError } from "../../theory/core/errors";
import { Lookaheads } from "../../theory/grammars/lookaheads";
import type { WordInput } from "../../theory/words/input";
import { LookaheadStyle } from "../../view/grammars/lookahead-style";
import { requireChoice, requireInteger } from "../arguments";
import { conventionsWith } from "../configure";
import { FirstFollow, type FirstFollowOptions, type LookaheadOptions } from "./first-follow";
import { GrammarAnalyses } from "./grammar-analyses";
import type { LookaheadSet } from "./lookahead-set";
import { requireOptions } from "./symbol-arguments";

const CONVENTIONS = ["endMarker", "epsilonInFirst"];

/** What a grammar lets a top-down parser see ahead. */
export abstract class GrammarLookaheads extends GrammarAnalyses {
  readonly #sets = new Map<number, Lookaheads>();

  /**
   * First_k of a nonterminal, of an alternative or of any string of symbols: the first `k`
   * terminals of what it derives, and its whole words that are shorter.
   *
   * @example G.first("E"); G.first("B C d", 2); G.first("E").why("(")
   */
  first(symbols: WordInput, k: number = 1, options: LookaheadOptions = {}): LookaheadSet {
    return this.firstFollow({ ...requireOptions(options, CONVENTIONS), k }).first(symbols);
  }

  /** Follow_k of a nonterminal: the `k` terminals that can come next, or fewer and the end marker. */
  follow(nonterminal: string, k: number = 1, options: LookaheadOptions = {}): LookaheadSet {
    return this.firstFollow({ ...requireOptions(options, CONVENTIONS), k }).follow(nonterminal);
  }

  /**
   * The table of nullable, First and Follow. `explain()` shows how it is reached, round by round.
   *
   * @example G.firstFollow({ endMarker: "#", epsilonInFirst: false }).explain()
   */
  firstFollow(options: FirstFollowOptions = {}): FirstFollow {
    const { k = 1, method = "rounds" } = requireOptions(options, [...CONVENTIONS, "k", "method"]);
    const style = this.#style(k, options);
    if (requireChoice("method", method, ["rounds", "components"]) === "components" && k > 1) {
      throw new NerodeError(`The method "components" is for k = 1. For k = ${k}, use "rounds".`);
    }
    return new FirstFollow(this, style, method);
  }

  #style(k: number, options: LookaheadOptions): LookaheadStyle {
    requireInteger("k", k, 1);
    if (!this.#sets.has(k)) this.#sets.set(k, new Lookaheads(this.cfg, k));
    return new LookaheadStyle(this.#sets.get(k)!, conventionsWith(options));
  }
}
