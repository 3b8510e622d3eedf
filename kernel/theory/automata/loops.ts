import { stronglyConnectedComponents } from "../core/components";
import { traceBack } from "../core/graph";
import { enforceLimit } from "../core/limits";
import type { Word } from "../words/input";
import {
  acceptingStates,
  allStates,
  EPSILON,
  forEachMove,
  movesFrom,
  type Nfa,
  successorLists,
} from "./nfa";
import { distancesFrom, shortestWord } from "./shortest-word";
import { reversedMoves, usefulStates } from "./trim";

/** `x` leads to `state`, `y` is not empty and leads back to it, and `z` leads on to acceptance. */
export interface Loop {
  readonly state: number;
  readonly x: Word;
  readonly y: Word;
  readonly z: Word;
}

/** Per state, its strongly connected component if useful and with a non-ε cycle; otherwise -1. */
function loopingComponents(nfa: Nfa): Int32Array {
  const componentOf = new Int32Array(nfa.stateCount);
  stronglyConnectedComponents(successorLists(nfa)).forEach((members, component) => {
    for (const member of members) componentOf[member] = component;
  });
  const useful = usefulStates(nfa);
  const loops = new Uint8Array(nfa.stateCount);
  forEachMove(nfa, (from, symbol, to) => {
    if (symbol !== EPSILON && useful[from] && componentOf[from] === componentOf[to])
      loops[componentOf[from]] = 1;
  });
  return componentOf.map((component) => (loops[component] ? component : -1));
}

/** Linear. */
export function isLanguageFinite(nfa: Nfa): boolean {
  return loopingComponents(nfa).every((component) => component < 0);
}

/**
 * A shortest accepted word whose path goes round a loop, or nothing if the language is finite.
 * One bounded search for each state at which paths join: O(states × moves) at worst.
 */
export function shortestLoop(nfa: Nfa): Loop | undefined {
  const componentOf = loopingComponents(nfa);
  const reversed = reversedMoves(nfa);
  const before = distancesFrom(nfa, nfa.starts);
  const after = distancesFrom(reversed, acceptingStates(nfa));
  const around = (state: number): number => before[state] + after[state];
  // A state with a single incoming move is skipped: the loop can as well start at its predecessor.
  const starts = new Set(nfa.starts);
  const joins = (state: number): boolean =>
    starts.has(state) || reversed.firstMove[state + 1] - reversed.firstMove[state] > 1;
  const candidates = allStates(nfa).filter((state) => componentOf[state] >= 0 && joins(state));
  let best: { state: number; y: Word; length: number } | undefined;
  const work = { visits: 0 };
  for (const state of candidates.sort((a, b) => around(a) - around(b))) {
    const longest = (best?.length ?? Infinity) - around(state) - 1;
    if (longest < 1) break;
    const y = shortestCycle(nfa, state, componentOf, longest, work);
    if (y) best = { state, y, length: around(state) + y.length };
  }
  if (!best) return undefined;
  const { state, y } = best;
  return { state, x: shortestWord(nfa, nfa.starts, [state])!, y, z: shortestWord(nfa, [state])! };
}

/** A path to `state`, as a linked list of the symbols read, the last first. */
interface Trail {
  readonly state: number;
  readonly last?: { readonly symbol: number; readonly before: Trail };
}

/** A shortest non-empty word of at most `longest` symbols that leads from `origin` back to it. */
function shortestCycle(
  nfa: Nfa,
  origin: number,
  componentOf: Int32Array,
  longest: number,
  work: { visits: number },
): Word | undefined {
  const seen = new Set<number>();
  let level: Trail[] = [{ state: origin }];
  for (let length = 0; length <= longest && level.length > 0; length++) {
    const next: Trail[] = [];
    for (const trail of level) {
      if (seen.has(trail.state) || componentOf[trail.state] !== componentOf[origin]) continue;
      if (trail.state === origin && length > 0) {
        const steps = traceBack(trail.last, ({ before }) => before.last);
        return steps.map(({ symbol }) => nfa.alphabet[symbol]);
      }
      enforceLimit("items", ++work.visits, "Looking for a shortest loop");
      seen.add(trail.state);
      for (const { symbol, to } of movesFrom(nfa, trail.state)) {
        if (symbol === EPSILON) level.push({ state: to, last: trail.last });
        else next.push({ state: to, last: { symbol, before: trail } });
      }
    }
    // What ε-moves reach from the origin may be passed again, once a symbol has been read.
    if (length === 0) seen.clear();
    level = next;
  }
  return undefined;
}
