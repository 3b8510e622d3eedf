import { memoized } from "../core/maps";
import { movesByState, standsAt } from "../machines/control";
import { acceptsIn, type Pushdown } from "./pushdown";

export interface Configuration {
  readonly state: number;
  /** How many symbols of the input have been read. */
  readonly read: number;
  /** Top first. */
  readonly stack: readonly number[];
}

const leaving = memoized((pda: Pushdown) => movesByState(pda, pda.moves));

export function initialConfiguration(pda: Pushdown): Configuration {
  return { state: pda.starts[0], read: 0, stack: pda.initialStack };
}

export function isAccepting(
  pda: Pushdown,
  symbols: ArrayLike<number>,
  now: Configuration,
): boolean {
  return now.read === symbols.length && acceptsIn(pda, now.state, now.stack.length === 0);
}

/** The configuration after a move that applies. */
export function applyMove(pda: Pushdown, now: Configuration, move: number): Configuration {
  const { to, read, pop, push } = pda.moves[move];
  return {
    state: to,
    read: now.read + read.length,
    stack: push.concat(now.stack.slice(pop.length)),
  };
}

/** Every configuration that one move leads to, on the input `symbols`. */
export function successors(
  pda: Pushdown,
  symbols: ArrayLike<number>,
  now: Configuration,
): { move: number; next: Configuration }[] {
  const own = leaving(pda)[now.state];
  return own
    .filter((move) => {
      const { read, pop } = pda.moves[move];
      return standsAt(read, symbols, now.read) && standsAt(pop, now.stack, 0);
    })
    .map((move) => ({ move, next: applyMove(pda, now, move) }));
}

/** The configuration after all of `moves`, in time linear in their size. */
export function configurationAfter(pda: Pushdown, moves: Iterable<number>): Configuration {
  const stack = [...pda.initialStack].reverse();
  let [state] = pda.starts;
  let read = 0;
  for (const index of moves) {
    const move = pda.moves[index];
    stack.length -= move.pop.length;
    for (let i = move.push.length - 1; i >= 0; i--) stack.push(move.push[i]);
    read += move.read.length;
    state = move.to;
  }
  return { state, read, stack: stack.reverse() };
}
