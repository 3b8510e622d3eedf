import { attempt, LimitError } from "../core/limits";
import type { Cfg } from "../grammars/cfg";
import { type LeastK, leastK } from "../ll/least-k";
import { conflictKind, LR_METHODS, type LrMethod, LrTable } from "../lr/table";
import { type LlStarTest, testLlStar } from "./ll-star";

/** With more LALR(1) states than this, canonical LR(1) is built only if the answer needs it. */
const LARGE_AUTOMATON = 1000;

/** A result, or the limit at which the test for it stopped. */
export type Attempt<Value> = Value | LimitError;

export interface LrClass {
  readonly method: LrMethod;
  /** For LR(1) this may be the LALR(1) table, where that settles the question. */
  readonly table: Attempt<LrTable>;
  readonly holds: boolean | undefined;
}

export interface Classes {
  readonly cfg: Cfg;
  readonly maxK: number;
  readonly ll: Attempt<LeastK>;
  readonly llStar: Attempt<LlStarTest>;
  readonly lr: readonly LrClass[];
}

/** Runs the test of each class on the grammar as typed. Precedence plays no part. */
export function classify(cfg: Cfg, maxK: number): Classes {
  return {
    cfg,
    maxK,
    ll: attempt(() => leastK(cfg, maxK)),
    llStar: attempt(() => testLlStar(cfg)),
    lr: [...lrClasses(cfg, LARGE_AUTOMATON)],
  };
}

/** Tests LR(0) to LR(1). Past `largeFrom` states, LR(1) is not built if LALR(1) decides it. */
export function* lrClasses(cfg: Cfg, largeFrom: number): Generator<LrClass> {
  let table: Attempt<LrTable> | undefined;
  for (const method of LR_METHODS) {
    const settled =
      method === "lr1" &&
      table instanceof LrTable &&
      table.states.length > largeFrom &&
      settlesLr1(table);
    if (!settled && !(table instanceof LimitError))
      table = attempt(() => new LrTable(cfg, method, false));
    yield {
      method,
      table: table!,
      holds: table instanceof LrTable ? table.conflicts.length === 0 : undefined,
    };
  }
}

/** Whether LALR(1) decides LR(1) too: merging states can add only reduce/reduce conflicts. */
function settlesLr1({ conflicts }: LrTable): boolean {
  return conflicts.length === 0 || conflicts.some((each) => conflictKind(each) === "shift/reduce");
}
