import { enforceLimit } from "../core/limits";
import { reachableFrom } from "../core/graph";

interface Measures {
  /** Symbols and operators, with counted repetitions written out. */
  readonly size: number;
  /** An upper bound on the nesting of printed brackets. It is limited, so tree walks may recurse. */
  readonly depth: number;
  readonly nullable: boolean;
}

/** One of some symbols: a single one, or a class such as [0-9]. */
export interface Symbols extends Measures {
  readonly kind: "symbols";
  readonly names: readonly string[];
}

/** Two or more parts, none of its own kind; or none, for ∅ as a union and ε as a concatenation. */
export interface Chain extends Measures {
  readonly kind: "union" | "concat";
  readonly parts: readonly Expression[];
}

/** `*` is 0 to Infinity, `+` is 1 to Infinity and `?` is 0 to 1. */
export interface Repeat extends Measures {
  readonly kind: "repeat";
  readonly body: Expression;
  readonly min: number;
  readonly max: number;
}

export type Expression = Symbols | Chain | Repeat;

export interface RegexTree {
  readonly root: Expression;
  /** Sorted. It may hold symbols that the expression does not use. */
  readonly alphabet: readonly string[];
}

export const EMPTY_SET: Chain = { kind: "union", parts: [], size: 1, depth: 0, nullable: false };
export const EMPTY_WORD: Chain = { kind: "concat", parts: [], size: 1, depth: 0, nullable: true };

function checked<Node extends Expression>(node: Node): Node {
  enforceLimit("expressionSize", node.size, "Building the expression");
  enforceLimit("nesting", node.depth - 1, "Building the expression");
  return node;
}

export function symbols(names: readonly string[]): Expression {
  if (names.length === 0) return EMPTY_SET;
  return checked({ kind: "symbols", names, size: names.length, depth: 0, nullable: false });
}

/** Nothing is simplified, except that a chain inside one of its own kind is spliced in. */
export function chain(kind: Chain["kind"], given: readonly Expression[]): Expression {
  if (given.length < 2) return given[0] ?? (kind === "union" ? EMPTY_SET : EMPTY_WORD);
  const parts = given.flatMap((part) =>
    part.kind === kind && part.parts.length > 0 ? part.parts : [part],
  );
  const isUnion = kind === "union";
  return checked({
    kind,
    parts,
    size: parts.reduce((sum, part) => sum + part.size, isUnion ? parts.length - 1 : 0),
    depth: parts.reduce((most, part) => Math.max(most, part.depth), 0) + (isUnion ? 1 : 0),
    nullable: isUnion ? parts.some((part) => part.nullable) : parts.every((part) => part.nullable),
  });
}

export function repeat(body: Expression, min: number, max: number): Repeat {
  return checked({
    kind: "repeat",
    body,
    min,
    max,
    size: body.size * Math.max(1, max === Infinity ? min : max) + 1,
    depth: body.depth + (body.kind === "union" ? 0 : 1),
    nullable: min === 0 || body.nullable,
  });
}

export function isStar(node: Expression): node is Repeat & { min: 0 } {
  return node.kind === "repeat" && node.min === 0 && node.max === Infinity;
}

/** Whether a repetition is more than `*`, `+` or `?`. */
export function isCounted({ min, max }: Repeat): boolean {
  return max === Infinity ? min > 1 : min !== 0 || max !== 1;
}

/** The factors that a counted repetition stands for. They use `+` and `?` only. */
export function copiesOf({ body, min, max }: Repeat): Expression[] {
  const length = max === Infinity ? min : max;
  const [last, optional] = [max === Infinity ? repeat(body, 1, max) : body, repeat(body, 0, 1)];
  return Array.from({ length }, (_, i) => (i >= min ? optional : i === min - 1 ? last : body));
}

export function childrenOf(node: Expression): readonly Expression[] {
  return node.kind === "symbols" ? [] : node.kind === "repeat" ? [node.body] : node.parts;
}

export function symbolsIn(root: Expression): string[] {
  const names = new Set<string>();
  for (const node of reachableFrom([root], childrenOf)) {
    if (node.kind === "symbols") for (const name of node.names) names.add(name);
  }
  return [...names].sort();
}
