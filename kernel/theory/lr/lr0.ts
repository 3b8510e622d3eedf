import { enforceLimit } from "../core/limits";
import { reportProgress } from "../core/progress";
import { COMPLETE, type Items, leftSide, START_ITEM } from "../parsing/items";

/** A state of the LR(0) automaton. Every other LR automaton is made of these. */
export interface Core {
  /** The items that moves lead to, those with most symbols before the dot first. */
  readonly kernel: readonly number[];
  /** The nonterminals whose rules the closure adds, in the order found. */
  readonly predicted: readonly number[];
  /** The symbols that stand after a dot, in the order of the items. */
  readonly symbols: readonly number[];
  /** Per symbol, the core that it leads to. */
  readonly targets: readonly number[];
  /** The complete items, in the order of their rules. */
  readonly complete: readonly number[];
}

const ACTIVITY = "Building the LR(0) automaton";
const REPORT_EVERY = 4096;

/**
 * The canonical collection of LR(0) item sets (Knuth 1965), breadth first, which numbers them as
 * textbooks do. Linear in the items of all closures, which can be exponential in the grammar.
 */
export function buildCores(items: Items): Core[] {
  const { cfg, next, initial, dot } = items;
  const kernels: number[][] = [[START_ITEM]];
  // Most kernels have one item, and are found without hashing.
  const byOnlyItem = new Int32Array(items.count);
  const byItems = new Map<string, number>();
  const numberOf = (kernel: number[]): number => {
    if (kernel.length === 1) return (byOnlyItem[kernel[0]] ||= kernels.push(kernel) - 1);
    const key = kernel.sort((a, b) => dot[b] - dot[a] || a - b).join();
    if (!byItems.has(key)) byItems.set(key, kernels.push(kernel) - 1);
    return byItems.get(key)!;
  };
  const seenIn = new Int32Array(cfg.names.length).fill(-1);
  const moved = cfg.names.map((): number[] => []);
  const cores: Core[] = [];
  let size = 0;
  for (let state = 0; state < kernels.length; state++) {
    const closure = kernels[state].slice();
    const predicted: number[] = [];
    const symbols: number[] = [];
    const complete: number[] = [];
    for (let index = 0; index < closure.length; index++) {
      const item = closure[index];
      const symbol = next[item];
      if (symbol === COMPLETE) {
        complete.push(item);
      } else if (seenIn[symbol] === state) {
        moved[symbol].push(item + 1);
      } else {
        seenIn[symbol] = state;
        moved[symbol] = [item + 1];
        symbols.push(symbol);
        if (symbol >= cfg.nonterminalCount) continue;
        predicted.push(symbol);
        for (const rule of cfg.rulesOf[symbol]) closure.push(initial[rule]);
      }
    }
    complete.sort((a, b) => a - b);
    const targets = symbols.map((symbol) => numberOf(moved[symbol]));
    cores.push({ kernel: kernels[state], predicted, symbols, targets, complete });
    enforceLimit("states", kernels.length, ACTIVITY);
    enforceLimit("items", (size += closure.length), ACTIVITY);
    if (cores.length % REPORT_EVERY === 0) reportProgress(ACTIVITY, cores.length, "states");
  }
  return cores;
}

/** All items of a core: the kernel, then what the closure adds. */
export function closureOf({ cfg, initial }: Items, core: Core): number[] {
  const added = core.predicted.flatMap((symbol) => cfg.rulesOf[symbol].map((r) => initial[r]));
  return core.kernel.concat(added);
}

/**
 * Items that the closure adds for one nonterminal share their look-aheads. So a core has a slot for
 * each kernel item and then one for each predicted nonterminal.
 */
export function slotOf(items: Items, core: Core, item: number): number {
  if (items.dot[item] > 0 || item === START_ITEM) return core.kernel.indexOf(item);
  return core.kernel.length + core.predicted.indexOf(leftSide(items, item));
}
