import { ebnfKind, grammarKind } from "../../kinds/grammars";
import type { GrammarOptions } from "../../notation/grammars/read-grammar";
import type { Conventions } from "../../theory/core/conventions";
import type { Ebnf } from "../../theory/ebnf/ebnf";
import { type Cfg, terminalNames, ownNonterminals } from "../../theory/grammars/cfg";
import { isLanguageFinite } from "../../theory/grammars/finiteness";
import { isLanguageEmpty } from "../../theory/grammars/reachable";
import { findParseFailure } from "../../theory/parsing/earley";
import { type Input, readInput, type WordInput } from "../../theory/words/input";
import type { GrammarData } from "../../view/grammars/display";
import { frozen, requireText } from "../arguments";
import type { Automaton } from "../automata/automaton";
import type { Images } from "../automata/homomorphisms";
import type { RegularLanguage } from "../automata/regular-language";
import type { Decision } from "../decision";
import type { Exhibit } from "../displayable";
import type { LeastK } from "../ll/least-k";
import type { LlOptions, LlParser } from "../ll/ll-parser";
import type { RecursiveDescent } from "../ll/recursive-descent";
import type { FormParse, Handle } from "../lr/handle";
import type { LrMethod, LrOptions, LrParser } from "../lr/lr-parser";
import type { Ambiguity, AmbiguityOptions } from "../parsing/ambiguity";
import type { Classification, ClassifyOptions } from "../parsing/classification";
import { Cyk } from "../parsing/cyk";
import { EarleyChart } from "../parsing/earley-chart";
import type { AddedStartOptions } from "../parsing/item";
import type { LlStar } from "../parsing/ll-star";
import { Parse } from "../parsing/parse";
import { Translation } from "../parsing/translation";
import { type Pda, type PdaMethod, pdaOfGrammar } from "../pushdown/pda";
import { type Notation, notationOf, type Origin, Value } from "../value";
import { type TokenSource, type TokenOptions, Tokens } from "../words/tokens";
import type { WordSet } from "../words/word-set";
import * as closure from "./closure";
import {
  FirstFollow,
  type FirstFollowOptions,
  type LookaheadOptions,
  lookaheadSets,
} from "./first-follow";
import * as language from "./language";
import type { LookaheadSet } from "./lookahead-set";
import { Recursions } from "./recursions";
import { namedRule, type Rule } from "./rule";
import { NonterminalSet, Vocabulary } from "./symbol-set";
import * as transform from "./transformations";
import * as written from "./written-form";
import { parsers } from "./lazy-parsers";

/**
 * A context-free grammar. Make one with `grammar`, `ebnf` or `load`. Each transformation gives a
 * new grammar in BNF for the same language, ε included, and its `explain()` shows the steps.
 */
export class Grammar extends Value {
  #nonterminals: readonly string[] | undefined;
  #terminals: readonly string[] | undefined;
  #rules: readonly Rule[] | undefined;

  /** @internal */
  constructor(
    /** @internal */
    readonly cfg: Cfg,
    origin: Origin = {},
    /** @internal The rules as typed, if they were typed in EBNF. */
    readonly ebnf?: Ebnf,
  ) {
    super(ebnf ? ebnfKind : grammarKind, { cfg, ebnf }, origin);
  }

  /** The start symbol. */
  get start(): string {
    return this.cfg.names[this.cfg.start];
  }

