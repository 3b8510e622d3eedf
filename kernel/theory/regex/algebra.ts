import { enforceLimit } from "../core/limits";
import {
  type Chain,
  chain,
  copiesOf,
  EMPTY_SET,
  EMPTY_WORD,
  type Expression,
  isCounted,
  isStar,
  repeat,
  symbols,
} from "./expression";

export const factorsOf = (node: Expression): readonly Expression[] =>
  node.kind === "concat" ? node.parts : [node];

export const alternativesOf = (node: Expression): readonly Expression[] =>
  node.kind === "union" ? node.parts : [node];

/**
 * Smart constructors for union, concatenation and star, with hash-consing: equal expressions are
 * the same object. It applies the laws of ∅ and ε, and takes a union as a set. That is enough for
 * an expression to have finitely many derivatives (Brzozowski, 1964).
 */
export class Algebra {
  private readonly byKey = new Map<string, Expression>();
  private readonly numbers = new Map<Expression, number>([
    [EMPTY_WORD, 0],
    [EMPTY_SET, 1],
  ]);
  private work = 0;

  constructor(private readonly activity: string) {}

  /** Counts time and memory against the limit on items. */
  spend(items: number): void {
    enforceLimit("items", (this.work += items), this.activity);
  }

  symbols(names: readonly string[]): Expression {
    return this.intern(JSON.stringify(names), () => symbols(names));
  }

  union(given: readonly Expression[]): Expression {
    const parts = [...new Set(given.flatMap(alternativesOf))];
    parts.sort((a, b) => this.numbers.get(a)! - this.numbers.get(b)!);
    return this.chain("union", parts);
  }

  concat(given: readonly Expression[]): Expression {
    return given.includes(EMPTY_SET) ? EMPTY_SET : this.chain("concat", given.flatMap(factorsOf));
  }

  star(body: Expression): Expression {
    if (body === EMPTY_SET || body === EMPTY_WORD) return EMPTY_WORD;
    if (isStar(body)) return body;
    return this.intern(`*${this.numbers.get(body)}`, () => repeat(body, 0, Infinity));
  }

  /** Rebuilds any expression with these constructors, writing out `+`, `?` and counts. */
  adopt(node: Expression): Expression {
    const adoptAll = (nodes: readonly Expression[]): Expression[] =>
      nodes.map((n) => this.adopt(n));
    if (node.kind === "symbols") return this.symbols(node.names);
    if (node.kind !== "repeat") return this[node.kind](adoptAll(node.parts));
    if (isCounted(node)) return this.concat(adoptAll(copiesOf(node)));
    const body = this.adopt(node.body);
    if (node.max === 1) return this.union([EMPTY_WORD, body]);
    return node.min === 0 ? this.star(body) : this.concat([body, this.star(body)]);
  }

  private chain(kind: Chain["kind"], parts: readonly Expression[]): Expression {
    if (parts.length < 2) return chain(kind, parts);
    this.spend(2 * parts.length);
    const key = kind + parts.map((part) => this.numbers.get(part)).join();
    return this.intern(key, () => chain(kind, parts));
  }

  private intern(key: string, make: () => Expression): Expression {
    let node = this.byKey.get(key);
    if (node === undefined) {
      // A node and its map entries weigh as much as several items, and a key's digits less than one.
      this.spend(8 + key.length / 4);
      this.byKey.set(key, (node = make()));
      this.numbers.set(node, this.numbers.size);
    }
    return node;
  }
}
