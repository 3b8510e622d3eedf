import { NerodeError } from "../../theory/core/errors";
import { Lookaheads } from "../../theory/grammars/lookaheads";
import { leastK } from "../../theory/ll/least-k";
import { llTable } from "../../theory/ll/table";
import type { WordInput } from "../../theory/words/input";
import { LookaheadStyle } from "../../view/grammars/lookahead-style";
import { requireChoice, requireInteger, requireOptions } from "../arguments";
import { conventionsWith } from "../configure";
import { FirstFollow, type FirstFollowOptions, type LookaheadOptions } from "./first-follow";
import { GrammarAnalyses } from "./grammar-analyses";
import { LeastK } from "../ll/least-k";
import { type LlOptions, LlParser } from "../ll/ll-parser";
import type { LookaheadSet } from "./lookahead-set";

const CONVENTIONS = ["endMarker", "epsilonInFirst"] as const;
const DEFAULT_MAX_K = 5;

function isStrong(options: LlOptions): boolean {
  const { strong = false } = requireOptions(options, ...CONVENTIONS, "stackTop", "strong");
  return requireChoice("strong", strong, [true, false]);
}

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
    return this.firstFollow({ ...requireOptions(options, ...CONVENTIONS), k }).first(symbols);
  }

  /** Follow_k of a nonterminal: the `k` terminals that can come next, or fewer and the end marker. */
  follow(nonterminal: string, k: number = 1, options: LookaheadOptions = {}): LookaheadSet {
    return this.firstFollow({ ...requireOptions(options, ...CONVENTIONS), k }).follow(nonterminal);
  }

  /**
   * The table of nullable, First and Follow. `explain()` shows how it is reached, round by round.
   *
   * @example G.firstFollow({ endMarker: "#", epsilonInFirst: false }).explain()
   */
  firstFollow(options: FirstFollowOptions = {}): FirstFollow {
    const { k = 1, method = "rounds" } = requireOptions(options, ...CONVENTIONS, "k", "method");
    const style = new LookaheadStyle(this.#setsFor(k), conventionsWith(options));
    if (requireChoice("method", method, ["rounds", "components"]) === "components" && k > 1) {
      throw new NerodeError(`The method "components" is for k = 1. For k = ${k}, use "rounds".`);
    }
    return new FirstFollow(this, style, method);
  }

  /**
   * Whether the grammar is LL(k), with the parse table and its conflicts. LL(k) proper may use what
   * has been read so far; `{ strong: true }` decides by Follow_k alone. For k = 1 they are the same.
   *
   * @example G.ll().ok; G.ll(2, { strong: true }).conflicts; G.ll().run("a + a")
   */
  ll(k: number = 1, options: LlOptions = {}): LlParser {
    return new LlParser(
      this,
      llTable(this.cfg, k, isStrong(options), this.#setsFor(k)),
      conventionsWith(options),
    );
  }

  /** The least k up to `maxK` for which the grammar is LL(k), with the conflicts of each smaller k. */
  leastK(maxK: number = DEFAULT_MAX_K, options: LlOptions = {}): LeastK {
    const found = leastK(this.cfg, requireInteger("maxK", maxK, 1), isStrong(options));
    return new LeastK(this, found, conventionsWith(options));
  }

  #setsFor(k: number): Lookaheads {
    requireInteger("k", k, 1);
    if (!this.#sets.has(k)) this.#sets.set(k, new Lookaheads(this.cfg, k));
    return this.#sets.get(k)!;
  }
}
