import { enforceLimit } from "../core/limits";
import { NameTable } from "../core/names";
import { withAcceptance } from "./acceptance";
import type { Pushdown, PushdownMove } from "./pushdown";

/**
 * An automaton for the same language that accepts by empty stack, starts with a stack that is not
 * empty, and pops exactly one symbol in each move. One that is like that already is returned as is.
 */
export function withSinglePops(original: Pushdown): Pushdown {
  // Without a new bottom, a move that pops nothing would miss the empty stack, and one that pops
  // several symbols could empty the stack halfway through and so accept.
  const needsBottom =
    original.initialStack.length === 0 || original.moves.some((move) => move.pop.length !== 1);
  const everyState = new Set(original.states.keys());
  const pda = withAcceptance(
    needsBottom && original.acceptBy === "empty-stack"
      ? { ...original, acceptBy: "both", accepting: everyState }
      : original,
    "empty-stack",
  );
  if (pda.moves.every((move) => move.pop.length === 1)) return pda;
  const states = new NameTable(pda.states);
  const partway = new Map<string, number>();
  const moves: PushdownMove[] = [];
  for (const move of pda.moves) {
    enforceLimit("rules", moves.length, "Turning the automaton into a grammar");
    if (move.pop.length === 0) {
      for (const top of pda.stackAlphabet.keys()) {
        moves.push({ ...move, pop: [top], push: [...move.push, top] });
      }
      continue;
    }
    let { from } = move;
    for (const symbol of move.pop.slice(0, -1)) {
      const key = `${from} ${symbol}`;
      if (!partway.has(key)) {
        const to = states.addFresh(`${pda.states[move.from]}_${partway.size + 1}`);
        partway.set(key, to);
        moves.push({ from, to, read: [], pop: [symbol], push: [] });
      }
      from = partway.get(key)!;
    }
    moves.push({ ...move, from, pop: move.pop.slice(-1) });
  }
  return { ...pda, states: states.names, moves };
}
