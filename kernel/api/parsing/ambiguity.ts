import type { Cfg } from "../../theory/grammars/cfg";
import { examineAmbiguity } from "../../theory/parsing/ambiguity";
import type { Word } from "../../theory/words/input";
import {
  ambiguityView,
  ambiguityWorking,
  ambiguousSentence,
  provingClass,
} from "../../view/parsing/ambiguity";
import { frozen, requireInteger, requireOptions } from "../arguments";
import { Explainable } from "../displayable";
import { SyntaxTree } from "./syntax-tree";

const DEFAULT_MAX_LENGTH = 20;

/** The options of `ambiguity`. */
export interface AmbiguityOptions {
  /** The length up to which sentences are searched. It is 20 by default. */
  maxLength?: number;
}

/** Whether a grammar is ambiguous: yes with a sentence, no with a proof, or not known. */
export class Ambiguity extends Explainable {
  /** Whether the grammar is unambiguous: the opposite of `ambiguous`, or `undefined` with it. */
  readonly ok: boolean | undefined;
  /** True or false if that was proved, and `undefined` if the search found nothing. */
  readonly ambiguous: boolean | undefined;
  /** A sentence with two trees. It is a shortest one if its length is `checkedLength` + 1. */
  readonly witness: Word | undefined;
  /** Two trees of the witness, or none. */
  readonly trees: readonly SyntaxTree[];
  /** What shows the grammar to be unambiguous: a class such as `"SLR(1)"`, or `"search"`. */
  readonly provedBy: string | undefined;
  /** No sentence of this length or less has two trees. `Infinity` for an unambiguous grammar. */
  readonly checkedLength: number;

  /** @internal */
  constructor(grammar: Cfg, options: AmbiguityOptions) {
    const maxLength = requireOptions(options, "maxLength").maxLength ?? DEFAULT_MAX_LENGTH;
    const answer = examineAmbiguity(grammar, requireInteger("maxLength", maxLength));
    super({
      view: () => ambiguityView(answer),
      working: () => ambiguityWorking(answer),
    });
    const { cfg, search } = answer;
    const sentence = ambiguousSentence(answer);
    const trees = search?.found === "trees" ? search.trees : [];
    this.witness = sentence && frozen(sentence);
    this.trees = frozen(trees.map((tree) => new SyntaxTree(cfg, tree)));
    this.provedBy = provingClass(answer) ?? (search?.found === "proof" ? "search" : undefined);
    this.ambiguous = this.provedBy ? false : sentence && true;
    this.ok = this.provedBy ? true : sentence && false;
    this.checkedLength =
      !this.provedBy && search && "checkedLength" in search ? search.checkedLength : Infinity;
  }
}
