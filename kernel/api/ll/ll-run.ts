import type { Cfg } from "../../theory/grammars/cfg";
import type { DerivationTree } from "../../theory/grammars/derivation-tree";
import { type LlRun as Run, runLl } from "../../theory/ll/parser";
import { findParseFailure, type ParseFailure, parseWord } from "../../theory/parsing/earley";
import { nthTree } from "../../theory/parsing/nth-tree";
import { countTrees } from "../../theory/parsing/tree-count";
import type { Input } from "../../theory/words/input";
import { llRunView, llRunWorking } from "../../view/ll/run";
import type { LlWording } from "../../view/ll/wording";
import { frozen } from "../arguments";
import { WordResult } from "../parsing/word-result";
import { namedRule, type Rule } from "../grammars/rule";

/** The trace of an LL parser on a word. `explain()` grows the tree beside it. */
export class LlRun extends WordResult {
  /** Whether the parser came to a conflict. `ok` and `tree()` are then the general parser's. */
  readonly stoppedAtConflict: boolean;
  readonly #run: Run;

  /** @internal */
  constructor(wording: LlWording, input: Input, run: Run = runLl(wording.table, input)) {
    const stop = failureOf(wording.cfg, input, run);
    super(wording.cfg, input, stop, {
      view: () => llRunView(wording, this.input, this.failure),
      working: () => llRunWorking(wording, this.input, this.failure),
    });
    this.stoppedAtConflict = run.ending.kind === "conflict";
    this.#run = run;
  }

  /** The rules applied, in order: those of the leftmost derivation, as far as the parser came. */
  get rules(): readonly Rule[] {
    const named: Rule[] = [];
    return frozen(this.#run.rules.map((rule) => (named[rule] ??= namedRule(this.cfg, rule))));
  }

  /** @internal */
  firstTree(): DerivationTree {
    if (!this.stoppedAtConflict) return this.#run.tree;
    const parsed = parseWord(this.cfg, this.input);
    return nthTree(parsed, countTrees(parsed.forest, parsed.root), 0);
  }
}

/**
 * A table that decides by Follow sets takes ε-rules past the point of no return, so what it still
 * expects there is too little. The place and the expected tokens come from the general parser.
 */
function failureOf(cfg: Cfg, input: Input, { ending }: Run): ParseFailure | undefined {
  return ending.kind === "accept" ? undefined : findParseFailure(cfg, input);
}
