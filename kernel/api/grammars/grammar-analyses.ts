import { findPump, isLanguageFinite } from "../../theory/grammars/finiteness";
import { isLanguageEmpty } from "../../theory/grammars/reachable";
import { sentencesUpTo } from "../../theory/grammars/sentences";
import { shortestWord, shortestYields } from "../../theory/grammars/shortest";
import type { Word } from "../../theory/words/input";
import {
  emptinessVerdict,
  emptinessWorking,
  finitenessVerdict,
  finitenessWorking,
  sentencesWorking,
} from "../../view/grammars/language";
import { emptyLanguageNotes } from "../../view/grammars/notes";
import type { View } from "../../view/model";
import { requireInteger } from "../arguments";
import { GrammarParsers } from "../parsing/grammar-parsers";
import { WordSet } from "../words/word-set";
import { Decision } from "../decision";
import { Recursions } from "./recursions";
import { NonterminalSet, Vocabulary } from "./symbol-set";

/** What can be found out about a grammar without a word to parse. */
export abstract class GrammarAnalyses extends GrammarParsers {
  /** The nonterminals, the terminals and the start symbol. */
  vocabulary(): Vocabulary {
    return new Vocabulary(this);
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
  sentences(maxLength: number): WordSet {
    const none = `No sentence has ${requireInteger("maxLength", maxLength)} terminals or fewer.`;
    return this.#sentenceSet(maxLength, none);
  }

  /** All the sentences of the least length. `explain()` derives each. */
  shortestSentences(): WordSet {
    const { cfg } = this;
    return this.#sentenceSet(shortestYields(cfg).length[cfg.start], "There is no sentence.");
  }

  /** Whether the grammar has no sentence. */
  isEmpty(): boolean {
    return isLanguageEmpty(this.cfg);
  }

  /** Whether the language is empty. If it is not, the witness is a shortest sentence. */
  emptiness(): Decision {
    const { cfg } = this;
    const witness = this.isEmpty()
      ? undefined
      : this.#named(shortestWord(shortestYields(cfg), [cfg.start]));
    return new Decision(!witness, witness, {
      view: () => [emptinessVerdict(cfg, witness)],
      working: () => emptinessWorking(cfg, witness),
    });
  }

  /** Whether the grammar has finitely many sentences. */
  isFinite(): boolean {
    return isLanguageFinite(this.cfg);
  }

  /** Whether the language is finite. If it is not, the witness is a sentence that can be pumped. */
  finiteness(): Decision {
    const { cfg } = this;
    const pump = findPump(cfg);
    const witness = pump && this.#named([pump.u, pump.v, pump.w, pump.x, pump.y].flat());
    return new Decision(!pump, witness, {
      view: () => [finitenessVerdict(cfg, pump)],
      working: () => finitenessWorking(cfg, pump),
    });
  }

  #named(symbols: readonly number[]): Word {
    return symbols.map((symbol) => this.cfg.names[symbol]);
  }

  #sentenceSet(maxLength: number, none: string): WordSet {
    const { cfg, terminals } = this;
    const words = Array.from(sentencesUpTo(cfg, maxLength, true), (symbols) =>
      this.#named(symbols),
    );
    const working = (): View => sentencesWorking(cfg, words, none);
    return new WordSet(words, { notes: emptyLanguageNotes(cfg), working }, (text) => {
      const { symbols, texts } = this.input(text);
      return texts.map((typed, index) => terminals[symbols[index]] ?? typed);
    });
  }
}
