import { memoized } from "../core/maps";
import type { Cfg } from "../grammars/cfg";
import { addFirstOf, emptyLookaheads, type FirstSets, firstSets } from "../grammars/first-follow";
import { shortestYields } from "../grammars/shortest";
import { type Forest, NOTHING, reduction } from "./forest";
import { COMPLETE, type Items, itemsOf } from "./items";
import { usefulPart } from "./useful-part";

/** What Earley's algorithm needs to know of a grammar, whatever the word. */
export class EarleyGrammar {
  /** Only the useful rules, so that a parse stops at the first token that no sentence has there. */
  readonly cfg: Cfg;
  readonly items: Items;
  readonly sets: FirstSets;
  /** Per item, 1 if what stands after its dot derives ε and nothing else. */
  readonly onlyEmptyRest: Uint8Array;
  /** Per nullable nonterminal, its rules that derive ε. The first does so without a cycle. */
  private readonly emptyRules = new Map<number, number[]>();
  /** The cached results of `predict`, per nonterminal and token. */
  private readonly predictions: (readonly number[] | undefined)[][] = [];

  static readonly of = memoized((cfg: Cfg) => new EarleyGrammar(usefulPart(cfg)));

  private constructor(cfg: Cfg) {
    this.cfg = cfg;
    const { count, next } = (this.items = itemsOf(cfg));
    const { nullable, first } = (this.sets = firstSets(cfg));
    const { tree } = shortestYields(cfg);
    cfg.rulesOf.forEach((rules, symbol) => {
      if (!nullable[symbol]) return;
      const founded = tree[symbol].rule!;
      const others = rules.filter(
        (rule) => rule !== founded && cfg.rules[rule].rhs.every((each) => nullable[each]),
      );
      this.emptyRules.set(symbol, [founded, ...others]);
    });
    this.onlyEmptyRest = new Uint8Array(count);
    for (let item = count - 1; item >= 0; item--) {
      const symbol = next[item];
      const onlyEmpty = nullable[symbol] && first[symbol].words.every((word) => word === 0);
      if (symbol === COMPLETE || (onlyEmpty && this.onlyEmptyRest[item + 1])) {
        this.onlyEmptyRest[item] = 1;
      }
    }
  }

  /** The initial items of those rules of `nonterminal` that can start with `token`. */
  predict(nonterminal: number, token: number): readonly number[] {
    const known = (this.predictions[nonterminal] ??= []);
    let items = known[token];
    if (items === undefined) {
      const { cfg, sets } = this;
      const first = emptyLookaheads(cfg);
      const fitting = cfg.rulesOf[nonterminal].filter((rule) => {
        first.words.fill(0);
        addFirstOf(cfg, sets, cfg.rules[rule].rhs, 0, first);
        return first.has(token);
      });
      items = known[token] = fitting.map((rule) => this.items.initial[rule]);
    }
    return items;
  }

  /** Per nullable nonterminal, the node in `forest` of all its derivations of ε. */
  emptyNodes(forest: Forest): Int32Array {
    const nodes = new Int32Array(this.cfg.nonterminalCount).fill(NOTHING);
    const body = (rule: number): number =>
      this.cfg.rules[rule].rhs.reduce((left, symbol) => forest.join(left, nodes[symbol]), NOTHING);
    for (const symbol of this.emptyRules.keys()) nodes[symbol] = forest.node(NOTHING, NOTHING);
    for (const [symbol, [first, ...others]] of this.emptyRules) {
      forest.setFirstChoice(nodes[symbol], body(first), reduction(first));
      for (const rule of others) forest.addChoice(nodes[symbol], body(rule), reduction(rule));
    }
    return nodes;
  }
}
