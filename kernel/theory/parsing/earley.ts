import { IntList } from "../core/int-list";
import { LimitError, limits } from "../core/limits";
import { reportProgress } from "../core/progress";
import type { Cfg } from "../grammars/cfg";
import { addFirstOf, emptyLookaheads } from "../grammars/first-follow";
import type { Input } from "../words/input";
import { EarleyGrammar } from "./earley-grammar";
import { Forest, NOTHING, reduction, SHIFT } from "./forest";
import { ACCEPT_ITEM, COMPLETE, START_ITEM } from "./items";
import { ABSENT, PairTable } from "./pair-table";

/** The first token that no sentence has after the tokens before it, and what could stand there. */
export interface ParseFailure {
  readonly at: number;
  readonly expected: readonly number[];
  readonly endExpected: boolean;
}

export interface ParsedWord {
  readonly cfg: Cfg;
  readonly input: Input;
  readonly failure?: ParseFailure;
  readonly forest: Forest;
  /** The node of all trees of the word, if there was no failure. */
  readonly root: number;
}

/**
 * Earley's algorithm (1970) for any grammar, with Aycock and Horspool's treatment of ε (2002),
 * Leo's short cut through right recursion (1991) and one token of look-ahead in predictions.
 * Cubic in the length of the word at worst, quadratic without ambiguity, linear for LR(k) grammars.
 */
export function parseWord(cfg: Cfg, input: Input): ParsedWord {
  const forest = new Forest(NODES_PER_TOKEN * (input.symbols.length + 1));
  return { cfg, input, forest, ...new Earley(EarleyGrammar.of(cfg), forest, input.symbols).run() };
}

/** As {@link parseWord} without the forest, so in quadratic space at worst. */
export function findParseFailure(cfg: Cfg, input: Input): ParseFailure | undefined {
  return new Earley(EarleyGrammar.of(cfg), new Forest(0), input.symbols).run().failure;
}

/** Whether the terminals are a sentence, and how many items it took to tell. */
export function recognize(cfg: Cfg, tokens: Int32Array): { accepted: boolean; work: number } {
  const earley = new Earley(EarleyGrammar.of(cfg), new Forest(0), tokens);
  return { accepted: !earley.run().failure, work: earley.work };
}

const ACTIVITY = "Earley's algorithm";
const WORK_BETWEEN_REPORTS = 1 << 18;
/** Room that is made at once, so that the arrays of a usual parse need not grow. */
const NODES_PER_TOKEN = 8;
const NONE = -1;

// A goal is a nonterminal predicted at one position. An item stores its goal instead of an origin,
// so a completion finds the items that wait for it without a search. Goals are records in one
// integer array, and these are the offsets of their fields.
const LAST_WAITER = 0;
const COMPLETED_AT = 1;
const NODE = 2;
/** Leo's optimisation: the topmost goal of the chain of goals that completing this one completes. */
const TOP = 3;
/** The forest nodes for that chain's shifts and reductions before and after those of this goal. */
const BEFORE = 4;
const AFTER = 5;
const GOAL_SIZE = 6;

// The offsets of the fields of an entry in an Earley set. `MOVES` is the forest node for the
// symbols before the dot. A waiter is an entry with a nonterminal after the dot; it outlives its
// set, and links to the previous waiter for the same goal.
const ITEM = 0;
const GOAL = 1;
const MOVES = 2;
const ENTRY_SIZE = 3;
const EARLIER_WAITER = 3;
const WAITER_SIZE = 4;

class Earley {
  private readonly goals: IntList;
  private readonly waiters: IntList;
  private current = new IntList();
  private upcoming = new IntList();
  private readonly completed = new IntList();
  /** The forest nodes of the current set's entries that follow a nonterminal, by item and goal. */
  private readonly advanced = new PairTable();
  private readonly latestGoal: Int32Array;
  private readonly emptyNodes: Int32Array;
  private position = 0;
  /** Goals from this one on were predicted at the current position. */
  private firstNewGoal = 0;
  /** Counts the entries of the finished sets, and each move of a dot over a nonterminal. */
  work = 0;
  private reportedWork = 0;

