import { traceBack } from "../core/graph";
import { enforceLimit } from "../core/limits";
import { append, getOrAdd } from "../core/maps";
import { type Cfg, isTerminal } from "../grammars/cfg";
import { endOfInput } from "../grammars/first-follow";
import { leftRecursiveLoops } from "../grammars/loops";
import { reachableSymbols } from "../grammars/reachable";
import { ACCEPT_ITEM, COMPLETE, type Items, itemsOf, leftSide, START_ITEM } from "./items";

/** How often one return item may be on a thread's stack before the test gives up for recursion. */
const DEEPEST_RECURSION = 3;
/** A state of an NFA takes about as much memory as this many table entries. */
const THREAD_SIZE = 50;

export interface LookaheadState {
  /** The rules whose NFAs it holds states of. With one rule it is homogeneous, and accepts. */
  readonly rules: readonly number[];
  /** The state and the look-ahead by which it was first reached. */
  readonly from?: readonly [state: number, lookahead: number];
  readonly moves: Map<number, number>;
}

/** The look-ahead DFA that chooses among the alternatives of one nonterminal. */
export interface Decision {
  readonly nonterminal: number;
  /** As far as it was built. State 0 is the start. */
  readonly states: readonly LookaheadState[];
  /**
   * Why the DFA could not be finished. `mixed`: from `state` on, two `rules` can read the same
   * input to its end. `recursion`: `state` still holds several rules, and going on would nest
   * `nonterminal` without bound.
   */
  readonly obstacle?:
    | { readonly kind: "mixed"; readonly state: number; readonly rules: readonly number[] }
    | { readonly kind: "recursion"; readonly state: number; readonly nonterminal: number };
}

export interface LlStarTest {
  readonly cfg: Cfg;
  /** Undefined if the test does not apply. */
  readonly passes: boolean | undefined;
  /** A left-recursive rule, with which there are no decisions. */
  readonly leftRecursion?: number;
  /** One for each reachable nonterminal with several alternatives. */
  readonly decisions: readonly Decision[];
}

/** A state of the NFA of one alternative, in which nonterminals are substituted as they come up. */
interface Thread {
  readonly rule: number;
  readonly item: number;
  /** The call stack: the items at which to continue when rules end, the innermost last. */
  readonly returns: readonly number[];
  /** Once `returns` is empty, the thread continues after every occurrence of this nonterminal. */
  readonly outermost: number;
}

/**
 * The LL(*) test (Parr and Fisher 2011): for each nonterminal, the subset construction on the joined
 * NFAs of its alternatives, up to the homogeneous states. Where an alternative ends first, its NFA
 * goes on with what can follow the nonterminal. The DFAs can be exponential in the grammar.
 */
export function testLlStar(cfg: Cfg): LlStarTest {
  const reachable = reachableSymbols(cfg);
  const loop = leftRecursiveLoops(cfg).find(({ members }) => reachable[members[0]]);
  if (loop) return { cfg, passes: false, leftRecursion: loop.occurrences[0].rule, decisions: [] };
  const builder = new DecisionBuilder(itemsOf(cfg), reachable);
  const decisions = [...cfg.rulesOf.keys()]
    .filter((symbol) => reachable[symbol] && cfg.rulesOf[symbol].length > 1)
    .map((symbol) => builder.decide(symbol));
  const meets = (kind: string): boolean => decisions.some((each) => each.obstacle?.kind === kind);
  return { cfg, passes: meets("mixed") ? false : meets("recursion") ? undefined : true, decisions };
}

/** The look-aheads that lead to a state of a decision. */
export function lookaheadsTo({ states }: Decision, state: number): number[] {
  return traceBack(states[state].from, ([from]) => states[from].from).map(([, symbol]) => symbol);
}

const placeOf = ({ item, returns, outermost }: Thread): string => `${item} ${returns} ${outermost}`;

class DecisionBuilder {
  /** Per nonterminal, the items with the dot just after it. */
  private readonly after: number[][];
  private size = 0;

