import type { BitSet } from "../core/bit-set";
import { enforceLimit } from "../core/limits";
import { type FirstSets } from "../grammars/first-follow";
import { solveInclusions } from "../grammars/inclusions";
import { COMPLETE, type Items } from "../parsing/items";
import { LookaheadFlow } from "./lookahead-flow";
import type { Core } from "./lr0";
import type { LrState } from "./state";

/**
 * LALR(1) look-aheads on the LR(0) automaton itself, with no LR(1) state ever built: one system of
 * inclusions over the slots of all cores, solved by strongly connected components as DeRemer and
 * Pennello (1982) do. One set union per item of each closure.
 */
export function lalrStates(items: Items, sets: FirstSets, cores: readonly Core[]): LrState[] {
  const flow = new LookaheadFlow(items, sets);

  const firstSlot = new Int32Array(cores.length + 1);
  cores.forEach(({ kernel, predicted }, state) => {
    firstSlot[state + 1] = firstSlot[state] + kernel.length + predicted.length;
  });
  const slots = firstSlot[cores.length];
  enforceLimit("items", slots * flow.end.words.length, "Computing LALR(1) look-aheads");
  const own: BitSet[] = [];
  const includes = Array.from({ length: slots }, (): number[] => []);
  // Most moves lead to a state that is one complete item. No look-ahead flows out of such a state,
  // so it is left out of the system and filled in afterwards.
  const isFinal = Uint8Array.from(cores, ({ kernel }) => {
    return Number(kernel.length === 1 && items.next[kernel[0]] === COMPLETE);
  });
  cores.forEach((core, state) => {
    const base = firstSlot[state];
    flow.enter(core);
    const closure = flow.closureFlow(core);
    closure.own.forEach((set, slot) => {
      own.push(set);
      for (const source of closure.includes[slot]) includes[base + slot].push(base + source);
    });
    for (let move = 0; move < core.targets.length; move++) {
      const target = core.targets[move];
      if (isFinal[target]) continue;
      const { kernel } = cores[target];
      for (let slot = 0; slot < kernel.length; slot++) {
        includes[firstSlot[target] + slot].push(base + flow.sourceOf(kernel[slot]));
      }
    }
  });
  own[0] = flow.end;
  const solution = solveInclusions({ own, includes });
  const gathered = cores.map((_, state) => (isFinal[state] ? flow.none.clone() : flow.none));
  cores.forEach((core, state) => {
    if (isFinal[state]) solution[firstSlot[state]] = gathered[state];
    flow.enter(core);
    for (let move = 0; move < core.targets.length; move++) {
      const target = core.targets[move];
      if (!isFinal[target]) continue;
      gathered[target].addAll(solution[firstSlot[state] + flow.sourceOf(cores[target].kernel[0])]);
    }
  });
  return cores.map((core, state) => ({
    core,
    targets: core.targets,
    lookaheads: solution.slice(firstSlot[state], firstSlot[state + 1]),
  }));
}
