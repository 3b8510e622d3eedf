import type { Move } from "./control";

/** Two moves, by index, that can both apply in one configuration. */
export type Rivals = readonly [first: number, second: number];

/**
 * Finds nondeterminism. `needs` gives the one or two strings that a move must match, such as its
 * input and the top of the stack. Two moves of one state are rivals if, for each of these, one
 * move's string is a prefix of the other's. The result is sorted, and empty only if there are no
 * rivals; of many moves that are all rivals, not every pair is listed. Linear in the number of
 * moves.
 */
export function findRivals<Kind extends Move>(
  moves: readonly Kind[],
  needs: (move: Kind) => readonly [readonly number[], (readonly number[])?],
): Rivals[] {
  // Both list up to two moves per state and pair of strings. In `exact` the strings are the move's
  // own; in `extending` the second is any prefix of the move's.
  const extending = new Map<string, number[]>();
  const exact = new Map<string, number[]>();
  const file = (index: Map<string, number[]>, key: string, move: number): void => {
    const filed = index.get(key);
    if (!filed) index.set(key, [move]);
    else if (filed.length < 2) filed.push(move);
  };
  const prefixes = (symbols: readonly number[]): string[] =>
    Array.from({ length: symbols.length + 1 }, (_, length) => symbols.slice(0, length).join());
  moves.forEach((move, index) => {
    const [first, second = []] = needs(move);
    file(exact, `${move.from} ${first} ${second}`, index);
    for (const part of prefixes(second)) file(extending, `${move.from} ${first} ${part}`, index);
  });
  const pairs = new Map<number, Rivals>();
  moves.forEach((move, index) => {
    const [first, second = []] = needs(move);
    for (const start of prefixes(first)) {
      const others = [
        ...prefixes(second).flatMap((part) => exact.get(`${move.from} ${start} ${part}`) ?? []),
        ...(extending.get(`${move.from} ${start} ${second}`) ?? []),
      ];
      for (const other of others.filter((each) => each !== index)) {
        const pair = [Math.min(index, other), Math.max(index, other)] as const;
        pairs.set(pair[0] * moves.length + pair[1], pair);
      }
    }
  });
  return [...pairs.values()].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}
