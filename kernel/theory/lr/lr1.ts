import { BitSet } from "../core/bit-set";
import { enforceLimit } from "../core/limits";
import { reportProgress } from "../core/progress";
import { emptyLookaheads, endOfInput, type FirstSets } from "../grammars/first-follow";
import { solveInclusions } from "../grammars/inclusions";
import type { Items } from "../parsing/items";
import { ABSENT, PairTable } from "../parsing/pair-table";
import { type CoreFlow, flowFinder } from "./lookahead-flow";
import type { Core } from "./lr0";
import type { LrState } from "./state";

const ACTIVITY = "Building the canonical LR(1) automaton";
const REPORT_EVERY = 4096;

/** The closure of a core, solved once for whatever look-aheads its kernel may have. */
interface Closure extends Pick<CoreFlow, "sources"> {
  /** Per slot, the set that it always holds. */
  readonly fixed: readonly number[];
  /** Per slot, the kernel slots whose look-aheads it gets as well. */
  readonly inherited: readonly (readonly number[])[];
}

/**
 * The canonical LR(1) automaton (Knuth 1965), breadth first. A state is a core with a look-ahead set
 * for each kernel item, so no closure is taken twice. Linear in the moves and slots of all states,
 * which can be exponentially more than those of the cores.
 */
export function lr1States(items: Items, sets: FirstSets, cores: readonly Core[]): LrState[] {
  const flowOf = flowFinder(items, sets, cores);
  const pool = new SetPool();
  const closures = new Array<Closure | undefined>(cores.length);
  const end = emptyLookaheads(items.cfg);
  end.add(endOfInput(items.cfg));
  const pending = [{ core: 0, kernel: [pool.numberOf(end)] }];
  // A trie: from a core along the sets of its kernel to the state. Inner nodes are negative.
  const trie = new PairTable();
  let innerNodes = cores.length;
  const states: LrState[] = [];
  let size = 0;
  for (const { core: coreNumber, kernel } of pending) {
    const core = cores[coreNumber];
    const { fixed, inherited, sources } = (closures[coreNumber] ??= solve(
      core,
      flowOf(core),
      pool,
    ));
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
        const moved = Array.from(sources.subarray(from, to), (source) => slots[source]);
        pending.push({ core: target, kernel: moved });
        size += cores[target].symbols.length + cores[target].predicted.length + to - from;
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

function solve({ kernel }: Core, flow: CoreFlow, pool: SetPool): Closure {
  const { own, includes, sources } = flow;
  const marks = own.map(() => new BitSet(kernel.length));
  kernel.forEach((_, slot) => marks[slot].add(slot));
  return {
    fixed: solveInclusions({ own, includes }).map((set) => pool.numberOf(set)),
    inherited: solveInclusions({ own: marks, includes }).map((set) => [...set]),
    sources,
  };
}

/** Numbers equal sets alike, and remembers unions. */
class SetPool {
  readonly sets: BitSet[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly unions = new PairTable();

  numberOf(set: BitSet): number {
    const key = set.words.join();
    if (!this.numbers.has(key)) this.numbers.set(key, this.sets.push(set) - 1);
    return this.numbers.get(key)!;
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
