import { type Cfg, isTerminal } from "../grammars/cfg";
import {
  type ShortestContexts,
  shortestContexts,
  shortestWord,
  shortestYields,
  type ShortestYields,
  yieldLength,
} from "../grammars/shortest";

/** A derivation tree in which a nonterminal without children stands for its shortest word. */
export interface Sketch {
  readonly symbol: number;
  children?: Sketch[];
}

/** A sentence, which is built only if its length makes it worth trying. */
export interface Example {
  readonly length: number;
  readonly sketch: () => Sketch;
}

export function sentenceOf(yields: ShortestYields, sketch: Sketch): number[] {
  const leaves: number[] = [];
  const pending = [sketch];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!node.children) leaves.push(node.symbol);
    else for (const child of node.children.toReversed()) pending.push(child);
  }
  return shortestWord(yields, leaves);
}

/** Shortest sentences that use given rules. */
export class RuleExamples {
  readonly yields: ShortestYields;
  private readonly contexts: ShortestContexts;
  /** Per rule, by how much its shortest word is longer than that of its left side. */
  readonly growth: readonly number[];
  private readonly usefulRules: readonly number[];

  constructor(readonly cfg: Cfg) {
    const yields = (this.yields = shortestYields(cfg));
    this.contexts = shortestContexts(cfg, yields);
    const lengths = cfg.rules.map(({ rhs }) => yieldLength(yields, rhs));
    this.growth = cfg.rules.map(({ lhs }, rule) =>
      lengths[rule] < Infinity ? lengths[rule] - yields.length[lhs] : Infinity,
    );
    this.usefulRules = [...cfg.rules.keys()].filter(
      (rule) => this.lengthWith(this.contexts, rule) < Infinity,
    );
  }

  /** One for each useful rule. */
  *single(): Generator<Example> {
    for (const rule of this.usefulRules) {
      yield {
        length: this.lengthWith(this.contexts, rule),
        sketch: () => this.within(this.contexts, this.applied(rule)),
      };
    }
  }

  /**
   * One for each nonterminal on the right side of a rule, and each rule that can be used below it:
   * with `directly` its own rules, and otherwise all the others.
   */
  *nested(directly: boolean): Generator<Example> {
    const { cfg, yields } = this;
    const contextsBelow = new Map<number, ShortestContexts>();
    for (const outer of this.usefulRules) {
      for (const [position, symbol] of cfg.rules[outer].rhs.entries()) {
        if (isTerminal(cfg, symbol)) continue;
        const below =
          contextsBelow.get(symbol) ?? shortestContexts({ ...cfg, start: symbol }, yields);
        contextsBelow.set(symbol, below);
        const around = this.lengthWith(this.contexts, outer) - yields.length[symbol];
        for (const inner of directly ? cfg.rulesOf[symbol] : this.usefulRules) {
          const length = around + this.lengthWith(below, inner);
          if (length === Infinity || (!directly && cfg.rules[inner].lhs === symbol)) continue;
          const sketch = (): Sketch => {
            const child = this.within(below, this.applied(inner));
            return this.within(this.contexts, this.applied(outer, position, child));
          };
          yield { length, sketch };
        }
      }
    }
  }

  private lengthWith(contexts: ShortestContexts, rule: number): number {
    const { lhs } = this.cfg.rules[rule];
    return contexts.length[lhs] + this.yields.length[lhs] + this.growth[rule];
  }

  private applied(rule: number, position?: number, child?: Sketch): Sketch {
    const { lhs, rhs } = this.cfg.rules[rule];
    return {
      symbol: lhs,
      children: rhs.map((symbol, at) => (at === position ? child! : { symbol })),
    };
  }

  /** The subtree in its shortest context. */
  private within({ parent }: ShortestContexts, subtree: Sketch): Sketch {
    let tree = subtree;
    for (let at = parent[tree.symbol]; at; at = parent[tree.symbol]) {
      tree = this.applied(at.rule, at.position, tree);
    }
    return tree;
  }
}
