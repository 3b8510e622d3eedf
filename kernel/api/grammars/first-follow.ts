import { nullableSymbols } from "../../theory/grammars/nullable";
import type { WordInput } from "../../theory/words/input";
import { alternativesView, firstFollowView } from "../../view/grammars/first-follow";
import { componentsWorking } from "../../view/grammars/first-follow-components";
import { roundsWorking } from "../../view/grammars/first-follow-rounds";
import type { LookaheadStyle } from "../../view/grammars/lookahead-style";
import { ownNonterminals } from "../../view/grammars/spelling";
import type { View } from "../../view/model";
import { frozen } from "../arguments";
import { Exhibit, Explainable } from "../displayable";
import type { GrammarBase } from "./grammar-base";
import { LookaheadSet } from "./lookahead-set";
import { requireSymbols } from "./symbol-arguments";

/** Conventions for one call, in place of those set by `configure`. */
export interface LookaheadOptions {
  /** What ends the input: `"$"` by default, or `"ε"` for nothing. */
  endMarker?: string;
  /** Whether First of a nullable symbol holds ε. True by default. */
  epsilonInFirst?: boolean;
}

/** What `firstFollow` computes, and how it explains it. */
export interface FirstFollowOptions extends LookaheadOptions {
  /** The length of the look-ahead. 1 by default. */
  k?: number;
  /**
   * The working that `explain()` shows: `"rounds"`, the default, iterates to a fixed point;
   * `"components"` solves inclusions along strongly connected components, for k = 1.
   */
  method?: "rounds" | "components";
}

/** Nullable, First and Follow of every nonterminal, as a table. */
export class FirstFollow extends Explainable {
  /** The length of the look-ahead. */
  readonly k: number;
  /** @internal */
  readonly style: LookaheadStyle;
  readonly #grammar: GrammarBase;
  readonly #method: FirstFollowOptions["method"];

  /** @internal */
  constructor(grammar: GrammarBase, style: LookaheadStyle, method: FirstFollowOptions["method"]) {
    super();
    this.k = style.sets.k;
    this.style = style;
    this.#grammar = grammar;
    this.#method = method;
  }

  /** The nonterminals that derive ε. */
  get nullable(): readonly string[] {
    const { cfg } = this.style;
    const nullable = nullableSymbols(cfg);
    return frozen(
      ownNonterminals(cfg).flatMap((symbol) => (nullable[symbol] ? [cfg.names[symbol]] : [])),
    );
  }

  /** First of a nonterminal or of any string of symbols, by this table's conventions. */
  first(symbols: WordInput): LookaheadSet {
    return new LookaheadSet(this.style, {
      kind: "First",
      symbols: requireSymbols(this.style.cfg, symbols),
    });
  }

  /** Follow of a nonterminal, by this table's conventions. */
  follow(nonterminal: string): LookaheadSet {
    const symbols = [this.#grammar.nonterminalNamed(nonterminal)];
    return new LookaheadSet(this.style, { kind: "Follow", symbols });
  }

  /** The table with a row for each alternative: its First set, beside Follow of its nonterminal. */
  alternatives(): Exhibit {
    return new Exhibit(() => alternativesView(this.style));
  }

  /** @internal */
  view(): View {
    return firstFollowView(this.style);
  }

  /** @internal */
  working(): View {
    return (this.#method === "components" ? componentsWorking : roundsWorking)(this.style);
  }
}
