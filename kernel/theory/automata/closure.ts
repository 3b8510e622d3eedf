import { EPSILON, type Nfa, targetsOf } from "./nfa";

/**
 * A scratch set of states that stays closed under ε-moves. It is a bit set with a list of its
 * non-zero 32-bit words, so clearing and reading it cost no more than filling it did.
 */
export class ClosedSet {
  readonly bits: Int32Array;
  /** The indices of the words of `bits` that are not zero; the first `usedCount` are valid. */
  readonly used: Int32Array;
  usedCount = 0;
  private readonly pending: Int32Array;
  private readonly firstEpsilon: Int32Array;
  private readonly epsilonTarget: Int32Array;

  constructor(nfa: Nfa) {
    const { stateCount, firstMove, moveSymbol, moveTarget } = nfa;
    this.bits = new Int32Array((stateCount + 31) >>> 5);
    this.used = new Int32Array(this.bits.length);
    this.firstEpsilon = new Int32Array(stateCount + 1);
    this.epsilonTarget = moveTarget.filter((_, move) => moveSymbol[move] === EPSILON);
    this.pending = new Int32Array(this.epsilonTarget.length + 1);
    for (let state = 0, count = 0; state < stateCount; state++) {
      for (let move = firstMove[state]; move < firstMove[state + 1]; move++) {
        if (moveSymbol[move] === EPSILON) count++;
      }
      this.firstEpsilon[state + 1] = count;
    }
  }

  /** Adds a state and all that it reaches by ε-moves. */
  add(state: number): void {
    const { bits, pending, firstEpsilon, epsilonTarget } = this;
    for (let next = state, top = 0; ; next = pending[--top]) {
      const word = bits[next >>> 5];
      if ((word & (1 << next)) === 0) {
        if (word === 0) this.used[this.usedCount++] = next >>> 5;
        bits[next >>> 5] = word | (1 << next);
        for (let i = firstEpsilon[next], end = firstEpsilon[next + 1]; i < end; i++) {
          pending[top++] = epsilonTarget[i];
        }
      }
      if (top === 0) return;
    }
  }

  clear(): void {
    while (this.usedCount > 0) this.bits[this.used[--this.usedCount]] = 0;
  }

  /** The ε-closure of `states`, ascending. It leaves this set empty. */
  closureOf(states: Iterable<number>): number[] {
    for (const state of states) this.add(state);
    const members: number[] = [];
    for (const index of this.used.subarray(0, this.usedCount).sort()) {
      pushMembers(members, index, this.bits[index]);
    }
    this.clear();
    return members;
  }
}

/** The lowest member in word `index` of a bit set. */
export function lowestMember(index: number, word: number): number {
  return (index << 5) + 31 - Math.clz32(word & -word);
}

export function pushMembers(members: number[], index: number, word: number): void {
  for (let rest = word; rest !== 0; rest &= rest - 1) members.push(lowestMember(index, rest));
}

/** The states that ε-moves lead to from `states`, these included, ascending. Linear. */
export function epsilonClosure(nfa: Nfa, states: Iterable<number>): number[] {
  return new ClosedSet(nfa).closureOf(states);
}

/** The states that one move on `symbol` leads to from any of `states`, ascending. */
export function moveSet(nfa: Nfa, states: readonly number[], symbol: number): number[] {
  const targets = states.flatMap((state) => targetsOf(nfa, state, symbol));
  return [...new Set(targets)].sort((a, b) => a - b);
}
