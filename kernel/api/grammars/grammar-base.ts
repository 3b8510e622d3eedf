import { printEbnf } from "../../notation/ebnf/print-ebnf";
import { readEbnf } from "../../notation/ebnf/read-ebnf";
import { didYouMean, nameAmong } from "../../notation/core/near-names";
import { cited, citedList } from "../../notation/core/phrases";
import { printGrammar } from "../../notation/grammars/print-grammar";
import { type GrammarOptions, readGrammar } from "../../notation/grammars/read-grammar";
import { NerodeError } from "../../theory/core/errors";
import { cfgToEbnf, type Ebnf } from "../../theory/ebnf/ebnf";
import { withPlainHelpers } from "../../theory/ebnf/to-bnf";
import { type Cfg, terminalNames } from "../../theory/grammars/cfg";
import { type Input, readInput, type WordInput } from "../../theory/words/input";
import { ebnfListing } from "../../view/ebnf/listing";
import { railroadView } from "../../view/ebnf/railroad";
import { toBnfWorking } from "../../view/ebnf/to-bnf";
import { grammarListing } from "../../view/grammars/listing";
import { grammarView } from "../../view/grammars/display";
import type { View } from "../../view/model";
import { frozen } from "../arguments";
import { Exhibit, Explainable, notesOf, type Origin } from "../displayable";
import { lexiconWith, type TokenClasses, type TokenOptions, Tokens } from "../words/tokens";
import { checkedOptions, requireText } from "./reading-arguments";
import { namedRule, type Rule } from "./rule";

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
    return (this.#rules ??= frozen(this.cfg.rules.map((_, rule) => namedRule(this.cfg, rule))));
  }

  /**
   * The same grammar, with terminals that stand for classes of text. A word is then cut by the
   * longest match; a keyword beats a class, and an earlier class a later one. Space is passed over,
   * and so is whatever fits `skip`.
   *
   * @example G.withTokens({ ident: /[a-z]+/, number: /[0-9]+/ }, { skip: /#.+/ })
   */
  withTokens(classes: TokenClasses, options: TokenOptions = {}): this {
    const lexicon = lexiconWith(this.cfg.lexicon, this.terminals, classes, options);
    return this.#like({ ...this.cfg, lexicon }, this.origin, this.ebnf);
  }

  /** How a text is cut into terminals, with the line and column of each. */
  tokenize(text: string): Tokens {
    return new Tokens(this.input(requireText("tokenize", text)), this.terminals);
  }

  /**
   * This grammar with more rules, which are written in its own notation and may use its symbols.
   * The start symbol, the precedence levels and the token classes are kept.
   *
   * @example G.extend(`statement -> "do" statement "while" "(" condition ")" ";"`)
   */
  extend(rules: string, options: GrammarOptions = {}): this {
    const { cfg, ebnf } = this;
    const text = requireText("extend", rules);
    if (ebnf === undefined) {
      const { value, notes } = readGrammar(text, checkedOptions(options), cfg);
      return this.#like(value, { notes });
    }
    const { value, notes } = readEbnf(text, checkedOptions(options), { ebnf, cfg });
    return this.#like(value.cfg, { notes }, value.ebnf);
  }

  /**
   * The grammar without EBNF's brackets. Each becomes a nonterminal named after its contents, such
   * as `OptSign`; `explain()` shows both forms. A plain grammar stays as it is.
   */
  toBnf(): this {
    const { cfg, ebnf } = this;
    const working = (): View => toBnfWorking(ebnf ?? cfgToEbnf(cfg));
    return this.#like(ebnf ? withPlainHelpers(cfg) : cfg, { working });
  }

  /** Railroad diagrams of the nonterminals named, or of all. */
  railroad(...nonterminals: string[]): Exhibit {
    const names = nonterminals.map((name) => this.cfg.names[this.nonterminalNamed(name)]);
    return new Exhibit(() =>
      railroadView(
        this.ebnf ?? cfgToEbnf(this.cfg),
        names.length === 0 ? this.nonterminals : names,
      ),
    );
  }

  /** The rules of the nonterminals named, or of all. This is the way into a large grammar. */
  listing(...nonterminals: string[]): Exhibit {
    const symbols = nonterminals.map((name) => this.nonterminalNamed(name));
    return new Exhibit(() => this.#listing(symbols.length === 0 ? undefined : symbols));
  }

  /** The grammar in its notation, which reads back to an equal grammar. */
  override toString(): string {
    const { cfg, ebnf } = this;
    return ebnf ? printEbnf({ ebnf, cfg }) : printGrammar(cfg);
  }

  /** @internal A word, cut into this grammar's terminals. */
  input(word: WordInput): Input {
    return readInput(word, this.terminals, this.cfg.lexicon);
  }

  /** @internal The number of a nonterminal. `expr` also finds `<expr>`, and `E′` finds `E'`. */
  nonterminalNamed(name: string): number {
    const names = this.cfg.names.slice(0, this.cfg.nonterminalCount);
    const found = nameAmong({ has: (each) => names.includes(each) }, String(name));
    if (found !== undefined) return names.indexOf(found);
    const hint =
      didYouMean(String(name), this.nonterminals) || ` It has ${citedList(this.nonterminals)}.`;
    throw new NerodeError(`${cited(String(name))} is not a nonterminal of this grammar.${hint}`);
  }

  /** @internal */
  view(): View {
    return grammarView({
      cfg: this.cfg,
      notation: this.ebnf ? "ebnf" : "grammar",
      source: () => this.toString(),
      listing: this.#listing(),
      notes: notesOf(this.origin),
    });
  }

  /** @internal */
  working(): View {
    return this.origin.working?.() ?? this.view();
  }

  #listing(only?: readonly number[]): View {
    const { cfg, ebnf } = this;
    if (ebnf === undefined) return grammarListing(cfg, undefined, only);
    const named = only?.flatMap((symbol) =>
      ebnf.rules.filter(({ name }) => name === cfg.names[symbol]),
    );
    return ebnfListing(named ?? ebnf.rules);
  }

  #like(cfg: Cfg, origin: Origin, ebnf?: Ebnf): this {
    const Same = this.constructor as new (cfg: Cfg, origin: Origin, ebnf?: Ebnf) => this;
    return new Same(cfg, origin, ebnf);
  }
}
