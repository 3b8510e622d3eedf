import { type Cfg, type CfgRule, isTerminal } from "../grammars/cfg";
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

function spelling(cfg: Cfg, { lhs, rhs }: CfgRule): string {
  return JSON.stringify([lhs, ...rhs].map((symbol) => cfg.names[symbol]));
}

/** Shortest sentences that use given rules. */
export class RuleExamples {
  readonly yields: ShortestYields;
  private readonly contexts: ShortestContexts;
  /** Per rule, by how much its shortest word is longer than that of its left side. */
  readonly growth: readonly number[];
  /** The useful rules that the rival does not have. A sentence that it lacks needs one, so they go first. */
  readonly suspects: readonly number[];
  private readonly usefulRules: readonly number[];
  private readonly contextsBelow = new Map<number, ShortestContexts>();

  constructor(
    readonly cfg: Cfg,
    rival: Cfg,
  ) {
    const yields = (this.yields = shortestYields(cfg));
    this.contexts = shortestContexts(cfg, yields);
    const lengths = cfg.rules.map(({ rhs }) => yieldLength(yields, rhs));
    this.growth = cfg.rules.map(({ lhs }, rule) =>
      lengths[rule] < Infinity ? lengths[rule] - yields.length[lhs] : Infinity,
    );
    this.usefulRules = [...cfg.rules.keys()].filter(
      (rule) => this.lengthWith(this.contexts, rule) < Infinity,
    );
    const shared = new Set(rival.rules.map((rule) => spelling(rival, rule)));
    this.suspects = this.usefulRules.filter((rule) => !shared.has(spelling(cfg, cfg.rules[rule])));
  }

  /** One for each useful rule. */
  *single(): Generator<Example> {
    for (const rule of this.usefulRules) yield this.using(rule, this.applied(rule));
  }

  /** The shortest sentence for a rule, with `node` in the place where the rule is applied. */
  using(rule: number, node: Sketch): Example {
    return {
      length: this.lengthWith(this.contexts, rule),
      sketch: () => this.within(this.contexts, node),
    };
  }

  /** One for each nonterminal on the right side of a rule, and each rule that can be used below it. */
  *nested(): Generator<Example> {
    const { suspects, usefulRules } = this;
    const suspected = new Set(suspects);
    const others = usefulRules.filter((rule) => !suspected.has(rule));
    for (const [outers, inners] of [
      [suspects, usefulRules],
      [others, suspects],
      [others, others],
    ]) {
      yield* this.pairs(outers, new Set(inners), true);
      yield* this.pairs(outers, new Set(inners), false);
    }
  }

  /** With `directly`, the inner rule is one of the nonterminal's own, and otherwise it is not. */
  private *pairs(
    outers: readonly number[],
    inners: ReadonlySet<number>,
    directly: boolean,
  ): Generator<Example> {
    const { cfg, yields, contextsBelow } = this;
    if (inners.size === 0) return;
    for (const outer of outers) {
      for (const [position, symbol] of cfg.rules[outer].rhs.entries()) {
        if (isTerminal(cfg, symbol)) continue;
        const below =
          contextsBelow.get(symbol) ?? shortestContexts({ ...cfg, start: symbol }, yields);
        contextsBelow.set(symbol, below);
        const around = this.lengthWith(this.contexts, outer) - yields.length[symbol];
        for (const inner of directly
          ? cfg.rulesOf[symbol].filter((rule) => inners.has(rule))
          : inners) {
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
