import { LimitError, limits } from "../core/limits";
import type { Cfg } from "../grammars/cfg";
import type { DerivationTree } from "../grammars/derivation-tree";
import type { Input } from "../words/input";

/** A node takes about as much memory as this many table entries. */
export const NODE_SIZE = 4;
export const NO_CHILDREN: readonly DerivationTree[] = Object.freeze([]);

/** Builds a tree from the bottom up, by shifts and reductions. */
export class TreeStack {
  readonly trees: DerivationTree[] = [];
  /** The number of tokens shifted. */
  position = 0;
  private reductions = 0;

  constructor(
    private readonly cfg: Cfg,
    private readonly input: Input,
  ) {}

  shift(): void {
    const token = this.position++;
    const symbol = this.cfg.nonterminalCount + this.input.symbols[token];
    this.trees.push({ symbol, token, children: NO_CHILDREN });
  }

  reduce(rule: number): void {
    if (NODE_SIZE * ++this.reductions > limits.items) {
      throw new LimitError("items", "Building the syntax tree");
    }
    const { trees } = this;
    const { lhs, rhs } = this.cfg.rules[rule];
    const children = new Array<DerivationTree>(rhs.length);
    for (let index = rhs.length - 1; index >= 0; index--) children[index] = trees.pop()!;
    trees.push({ symbol: lhs, rule, children });
  }
}
