import { printGrammar } from "../../notation/grammar/print-grammar";
import type { Ebnf } from "../../theory/ebnf/ebnf";
import { type Cfg, terminalNames } from "../../theory/grammars/cfg";
import { type Input, readInput, type WordInput } from "../../theory/words/input";
import { note } from "../../view/blocks";
import { grammarListing } from "../../view/grammar-listing";
import type { View } from "../../view/model";
import { frozen } from "../arguments";
import { Explainable, type Origin } from "../displayable";

/** One alternative of a nonterminal, by names. An ε-rule has `rhs: []`. */
export interface Rule {
  readonly lhs: string;
  readonly rhs: readonly string[];
}

/** What a grammar is made of, and how it is written and shown. */
export abstract class GrammarBase extends Explainable {
  /** @internal */
  readonly cfg: Cfg;
  /** @internal */
  readonly origin: Origin;
  /** @internal The rules as typed, if they were typed in EBNF. */
  readonly ebnf: Ebnf | undefined;
  #nonterminals: readonly string[] | undefined;
  #terminals: readonly string[] | undefined;
  #rules: readonly Rule[] | undefined;

  /** @internal */
  constructor(cfg: Cfg, origin: Origin = {}, ebnf?: Ebnf) {
    super();
    this.cfg = cfg;
    this.origin = origin;
    this.ebnf = ebnf;
  }

  /** The start symbol. */
  get start(): string {
    return this.cfg.names[this.cfg.start];
  }

  /** The nonterminals, in the order typed. */
  get nonterminals(): readonly string[] {
    const { names, nonterminalCount, helpers } = this.cfg;
    return (this.#nonterminals ??= frozen(
      names.slice(0, nonterminalCount).filter((_, symbol) => !helpers?.has(symbol)),
    ));
  }

  /** The terminals, in the order typed. */
  get terminals(): readonly string[] {
    return (this.#terminals ??= frozen(terminalNames(this.cfg)));
  }

  /** The rules in the order typed, one for each alternative. For EBNF, those of its BNF form. */
  get rules(): readonly Rule[] {
    const { names, rules } = this.cfg;
    return (this.#rules ??= frozen(
      rules.map(({ lhs, rhs }) =>
        Object.freeze({ lhs: names[lhs], rhs: frozen(rhs.map((symbol) => names[symbol])) }),
      ),
    ));
  }

  /** @internal A word, cut into this grammar's terminals. */
  input(word: WordInput): Input {
    return readInput(word, this.terminals, this.cfg.lexicon);
  }

  /** The grammar in its notation, which reads back to an equal grammar. */
  override toString(): string {
    return printGrammar(this.cfg);
  }

  /** @internal */
  view(): View {
    return [...grammarListing(this.cfg), ...(this.origin.notes ?? []).map(note)];
  }

  /** @internal */
  working(): View {
    return this.origin.working?.() ?? this.view();
  }
}
