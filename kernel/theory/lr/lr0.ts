import { enforceLimit } from "../core/limits";
import { getOrAdd } from "../core/maps";
import { reportProgress } from "../core/progress";
import { COMPLETE, type Items, leftSide, START_ITEM } from "../parsing/items";

/** A state of the LR(0) automaton. Each state of the other LR automata has one as its core. */
export interface Core {
  /** The items that moves lead to, those with most symbols before the dot first. */
  readonly kernel: readonly number[];
  /** The nonterminals whose rules the closure adds, in the order found. */
  readonly predicted: readonly number[];
  /** The symbols that stand after a dot, in the order of the items. */
  readonly symbols: Int32Array;
  /** Per entry of `symbols`, the core that it leads to. */
  readonly targets: Int32Array;
  /** The complete items, in the order of their rules. */
  readonly complete: readonly number[];
}

const ACTIVITY = "Building the LR(0) automaton";
const REPORT_EVERY = 4096;
/** An item of a closure, with its move, takes about as much memory as this many table entries. */
const ITEM_SIZE = 4;
const NO_MOVES = new Int32Array(0);

/**
 * The canonical collection of LR(0) item sets (Knuth 1965), breadth first, which numbers them as
 * textbooks do. Linear in the items of all closures, which can be exponential in the grammar.
 */
export function buildCores(items: Items): Core[] {
  const builder = new CoreBuilder(items);
  const cores: Core[] = [];
  for (const kernel of builder.kernels) {
    cores.push(builder.coreOf(kernel));
    enforceLimit("states", builder.kernels.length, ACTIVITY);
    enforceLimit("items", ITEM_SIZE * builder.itemsSeen, ACTIVITY);
    if (cores.length % REPORT_EVERY === 0) reportProgress(ACTIVITY, cores.length, "states");
  }
  return cores;
}

/** Most moves of a large grammar lead to a kernel of one item. Those need no array and no hash. */
class CoreBuilder {
  readonly kernels: number[][] = [[START_ITEM]];
  itemsSeen = 0;
  private readonly byOnlyItem: Int32Array;
  /** Per hash of their items, the numbers of the other kernels. */
  private readonly byHash = new Map<number, number[]>();
  private readonly markedBy: Int32Array;
  private mark = 0;
  private readonly closure: Int32Array;
  private readonly symbols: Int32Array;
  /** Successor kernels as linked lists: per symbol, its last item or 0; per item, the previous one. */
  private readonly lastMoved: Int32Array;
  private readonly movedBefore: Int32Array;

  constructor(private readonly items: Items) {
    this.byOnlyItem = new Int32Array(items.count);
    this.markedBy = new Int32Array(items.count);
    this.closure = new Int32Array(items.count);
    this.movedBefore = new Int32Array(items.count);
    this.symbols = new Int32Array(items.cfg.names.length);
    this.lastMoved = new Int32Array(items.cfg.names.length);
  }

  coreOf(kernel: readonly number[]): Core {
    const { closure, lastMoved, movedBefore } = this;
    const { cfg, next, initial } = this.items;
    const predicted: number[] = [];
    const complete: number[] = [];
    let size = 0;
    let moves = 0;
    for (; size < kernel.length; size++) closure[size] = kernel[size];
    for (let index = 0; index < size; index++) {
      const item = closure[index];
      const symbol = next[item];
      if (symbol === COMPLETE) {
        complete.push(item);
        continue;
      }
      const before = (movedBefore[item + 1] = lastMoved[symbol]);
      lastMoved[symbol] = item + 1;
      if (before !== 0) continue;
      this.symbols[moves++] = symbol;
      if (symbol >= cfg.nonterminalCount) continue;
      predicted.push(symbol);
      const rules = cfg.rulesOf[symbol];
      for (let each = 0; each < rules.length; each++) closure[size++] = initial[rules[each]];
    }
    this.itemsSeen += size;
    if (complete.length > 1) complete.sort((a, b) => a - b);
    const symbols = moves === 0 ? NO_MOVES : this.symbols.slice(0, moves);
    return { kernel, predicted, symbols, targets: this.targetsOf(symbols), complete };
  }

  private targetsOf(symbols: Int32Array): Int32Array {
    const { lastMoved, movedBefore, byOnlyItem } = this;
    const targets = symbols.length === 0 ? NO_MOVES : new Int32Array(symbols.length);
    for (let move = 0; move < symbols.length; move++) {
      const item = lastMoved[symbols[move]];
      lastMoved[symbols[move]] = 0;
      targets[move] =
        movedBefore[item] === 0
          ? (byOnlyItem[item] ||= this.kernels.push([item]) - 1)
          : this.numberOfSeveral(item);
    }
    return targets;
  }

  private numberOfSeveral(last: number): number {
    const { kernels, markedBy, movedBefore } = this;
    const mark = ++this.mark;
    let hash = 0;
    let size = 0;
    for (let item = last; item !== 0; item = movedBefore[item], size++) {
      markedBy[item] = mark;
      hash = (hash + Math.imul(item, item + 0x9e37)) & 0x3fffffff;
    }
    const candidates = getOrAdd(this.byHash, hash, (): number[] => []);
    for (let each = 0; each < candidates.length; each++) {
      const known = kernels[candidates[each]];
      let same = 0;
      while (same < known.length && markedBy[known[same]] === mark) same++;
      if (same === size && same === known.length) return candidates[each];
    }
    candidates.push(kernels.length);
    return kernels.push(this.kernelEndingIn(last)) - 1;
  }

  private kernelEndingIn(last: number): number[] {
    const { dot } = this.items;
    const kernel: number[] = [];
    for (let item = last; item !== 0; item = this.movedBefore[item]) kernel.push(item);
    return kernel.sort((a, b) => dot[b] - dot[a] || a - b);
  }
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
