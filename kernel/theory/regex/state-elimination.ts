import { allStates, EPSILON, movesFrom, type Nfa } from "../automata/nfa";
import { usefulStates } from "../automata/trim";
import { enforceLimit } from "../core/limits";
import type { Listener } from "../core/listener";
import { append } from "../core/maps";
import { MinHeap } from "../core/min-heap";
import { reportProgress } from "../core/progress";
import { withClasses } from "./classes";
import { EMPTY_SET, EMPTY_WORD, type Expression, type RegexTree, symbolsIn } from "./expression";
import { Simplifier } from "./simplifier";

const ACTIVITY = "State elimination";
/** What making one label counts against the limit on items. */
const LABEL_WEIGHT = 100;

/** The added start is state `stateCount`, and the added accepting state the one after it. */
export interface LabelledEdge {
  readonly from: number;
  readonly to: number;
  readonly label: Expression;
}

export interface EliminationStep {
  /** The state that was taken out; none in the first step, which has the edges to start from. */
  readonly state?: number;
  /** The edges that are new or have a new label. */
  readonly changed: readonly LabelledEdge[];
}

/**
 * State elimination (Brzozowski and McCluskey, 1963) on the useful states. Those in `order` go
 * first; after that, always the state that adds least to the labels (Delgado and Morais, 2004).
 * Cubic in the states, and the expression can be exponentially long.
 */
export function eliminateStates(
  nfa: Nfa,
  order: readonly number[] = [],
  listen?: Listener<EliminationStep>,
): RegexTree {
  enforceLimit("items", nfa.stateCount * LABEL_WEIGHT, ACTIVITY);
  const algebra = new Simplifier(ACTIVITY);
  const [start, end] = [nfa.stateCount, nfa.stateCount + 1];
  const table = (): Map<number, Expression>[] => Array.from({ length: end + 1 }, () => new Map());
  const [outgoing, incoming] = [table(), table()];
  let work = 0;
  const add = (from: number, to: number, labels: readonly Expression[]): LabelledEdge => {
    const earlier = outgoing[from].get(to);
    enforceLimit("items", (work += LABEL_WEIGHT), ACTIVITY);
    const label = algebra.union([earlier ?? EMPTY_SET, ...labels]);
    outgoing[from].set(to, label);
    incoming[to].set(from, label);
    return { from, to, label };
  };

  const waiting = usefulStates(nfa);
  const states = allStates(nfa).filter((state) => waiting[state]);
  for (const name of nfa.alphabet.toSorted()) algebra.symbols([name]);
  const edges = nfa.starts.filter((s) => waiting[s]).map((s) => add(start, s, [EMPTY_WORD]));
  for (const from of states) {
    const labels = new Map<number, Expression[]>();
    for (const { symbol, to } of movesFrom(nfa, from)) {
      append(labels, to, symbol === EPSILON ? EMPTY_WORD : algebra.symbols([nfa.alphabet[symbol]]));
    }
    for (const [to, parallel] of labels) if (waiting[to]) edges.push(add(from, to, parallel));
    if (nfa.accepting[from]) edges.push(add(from, end, [EMPTY_WORD]));
  }
  listen?.({ changed: edges });

  const others = (edgesOf: Map<number, Expression>[], state: number): [number, Expression][] =>
    [...edgesOf[state]].filter(([other]) => other !== state);
  // Among states that add nothing, those with short labels go first, which keeps long chains cheap.
  const costOf = (state: number): number => {
    const [ins, outs] = [others(incoming, state), others(outgoing, state)];
    const [inSize, outSize] = [ins, outs].map((all) => all.reduce((sum, [, e]) => sum + e.size, 0));
    work += ins.length + outs.length;
    const loopSize = outgoing[state].get(state)?.size ?? 0;
    const added =
      inSize * (outs.length - 1) +
      outSize * (ins.length - 1) +
      loopSize * (ins.length * outs.length - 1);
    return added + 1 - 1 / (inSize + outSize + loopSize);
  };
  const queue = new MinHeap<{ state: number; cost: number }>();
  const costs = new Float64Array(nfa.stateCount);
  const enqueue = (state: number): void => {
    if (waiting[state]) queue.push((costs[state] = costOf(state)), { state, cost: costs[state] });
  };
  let done = 0;
  const eliminate = (state: number): void => {
    if (!waiting[state]) return;
    waiting[state] = 0;
    const loop = algebra.star(outgoing[state].get(state) ?? EMPTY_SET);
    const [ins, outs] = [others(incoming, state), others(outgoing, state)];
    const changed = ins.flatMap(([from, before]) =>
      outs.map(([to, after]) => add(from, to, [algebra.concat([before, loop, after])])),
    );
    for (const [from] of ins) outgoing[from].delete(state);
    for (const [to] of outs) incoming[to].delete(state);
    for (const [neighbour] of [...ins, ...outs]) enqueue(neighbour);
    listen?.({ state, changed });
    if (++done % 256 === 0) reportProgress(ACTIVITY, done, "states");
  };

  order.forEach(eliminate);
  states.forEach(enqueue);
  for (let next = queue.pop(); next; next = queue.pop()) {
    if (next.cost === costs[next.state]) eliminate(next.state);
  }
  const root = withClasses(outgoing[start].get(end) ?? EMPTY_SET);
  return { root, alphabet: symbolsIn(root) };
}
