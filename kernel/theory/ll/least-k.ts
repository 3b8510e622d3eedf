import { limits, withinLimits } from "../core/limits";
import type { Cfg } from "../grammars/cfg";
import { leftRecursiveLoops } from "../grammars/loops";
import { type LlTable, llTable } from "./table";

export interface LeastK {
  /**
   * `found`: the last table has no conflict. No k at all will do after `left-recursion`, or after
   * `whole-input`, a conflict whose look-ahead is all the rest of the input. After `bound` and
   * `limit` a larger k still might.
   */
  readonly outcome: "found" | "left-recursion" | "whole-input" | "bound" | "limit";
  readonly k?: number;
  /** The tables for k = 1, 2, … as far as they were built. */
  readonly tables: readonly LlTable[];
}

const WORK_PER_LOOKAHEAD = 2;

/** Tries k = 1 up to `bound`. Whether any k will do is undecidable. */
export function leastK(cfg: Cfg, bound: number, strong: boolean = false): LeastK {
  const tables: LlTable[] = [];
  for (let k = 1, work = 0; k <= bound; k++) {
    // Every table is kept, so the limit applies to their total.
    if (work > limits.lookaheads) return { outcome: "limit", tables };
    const table = k === 1 ? llTable(cfg, k, strong) : withinLimits(() => llTable(cfg, k, strong));
    if (!table) return { outcome: "limit", tables };
    tables.push(table);
    const { conflicts, sets } = table;
    work += sets.work / WORK_PER_LOOKAHEAD;
    if (conflicts.length === 0) return { outcome: "found", k, tables };
    if (k === 1 && leftRecursiveLoops(cfg).length > 0) return { outcome: "left-recursion", tables };
    if (conflicts.some(({ lookahead }) => lookahead.endsWith(sets.end))) {
      return { outcome: "whole-input", tables };
    }
  }
  return { outcome: "bound", tables };
}
