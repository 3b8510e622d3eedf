import { IntList } from "../core/int-list";
import type { Listener } from "../core/listener";
import { type Configuration, configurationWords, outcomeOf } from "./configurations";
import { EPSILON, type Nfa } from "./nfa";
import type { Outcome } from "./simulate";

/** One step: a move is followed or, if there is no `from`, a start state is tried. */
export interface BacktrackingStep {
  readonly from?: Configuration;
  readonly symbol: number;
  readonly to: Configuration;
  /** The search went back to `from` to take this choice. */
  readonly afterBacktrack: boolean;
  /** `to` has been tried before, so the search does not go on from it. */
  readonly isRepeat: boolean;
}

export interface BacktrackingOutcome extends Outcome {
  /** How often the search went back to take another choice. */
  readonly backtracks: number;
  /** The accepting path, or else the first of those that read most. */
  readonly path: () => Configuration[];
}

/**
 * Runs depth first, taking moves in their order, until a path accepts. No configuration is tried
 * twice, so it ends on ε-cycles and takes O(moves × length). It uses no recursion.
 */
export function backtrack(
  nfa: Nfa,
  symbols: Int32Array,
  listen?: Listener<BacktrackingStep>,
): BacktrackingOutcome {
  const { stateCount, firstMove, moveSymbol, moveTarget } = nfa;
  const visited = new Int32Array(configurationWords(nfa, symbols.length));
  const decode = (code: number): Configuration => ({
    state: code % stateCount,
    read: Math.floor(code / stateCount),
  });
  // The current path, and per entry the next move to try. `best` is the path that has read most;
  // its first `agreed` entries are those of `path`, and need no copying.
  const [path, nextMoves, best] = [new IntList(), new IntList(), new IntList()];
  let [agreed, bestRead, steps, backtracks] = [0, -1, 0, 0];
  let [failed, accepted] = [false, false];

  const enter = (symbol: number, state: number, read: number): void => {
    const code = read * stateCount + state;
    const isRepeat = (visited[code >>> 5] & (1 << code)) !== 0;
    if (failed) backtracks++;
    listen?.({
      from: path.length > 0 ? decode(path.data[path.length - 1]) : undefined,
      symbol,
      to: { state, read },
      afterBacktrack: failed,
      isRepeat,
    });
    failed = isRepeat;
    if (isRepeat) return;
    visited[code >>> 5] |= 1 << code;
    path.push(code);
    nextMoves.push(firstMove[state]);
    accepted = read === symbols.length && nfa.accepting[state] === 1;
    if (read > bestRead || accepted) {
      bestRead = read;
      for (best.length = agreed; agreed < path.length; agreed++) best.push(path.data[agreed]);
    }
  };

  for (const start of nfa.starts) {
    if (!accepted) enter(EPSILON, start, 0);
    while (path.length > 0 && !accepted) {
      const top = path.length - 1;
      const state = path.data[top] % stateCount;
      const read = (path.data[top] - state) / stateCount;
      const move = nextMoves.data[top]++;
      if (move === firstMove[state + 1]) {
        path.length = nextMoves.length = top;
        agreed = Math.min(agreed, top);
        failed = true;
      } else if (
        moveSymbol[move] === EPSILON ||
        (read < symbols.length && moveSymbol[move] === symbols[read])
      ) {
        steps++;
        enter(moveSymbol[move], moveTarget[move], moveSymbol[move] === EPSILON ? read : read + 1);
      }
    }
  }
  return {
    ...outcomeOf(nfa, symbols.length, visited, steps),
    backtracks,
    path: () => Array.from(best.view(), decode),
  };
}
