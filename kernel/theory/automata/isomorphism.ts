import { enforceLimit } from "../core/limits";
import { jointAlphabet, overAlphabet } from "./alphabets";
import { allStates, forEachMove, movesFrom, type Nfa, targetsOf } from "./nfa";
import { reversed, searchOrder } from "./operations";

/**
 * Per state of `first`, its image under a renaming that turns `first` into `second`, if there is
 * one. A state is matched by way of a move from a state matched before. That leaves no choice in a
 * connected DFA, so it is linear there; for NFAs it backtracks, and is exponential at worst.
 */
export function findIsomorphism(first: Nfa, second: Nfa): Int32Array | undefined {
  if (first.stateCount !== second.stateCount) return undefined;
  if (first.moveTarget.length !== second.moveTarget.length) return undefined;
  const alphabet = jointAlphabet(first, second);
  const [left, right] = [first, second].map((nfa) => overAlphabet(nfa, alphabet));
  const [leftKinds, rightKinds] = kindsOfStates(left, right);
  if (leftKinds.toSorted().join() !== rightKinds.toSorted().join()) return undefined;

  const backwards = reversed(left);
  const image = new Int32Array(left.stateCount).fill(-1);
  const taken = new Uint8Array(left.stateCount);
  const candidatesFor = (state: number): number[] => {
    const arrival = movesFrom(backwards, state).find(({ to }) => image[to] >= 0);
    const possible = arrival
      ? targetsOf(right, image[arrival.to], arrival.symbol)
      : allStates(right);
    enforceLimit("items", (work += possible.length + 1), "Looking for an isomorphism");
    return possible
      .filter((other) => !taken[other] && rightKinds[other] === leftKinds[state])
      .reverse();
  };
  const isKept = (from: number, symbol: number, to: number): boolean =>
    image[from] < 0 || image[to] < 0 || targetsOf(right, image[from], symbol).includes(image[to]);
  let work = 0;

  const order = searchOrder(left);
  const choices = [candidatesFor(order[0])];
  while (choices.length > 0) {
    const state = order[choices.length - 1];
    if (image[state] >= 0) taken[image[state]] = 0;
    image[state] = choices[choices.length - 1].pop() ?? -1;
    if (image[state] < 0) {
      choices.pop();
      continue;
    }
    taken[image[state]] = 1;
    const fits =
      movesFrom(left, state).every(({ symbol, to }) => isKept(state, symbol, to)) &&
      movesFrom(backwards, state).every(({ symbol, to }) => isKept(to, symbol, state));
    if (fits && choices.length === order.length) return image;
    if (fits) choices.push(candidatesFor(order[choices.length]));
  }
  return undefined;
}

const REFINEMENTS = 4;

/** Per state, a hash that every isomorphism preserves, by a few rounds of colour refinement. */
function kindsOfStates(...automata: Nfa[]): Int32Array[] {
  const mix = (kind: number, salt: number): number =>
    Math.imul(kind ^ (kind >>> 15) ^ Math.imul(salt, 0x9e3779b1), 0x85ebca6b);
  return automata.map((nfa) => {
    let kinds = Int32Array.from(nfa.accepting);
    for (const start of nfa.starts) kinds[start] += 2;
    for (let round = 0; round < REFINEMENTS; round++) {
      const before = kinds;
      // The two low bits are not hashed: they say whether the state accepts and whether it starts.
      kinds = before.map((kind) => (mix(kind, 1) << 2) | (kind & 3));
      forEachMove(nfa, (from, symbol, to) => {
        kinds[from] += mix(before[to], 2 * symbol + 4) << 2;
        kinds[to] += mix(before[from], 2 * symbol + 5) << 2;
      });
    }
    return kinds;
  });
}
