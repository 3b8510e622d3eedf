import { IntList } from "../core/int-list";
import { enforceLimit } from "../core/limits";
import { NameTable } from "../core/names";
import type { Positions } from "../core/positions";
import type { Lexicon } from "../words/input";

/** The symbol of a move that reads nothing. */
export const EPSILON = -1;

/**
 * A finite automaton, deterministic or not. The moves of state `s` are the indices from
 * `firstMove[s]` to below `firstMove[s + 1]`, in the order added and without repeats.
 */
export interface Nfa {
  readonly alphabet: readonly string[];
  readonly stateCount: number;
  readonly starts: readonly number[];
  readonly accepting: Uint8Array;
  readonly firstMove: Int32Array;
  readonly moveSymbol: Int32Array;
  readonly moveTarget: Int32Array;
  /** Distinct for distinct states. A function, so that derived names are made only when seen. */
  readonly stateName: (state: number) => string;
  readonly positions?: Positions;
  /** How text is cut into symbols, where the automaton was made from a grammar with token classes. */
  readonly lexicon?: Lexicon;
  /** States from this number on are not drawn: they lie within moves that read several symbols. */
  readonly firstInner?: number;
}

export interface Move {
  readonly from: number;
  readonly symbol: number;
  readonly to: number;
}

export function allStates(nfa: Nfa): number[] {
  return Array.from({ length: nfa.stateCount }, (_, state) => state);
}

export function acceptingStates(nfa: Nfa): number[] {
  return allStates(nfa).filter((state) => nfa.accepting[state]);
}

/** The states that one move on `symbol` leads to, in the order added. */
export function targetsOf(nfa: Nfa, state: number, symbol: number): number[] {
  const targets: number[] = [];
  for (let move = nfa.firstMove[state]; move < nfa.firstMove[state + 1]; move++) {
    if (nfa.moveSymbol[move] === symbol) targets.push(nfa.moveTarget[move]);
  }
  return targets;
}

/** Per state, the targets of all its moves, for graph algorithms. */
export function successorLists(nfa: Nfa): Int32Array[] {
  const { firstMove, moveTarget } = nfa;
  return allStates(nfa).map((state) => moveTarget.subarray(firstMove[state], firstMove[state + 1]));
}

export function movesFrom(nfa: Nfa, from: number): Move[] {
  const moves: Move[] = [];
  for (let move = nfa.firstMove[from]; move < nfa.firstMove[from + 1]; move++) {
    moves.push({ from, symbol: nfa.moveSymbol[move], to: nfa.moveTarget[move] });
  }
  return moves;
}

export function forEachMove(
  nfa: Nfa,
  visit: (from: number, symbol: number, to: number) => void,
): void {
  for (let from = 0; from < nfa.stateCount; from++) {
    for (let move = nfa.firstMove[from]; move < nfa.firstMove[from + 1]; move++) {
      visit(from, nfa.moveSymbol[move], nfa.moveTarget[move]);
    }
  }
}

/** Collects states and moves in any order. */
export class NfaBuilder {
  readonly alphabet: NameTable;
  stateCount = 0;
  private readonly starts = new Set<number>();
  private readonly accepting = new IntList();
  private readonly moves = new IntList();

  constructor(alphabet: Iterable<string> = []) {
    this.alphabet = new NameTable(alphabet);
  }

  addState(): number {
    return this.addStates(1);
  }

  /** Copies `nfa`, without marking start or accepting states. Returns its state 0's new number. */
  addCopy(nfa: Nfa): number {
    const offset = this.addStates(nfa.stateCount);
    const symbols = nfa.alphabet.map((name) => this.alphabet.intern(name));
    forEachMove(nfa, (from, symbol, to) =>
      this.addMove(offset + from, symbol === EPSILON ? EPSILON : symbols[symbol], offset + to),
    );
    return offset;
  }

  /** Returns the number of the first new state. */
  addStates(count: number): number {
    enforceLimit("states", this.stateCount + count, "Building the automaton");
    this.stateCount += count;
    return this.stateCount - count;
  }

  markStart(state: number): void {
    this.starts.add(state);
  }

  markAccepting(state: number): void {
    this.accepting.push(state);
  }

  addMove(from: number, symbol: number, to: number): void {
    enforceLimit("items", this.moves.length / 3, "Building the automaton");
    this.moves.push(from);
    this.moves.push(symbol);
    this.moves.push(to);
  }

  build(stateName: Nfa["stateName"] = (state) => `q${state}`, positions?: Positions): Nfa {
    const accepting = new Uint8Array(this.stateCount);
    for (const state of this.accepting.view()) accepting[state] = 1;
    return {
      alphabet: [...this.alphabet.names],
      stateCount: this.stateCount,
      starts: [...this.starts],
      accepting,
      ...this.groupMoves(),
      stateName,
      positions,
    };
  }

  private groupMoves(): Pick<Nfa, "firstMove" | "moveSymbol" | "moveTarget"> {
    const moves = this.moves.view();
    const head = new Int32Array(this.stateCount).fill(-1);
    const next = new Int32Array(moves.length / 3);
    for (let move = next.length - 1; move >= 0; move--) {
      next[move] = head[moves[3 * move]];
      head[moves[3 * move]] = move;
    }
    const firstMove = new Int32Array(this.stateCount + 1);
    const symbols = new IntList(next.length);
    const targets = new IntList(next.length);
    for (let state = 0; state < this.stateCount; state++) {
      const seen = new Set<number>();
      for (let move = head[state]; move >= 0; move = next[move]) {
        const key = (moves[3 * move + 1] + 1) * this.stateCount + moves[3 * move + 2];
        if (seen.has(key)) continue;
        seen.add(key);
        symbols.push(moves[3 * move + 1]);
        targets.push(moves[3 * move + 2]);
      }
      firstMove[state + 1] = symbols.length;
    }
    return { firstMove, moveSymbol: symbols.view(), moveTarget: targets.view() };
  }
}
