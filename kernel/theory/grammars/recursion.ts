import { traceBack } from "../core/graph";
import { enforceLimit } from "../core/limits";
import { getOrAdd } from "../core/maps";
import type { Cfg } from "./cfg";
import type { DerivationTree } from "./derivation-tree";
import { firstSets, type Occurrence } from "./first-follow";
import { cyclicLoops, type Loop, recursiveLoops } from "./loops";
import { frontierOf, leaf, sidesOf, treeAlong } from "./partial-trees";
import { type ShortestYields, shortestYields } from "./shortest";
import type { Evidence } from "./why";

/** In A ⇒⁺ α A β: only α is empty (left), neither is, only β is (right), or both are (a cycle). */
export type RecursionShape = "left" | "central" | "right" | "cycle";

/** A derivation A ⇒⁺ α A β that does not pass through A on the way. */
export interface RecursionPath {
  readonly nonterminal: number;
  /** It passes through no other nonterminal. EBNF helpers do not count. */
  readonly direct: boolean;
  readonly shape: RecursionShape;
  readonly path: readonly Occurrence[];
}

const LEFT_FILLED = 1;
const RIGHT_FILLED = 2;
const INDIRECT = 4;
const FLAG_VALUES = 8;
const SHAPES: readonly RecursionShape[] = ["cycle", "right", "left", "central"];

interface Edge extends Occurrence {
  readonly to: number;
  /** The possible `LEFT_FILLED` and `RIGHT_FILLED` flags. A filled side derives more than ε. */
  readonly choices: readonly number[];
}

/** Finds the recursions of a grammar, and a derivation that shows each. */
export class RecursionFinder {
  private readonly nullable: Uint8Array;
  /** Per symbol, whether it derives something other than ε. */
  private readonly solid: boolean[];
  private yields: ShortestYields | undefined;
  private work = 0;

  constructor(readonly cfg: Cfg) {
    const { nullable, first } = firstSets(cfg);
    this.nullable = nullable;
    this.solid = cfg.names.map(
      (_, symbol) => !nullable[symbol] || first[symbol].words.some(Boolean),
    );
  }

  /**
   * A shortest path for each nonterminal, shape and directness, lazily. Each nonterminal takes a
   * breadth-first search of the rules that are recursive together with it.
   */
  *paths(loops: readonly Loop[] = recursiveLoops(this.cfg)): Generator<RecursionPath> {
    const edges = this.cfg.rulesOf.map((): Edge[] => []);
    const sides = new Map<number, number[][]>();
    for (const { rule, position } of loops.flatMap((loop) => loop.occurrences)) {
      const { lhs, rhs } = this.cfg.rules[rule];
      const choices = getOrAdd(sides, rule, () => this.choicesIn(rhs))[position];
      edges[lhs].push({ rule, position, to: rhs[position], choices });
    }
    for (const nonterminal of edges.keys()) {
      if (!this.cfg.helpers?.has(nonterminal)) yield* this.returnsTo(nonterminal, edges);
    }
  }

  /** A ⇒⁺ α A β, with the nullable symbols erased on a side that is to be empty. */
  evidence({ nonterminal, shape, path }: RecursionPath): Evidence {
    const { left, right } = sidesOf(this.cfg, path);
    const flags = SHAPES.indexOf(shape);
    const focus = leaf(this.cfg, nonterminal);
    const before = this.sideTrees(left, (flags & LEFT_FILLED) !== 0);
    const after = this.sideTrees(right, (flags & RIGHT_FILLED) !== 0);
    return { trees: [treeAlong(this.cfg, path, before, focus, after)], focus, length: 0 };
  }

  private choicesIn(rhs: readonly number[]): number[][] {
    const scan = (symbols: readonly number[], filled: number): number[][] => {
      let [empty, solid] = [true, false];
      return symbols.map((symbol) => {
        const choices = [...(empty ? [0] : []), ...(solid ? [filled] : [])];
        empty &&= this.nullable[symbol] === 1;
        solid ||= this.solid[symbol];
        return choices;
      });
    };
    const rights = scan(rhs.toReversed(), RIGHT_FILLED).reverse();
    return scan(rhs, LEFT_FILLED).map((lefts, i) =>
      lefts.flatMap((l) => rights[i].map((r) => l | r)),
    );
  }