  constructor(
    private readonly grammar: EarleyGrammar,
    private readonly forest: Forest,
    private readonly tokens: Int32Array,
  ) {
    this.goals = new IntList(2 * GOAL_SIZE * tokens.length);
    this.waiters = new IntList(2 * WAITER_SIZE * tokens.length);
    this.latestGoal = new Int32Array(grammar.cfg.nonterminalCount).fill(NONE);
    this.emptyNodes = grammar.emptyNodes(forest);
  }

  run(): Pick<ParsedWord, "root" | "failure"> {
    const { tokens } = this;
    addEntry(this.current, START_ITEM, NONE, NOTHING);
    for (; ; this.position++) {
      const atEnd = this.position === tokens.length;
      this.fillSet(atEnd ? NONE : tokens[this.position]);
      if (this.upcoming.length === 0) {
        const root = this.advanced.get(ACCEPT_ITEM, NONE);
        if (atEnd && root !== ABSENT) return { root };
        return { root: NOTHING, failure: this.failure(root !== ABSENT) };
      }
      this.startNextSet();
    }
  }

  private fillSet(token: number): void {
    const { current, completed } = this;
    const { cfg, items, sets } = this.grammar;
    for (let entry = 0; entry < current.length; entry += ENTRY_SIZE) {
      const item = current.data[entry + ITEM];
      const goal = current.data[entry + GOAL];
      const moves = current.data[entry + MOVES];
      const symbol = items.next[item];
      if (symbol === COMPLETE) {
        // A goal that is complete where it was predicted derives ε, and was stepped over already.
        if (goal === NONE || goal >= this.firstNewGoal) continue;
        this.complete(goal, moves, reduction(items.rule[item]));
        while (completed.length > 0) this.resume(completed.data[--completed.length]);
      } else if (symbol < cfg.nonterminalCount) {
        if (token >= 0 && sets.first[symbol].has(token)) this.wait(item, goal, moves, token);
        if (sets.nullable[symbol]) this.advance(item, goal, moves, this.emptyNodes[symbol]);
      } else if (symbol - cfg.nonterminalCount === token) {
        addEntry(this.upcoming, item + 1, goal, this.forest.join(moves, SHIFT));
      }
    }
  }

  private wait(item: number, goal: number, moves: number, token: number): void {
    const { goals, waiters, latestGoal } = this;
    const symbol = this.grammar.items.next[item];
    if (latestGoal[symbol] < this.firstNewGoal) {
      const added = (latestGoal[symbol] = extend(goals, GOAL_SIZE));
      goals.data[added + LAST_WAITER] = goals.data[added + COMPLETED_AT] = NONE;
      goals.data[added + TOP] = NONE;
      const predicted = this.grammar.predict(symbol, token);
      for (let index = 0; index < predicted.length; index++) {
        addEntry(this.current, predicted[index], added, NOTHING);
      }
    }
    const last = latestGoal[symbol] + LAST_WAITER;
    const waiter = addEntry(waiters, item, goal, moves, WAITER_SIZE);
    waiters.data[waiter + EARLIER_WAITER] = goals.data[last];
    goals.data[last] = waiter;
  }

  private complete(goal: number, left: number, right: number): void {
    const goals = this.goals.data;
    if (goals[goal + COMPLETED_AT] === this.position) {
      this.forest.addChoice(goals[goal + NODE], left, right);
    } else {
      goals[goal + COMPLETED_AT] = this.position;
      goals[goal + NODE] = this.forest.node(left, right);
      this.completed.push(goal);
    }
  }

