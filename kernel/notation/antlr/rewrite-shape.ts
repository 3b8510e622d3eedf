import { minimize } from "../../theory/automata/minimize";
import { NfaBuilder } from "../../theory/automata/nfa";
import { reachableFrom } from "../../theory/core/graph";
import { withinLimits } from "../../theory/core/limits";
import { getOrAdd, groupBy } from "../../theory/core/maps";
import type { Expression } from "../../theory/regex/expression";
import { eliminateStates } from "../../theory/regex/state-elimination";
import { type Characters, overlap, unionOf } from "./characters";
import { choice, isGreedy, partsOf, repeat, sequence, set, type Shape } from "./shape";

/** A state of Thompson's automaton. Its targets are in the order in which ANTLR tries them. */
interface Node {
  readonly id: number;
  readonly reads?: Shape;
  readonly isLazy: boolean;
  readonly targets: Node[];
}

/** A node, and whether the way to it led through a non-greedy loop. */
type Thread = readonly [node: Node, isLazy: boolean];

interface State {
  readonly threads: readonly Thread[];
  readonly accepts: boolean;
}

/** Past these bounds a rewritten pattern would be slow to find, and too long to read. */
const MOST_NODES = 5000;
const MOST_STEPS = 200_000;
const MOST_STATES = 60;
const MOST_SIZE = 5000;

function thompson(whole: Shape): Node {
  let count = 0;
  const node = (targets: Node[], isLazy = false, reads?: Shape): Node => ({
    id: count++,
    reads,
    isLazy,
    targets,
  });
  const nodeFor = (shape: Shape, next: Node): Node => {
    if (shape.kind === "set") return node([next], false, shape);
    if (shape.kind !== "repeat")
      return shape.kind === "choice"
        ? node(shape.parts.map((part) => nodeFor(part, next)))
        : shape.parts.reduceRight((rest, part) => nodeFor(part, rest), next);
    const fork = node([], !shape.greedy);
    const body = nodeFor(shape.body, shape.sign === "?" ? next : fork);
    fork.targets.push(...(shape.greedy ? [body, next] : [next, body]));
    return shape.sign === "+" ? body : fork;
  };
  return nodeFor(whole, node([]));
}

/** The ε-closure, in order. As in ANTLR's lexer, a match ends the non-greedy threads behind it. */
function closure(starts: readonly Thread[]): State {
  const threads: Thread[] = [];
  const seen = new Set<number>();
  let accepts = false;
  for (let pending = starts.toReversed(), next; (next = pending.pop());) {
    const [node] = next;
    const isLazy = next[1] || node.isLazy;
    const key = 2 * node.id + Number(isLazy);
    if (seen.has(key)) continue;
    seen.add(key);
    if (node.targets.length === 0) accepts = true;
    else if (!node.reads) for (const to of node.targets.toReversed()) pending.push([to, isLazy]);
    else if (!(accepts && isLazy)) threads.push([node, isLazy]);
  }
  return { threads, accepts };
}

/** The classes of characters that the shapes do not tell apart, each with the sets that hold it. */
function lettersOf(shapes: readonly Shape[]): { characters: Characters; sets: Set<Shape> }[] {
  const sets = [...reachableFrom(shapes, partsOf)].filter((shape) => shape.kind === "set");
  const ends = sets.flatMap(({ characters }) => characters.flatMap(([a, b]) => [a, b + 1]));
  const cuts = [...new Set(ends)].sort((a, b) => a - b);
  const stretches = cuts.slice(1).map((cut, index) => {
    const characters: Characters = [[cuts[index], cut - 1]];
    const holders = sets.map((each) => overlap(each.characters, characters));
    return { characters, holders };
  });
  return [...groupBy(stretches, ({ holders }) => holders.map(Number).join("")).values()].map(
    (alike) => ({
      characters: unionOf(alike.map(({ characters }) => characters)),
      sets: new Set<Shape>(sets.filter((_, index) => alike[0].holders[index])),
    }),
  );
}

/**
 * A greedy shape for the texts that ANTLR matches with `shape`, and with none of the `rivals`. It is
 * found by the subset construction and state elimination. There is none if it would be too large.
 */
export function rewritten(shape: Shape, rivals: readonly Shape[] = []): Shape | undefined {
  if (rivals.length === 0 && isGreedy(shape)) return shape;
  const shapes = [shape, ...rivals];
  if (shapes.reduce((sum, { size }) => sum + size, 0) > MOST_NODES) return undefined;
  const letters = lettersOf(shapes);
  const builder = new NfaBuilder(letters.map((_, letter) => String(letter)));
  const numbers = new Map<string, number>();
  const states: State[][] = [];
  const numberOf = (state: State[]): number => {
    const key = state.map(
      ({ threads, accepts }) => `${accepts}${threads.map(([{ id }, lazy]) => (lazy ? ~id : id))}`,
    );
    return getOrAdd(numbers, key.join(" "), () => (states.push(state), builder.addState()));
  };
  builder.markStart(numberOf(shapes.map((each) => closure([[thompson(each), false]]))));
  let changes = !isGreedy(shape);
  let steps = 0;
  for (const [from, state] of states.entries()) {
    if (state[0].accepts && state.slice(1).some(({ accepts }) => accepts)) changes = true;
    else if (state[0].accepts) builder.markAccepting(from);
    for (const [letter, { sets }] of letters.entries()) {
      steps += state.reduce((sum, { threads }) => sum + threads.length, 1);
      if (steps > MOST_STEPS) return undefined;
      const moved = state.map(({ threads }) =>
        threads
          .filter(([{ reads }]) => sets.has(reads!))
          .map(([{ targets }, isLazy]): Thread => [targets[0], isLazy]),
      );
      if (moved[0].length > 0) builder.addMove(from, letter, numberOf(moved.map(closure)));
    }
  }
  if (!changes) return shape;

  const shapeOf = (expression: Expression): Shape => {
    if (expression.kind === "symbols")
      return set(unionOf(expression.names.map((name) => letters[Number(name)].characters)));
    if (expression.kind === "repeat") {
      const { body, min, max } = expression;
      return repeat(shapeOf(body), max === 1 ? "?" : min === 0 ? "*" : "+");
    }
    const parts = expression.parts.map(shapeOf);
    return expression.kind === "concat"
      ? sequence(parts)
      : choice(parts.sort((a, b) => Number(b.kind === "set") - Number(a.kind === "set")));
  };
  const dfa = minimize(builder.build());
  if (dfa.stateCount > MOST_STATES) return undefined;
  const result = withinLimits(() => shapeOf(eliminateStates(dfa).root));
  return result && result.size <= MOST_SIZE ? result : undefined;
}
