import { NerodeError } from "../../theory/core/errors";
import { type Cfg, terminalNames } from "../../theory/grammars/cfg";
import type { DerivationTree } from "../../theory/grammars/derivation-tree";
import type { ParseFailure } from "../../theory/parsing/earley";
import { type Input, placeOf } from "../../theory/words/input";
import { failureView } from "../../view/parsing/run";
import { frozen } from "../arguments";
import { Exhibit, Explainable } from "../displayable";
import { SyntaxTree } from "./syntax-tree";

/** Where a parser rejects a word. */
export interface ParseRejection {
  /** The index, from 0, of the token that does not fit; the number of tokens if the word is too short. */
  readonly position: number;
  /** The text of that token, unless the word is too short. */
  readonly found: string | undefined;
  /** The terminals that would have fitted there. */
  readonly expected: readonly string[];
  /** Whether the word could have ended there. */
  readonly endExpected: boolean;
  /** The line and column, from 1, if the word came as text. */
  readonly place: { readonly line: number; readonly column: number } | undefined;
}

/** What a parser that reads from left to right makes of a word. */
export abstract class WordResult extends Explainable {
  /** Whether the word is accepted. */
  readonly accepted: boolean;
  /** Where the word goes wrong and what was expected there, unless it is accepted. */
  readonly rejection: ParseRejection | undefined;

  /** @internal */
  constructor(
    /** @internal */
    readonly cfg: Cfg,
    /** @internal */
    readonly input: Input,
    /** @internal */
    readonly failure: ParseFailure | undefined,
  ) {
    super();
    this.accepted = failure === undefined;
    this.rejection = failure && describeFailure(cfg, input, failure);
  }

  /** @internal A tree of the word, which was accepted. */
  abstract firstTree(): DerivationTree;

  /** The syntax tree, or the first of several. For a rejected word it throws the syntax error. */
  tree(): SyntaxTree {
    const { cfg, input, failure } = this;
    if (!failure) return new SyntaxTree(cfg, this.firstTree(), input);
    const reason = new Exhibit(() => failureView(cfg, input, failure)).toText();
    throw new NerodeError(`The word is rejected, so it has no tree. ${reason}`);
  }
}

function describeFailure(cfg: Cfg, input: Input, failure: ParseFailure): ParseRejection {
  const terminals = terminalNames(cfg);
  return Object.freeze({
    position: failure.at,
    found: input.texts[failure.at],
    expected: frozen(failure.expected.map((terminal) => terminals[terminal])),
    endExpected: failure.endExpected,
    place: placeOf(input, failure.at),
  });
}
