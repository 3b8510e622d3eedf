import { traceBack } from "../core/graph";
import { isTerminal } from "../grammars/cfg";
import type { DerivationTree } from "../grammars/derivation-tree";
import type { Occurrence } from "../grammars/first-follow";
import { leftSide, rightSide } from "../parsing/items";
import { DOT, foldTree } from "../parsing/tree-walks";
import type { Walker } from "./walker";

interface Node {
  symbol: number;
  rule?: number;
  children: readonly DerivationTree[];
}

const leaf = (symbol: number): Node => ({ symbol, children: [] });

/** A derivation that grows from an item outwards, with a {@link DOT} where the parser stands. */
export class ExampleTree {
  private top: Node;
  /** The leaves after the dot that have not been passed yet, from left to right. */
  private open: Node[] = [];

  constructor(
    private readonly walker: Walker,
    item: number,
  ) {
    this.top = this.nodeOf(item, DOT, 0);
  }

  /** The tree so far, without the added start rule. */
  get tree(): DerivationTree {
    return this.top.symbol < 0 ? this.top.children[0] : this.top;
  }

  /** Adds a new root for the rule of `item`, with the present tree as its child after the dot. */
  climb(item: number): void {
    this.top = this.nodeOf(item, this.top, 1);
  }

  /** Moves past the first open symbol without expanding it. */
  pass(): void {
    this.open.shift();
  }

  expand(rule: number): void {
    const children = this.walker.table.cfg.rules[rule].rhs.map(leaf);
    Object.assign(this.open.shift()!, { rule, children });
    this.open = [...children, ...this.open];
  }

  /** Derives ε from the first open symbol. */
  erase(): void {
    const node = this.open.shift()!;
    Object.assign(node, this.walker.yields.tree[node.symbol]);
  }

  /** Expands the open symbols until `terminal` comes first. It must be able to. */
  expose(terminal: number): void {
    const { cfg, sets } = this.walker.table;
    while (this.open.length > 0 && !isTerminal(cfg, this.open[0].symbol)) {
      const { symbol } = this.open[0];
      if (!sets.first[symbol].has(terminal)) this.erase();
      else this.descend(symbol, cfg.nonterminalCount + terminal);
    }
  }

  /** Applies the fewest rules that bring `goal` to the front of `from`. */
  private descend(from: number, goal: number): void {
    const { cfg, sets } = this.walker.table;
    const reachedBy = new Map<number, Occurrence | undefined>([[from, undefined]]);
    for (const symbol of reachedBy.keys()) {
      for (const rule of cfg.rulesOf[symbol] ?? []) {
        for (const [position, next] of cfg.rules[rule].rhs.entries()) {
          if (!reachedBy.has(next)) reachedBy.set(next, { rule, position });
          if (!sets.nullable[next]) break;
        }
      }
      if (reachedBy.has(goal)) break;
    }
    const steps = traceBack(reachedBy.get(goal), ({ rule }) => reachedBy.get(cfg.rules[rule].lhs));
    for (const { rule, position } of steps) {
      this.expand(rule);
      for (let erased = 0; erased < position; erased++) this.erase();
    }
  }

  private nodeOf(item: number, atDot: DerivationTree, replaced: number): Node {
    const { items } = this.walker.table;
    const before = rightSide(items, item).slice(0, items.dot[item]).map(leaf);
    const after = this.walker.rest(item, replaced).map(leaf);
    this.open = this.open.concat(after);
    const children = [...before, atDot, ...after];
    return { symbol: leftSide(items, item), rule: items.rule[item], children };
  }
}

/** The example without its dot, and with a shortest word under each productive leaf. */
export function finishedTree({ yields }: Walker, example: DerivationTree): DerivationTree {
  return foldTree<DerivationTree, DerivationTree>(
    example,
    (node) => node.children.filter((child) => child !== DOT),
    (node, children) =>
      node.rule === undefined ? yields.tree[node.symbol] : { ...node, children },
  );
}
