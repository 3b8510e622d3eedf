import { traceBack } from "../core/graph";
import { isTerminal } from "../grammars/cfg";
import type { DerivationTree } from "../grammars/derivation-tree";
import { shortestWord } from "../grammars/shortest";
import { ACCEPT_ITEM } from "../parsing/items";
import { DOT, leavesOf } from "../parsing/tree-walks";
import { ExampleTree, finishedTree } from "./example-tree";
import { PairSearch } from "./pair-search";
import { itemsAbove, pathWithLookahead } from "./paths";
import type { Conflict, LrTable } from "./table";
import { Walker } from "./walker";

/** A sentence in whose parse one action of a conflict is the right one. */
export interface Reading {
  readonly item: number;
  /** The part of the derivation that matters, with unexpanded nonterminals and a `DOT`. */
  readonly focus: DerivationTree;
  /** The whole tree. Only unproductive symbols stay unexpanded. */
  readonly tree: DerivationTree;
  /** The symbols on the stack at the conflict. */
  readonly stack: readonly number[];
  /** The leaves of `tree` before and after the conflict. */
  readonly before: readonly number[];
  readonly after: readonly number[];
  /** False if the look-ahead of the conflict can never come next when this action is right. */
  readonly fits: boolean;
}

export interface Counterexample {
  /**
   * `ambiguous`: both readings are of one sentence. `undecided` and `separable`: both have the same
   * stack and look-ahead; the search for one sentence was cut off, or proved that there is none.
   * `merged`: each fits the look-ahead, but only after different stacks. `spurious`: one never does.
   */
  readonly finding: "ambiguous" | "undecided" | "separable" | "merged" | "spurious";
  readonly readings: readonly Reading[];
}

/** The work that the search for one conflict may take, per item of the grammar and at most. */
const WORK_PER_ITEM = 200;
const MOST_WORK = 100_000;

const found = new WeakMap<Conflict, Counterexample>();

/** Examples for both actions of a conflict, as Bison's `-Wcounterexamples` gives them. */
export function counterexample(table: LrTable, conflict: Conflict): Counterexample {
  if (!found.has(conflict)) found.set(conflict, search(Walker.of(table), conflict));
  return found.get(conflict)!;
}

function search(walker: Walker, conflict: Conflict): Counterexample {
  const { state, terminal, actions } = conflict;
  const behind = actions.map((action) => walker.itemsBehind(state, terminal, action));
  const items = behind.map(([first]) => first);
  // A shift item has the look-ahead after its dot; a reduction needs a context in which it follows.
  const needs = actions.map(({ kind }) => (kind === "shift" ? undefined : terminal));
  const pathFor = (sides: readonly number[]): number[] | undefined => {
    const needy = sides.filter((side) => needs[side] !== undefined).map((side) => items[side]);
    return pathWithLookahead(walker, state, needy, terminal ?? 0);
  };
  const read = (side: number, path: number[] | undefined): Reading => {
    const tree = new ExampleTree(walker, items[side]);
    const lookahead = path && needs[side];
    const above = itemsAbove(walker, path ?? walker.shortestPath(state), items[side], lookahead);
    return finish(walker, items[side], tree, above, lookahead, { fits: path !== undefined });
  };
  const shared = pathFor([0, 1]);
  if (!shared) {
    const readings = [0, 1].map((side) => read(side, pathFor([side])));
    return { finding: readings.every(({ fits }) => fits) ? "merged" : "spurious", readings };
  }
  const unified = unify(walker, conflict, behind);
  if (typeof unified !== "string") return { finding: "ambiguous", readings: unified };
  return { finding: unified, readings: [read(0, shared), read(1, shared)] };
}

/** Searches for one sentence with both readings: a unifying counterexample. */
function unify(
  walker: Walker,
  { state, terminal }: Conflict,
  [firsts, [second]]: readonly (readonly number[])[],
): Reading[] | "undecided" | "separable" {
  const pairs = new PairSearch(walker, (length, effort) => 2 * length + effort);
  for (const first of firsts) pairs.seed(state, [first, second], terminal);
  const allowed = Math.min(WORK_PER_ITEM * walker.table.items.count, MOST_WORK);
  let exhaustive = true;
  for (const pair of pairs.pairs()) {
    if (pairs.work > allowed) return "undecided";
    if (!pairs.merged(pair)) continue;
    const { item } = pair.sides[0];
    const { needs } = pair;
    const needy = needs === undefined ? [] : [item];
    const path = pathWithLookahead(walker, pair.state, needy, needs ?? 0);
    if (!path) continue;
    const above = itemsAbove(walker, path, item, needs);
    const [seed] = traceBack(pair, ({ previous }) => previous);
    const readings = pairs.replay(pair).map((tree, side) => {
      return finish(walker, seed.sides[side].item, tree, above, needs, { focus: tree.tree });
    });
    const { before, after } = readings[0];
    if ([...before, ...after].every((each) => isTerminal(walker.table.cfg, each))) return readings;
    exhaustive = false;
  }
  return exhaustive ? "separable" : "undecided";
}

function finish(
  walker: Walker,
  item: number,
  example: ExampleTree,
  above: readonly number[],
  lookahead: number | undefined,
  known: Partial<Reading>,
): Reading {
  for (const parent of above) example.climb(parent);
  if (lookahead !== undefined) example.expose(lookahead);
  const leaves = Array.from(leavesOf(example.tree), ({ symbol }) => symbol);
  // The tree omits the added rule, and with it the dot of S′ → S •.
  const dot = item === ACCEPT_ITEM ? leaves.length : leaves.indexOf(DOT.symbol);
  return {
    item,
    focus: example.tree,
    tree: finishedTree(walker, example.tree),
    stack: leaves.slice(0, dot),
    before: shortestWord(walker.yields, leaves.slice(0, dot)),
    after: shortestWord(walker.yields, leaves.slice(dot + 1)),
    fits: true,
    ...known,
  };
}
