import { enforceLimit } from "../core/limits";
import { reachableFrom } from "../core/graph";
import type { PatternTree } from "./pattern-syntax";

/** A state of Thompson's automaton. Its moves are made when a text first reaches it. */
interface Node {
  readonly id: number;
  /** The character or assertion needed to leave this node. Without one, its moves are ε-moves. */
  readonly guard?: Extract<PatternTree, { test: RegExp }>;
  readonly makeTargets: () => Node[];
  targets?: Node[];
}

/** A state of the subset automaton. */
interface State {
  readonly accepts: boolean;
  /** The nodes that wait for a character. */
  readonly readers: readonly Node[];
  /** The nodes that wait for an assertion, which depends on the place in the text. */
  readonly assertions: readonly Node[];
  /** The assertions already evaluated at this position in the text. */
  readonly tried: readonly Node[];
  /** By character; null where the match cannot go on. Filled as characters are met. */
  readonly ascii: (State | null | undefined)[];
  readonly others: Map<number, State | null>;
  /** The state after the assertions are evaluated, keyed by their results as 0s and 1s. */
  readonly settled: Map<string, State>;
}

const ASCII = 128;
/** Past this many, the states are forgotten and made afresh, so that memory stays bounded. */
const MOST_STATES = 5000;

/**
 * Finds the longest match of a pattern, by a lazy DFA: subsets are built only when a text reaches
 * them. Linear in the length of the text that it looks at.
 */
export class PatternAutomaton {
  private nodeCount = 0;
  private readonly last: Node = this.node(() => []);
  private readonly first: Node;
  private readonly states = new Map<string, State>();
  private start: State | undefined;

  /** With `byCodePoint`, as under the flags `u` and `v`, a surrogate pair is one character. */
  constructor(
    tree: PatternTree,
    private readonly byCodePoint: boolean,
  ) {
    this.first = this.nodeFor(tree, this.last);
  }

  /** Where the longest match at `from` ends; `from` if there is none. */
  endOfMatch(text: string, from: number): number {
    let end = from;
    let state: State | null = (this.start ??= this.stateOf([this.first]));
    for (let at = from; state !== null;) {
      if (state.assertions.length > 0) state = this.settle(state, text, at);
      if (state.accepts) end = at;
      if (at >= text.length) break;
      const unit = text.charCodeAt(at);
      const character = unit >= ASCII && this.byCodePoint ? text.codePointAt(at)! : unit;
      const known: State | null | undefined =
        unit < ASCII ? state.ascii[unit] : state.others.get(character);
      state = known === undefined ? this.addMove(state, character) : known;
      at += character > 0xffff ? 2 : 1;
    }
    return end;
  }

  private addMove(from: State, character: number): State | null {
    const text = String.fromCodePoint(character);
    const targets = from.readers.filter((node) => holds(node, text, 0)).flatMap(targetsOf);
    const to = targets.length > 0 ? this.stateOf(targets) : null;
    if (character < ASCII) from.ascii[character] = to;
    else from.others.set(character, to);
    return to;
  }

  /** Passing an assertion may lead to others, or back to itself, so each is tried only once. */
  private settle(state: State, text: string, at: number): State {
    let key = "";
    for (const node of state.assertions) key += holds(node, text, at) ? "1" : "0";
    let settled = state.settled.get(key);
    if (!settled) {
      const passed = state.assertions.filter((_, index) => key[index] === "1");
      const kept = state.accepts ? [...state.readers, this.last] : state.readers;
      settled = this.stateOf(
        [...kept, ...passed.flatMap(targetsOf)],
        [...state.tried, ...state.assertions],
      );
      state.settled.set(key, settled);
    }
    return settled.assertions.length > 0 ? this.settle(settled, text, at) : settled;
  }

  /** The state for the ε-closure of `nodes`, without the assertions that were `tried` here already. */
  private stateOf(nodes: readonly Node[], tried: readonly Node[] = []): State {
    const closure = reachableFrom(nodes, (node) => (node.guard ? [] : targetsOf(node)));
    for (const node of tried) closure.delete(node);
    const waiting = [...closure].filter((node) => node.guard).sort((a, b) => a.id - b.id);
    const accepts = closure.has(this.last);
    const key = `${accepts} ${waiting.map(({ id }) => id)} ${tried.map(({ id }) => id)}`;
    let state = this.states.get(key);
    if (state) return state;
    if (this.states.size >= MOST_STATES) {
      this.states.clear();
      this.start = undefined;
    }
    state = {
      accepts,
      readers: waiting.filter((node) => node.guard!.kind === "character"),
      assertions: waiting.filter((node) => node.guard!.kind === "assertion"),
      tried,
      ascii: new Array<State | null | undefined>(ASCII).fill(undefined),
      others: new Map(),
      settled: new Map(),
    };
    this.states.set(key, state);
    return state;
  }

  private node(makeTargets: () => Node[], guard?: Node["guard"]): Node {
    enforceLimit("states", this.nodeCount, "Matching the pattern of a token");
    return { id: this.nodeCount++, guard, makeTargets, targets: undefined };
  }

  /** The node from which a match of `tree` leads to `next`. */
  private nodeFor(tree: PatternTree, next: Node): Node {
    switch (tree.kind) {
      case "character":
      case "assertion":
        return this.node(() => [next], tree);
      case "sequence":
        return tree.parts.reduceRight((rest, part) => this.nodeFor(part, rest), next);
      case "choice":
        return this.node(() => tree.parts.map((part) => this.nodeFor(part, next)));
      case "repeat": {
        const { part, min, max } = tree;
        const after = (count: number): Node => {
          const node: Node = this.node(() => {
            if (count === max) return [next];
            const isLoop = count >= min && max === Infinity;
            const again = this.nodeFor(part, isLoop ? node : after(count + 1));
            return count >= min ? [again, next] : [again];
          });
          return node;
        };
        return after(0);
      }
    }
  }
}

function targetsOf(node: Node): Node[] {
  return (node.targets ??= node.makeTargets());
}

function holds({ guard }: Node, text: string, at: number): boolean {
  guard!.test.lastIndex = at;
  return guard!.test.test(text);
}
