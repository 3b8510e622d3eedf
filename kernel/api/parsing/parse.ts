import { NerodeError } from "../../theory/core/errors";
import { enforceLimit, formatCount } from "../../theory/core/limits";
import type { Cfg } from "../../theory/grammars/cfg";
import type { DerivationTree } from "../../theory/grammars/derivation-tree";
import { deterministicTree } from "../../theory/parsing/deterministic";
import { type ParsedWord, parseWord } from "../../theory/parsing/earley";
import { nthTree } from "../../theory/parsing/nth-tree";
import { countTrees, type TreeCounts } from "../../theory/parsing/tree-count";
import type { Input } from "../../theory/words/input";
import { advice } from "../../view/audience";
import { note, paragraph } from "../../view/blocks";
import type { View } from "../../view/model";
import { derivationWorking } from "../../view/parsing/derivation";
import { earleyWorking } from "../../view/parsing/earley";
import { parseView } from "../../view/parsing/run";
import { treesView } from "../../view/parsing/tree";
import { code, text } from "../../view/text";
import { requireInteger, withChoice } from "../arguments";
import { Displayable, type Views } from "../displayable";
import { SyntaxTree } from "./syntax-tree";
import { WordResult } from "./word-result";

const MOST_TREES_DRAWN = 16;

/** All syntax trees of a word, held in a shared forest. */
export class Parse extends WordResult {
  #withForest: ParsedWord | undefined;
  /** The only tree, if a deterministic parser has found it. The forest is then made for a display alone. */
  readonly #onlyTree: DerivationTree | undefined;
  #counted: TreeCounts | undefined;
  #count: number | undefined;

  /** @internal */
  constructor(cfg: Cfg, input: Input) {
    const onlyTree = deterministicTree(cfg, input);
    const parsed = onlyTree ? undefined : parseWord(cfg, input);
    const views: Views = {
      view: () => parseView(this.#parsed, this.#counts),
      working: () => this.#working(),
    };
    super(cfg, input, parsed?.failure, views);
    this.#withForest = parsed;
    this.#onlyTree = onlyTree;
    if (onlyTree) this.#count = 1;
  }

  get #parsed(): ParsedWord {
    return (this.#withForest ??= parseWord(this.cfg, this.input));
  }

  get #counts(): TreeCounts {
    return (this.#counted ??= countTrees(this.#parsed.forest, this.#parsed.root));
  }

  /**
   * The number of trees, found without listing them: 0 if the word is rejected, and `Infinity` only
   * if there is no bound. Above 2^53 it is the nearest finite number; see `exactCount`.
   */
  get count(): number {
    if (this.#count !== undefined) return this.#count;
    const count = this.accepted ? this.#counts.of(this.#parsed.root) : 0;
    const rounded = count > Number.MAX_SAFE_INTEGER && count < Number.MAX_VALUE;
    return (this.#count = rounded ? Number(this.#counts.exact()) : count);
  }

  /** The number of trees however large it is, or `undefined` if there are infinitely many. */
  get exactCount(): bigint | undefined {
    if (this.count === Infinity) return undefined;
    return this.count <= 1 ? BigInt(this.count) : this.#counts.exact();
  }

  /** The trees, or the first `most` of them. Each is built when it is asked for. */
  trees(bound?: number | { most?: number }): SyntaxTrees {
    const { most = Infinity } = withChoice<{ most?: number }>("most", [bound]);
    if (most !== Infinity) requireInteger("The number of trees", most);
    return new SyntaxTrees(this, Math.min(most, this.count));
  }

  /** @internal */
  treeAt(index: number): DerivationTree {
    return this.#onlyTree ?? nthTree(this.#parsed, this.#counts, index);
  }

  /** @internal */
  firstTree(): DerivationTree {
    return this.treeAt(0);
  }

  #working(): View {
    const { cfg, input, failure } = this;
    if (failure) return earleyWorking({ cfg, input, failure });
    const [verdict] = this.view();
    const which = this.count > 1 ? [note("This is the derivation of the first tree.")] : [];
    return [verdict, ...which, ...derivationWorking(cfg, this.firstTree(), "leftmost", input)];
  }
}

/** Syntax trees in a fixed order, to iterate over or to show side by side. */
export class SyntaxTrees extends Displayable implements Iterable<SyntaxTree> {
  readonly #parse: Parse;

  /** @internal */
  constructor(
    parse: Parse,
    /** The number of trees, which may be `Infinity`. */
    readonly length: number,
  ) {
    super({ view: () => firstTreesView(parse, length) });
    this.#parse = parse;
  }

  /** The tree with this number, from 0, without building those before it. */
  at(index: number): SyntaxTree | undefined {
    if (requireInteger("The number of a tree", index) >= this.length) return undefined;
    if (!Number.isSafeInteger(index)) throw new NerodeError("Trees are numbered up to 2^53 − 1.");
    const parse = this.#parse;
    return new SyntaxTree(parse.cfg, parse.treeAt(index), parse.input);
  }

  /** Goes through the trees. Of infinitely many, each comes up sooner or later. */
  *[Symbol.iterator](): Iterator<SyntaxTree> {
    const parse = this.#parse;
    for (let index = 0; index < this.length; index++) {
      enforceLimit("words", index + 1, "Listing the trees (trees(10) gives the first ten)");
      yield new SyntaxTree(parse.cfg, () => parse.treeAt(index), parse.input);
    }
  }
}

function firstTreesView(parse: Parse, length: number): View {
  if (length === 0) return parse.accepted ? [paragraph("No trees.")] : parse.view();
  const drawn = Math.min(length, MOST_TREES_DRAWN);
  const trees = Array.from({ length: drawn }, (_, index) => parse.treeAt(index));
  const all = Number.isSafeInteger(length) ? ` of ${formatCount(length)}` : "";
  const more = text`The first ${drawn}${all} trees are drawn${advice(text`; ${code(`at(${drawn})`)} gives the next`)}.`;
  return [
    ...treesView(parse.cfg, trees, { input: parse.input }),
    ...(drawn < length ? [note(more)] : []),
  ];
}