  /** Advances the items that wait for a goal which has just been completed. */
  private resume(goal: number): void {
    const goals = this.goals.data;
    const waiters = this.waiters.data;
    const node = goals[goal + NODE];
    if (goals[goal + TOP] !== NONE) {
      const left = this.forest.join(goals[goal + BEFORE], node);
      this.complete(goals[goal + TOP], left, goals[goal + AFTER]);
      return;
    }
    for (let at = goals[goal + LAST_WAITER]; at !== NONE; at = waiters[at + EARLIER_WAITER]) {
      this.advance(waiters[at + ITEM], waiters[at + GOAL], waiters[at + MOVES], node);
    }
  }

  private advance(item: number, goal: number, moves: number, over: number): void {
    this.work++;
    // A node's number is the size of the forest before it is made.
    const known = this.advanced.add(item + 1, goal, this.forest.size);
    if (known === ABSENT) addEntry(this.current, item + 1, goal, this.forest.node(moves, over));
    else this.forest.addChoice(known, moves, over);
  }

  private startNextSet(): void {
    for (; this.firstNewGoal < this.goals.length; this.firstNewGoal += GOAL_SIZE) {
      this.linkChain(this.firstNewGoal);
    }
    const done = this.current;
    this.work += done.length / ENTRY_SIZE;
    this.current = this.upcoming;
    this.upcoming = done;
    done.length = 0;
    this.advanced.clear();
    if (this.waiters.length > WAITER_SIZE * limits.items) throw new LimitError("items", ACTIVITY);
    if (this.work - this.reportedWork > WORK_BETWEEN_REPORTS) {
      this.reportedWork = this.work;
      reportProgress(ACTIVITY, this.position, "tokens");
    }
  }

  /**
   * Leo's optimisation: if a single item waits for `goal`, and only ε can follow in its rule, then
   * completing `goal` completes that item's goal too. Links `goal` to the top of such a chain.
   */
  private linkChain(goal: number): void {
    const { forest } = this;
    const { items, onlyEmptyRest } = this.grammar;
    const goals = this.goals.data;
    const waiters = this.waiters.data;
    const waiter = goals[goal + LAST_WAITER];
    const parent = waiters[waiter + GOAL];
    let item = waiters[waiter + ITEM] + 1;
    if (waiters[waiter + EARLIER_WAITER] !== NONE || parent === NONE || !onlyEmptyRest[item])
      return;
    let after = NOTHING;
    for (; items.next[item] !== COMPLETE; item++) {
      after = forest.join(after, this.emptyNodes[items.next[item]]);
    }
    after = forest.join(after, reduction(items.rule[item]));
    const chained = goals[parent + TOP] !== NONE;
    const before = waiters[waiter + MOVES];
    goals[goal + TOP] = chained ? goals[parent + TOP] : parent;
    goals[goal + BEFORE] = chained ? forest.join(goals[parent + BEFORE], before) : before;
    goals[goal + AFTER] = chained ? forest.join(after, goals[parent + AFTER]) : after;
  }

  private failure(endExpected: boolean): ParseFailure {
    const { cfg, items, sets } = this.grammar;
    const expected = emptyLookaheads(cfg);
    for (let entry = 0; entry < this.current.length; entry += ENTRY_SIZE) {
      const symbol = items.next[this.current.data[entry + ITEM]];
      if (symbol !== COMPLETE) addFirstOf(cfg, sets, [symbol], 0, expected);
    }
    return { at: this.position, expected: [...expected], endExpected };
  }
}

/** Lengthens `list` by `size` entries for the caller to fill, and returns the index of the first. */
function extend(list: IntList, size: number): number {
  const first = list.length;
  if (first + size <= list.data.length) list.length += size;
  else while (list.length < first + size) list.push(NONE);
  return first;
}

function addEntry(
  list: IntList,
  item: number,
  goal: number,
  moves: number,
  size: number = ENTRY_SIZE,
): number {
  const entry = extend(list, size);
  const { data } = list;
  data[entry + ITEM] = item;
  data[entry + GOAL] = goal;
  data[entry + MOVES] = moves;
  return entry;
}
