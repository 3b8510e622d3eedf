import { endMarkerName } from "../../theory/grammars/end-marker";
import { LR_METHODS } from "../../theory/lr/table";
import { examineAmbiguity } from "../../theory/parsing/ambiguity";
import { classify } from "../../theory/parsing/classify";
import { findParseFailure, parseWord } from "../../theory/parsing/earley";
import { itemsOf } from "../../theory/parsing/items";
import { testLlStar } from "../../theory/parsing/ll-star";
import type { WordInput } from "../../theory/words/input";
import { itemNfaWorking, namedItemNfa } from "../../view/lr/item-nfa";
import type { View } from "../../view/model";
import { addedStartName } from "../../view/parsing/items";
import { requireChoice, requireInteger, requireOptions } from "../arguments";
import { conventionsWith } from "../configure";
import type { Grammar } from "../grammars/grammar";
import { GrammarBase } from "../grammars/grammar-base";
import { Automaton } from "../automata/automaton";
import { Ambiguity, type AmbiguityOptions } from "./ambiguity";
import { Classification, type ClassifyOptions } from "./classification";
import { Cyk } from "./cyk";
import { EarleyChart } from "./earley-chart";
import { type AddedStartOptions, checkedAddedStart } from "./item";
import { LlStar } from "./ll-star";
import { type LrMethod, type LrOptions, LrParser } from "../lr/lr-parser";
import { Parse } from "./parse";
import { Translation } from "./translation";

const DEFAULT_MAX_K = 5;
const DEFAULT_MAX_LENGTH = 20;

/** The parsers of a grammar, and the questions that they answer. */
export abstract class GrammarParsers extends GrammarBase {
  /** Whether the grammar derives a word, given as text or as an array of terminals. */
  accepts(word: WordInput): boolean {
    return findParseFailure(this.cfg, this.input(word)) === undefined;
  }

  /**
   * All syntax trees of a word, for any grammar: their `count`, one `tree()` or all `trees()`. For a
   * rejected word, `rejection` has the position and the terminals expected.
   */
  parse(word: WordInput): Parse {
    return new Parse(parseWord(this.cfg, this.input(word)));
  }

  /** The chart of Earley's algorithm, each item with the step and the items that made it. */
  earley(word: WordInput, options: AddedStartOptions = {}): EarleyChart {
    const { cfg } = this;
    const input = this.input(word);
    const failure = findParseFailure(cfg, input);
    return new EarleyChart({
      cfg,
      input,
      failure,
      addedStart: checkedAddedStart(requireOptions(options, "addedStart")),
    });
  }

  /** The triangular table of the CYK algorithm, on the Chomsky normal form of the grammar. */
  cyk(word: WordInput): Cyk {
    return new Cyk(this.#whole, word);
  }

  /**
   * The LR automaton and its table, by `"lr0"`, `"slr"`, `"lalr"` (the default) or `"lr1"`, which
   * is canonical LR(1). `ok` tells whether it is free of `conflicts`, and `run` parses a word.
   */
  lr(method: LrMethod = "lalr", options: LrOptions = {}): LrParser {
    requireOptions(options, "precedence", "endMarker", "addedStart");
    return new LrParser(this, requireChoice("The LR method", method, LR_METHODS), options);
  }

  /**
   * The NFA whose states are the items. It accepts the viable prefixes that end in a handle, and
   * its `toDfa()` is the LR(0) automaton.
   */
  characteristicAutomaton(options: AddedStartOptions = {}): Automaton {
    const items = itemsOf(this.cfg);
    const addedStart = addedStartName(
      this.cfg,
      checkedAddedStart(requireOptions(options, "addedStart")),
    );
    const working = (): View => itemNfaWorking(items, addedStart);
    return new Automaton(namedItemNfa(items, addedStart), { working });
  }

  /**
   * The LL(*) test: for each nonterminal, a DFA that reads ahead until one alternative is left. It
   * does not apply where that look-ahead runs through recursion.
   */
  llStar(options: { endMarker?: string } = {}): LlStar {
    const { endMarker } = conventionsWith(requireOptions(options, "endMarker"));
    return new LlStar(testLlStar(this.cfg), endMarkerName(this.cfg, endMarker));
  }

  /** Regular, LL(1), the least LL(k), LL(*), LR(0), SLR, LALR and LR(1), each with its reason. */
  classify(options: ClassifyOptions = {}): Classification {
    const { maxK } = requireOptions(options, "maxK", "endMarker");
    const classes = classify(this.cfg, requireInteger("maxK", maxK ?? DEFAULT_MAX_K, 1));
    return new Classification(classes, conventionsWith(options).endMarker);
  }

  /**
   * Ambiguous, with a shortest sentence and two trees; unambiguous, with the class that proves it;
   * or, as the question is undecidable, nothing found up to a length.
   */
  ambiguity(options: AmbiguityOptions = {}): Ambiguity {
    const maxLength = requireInteger(
      "maxLength",
      requireOptions(options, "maxLength").maxLength ?? DEFAULT_MAX_LENGTH,
    );
    return new Ambiguity(examineAmbiguity(this.cfg, maxLength));
  }

  /**
   * A translation that has no actions yet; `rule` adds them one by one. `Types` gives the type of
   * every nonterminal's value, and `Result` that of the start symbol if they differ.
   *
   * @example G.translation<{ E: number }>().rule("E -> E + E", (a, _, b) => a + b)
   */
  translation<Types, Result = Types[keyof Types]>(): Translation<Types, Result> {
    return new Translation(this.#whole);
  }

  /** Class Grammar is the only one that completes this one. */
  get #whole(): Grammar {
    return this as unknown as Grammar;
  }
}
