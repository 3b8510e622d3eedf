import { findParseFailure, parseWord } from "../../theory/parsing/earley";
import type { WordInput } from "../../theory/words/input";
import { GrammarBase } from "../grammar/grammar-base";
import { EarleyChart } from "./earley-chart";
import { type AddedStartOptions, checkedAddedStart } from "./item";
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
}