  private returnsTo(nonterminal: number, edges: readonly (readonly Edge[])[]): RecursionPath[] {
    interface Visit {
      readonly symbol: number;
      readonly flags: number;
      readonly edge?: Edge;
      readonly before?: Visit;
    }
    const pending: Visit[] = [{ symbol: nonterminal, flags: 0 }];
    const seen = new Set<number>();
    const found: RecursionPath[] = [];
    for (const before of pending) {
      enforceLimit(
        "items",
        (this.work += edges[before.symbol].length),
        "Classifying the recursions",
      );
      for (const edge of edges[before.symbol]) {
        const detour = edge.to === nonterminal || this.cfg.helpers?.has(edge.to) ? 0 : INDIRECT;
        for (const choice of edge.choices) {
          const flags = before.flags | choice | detour;
          if (seen.has(edge.to * FLAG_VALUES + flags)) continue;
          seen.add(edge.to * FLAG_VALUES + flags);
          const visit: Visit = { symbol: edge.to, flags, edge, before };
          if (edge.to !== nonterminal) pending.push(visit);
          else {
            const path = traceBack(visit, (at) => at.before).flatMap((at) => at.edge ?? []);
            const shape = SHAPES[flags & ~INDIRECT];
            found.push({ nonterminal, direct: !(flags & INDIRECT), shape, path });
          }
        }
      }
    }
    return found;
  }

  private sideTrees(symbols: readonly number[], filled: boolean): DerivationTree[] {
    if (!filled)
      return symbols.map((symbol) => (this.yields ??= shortestYields(this.cfg)).tree[symbol]);
    const trees = symbols.map((symbol) => leaf(this.cfg, symbol));
    if (frontierOf(trees).some((symbol) => this.solid[symbol])) return trees;
    // Only an EBNF helper can make this side non-empty, and `leaf` chose its ε-rule.
    const index = symbols.findIndex((symbol) => this.solid[symbol]);
    const symbol = symbols[index];
    const fills = (child: number): boolean => child !== symbol && this.solid[child];
    const rule = this.cfg.rulesOf[symbol].find((each) => this.cfg.rules[each].rhs.some(fills))!;
    return trees.with(index, {
      symbol,
      rule,
      children: this.sideTrees(this.cfg.rules[rule].rhs, true),
    });
  }
}

/** A recursion and the class it is listed under, which for a cycle may differ from its `shape`. */
export interface NamedRecursion extends RecursionPath {
  readonly position: RecursionShape;
}

/** Left, central and right recursions. A cycle is listed as left or right if there is no other. */
export function classifyRecursions(finder: RecursionFinder): NamedRecursion[] {
  const best = new Map<number, NamedRecursion>();
  const positions = ["left", "central", "right"] as const;
  for (const found of finder.paths()) {
    for (const [index, position] of positions.entries()) {
      const key = (2 * found.nonterminal + Number(!found.direct)) * positions.length + index;
      const standsIn = found.shape === "cycle" && position !== "central" && !best.has(key);
      if (found.shape === position || standsIn) best.set(key, { ...found, position });
    }
  }
  return [...best].sort(([a], [b]) => a - b).map(([, recursion]) => recursion);
}

/** One shortest A ⇒⁺ A for each nonterminal that has one. */
export function findCycles(finder: RecursionFinder): NamedRecursion[] {
  const cycles = new Map<number, NamedRecursion>();
  for (const found of finder.paths(cyclicLoops(finder.cfg))) {
    if (found.shape === "cycle" && !cycles.has(found.nonterminal)) {
      cycles.set(found.nonterminal, { ...found, position: "cycle" });
    }
  }
  return [...cycles.values()];
}
