import { platform } from "../platform/platform";
import { configurationWords, outcomeOf } from "../theory/automata/configurations";
import type { Nfa } from "../theory/automata/nfa";
import type { Outcome } from "../theory/automata/simulate";
import { NerodeError } from "../theory/core/errors";
import { Control, type SharedSearch, takePart, Total } from "./shared-search";

export interface ThreadOutcome extends Outcome {
  /** One for each start state, and one more for each further choice. The pool's workers run them. */
  readonly threads: number;
  /** Whether there were no workers, so that the threads ran one after another. */
  readonly tookTurns: boolean;
}

/** Starts the pool if it is not running, and gives the function that runs on it. */
export function startThreads(): typeof runOnThreads {
  platform("threads")();
  return runOnThreads;
}

/**
 * Runs on worker threads, and blocks until they are done. A thread ends where it is stuck or where
 * another has been. None stops early, so the counts do not depend on how they were scheduled.
 */
function runOnThreads(nfa: Nfa, symbols: Int32Array): ThreadOutcome {
  const { stateCount, firstMove, moveSymbol, moveTarget, starts } = nfa;
  const pool = platform("threads")();
  const tookTurns = pool.length === 0;
  const memory = (bytes: number): ArrayBufferLike =>
    tookTurns ? new ArrayBuffer(bytes) : new SharedArrayBuffer(bytes);
  const sharedInts = (length: number): Int32Array => new Int32Array(memory(4 * length));
  const visited = sharedInts(configurationWords(nfa, symbols.length));
  const control = sharedInts(Control.FirstOffer + Math.max(starts.length, pool.length));
  const totals = new BigInt64Array(memory(16));
  control[Control.Pending] = starts.length;
  starts.forEach((state, index) => (control[Control.FirstOffer + index] = state + 1));
  const search: SharedSearch = {
    stateCount,
    firstMove,
    moveSymbol,
    moveTarget,
    symbols,
    visited,
    control,
    totals,
  };
  for (const worker of pool) worker.postMessage(search);
  if (tookTurns) takePart(search);
  for (let pending; (pending = Atomics.load(control, Control.Pending)) > 0;) {
    Atomics.wait(control, Control.Pending, pending);
  }
  if (Atomics.load(control, Control.Failed)) {
    throw new NerodeError('A worker thread ran out of room. Use { method: "state-sets" }.');
  }
  const [steps, forks] = [Total.Steps, Total.Forks].map((entry) =>
    Number(Atomics.load(totals, entry)),
  );
  return {
    ...outcomeOf(nfa, symbols.length, visited, steps),
    threads: starts.length + forks,
    tookTurns,
  };
}
