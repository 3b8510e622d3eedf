import { enforceLimit } from "../core/limits";
import type { Listener } from "../core/listener";
import { freshName, NameTable } from "../core/names";
import { movesByState } from "../machines/control";
import { outputOf, type Transducer } from "./transducer";

/** Each move writes what its target wrote. The start state's own output is lost. Linear. */
export function mealyOfMoore(moore: Transducer): Transducer {
  const moves = moore.moves.map((move) => ({ ...move, output: outputOf(moore, move) }));
  return { ...moore, moves, stateOutputs: undefined };
}

/** A state of the Mealy machine, and the states of the Moore machine that it becomes. */
export interface SplitStep {
  readonly state: number;
  readonly copies: readonly number[];
}

/**
 * Splits each state into one copy for each output with which it is entered. The start state has a
 * copy that writes nothing, so the translation is the same. O(moves²) at worst.
 */
export function mooreOfMealy(mealy: Transducer, listen?: Listener<SplitStep>): Transducer {
  const entering = mealy.states.map(() => new Map<string, readonly number[]>());
  entering[mealy.starts[0]].set("", []);
  for (const { to, output } of mealy.moves) entering[to].set(output.join(), output);
  const taken = new Set(mealy.states);
  const names = new NameTable();
  const stateOutputs: (readonly number[])[] = [];
  const copies = entering.map((outputs, state) => {
    if (outputs.size === 0) outputs.set("", []);
    const numbers = new Map<string, number>();
    for (const [key, output] of outputs) {
      const written = output.map((symbol) => mealy.outputAlphabet[symbol]).join("") || "ε";
      const name =
        outputs.size === 1
          ? mealy.states[state]
          : freshName(`[${mealy.states[state]},${written}]`, (each) => taken.has(each));
      taken.add(name);
      numbers.set(key, names.intern(name));
      stateOutputs.push(output);
    }
    listen?.({ state, copies: [...numbers.values()] });
    return numbers;
  });
  const size = mealy.moves.reduce((sum, move) => sum + copies[move.from].size, 0);
  enforceLimit("items", 10 * size, "Building the Moore machine");
  const moves = movesByState(mealy, mealy.moves).flatMap((own, state) =>
    [...copies[state].values()].flatMap((from) =>
      own.map((index) => {
        const { read, to, output } = mealy.moves[index];
        return { from, read, to: copies[to].get(output.join())!, output: [] };
      }),
    ),
  );
  return {
    ...mealy,
    states: names.names,
    starts: [copies[mealy.starts[0]].get("")!],
    accepting: new Set([...mealy.accepting].flatMap((state) => [...copies[state].values()])),
    positions: names.names.length === mealy.states.length ? mealy.positions : undefined,
    moves,
    stateOutputs,
  };
}
