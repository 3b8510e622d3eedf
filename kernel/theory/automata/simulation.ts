import { BitSet } from "../core/bit-set";
import { stronglyConnectedComponents } from "../core/components";
import { append } from "../core/maps";
import { ClosedSet } from "./closure";
import { EPSILON, type Nfa } from "./nfa";

/** An automaton without ε-moves, as bit sets. Its states are the starts and the targets of symbols. */
export interface BitAutomaton {
  /** Per state, its number in the automaton that this was made from. */
  readonly originals: readonly number[];
  readonly accepting: BitSet;
  /** Per state, the targets of each symbol that has any, in the order of the symbols. */
  readonly moves: readonly ReadonlyMap<number, BitSet>[];
}

/** Counts work in words of bit sets, and throws to abandon a search that has used its share. */
export type Spend = (words: number) => void;

export function bitAutomaton(nfa: Nfa, spend: Spend): BitAutomaton {
  const { firstMove, moveSymbol, moveTarget } = nfa;
  const originals = [
    ...new Set([...nfa.starts, ...moveTarget.filter((_, move) => moveSymbol[move] !== EPSILON)]),
  ];
  spend(originals.length ** 2);
  const numbers = new Map(originals.map((original, state) => [original, state]));
  const scratch = new ClosedSet(nfa);
  const accepting = new BitSet(originals.length);
  const moves = originals.map((original, state) => {
    const targets = new Map<number, BitSet>();
    for (const member of scratch.closureOf([original])) {
      spend(8 * (1 + firstMove[member + 1] - firstMove[member]));
      if (nfa.accepting[member]) accepting.add(state);
      for (let move = firstMove[member]; move < firstMove[member + 1]; move++) {
        if (moveSymbol[move] === EPSILON) continue;
        if (!targets.has(moveSymbol[move]))
          targets.set(moveSymbol[move], new BitSet(originals.length));
        targets.get(moveSymbol[move])!.add(numbers.get(moveTarget[move])!);
      }
    }
    spend(8 * targets.size * accepting.words.length);
    return new Map([...targets].sort(([first], [second]) => first - second));
  });
  return { originals, accepting, moves };
}

/**
 * The greatest forward simulation: per state, the states that accept if it does and can answer each
 * of its moves in the same way. Those accept all its words. It refines until nothing changes, taking
 * successors first, which settles a chain in one sweep.
 */
export function simulators({ accepting, moves }: BitAutomaton, spend: Spend): BitSet[] {
  const everything = new BitSet(moves.length);
  for (const state of moves.keys()) everything.add(state);
  const above = moves.map((_, state) => (accepting.has(state) ? accepting : everything).clone());
  const sources = moves.map(() => new Map<number, number[]>());
  const successors = moves.map((targets, state) =>
    [...targets].flatMap(([symbol, set]) =>
      [...set].map((target) => {
        spend(8);
        append(sources[target], symbol, state);
        return target;
      }),
    ),
  );
  const order = stronglyConnectedComponents(successors).flat();
  const waiting = new Set(order);
  while (waiting.size > 0) {
    for (const target of order) {
      if (!waiting.delete(target)) continue;
      const rivals = [...above[target]];
      for (const [symbol, states] of sources[target]) {
        const answering = new BitSet(moves.length);
        for (const rival of rivals) {
          const from = sources[rival].get(symbol) ?? [];
          spend(2 + from.length);
          for (const state of from) answering.add(state);
        }
        spend(states.length * answering.words.length);
        for (const state of states) if (above[state].keepOnly(answering)) waiting.add(state);
      }
    }
  }
  return above;
}
