import { type Cfg, isTerminal } from "../../theory/grammars/cfg";
import type { DerivationTree } from "../../theory/grammars/derivation-tree";
import { foldTree, leavesOf, visibleChildren } from "../../theory/parsing/tree-walks";
import { type Input, placeOf, type Word } from "../../theory/words/input";
import { derivationWorking } from "../../view/parsing/derivation";
import { treeView } from "../../view/parsing/tree";
import { frozen } from "../arguments";
import { Explainable } from "../displayable";
import { Derivation } from "./derivation";

/** A syntax tree, or a node of one. Trees of an EBNF grammar have no nodes for its brackets. */
export class SyntaxTree extends Explainable {
  /** @internal */
  readonly cfg: Cfg;
  /** @internal */
  readonly input: Input | undefined;
  #node: DerivationTree | (() => DerivationTree);
  #children: readonly SyntaxTree[] | undefined;

  /** @internal A tree given as a function is built when it is first looked at. */
  constructor(cfg: Cfg, node: DerivationTree | (() => DerivationTree), input?: Input) {
    super({
      view: () => treeView(this.cfg, this.node, { input: this.input }),
      working: () => derivationWorking(this.cfg, this.node, "leftmost", this.input),
    });
    this.cfg = cfg;
    this.#node = node;
    this.input = input;
  }

  /** @internal */
  get node(): DerivationTree {
    if (typeof this.#node === "function") this.#node = this.#node();
    return this.#node;
  }

  /** The nonterminal or terminal at this node. */
  get symbol(): string {
    return this.cfg.names[this.node.symbol];
  }

  /** Whether this node is a terminal. A node that derives ε is not, though it has no children. */
  get isTerminal(): boolean {
    return isTerminal(this.cfg, this.node.symbol);
  }

  /** The subtrees, from left to right. */
  get children(): readonly SyntaxTree[] {
    const { cfg, node, input } = this;
    return (this.#children ??= frozen(
      visibleChildren(cfg, node).map((child) => new SyntaxTree(cfg, child, input)),
    ));
  }

  /** The symbols at the leaves, from left to right. */
  get word(): Word {
    return frozen(Array.from(leavesOf(this.node), ({ symbol }) => this.cfg.names[symbol]));
  }

  /** The part of the input that this node covers, as it was typed. */
  get text(): string {
    const [first] = leavesOf(this.node);
    const [last] = leavesOf(this.node, true);
    if (!this.input || first?.token === undefined || last.token === undefined) {
      return this.word.join(" ");
    }
    const { source, ranges, texts } = this.input;
    if (source === undefined || !ranges) return texts.slice(first.token, last.token + 1).join(" ");
    return source.slice(ranges[first.token].from, ranges[last.token].to);
  }

  /** The line and column, from 1, of the first token, if there is one and the word came as text. */
  get place(): { readonly line: number; readonly column: number } | undefined {
    const [first] = leavesOf(this.node);
    return this.input && first?.token !== undefined ? placeOf(this.input, first.token) : undefined;
  }

  /**
   * Computes a value for each node from the values of its children, and gives that of the root.
   * It works on trees of any depth. For a type per nonterminal, see `translation` on a grammar.
   *
   * @example tree.fold<number>((node, heights) => 1 + Math.max(0, ...heights))
   */
  fold<Value>(combine: (node: SyntaxTree, children: Value[]) => Value): Value {
    return foldTree<SyntaxTree, Value>(this, (node) => node.children, combine);
  }

  /** The derivation that always replaces the leftmost nonterminal. */
  leftmostDerivation(): Derivation {
    return new Derivation(this.cfg, this.node, "leftmost");
  }

  /** The derivation that always replaces the rightmost nonterminal. */
  rightmostDerivation(): Derivation {
    return new Derivation(this.cfg, this.node, "rightmost");
  }
}
