import { enforceLimit } from "../../theory/core/limits";
import { sententialForms } from "../../theory/grammars/partial-trees";
import type { Evidence } from "../../theory/grammars/why";
import type { Cfg } from "../../theory/grammars/cfg";
import type { Word, WordInput } from "../../theory/words/input";
import { evidenceWorking } from "../../view/grammars/evidence";
import {
  lookaheadSetView,
  lookaheadSetWorking,
  membershipView,
} from "../../view/grammars/first-follow";
import type { LookaheadStyle, SetName } from "../../view/grammars/lookahead-style";
import type { View } from "../../view/model";
import { word as wordText } from "../../view/text";
import { frozen } from "../arguments";
import { Explainable } from "../displayable";
import { WordSet } from "../words/word-set";

function namedForms(cfg: Cfg, { trees }: Pick<Evidence, "trees">): readonly Word[] {
  const forms: Word[] = [];
  let size = 0;
  for (const form of sententialForms(cfg, trees)) {
    enforceLimit("items", (size += form.length + 1), "Writing out the derivation");
    forms.push(frozen(form.map((symbol) => cfg.names[symbol])));
  }
  return frozen(forms);
}

/** A First or Follow set. `explain()` gives a derivation for each of its words. */
export class LookaheadSet extends WordSet {
  readonly #style: LookaheadStyle;
  readonly #name: SetName;

  /** @internal */
  constructor(style: LookaheadStyle, name: SetName) {
    super(
      style.members(name).map((word) => style.word(word)),
      { working: () => lookaheadSetWorking(style, name) },
      (word) => style.read(word),
    );
    this.#style = style;
    this.#name = name;
  }

  /**
   * Why a word is in this set: a derivation with the fewest steps that shows it.
   *
   * @example G.follow("B").why("c")
   */
  why(word: WordInput): Membership {
    const style = this.#style;
    const asked = style.read(word);
    return new Membership(style, this.#name, style.find(style.members(this.#name), asked), asked);
  }

  /** @internal */
  override view(): View {
    return lookaheadSetView(this.#style, this.#name);
  }
}

/** Whether a word is in a First or Follow set, and the derivation that puts it there. */
export class Membership extends Explainable {
  /** Whether the word is in the set. */
  readonly ok: boolean;
  readonly #style: LookaheadStyle;
  readonly #name: SetName;
  readonly #packed: string | undefined;

  /** @internal */
  constructor(style: LookaheadStyle, name: SetName, packed: string | undefined, asked: Word) {
    super({
      view: () => membershipView(style, name, packed, wordText(asked)),
      working: () => {
        const [verdict] = this.view();
        if (packed === undefined) return [verdict, ...lookaheadSetWorking(style, name)];
        return [verdict, ...evidenceWorking(style.cfg, style.evidence(name, packed))];
      },
    });
    this.ok = packed !== undefined;
    this.#style = style;
    this.#name = name;
    this.#packed = packed;
  }

  /** The sentential forms of the derivation, each as an array of symbols. None unless `ok`. */
  get forms(): readonly Word[] {
    if (this.#packed === undefined) return frozen([]);
    return namedForms(this.#style.cfg, this.#style.evidence(this.#name, this.#packed));
  }
}
