import type { BitSet } from "../core/bit-set";
import { stronglyConnectedComponents } from "../core/components";
import { enforceLimit } from "../core/limits";
import { reportProgress } from "../core/progress";
import { type FirstSets } from "../grammars/first-follow";
import type { Items } from "../parsing/items";
import { ABSENT, PairTable } from "../parsing/pair-table";
import { LookaheadFlow } from "./lookahead-flow";
import type { Core } from "./lr0";
import type { LrState } from "./state";

const ACTIVITY = "Building the canonical LR(1) automaton";
const REPORT_EVERY = 4096;
/** A slot takes about as much memory as this many moves. */
const SLOT_SIZE = 8;

/** The closure of a core, solved once for whatever look-aheads its kernel may have. */
interface Closure {
  /** Per slot, the set that it always holds. */
  readonly fixed: readonly number[];
  /** Per slot, the kernel slots whose look-aheads it gets as well. */
  readonly inherited: readonly (readonly number[])[];
  /** For each move in turn and each kernel item of its target, the slot that it comes from. */
  readonly sources: readonly number[];
}

/**
 * The canonical LR(1) automaton (Knuth 1965), breadth first. A state is a core with a look-ahead set
 * for each kernel item, so no closure is taken twice. Linear in the moves and slots of all states,
 * which can be exponentially more than those of the cores.
 */
export function lr1States(items: Items, sets: FirstSets, cores: readonly Core[]): LrState[] {
  const flow = new LookaheadFlow(items, sets);
  const pool = new SetPool();
  const closures = new Array<Closure | undefined>(cores.length);
  const pending = [{ core: 0, kernel: [pool.numberOf(flow.end)] }];
  // A trie that finds a state by its core and its kernel's look-aheads. Inner nodes are negative.
  const trie = new PairTable();
  let innerNodes = cores.length;
  const states: LrState[] = [];
  let size = 0;
  for (const { core: coreNumber, kernel } of pending) {
    const core = cores[coreNumber];
    const { fixed, inherited, sources } = (closures[coreNumber] ??= solve(core, cores, flow, pool));
    const slots = fixed.map((set, slot) =>
      inherited[slot].reduce((all, source) => pool.union(all, kernel[source]), set),
    );
    const targets = new Int32Array(core.targets.length);
    for (let move = 0, from = 0; move < targets.length; move++) {
      const target = core.targets[move];
      const to = from + cores[target].kernel.length;
      let node = ~target;
      for (let at = from; at < to; at++) {
        const set = slots[sources[at]];
        let child = trie.get(node, set);
        if (child === ABSENT) {
          child = at + 1 < to ? ~innerNodes++ : pending.length;
          trie.add(node, set, child);
        }
        node = child;
      }
      if (node === pending.length) {
        const moved = sources.slice(from, to).map((source) => slots[source]);
        pending.push({ core: target, kernel: moved });
        size +=
          cores[target].symbols.length + SLOT_SIZE * (cores[target].predicted.length + to - from);
      }
      targets[move] = node;
      from = to;
    }
    states.push({ core, targets, lookaheads: slots.map((set) => pool.sets[set]) });
    enforceLimit("states", pending.length, ACTIVITY);
    enforceLimit("items", size, ACTIVITY);
    if (states.length % REPORT_EVERY === 0) reportProgress(ACTIVITY, states.length, "states");
  }
  return states;
}

function solve(core: Core, cores: readonly Core[], flow: LookaheadFlow, pool: SetPool): Closure {
  flow.enter(core);
  const { own, includes } = flow.closureFlow(core);
  const fixed = own.map((set) => pool.numberOf(set));
  const inherited = own.map((_, slot) => (slot < core.kernel.length ? [slot] : []));
  for (const component of stronglyConnectedComponents(includes)) {
    const included = component.flatMap((slot) => includes[slot]);
    if (included.length === 0) continue;
    const all = [...component, ...included];
    const set = all.reduce((union, slot) => pool.union(union, fixed[slot]), fixed[all[0]]);
    const kernel = [...new Set(all.flatMap((slot) => inherited[slot]))];
    for (const slot of component) {
      fixed[slot] = set;
      inherited[slot] = kernel;
    }
  }
  const sources: number[] = [];
  for (const target of core.targets) {
    for (const item of cores[target].kernel) sources.push(flow.sourceOf(item));
  }
  return { fixed, inherited, sources };
}

/** Interns bit sets as numbers, and caches their unions. */
class SetPool {
  readonly sets: BitSet[] = [];
  /** Maps a hash, and an index among the sets with that hash, to the set's number. */
  private readonly numbers = new PairTable();
  private readonly unions = new PairTable();

  numberOf(set: BitSet): number {
    let hash = 0;
    for (const word of set.words) hash = Math.imul(hash ^ word, 0x9e3779b1) ^ (hash >>> 15);
    for (let attempt = 0; ; attempt++) {
      const number = this.numbers.get(hash, attempt);
      if (number === ABSENT) {
        this.numbers.add(hash, attempt, this.sets.length);
        return this.sets.push(set) - 1;
      }
      if (this.sets[number].words.every((word, index) => word === set.words[index])) return number;
    }
  }

  union(a: number, b: number): number {
    let union = this.unions.get(a, b);
    if (union === ABSENT) {
      const set = this.sets[a].clone();
      union = set.addAll(this.sets[b]) ? this.numberOf(set) : a;
      this.unions.add(a, b, union);
    }
    return union;
  }
}