  /** The nonterminals, in the order typed. */
  get nonterminals(): readonly string[] {
    return (this.#nonterminals ??= frozen(ownNonterminals(this.cfg).map((A) => this.cfg.names[A])));
  }

  /** The terminals, in the order typed. */
  get terminals(): readonly string[] {
    return (this.#terminals ??= frozen(terminalNames(this.cfg)));
  }

  /** The rules in the order typed, one for each alternative. For EBNF, those of its BNF form. */
  get rules(): readonly Rule[] {
    return (this.#rules ??= frozen(this.cfg.rules.map((_, rule) => namedRule(this.cfg, rule))));
  }

  /** The nonterminals, the terminals and the start symbol. */
  vocabulary(): Vocabulary {
    return new Vocabulary(this);
  }

  /** The rules of the nonterminals named, or of all. This is the way into a large grammar. */
  listing(...nonterminals: string[]): Exhibit {
    return written.listing(this, nonterminals);
  }

  /** Railroad diagrams of the nonterminals named, or of all. */
  railroad(...nonterminals: string[]): Exhibit {
    return written.railroad(this, nonterminals);
  }

  /**
   * This grammar with more rules, which are written in its own notation and may use its symbols.
   * The start symbol, the precedence levels and the token classes are kept.
   *
   * @example G.extend(`statement -> "do" statement "while" "(" condition ")" ";"`)
   */
  extend(rules: string, options: GrammarOptions = {}): this {
    return written.extended(this, requireText("extend", rules), options) as this;
  }

  /**
   * The same grammar, with terminals that stand for classes of text. A word is then cut by the
   * longest match; a keyword beats a class, and an earlier class a later one. Space is passed over,
   * and so is whatever fits `skip`.
   *
   * @example G.withTokens({ ident: /[a-z]+/, number: /[0-9]+/ }, { skip: /#.+/ })
   */
  withTokens(classes: TokenSource, options: TokenOptions = {}): this {
    return written.withTokens(this, classes, options) as this;
  }

  /** How a text is cut into terminals, with the line and column of each. */
  tokenize(text: string): Tokens {
    return new Tokens(this.input(requireText("tokenize", text)), this.terminals);
  }

  /** The nonterminals that derive ε. */
  nullable(): NonterminalSet {
    return new NonterminalSet(this.cfg, "nullable");
  }

  /** The nonterminals that derive a word of terminals. */
  productive(): NonterminalSet {
    return new NonterminalSet(this.cfg, "productive");
  }

  /** The nonterminals that occur in something that the start symbol derives. */
  reachable(): NonterminalSet {
    return new NonterminalSet(this.cfg, "reachable");
  }

  /** The nonterminals that occur in the derivation of no sentence. */
  useless(): NonterminalSet {
    return new NonterminalSet(this.cfg, "useless");
  }

  /** Each recursion as direct or indirect and as left, central or right, with a derivation. */
  recursions(): Recursions {
    return new Recursions(this.cfg, "recursions");
  }

  /** The nonterminals that derive just themselves, each with a derivation. */
  cycles(): Recursions {
    return new Recursions(this.cfg, "cycles");
  }

  /** The sentences of up to `maxLength` terminals, shortest first. `explain()` derives each. */
  words(maxLength: number | { maxLength: number }): WordSet {
    return language.sentences(this, maxLength);
  }

  /** The same as `words`. */
  sentences(maxLength: number | { maxLength: number }): WordSet {
    return language.sentences(this, maxLength);
  }

  /** All the sentences of the least length. `explain()` derives each. */
  shortestSentences(): WordSet {
    return language.shortestSentences(this);
  }

  /** Whether the grammar has no sentence. */
  isEmpty(): boolean {
    return isLanguageEmpty(this.cfg);
  }

  /** Whether the language is empty. If it is not, the witness is a shortest sentence. */
  emptiness(): Decision {
    return language.emptiness(this.cfg);
  }

  /** Whether the grammar has finitely many sentences. */
  isFinite(): boolean {
    return isLanguageFinite(this.cfg);
  }

  /** Whether the language is finite. If it is not, the witness is a sentence that can be pumped. */
  finiteness(): Decision {
    return language.finiteness(this.cfg);
  }

  /**
   * First_k of a nonterminal, of an alternative or of any string of symbols: the first `k`
   * terminals of what it derives, and its whole words that are shorter. `k` is 1 by default.
   *
   * @example G.first("E"); G.first("B C d", 2); G.first("E").why("(")
   */
  first(
    symbols: WordInput,
    k?: number | (LookaheadOptions & { k?: number }),
    options?: LookaheadOptions,
  ): LookaheadSet {
    return lookaheadSets(this, k, options).first(symbols);
  }

  /** Follow_k of a nonterminal: the `k` terminals that can come next, or fewer and the end marker. */
  follow(
    nonterminal: string,
    k?: number | (LookaheadOptions & { k?: number }),
    options?: LookaheadOptions,
  ): LookaheadSet {
    return lookaheadSets(this, k, options).follow(nonterminal);
  }

  /**
   * The table of nullable, First and Follow. `explain()` shows how it is reached, round by round.
   *
   * @example G.firstFollow({ endMarker: "#", epsilonInFirst: false }).explain()
   */
  firstFollow(options: FirstFollowOptions = {}): FirstFollow {
    return new FirstFollow(this, options);
  }

  /**
   * Whether the grammar is LL(k), with the parse table and its conflicts. LL(k) proper may use what
   * has been read so far; `{ strong: true }` decides by Follow_k alone. For k = 1, the default, they
   * are the same.
   *
   * @example G.ll().ok; G.ll(2, { strong: true }).conflicts; G.ll().run("a + a")
   */
  ll(k?: number | (LlOptions & { k?: number }), options?: LlOptions): LlParser {
    return parsers().llParser(this, k, options);
  }

  /** The least k up to `maxK`, or 5, for which the grammar is LL(k), with the conflicts of each smaller k. */
  leastK(maxK?: number | (LlOptions & { maxK?: number }), options?: LlOptions): LeastK {
    return new (parsers().LeastK)(this, maxK, options);
  }

  /**
   * The LL(*) test: for each nonterminal, a DFA that reads ahead until one alternative is left. It
   * does not apply where that look-ahead runs through recursion.
   */
  llStar(options: { endMarker?: string } = {}): LlStar {
    return new (parsers().LlStar)(this.cfg, options);
  }

  /**
   * The LR automaton and its table, by `"lr0"`, `"slr"`, `"lalr"` (the default) or `"lr1"`, which
   * is canonical LR(1). `ok` tells whether it is free of `conflicts`, and `run` parses a word.
   */
  lr(method?: LrMethod | (LrOptions & { method?: LrMethod }), options?: LrOptions): LrParser {
    return new (parsers().LrParser)(this, method, options);
  }

  /**
   * The NFA whose states are the items. It accepts the viable prefixes that end in a handle, and
   * its `toDfa()` is the LR(0) automaton.
   */
  characteristicAutomaton(options: AddedStartOptions = {}): Automaton {
    return parsers().characteristicAutomaton(this.cfg, options);
  }

  /** A DFA for the viable prefixes: what the stack of a shift-reduce parser can hold. */
  viablePrefixes(options: AddedStartOptions = {}): Automaton {
    return parsers().viablePrefixes(this.cfg, options);
  }

  /**
   * The handle of a right-sentential form. `explain()` reduces the form to the start symbol.
   *
   * @example G.handle("E + T * id")
   */
  handle(form: WordInput): Handle {
    return new (parsers().Handle)(this.cfg, form);
  }

  /** The syntax tree of a sentential form, which may hold nonterminals. */
  parseForm(form: WordInput): FormParse {
    return new (parsers().FormParse)(this.cfg, form);
  }

  /** A parser in TypeScript with a function for each nonterminal. It backtracks if the grammar is not LL(1). */
  recursiveDescent(options: Pick<LlOptions, "prefer"> = {}): RecursiveDescent {
    return new (parsers().RecursiveDescent)(this, options);
  }

  /** Regular, LL(1), the least LL(k), LL(*), LR(0), SLR, LALR and LR(1), each with its reason. */
  classify(options: ClassifyOptions = {}): Classification {
    return new (parsers().Classification)(this.cfg, options);
  }

  /**
   * Ambiguous, with a shortest sentence and two trees; unambiguous, with the class that proves it;
   * or, as the question is undecidable, nothing found up to a length.
   */
  ambiguity(options: AmbiguityOptions = {}): Ambiguity {
    return new (parsers().Ambiguity)(this.cfg, options);
  }

  /** Whether the grammar derives a word, given as text or as an array of terminals. */
  accepts(word: WordInput): boolean {
    return findParseFailure(this.cfg, this.input(word)) === undefined;
  }

  /**
   * All syntax trees of a word, for any grammar: their `count`, one `tree()` or all `trees()`. For a
   * rejected word, `rejection` has the position and the terminals expected.
   */
  parse(word: WordInput): Parse {
    return new Parse(this.cfg, this.input(word));
  }

  /** The chart of Earley's algorithm, each item with the step and the items that made it. */
  earley(word: WordInput, options: AddedStartOptions = {}): EarleyChart {
    return new EarleyChart(this.cfg, this.input(word), options);
  }

  /** The triangular table of the CYK algorithm, on the Chomsky normal form of the grammar. */
  cyk(word: WordInput, options: Partial<Pick<Conventions, "cykTable">> = {}): Cyk {
    return new Cyk(this, this.input(word), options);
  }

  /**
   * A translation that has no actions yet; `rule` adds them one by one. `Types` gives the type of
   * every nonterminal's value, and `Result` that of the start symbol if they differ.
   *
   * @example G.translation<{ E: number }>().rule("E -> E + E", (a, _, b) => a + b)
   */
  translation<Types, Result = Types[keyof Types]>(): Translation<Types, Result> {
    return new Translation(this);
  }

  /**
   * The grammar without EBNF's brackets. Each becomes a nonterminal named after its contents, such
   * as `OptSign`; `explain()` shows both forms. A plain grammar stays as it is.
   */
  toBnf(): this {
    return written.toBnf(this) as this;
  }

  /** Without ε-rules. If ε is in the language, a new start symbol has the only one. */
  removeEpsilon(): Grammar {
    return transform.by("removeEpsilon", this.cfg);
  }

  /** Without unit (chain) rules `A -> B`. */
  removeUnitRules(): Grammar {
    return transform.by("removeUnitRules", this.cfg);
  }

  /** Without unproductive and unreachable symbols. */
  removeUseless(): Grammar {
    return transform.by("removeUseless", this.cfg);
  }

  /** Without left recursion, be it direct, indirect or hidden behind nullable symbols. */
  removeLeftRecursion(options: transform.LeftRecursionOptions = {}): Grammar {
    return transform.withoutLeftRecursion(this.cfg, options);
  }

  /** With common prefixes factored out, so that no two alternatives start with the same symbol. */
  leftFactor(): Grammar {
    return transform.by("leftFactor", this.cfg);
  }

  /**
   * With a nonterminal replaced by its alternatives, once: in the rules of all the others, or only
   * in those of `into`. Its own rules go if nothing uses it any more.
   */
  substitute(nonterminal: string, options: { into?: string } = {}): Grammar {
    return transform.substituted(this.cfg, nonterminal, options);
  }

  /** In Chomsky normal form: `A -> B C` and `A -> a`, and `S -> ε` if ε is in the language and is kept. */
  toCnf(options: Partial<Pick<Conventions, "chomskyForm">> = {}): Grammar {
    return transform.toCnf(this.cfg, options);
  }

  /** In Greibach normal form: `A -> a B C …`, and `S -> ε` if ε is in the language. */
  toGnf(): Grammar {
    return transform.by("toGnf", this.cfg);
  }

  /**
   * An LL(1) grammar, found by a bounded search over left-recursion removal, factoring, substitution
   * and pulling in the right context, and verified. EBNF stays EBNF. Its trees may differ from this grammar's. If
   * none is found within `maxTries` grammars, it throws an error that lists the conflicts left.
   */
  toLL1(options: { maxTries?: number; endMarker?: string } = {}): Grammar {
    return transform.toLl1(this, options);
  }

  /** A grammar for the words of either. */
  union(other: Grammar | RegularLanguage): Grammar {
    return closure.combine("union", this.cfg, other);
  }

  /** A grammar for a word of this, followed by a word of `other`. */
  concat(other: Grammar | RegularLanguage): Grammar {
    return closure.combine("concat", this.cfg, other);
  }

  /** A grammar for any number of words of this in a row, or none. */
  star(): Grammar {
    return closure.star(this.cfg);
  }

  /** A grammar for each word read backwards. */
  reverse(): Grammar {
    return closure.reverse(this.cfg);
  }

  /** A grammar for the image of the language, where `h` is as `{ a: "01", b: "" }`. */
  homomorphism(h: Images): Grammar {
    return closure.homomorphism(this.cfg, h);
  }

  /** A grammar for the words of this that are in a regular language, with nonterminals `[p,A,q]`. */
  intersection(regular: RegularLanguage): Grammar {
    return closure.intersection(this.cfg, regular);
  }

  /**
   * A finite automaton for the same language. The grammar may be right-linear, left-linear or any
   * other that embeds no nonterminal in itself; otherwise the error names the rules in the way.
   */
  toAutomaton(): Automaton {
    return parsers().automatonOfGrammar(this.cfg);
  }

  /** A pushdown automaton for the same language, which expands rules (the default), reduces them, or has items on its stack. */
  toPda(
    method?: PdaMethod | { method?: PdaMethod; stackTop?: "left" | "right" },
    options?: { stackTop?: "left" | "right" },
  ): Pda {
    return pdaOfGrammar(this.cfg, method, options);
  }

  /** @internal A word, cut into this grammar's terminals. */
  input(word: WordInput): Input {
    return readInput(word, this.terminals, this.cfg.lexicon);
  }
}

const make = ({ cfg, ebnf }: GrammarData, origin: Origin): Grammar =>
  new Grammar(cfg, origin, ebnf);

/**
 * A context-free grammar, typed as a textbook prints it: a rule a line, bars between alternatives,
 * and ε or `eps` for the empty word. What has a rule is a nonterminal, and the first is the start.
 *
 * @example grammar`S -> a S b | ε`
 */
export const grammar: Notation<Grammar, GrammarOptions> = notationOf(grammarKind, make);

/**
 * A grammar in EBNF: `[x]` or `x?` is optional, `{x}` or `x*` is repeated, `x+` comes at least once,
 * and parentheses group. A rule ends at `.`, at `;` or where the next one starts. Quoted text, and a
 * name that has no rule, is a terminal.
 *
 * @example ebnf`List = "[" [ item { "," item } ] "]" .`
 */
export const ebnf: Notation<Grammar, GrammarOptions> = notationOf(ebnfKind, make);
