import { IntList } from "../core/int-list";
import type { Listener } from "../core/listener";
import { reportProgress } from "../core/progress";
import { jointAlphabet, overAlphabet } from "./alphabets";
import { asDfa } from "./minimize";
import { EPSILON, type Move, movesFrom, type Nfa, NfaBuilder } from "./nfa";
import { completed } from "./operations";
import { pairName } from "./state-names";

export type Combination = "intersection" | "union" | "difference";

export interface Product {
  readonly nfa: Nfa;
  /** The operands as they were paired: over one alphabet, and made complete DFAs where needed. */
  readonly left: Nfa;
  readonly right: Nfa;
  readonly pairOf: (state: number) => [left: number, right: number];
}

/**
 * The product construction, on the reachable pairs. An operand is determinised and completed only
 * if a word that it rejects can be in the result. At most the product of their sizes after that.
 */
export function product(
  first: Nfa,
  second: Nfa,
  combination: Combination,
  listen?: Listener<Move>,
): Product {
  const alphabet = jointAlphabet(first, second);
  const prepared = (nfa: Nfa, mayReject: boolean): Nfa =>
    mayReject ? completed(asDfa(nfa), alphabet) : overAlphabet(nfa, alphabet);
  const left = prepared(first, combination === "union");
  const right = prepared(second, combination !== "intersection");
  const builder = new NfaBuilder(alphabet);
  const numbers = new Map<number, number>();
  const pairs = new IntList();
  const stateOf = (p: number, q: number): number => {
    let state = numbers.get(p * right.stateCount + q);
    if (state === undefined) {
      numbers.set(p * right.stateCount + q, (state = builder.addState()));
      pairs.push(p);
      pairs.push(q);
    }
    return state;
  };
  const pairOf = (state: number): [number, number] => [
    pairs.data[2 * state],
    pairs.data[2 * state + 1],
  ];

  for (const p of left.starts) for (const q of right.starts) builder.markStart(stateOf(p, q));
  for (let from = 0; from < builder.stateCount; from++) {
    const [p, q] = pairOf(from);
    const [inLeft, inRight] = [left.accepting[p], right.accepting[q]];
    const accepts =
      combination === "union"
        ? inLeft || inRight
        : inLeft && inRight === +(combination === "intersection");
    if (accepts) builder.markAccepting(from);
    const addMove = (symbol: number, to: number): void => {
      builder.addMove(from, symbol, to);
      listen?.({ from, symbol, to });
    };
    const rightMoves = movesFrom(right, q);
    for (const { symbol, to } of movesFrom(left, p).sort((a, b) => a.symbol - b.symbol)) {
      if (symbol === EPSILON) addMove(symbol, stateOf(to, q));
      else
        for (const move of rightMoves)
          if (move.symbol === symbol) addMove(symbol, stateOf(to, move.to));
    }
    for (const { symbol, to } of rightMoves)
      if (symbol === EPSILON) addMove(symbol, stateOf(p, to));
    if ((from & 0x3fff) === 0x3fff) reportProgress("The product construction", from, "states");
  }
  const stateName = (state: number): string => {
    const [p, q] = pairOf(state);
    return pairName(left.stateName(p), right.stateName(q));
  };
  const nfa = { ...builder.build(stateName), lexicon: left.lexicon ?? right.lexicon };
  return { nfa, left, right, pairOf };
}
