import { traceBack } from "../core/graph";
import { enforceLimit } from "../core/limits";
import { MinHeap } from "../core/min-heap";
import { type Cfg, isTerminal } from "./cfg";
import type { DerivationTree } from "./derivation-tree";
import type { Occurrence } from "./first-follow";
import { updateUntilStable } from "./fixed-point";
import { leaf } from "./partial-trees";
import type { ShortestYields } from "./shortest";

/** One tree for each symbol of a string, as a linked list. `cost` is their total. */
interface Match {
  readonly cost: number;
  readonly tree?: DerivationTree;
  readonly next?: Match;
}

/** A path from the start symbol to a nonterminal, as a linked list, innermost rule first. */
interface Context {
  readonly cost: number;
  readonly place?: Occurrence;
  readonly outer?: Context;
}

/** The cost of a derivation step when length is minimised: so small that it only breaks ties. */
const STEP_BESIDE_LENGTH = 2 ** -20;
const SPANS_PER_ITEM = 4;

/**
 * Finds cheapest derivations of a given short word, by dynamic programming over its spans. They
 * show why the word is in a First or Follow set, and give inputs on which a parser sees it. If
 * `open`, anything may follow the word. Without `yields` it minimises the steps and leaves other
 * symbols unexpanded; with them, it minimises the length of the whole sentence. A pass over the
 * grammar costs O(size · |word|³), and recursive rules take several passes.
 */
export class PrefixSearch {
  private readonly width: number;
  private readonly step: number;
  /** Per nonterminal, at `from * width + to`, the best tree for that stretch of the word. */
  private readonly spans: (Match | undefined)[][];
  private spansTried = 0;
  private contexts: (Context | undefined)[] | undefined;

  constructor(
    private readonly cfg: Cfg,
    private readonly word: readonly number[],
    private readonly open: boolean,
    private readonly yields?: ShortestYields,
  ) {
    this.width = word.length + 1;
    this.step = yields ? STEP_BESIDE_LENGTH : 1;
    enforceLimit(
      "items",
      this.width ** 2 * Math.max(cfg.nonterminalCount, this.width / 24),
      "Finding a derivation",
    );
    this.spans = cfg.rulesOf.map(() => []);
    updateUntilStable(cfg, (rule) => {
      const improved = this.improveSpans(rule);
      enforceLimit("items", this.spansTried / SPANS_PER_ITEM, "Finding a derivation");
      return improved;
    });
  }

  /** Trees for `symbols` that derive the word, if there are any. */
  derive(symbols: readonly number[]): DerivationTree[] | undefined {
    const match = this.matchBackwards(symbols, this.word.length)[0];
    return match && treesOf(match);
  }

  /**
   * The path of a cheapest derivation S ⇒* α A β, where A is `nonterminal`, such that `symbols` β
   * derives the word. `symbols` is a right side of A, or empty.
   */
  contextOf(nonterminal: number, symbols: readonly number[]): Occurrence[] | undefined {
    this.contexts ??= this.findContexts();
    let best: Context | undefined;
    let least = Infinity;
    for (let split = 0; split < this.width; split++) {
      const context = this.contexts[nonterminal * this.width + split];
      const cost =
        (context?.cost ?? Infinity) + (this.matchBackwards(symbols, split)[0]?.cost ?? Infinity);
      if (cost < least) [best, least] = [context, cost];
    }
    return best && traceBack(best, ({ outer }) => outer).flatMap(({ place }) => place ?? []);
  }

  private improveSpans(rule: number): boolean {
    const { lhs, rhs } = this.cfg.rules[rule];
    let improved = false;
    for (let to = 0; to < this.width; to++) {
      for (const [from, match] of this.matchBackwards(rhs, to).entries()) {
        const cost = (match?.cost ?? Infinity) + this.step;
        if (cost >= (this.spans[lhs][from * this.width + to]?.cost ?? Infinity)) continue;
        const tree = { symbol: lhs, rule, children: treesOf(match!) };
        this.spans[lhs][from * this.width + to] = { cost, tree };
        improved = true;
      }
    }
    return improved;
  }

  /** Per index `from`, the best match of `symbols` with the word from there up to `to`. */
  private matchBackwards(
    symbols: readonly number[],
    to: number,
    visit?: (position: number, rest: readonly (Match | undefined)[]) => void,
  ): (Match | undefined)[] {
    let matches: (Match | undefined)[] = [];
    matches[to] = { cost: 0 };
    for (let position = symbols.length - 1; position >= 0 && matches.length > 0; position--) {
      visit?.(position, matches);
      const longer: (Match | undefined)[] = [];
      matches.forEach((next, middle) => {
        this.spansTried += middle + 1;
        for (let from = 0; from <= middle; from++) {
          const head = this.span(symbols[position], from, middle);
          const cost = (head?.cost ?? Infinity) + next!.cost;
          if (cost < (longer[from]?.cost ?? Infinity))
            longer[from] = { cost, tree: head!.tree, next };
        }
      });
      matches = longer;
    }
    return matches;
  }

  private span(symbol: number, from: number, to: number): Match | undefined {
    if (this.open && from === this.word.length) return this.anything(symbol);
    if (!isTerminal(this.cfg, symbol)) return this.spans[symbol][from * this.width + to];
    return to === from + 1 && this.word[from] === symbol ? this.anything(symbol) : undefined;
  }

  private anything(symbol: number): Match {
    if (!this.yields) return { cost: 0, tree: leaf(this.cfg, symbol) };
    return { cost: this.yields.length[symbol], tree: this.yields.tree[symbol] };
  }

  /** Dijkstra's algorithm on pairs of a nonterminal and the index at which its right context starts. */
  private findContexts(): (Context | undefined)[] {
    const { cfg, width } = this;
    const contexts: (Context | undefined)[] = [];
    const queue = new MinHeap<[node: number, context: Context]>();
    const offer = (node: number, context: Context): void => {
      if (context.cost >= (contexts[node]?.cost ?? Infinity)) return;
      contexts[node] = context;
      queue.push(context.cost, [node, context]);
    };
    offer(cfg.start * width + this.word.length, { cost: 0 });
    for (let next = queue.pop(); next; next = queue.pop()) {
      const [node, outer] = next;
      if (contexts[node] !== outer) continue;
      for (const rule of cfg.rulesOf[Math.floor(node / width)]) {
        const { rhs } = cfg.rules[rule];
        const before = [outer.cost + this.step];
        rhs.forEach((symbol, i) => before.push(before[i] + this.anything(symbol).cost));
        this.matchBackwards(rhs, node % width, (position, rests) => {
          if (isTerminal(cfg, rhs[position])) return;
          rests.forEach((rest, from) => {
            const cost = before[position] + rest!.cost;
            offer(rhs[position] * width + from, { cost, place: { rule, position }, outer });
          });
        });
      }
    }
    return contexts;
  }
}

function treesOf(match: Match): DerivationTree[] {
  const trees: DerivationTree[] = [];
  for (let rest = match; rest.next; rest = rest.next) trees.push(rest.tree!);
  return trees;
}
