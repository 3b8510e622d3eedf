import { withinLimits } from "../core/limits";
import type { Cfg } from "../grammars/cfg";
import { leastK } from "../ll/least-k";
import type { LrMethod } from "../lr/table";
import { type AmbiguitySearch, searchAmbiguity } from "./ambiguous-sentence";
import { lrClasses } from "./classify";
import { testLlStar } from "./ll-star";
import { usefulPart } from "./useful-part";

const LARGEST_K = 3;

export interface AmbiguityAnswer {
  readonly cfg: Cfg;
  /** The LR classes that the grammar was found not to be in. */
  readonly failed: readonly LrMethod[];
  /** A class of unambiguous grammars that it is in: an LR method, the k of LL(k), or LL(*). */
  readonly provedBy?: LrMethod | number | "ll-star";
  /** Not run if an LR class has settled the question. */
  readonly search?: AmbiguitySearch;
}

/** Ambiguity is undecidable, so this tries the classes that exclude it and a bounded search. */
export function examineAmbiguity(cfg: Cfg, maxLength: number): AmbiguityAnswer {
  const useful = usefulPart(cfg);
  const failed: LrMethod[] = [];
  for (const { method, holds } of lrClasses(useful, 0)) {
    if (holds) return { cfg, failed, provedBy: method };
    if (holds === false) failed.push(method);
  }
  const search = searchAmbiguity(useful, maxLength);
  if (search.found === "trees") return { cfg, failed, search };
  const provedBy = withinLimits(
    () => leastK(cfg, LARGEST_K).k ?? (testLlStar(cfg).passes ? ("ll-star" as const) : undefined),
  );
  return { cfg, failed, search, provedBy };
}
