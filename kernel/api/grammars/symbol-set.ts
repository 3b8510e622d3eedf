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
import { Explainable } from "../displayable";
import type { Grammar } from "./grammar";

/** The nonterminals that have some property, in the order typed. `explain()` says why each has it. */
export class NonterminalSet extends Explainable implements Iterable<string> {
  readonly #names: ReadonlySet<string>;

  /** @internal */
  constructor(cfg: Cfg, property: SymbolProperty) {
    super({
      view: () => symbolSetView(cfg, property),
      working: () => symbolSetWorking(cfg, property),
    });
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
}

/** The symbols of a grammar. */
export class Vocabulary extends Explainable {
  /** The nonterminals, in the order typed. */
  readonly nonterminals: readonly string[];
  /** The terminals, in the order typed. */
  readonly terminals: readonly string[];

  /** @internal */
  constructor({ cfg, nonterminals, terminals }: Grammar) {
    super({
      view: () => vocabularyView(cfg),
      working: () => vocabularyWorking(cfg),
    });
    this.nonterminals = nonterminals;
    this.terminals = terminals;
  }
}
