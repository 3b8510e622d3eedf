import { LR_METHODS } from "../../theory/lr/table";
import { findParseFailure, parseWord } from "../../theory/parsing/earley";
import { itemsOf } from "../../theory/parsing/items";
import type { WordInput } from "../../theory/words/input";
import { itemNfaWorking, namedItemNfa } from "../../view/lr/item-nfa";
import type { View } from "../../view/model";
import { addedStartName } from "../../view/parsing/items";
import { requireChoice } from "../arguments";
import { GrammarBase } from "../grammar/grammar-base";
import { Automaton } from "../regular/automaton";
import { EarleyChart } from "./earley-chart";
import { type AddedStartOptions, checkedAddedStart } from "./item";
import { type LrMethod, type LrOptions, LrParser } from "./lr-parser";
import { Parse } from "./parse";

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
    return new EarleyChart({ cfg, input, failure, addedStart: checkedAddedStart(options) });
  }

  /**
   * The LR automaton and its table, by `"lr0"`, `"slr"`, `"lalr"` (the default) or `"lr1"`, which
   * is canonical LR(1). `ok` tells whether it is free of `conflicts`, and `run` parses a word.
   */
  lr(method: LrMethod = "lalr", options: LrOptions = {}): LrParser {
    return new LrParser(this, requireChoice("The LR method", method, LR_METHODS), options);
  }

  /**
   * The NFA whose states are the items. It accepts the viable prefixes that end in a handle, and
   * its `toDfa()` is the LR(0) automaton.
   */
  characteristicAutomaton(options: AddedStartOptions = {}): Automaton {
    const items = itemsOf(this.cfg);
    const addedStart = addedStartName(this.cfg, checkedAddedStart(options));
    const working = (): View => itemNfaWorking(items, addedStart);
    return new Automaton(namedItemNfa(items, addedStart), { working });
  }
}
