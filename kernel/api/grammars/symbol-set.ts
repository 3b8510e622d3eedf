import { nameAmong } from "../../notation/core/near-names";
import type { Cfg } from "../../theory/grammars/cfg";
import {
  nonterminalsThatAre,
  type SymbolProperty,
  symbolSetView,
  symbolSetWorking,
  vocabularyView,
  vocabularyWorking,
} from "../../view/grammars/symbol-sets";
import type { View } from "../../view/model";
import { Explainable } from "../displayable";
import type { Grammar } from "./grammar";

/** The nonterminals that have some property, in the order typed. `explain()` says why each has it. */
export class NonterminalSet extends Explainable implements Iterable<string> {
  readonly #cfg: Cfg;
  readonly #property: SymbolProperty;
  readonly #names: ReadonlySet<string>;

  /** @internal */
  constructor(cfg: Cfg, property: SymbolProperty) {
    super();
    this.#cfg = cfg;
    this.#property = property;
    this.#names = new Set(nonterminalsThatAre(cfg, property).map((symbol) => cfg.names[symbol]));
  }

  /** The number of nonterminals in the set. */
  get size(): number {
    return this.#names.size;
  }

  /** Whether the set holds a nonterminal. */
  has(nonterminal: string): boolean {
    return nameAmong(this.#names, String(nonterminal)) !== undefined;
  }

  [Symbol.iterator](): Iterator<string> {
    return this.#names.values();
  }

  /** @internal */
  view(): View {
    return symbolSetView(this.#cfg, this.#property);
  }

  /** @internal */
  working(): View {
    return symbolSetWorking(this.#cfg, this.#property);
  }
}

/** The symbols of a grammar. */
export class Vocabulary extends Explainable {
  /** The nonterminals, in the order typed. */
  readonly nonterminals: readonly string[];
  /** The terminals, in the order typed. */
  readonly terminals: readonly string[];
  readonly #cfg: Cfg;

  /** @internal */
  constructor(grammar: Grammar) {
    super();
    this.nonterminals = grammar.nonterminals;
    this.terminals = grammar.terminals;
    this.#cfg = grammar.cfg;
  }

  /** @internal */
  view(): View {
    return vocabularyView(this.#cfg);
  }

  /** @internal */
  working(): View {
    return vocabularyWorking(this.#cfg);
  }
}
