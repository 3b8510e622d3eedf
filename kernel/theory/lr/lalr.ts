import type { BitSet } from "../core/bit-set";
import { enforceLimit } from "../core/limits";
import { emptyLookaheads, endOfInput, type FirstSets } from "../grammars/first-follow";
import { solveInclusions } from "../grammars/inclusions";
import type { Items } from "../parsing/items";
import { flowFinder } from "./lookahead-flow";
import type { Core } from "./lr0";
import type { LrState } from "./state";

/**
 * LALR(1) look-aheads on the LR(0) automaton itself, with no LR(1) state ever built: one system of
 * inclusions over the slots of all cores, solved by strongly connected components as DeRemer and
 * Pennello (1982) do. One set union per item of each closure.
 */
export function lalrStates(items: Items, sets: FirstSets, cores: readonly Core[]): LrState[] {
  const flowOf = flowFinder(items, sets, cores);
  const end = emptyLookaheads(items.cfg);
  end.add(endOfInput(items.cfg));
  const firstSlot = new Int32Array(cores.length + 1);
  cores.forEach(({ kernel, predicted }, state) => {
    firstSlot[state + 1] = firstSlot[state] + kernel.length + predicted.length;
  });
  const slots = firstSlot[cores.length];
  enforceLimit("items", slots * end.words.length, "Computing LALR(1) look-aheads");
  const own: BitSet[] = [];
  const includes = Array.from({ length: slots }, (): number[] => []);
  cores.forEach((core, state) => {
    const flow = flowOf(core);
    const base = firstSlot[state];
    flow.own.forEach((set, slot) => {
      own.push(set);
      for (const source of flow.includes[slot]) includes[base + slot].push(base + source);
    });
    let moved = 0;
    for (const target of core.targets) {
      const size = cores[target].kernel.length;
      for (let slot = 0; slot < size; slot++) {
        includes[firstSlot[target] + slot].push(base + flow.sources[moved++]);
      }
    }
  });
  own[0] = end;
  const solution = solveInclusions({ own, includes });
  return cores.map((core, state) => ({
    core,
    targets: core.targets,
    lookaheads: solution.slice(firstSlot[state], firstSlot[state + 1]),
  }));
}