  constructor(
    private readonly items: Items,
    reachable: Uint8Array,
  ) {
    this.after = items.cfg.rulesOf.map(() => []);
    items.next.forEach((symbol, item) => {
      if (item === START_ITEM || reachable[leftSide(items, item)])
        this.after[symbol]?.push(item + 1);
    });
  }

  decide(nonterminal: number): Decision {
    const { cfg, initial, next } = this.items;
    const states: LookaheadState[] = [];
    const kernels: Thread[][] = [];
    const numbers = new Map<string, number>();
    const stateOf = (kernel: Thread[], from?: LookaheadState["from"]): number => {
      const rules = [...new Set(kernel.map(({ rule }) => rule))].sort((a, b) => a - b);
      const threads =
        rules.length > 1 ? kernel.map((each) => `${each.rule} ${placeOf(each)}`) : rules;
      const key = threads.toSorted().join(";");
      return getOrAdd(numbers, key, () => {
        kernels.push(kernel);
        return states.push({ rules, from, moves: new Map() }) - 1;
      });
    };
    const outermost = nonterminal;
    stateOf(
      cfg.rulesOf[nonterminal].map((rule) => ({
        rule,
        item: initial[rule],
        returns: [],
        outermost,
      })),
    );
    for (const [state, { rules, moves }] of states.entries()) {
      if (rules.length === 1) continue;
      const { threads, clash, recursive } = this.close(kernels[state]);
      if (clash) return { nonterminal, states, obstacle: { kind: "mixed", state, rules: clash } };
      if (recursive !== undefined) {
        return {
          nonterminal,
          states,
          obstacle: { kind: "recursion", state, nonterminal: recursive },
        };
      }
      const moved = new Map<number, Thread[]>();
      for (const thread of threads) {
        const atEnd = thread.item === ACCEPT_ITEM;
        const lookahead = atEnd ? endOfInput(cfg) : next[thread.item] - cfg.nonterminalCount;
        append(moved, lookahead, atEnd ? thread : { ...thread, item: thread.item + 1 });
      }
      for (const [lookahead, kernel] of moved)
        moves.set(lookahead, stateOf(kernel, [state, lookahead]));
    }
    return { nonterminal, states };
  }

  /** The ε-closure, as the threads that stand before a terminal or the end of the input. */
  private close(kernel: readonly Thread[]): {
    threads: Thread[];
    clash?: number[];
    recursive?: number;
  } {
    const { items } = this;
    const { cfg, next, initial } = items;
    const ruleAt = new Map<string, number>();
    const threads: Thread[] = [];
    let recursive: number | undefined;
    const pending = [...kernel];
    for (const thread of pending) {
      const { rule, item, returns, outermost } = thread;
      const other = ruleAt.get(placeOf(thread));
      if (other === rule) continue;
      if (other !== undefined) return { threads, clash: [other, rule].sort((a, b) => a - b) };
      ruleAt.set(placeOf(thread), rule);
      enforceLimit("items", (this.size += THREAD_SIZE), "The LL(*) test");
      const symbol = next[item];
      if (item === ACCEPT_ITEM || isTerminal(cfg, symbol)) {
        threads.push(thread);
      } else if (symbol !== COMPLETE) {
        if (returns.filter((each) => each === item + 1).length >= DEEPEST_RECURSION) {
          recursive ??= symbol;
          continue;
        }
        // A nonterminal at the end of a rule needs no return, so right recursion becomes a loop.
        const inner = next[item + 1] === COMPLETE ? returns : [...returns, item + 1];
        for (const own of cfg.rulesOf[symbol]) {
          pending.push({ ...thread, item: initial[own], returns: inner });
        }
      } else if (returns.length > 0) {
        pending.push({
          ...thread,
          item: returns[returns.length - 1],
          returns: returns.slice(0, -1),
        });
      } else {
        for (const follower of this.after[outermost]) {
          pending.push({ rule, item: follower, returns, outermost: leftSide(items, follower) });
        }
      }
    }
    return { threads, recursive };
  }
}
