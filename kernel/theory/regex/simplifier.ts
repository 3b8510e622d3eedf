import { Algebra, alternativesOf, factorsOf } from "./algebra";
import { EMPTY_SET, EMPTY_WORD, type Expression, isStar } from "./expression";

/** The laws that compare alternatives with each other are left out in unions wider than this. */
const WIDEST_COMPARED = 64;

type End = "first" | "last";

/** An algebra that also applies the laws by which one shortens an expression by hand. */
export class Simplifier extends Algebra {
  override union(given: readonly Expression[]): Expression {
    let parts = [...new Set(given.flatMap(alternativesOf))];
    if (parts.length > WIDEST_COMPARED) return super.union(parts);
    // ε | r r* = r*
    if (parts.some((part) => part.nullable)) parts = parts.map((part) => this.starOfPlus(part));
    parts = [...new Set(parts)];
    for (const part of [...parts]) {
      if (parts.some((other) => other !== part && this.covers(other, part))) {
        parts = parts.filter((other) => other !== part);
      }
    }
    const plain = super.union(parts);
    const factored = this.factored(parts, "last") ?? this.factored(parts, "first");
    return factored ? this.union(factored) : plain;
  }

  override concat(given: readonly Expression[]): Expression {
    if (given.includes(EMPTY_SET)) return EMPTY_SET;
    const factors: Expression[] = [];
    for (const factor of given.flatMap(factorsOf)) {
      let next: Expression | undefined = factor;
      while (next) next = this.append(factors, next);
    }
    return super.concat(factors);
  }

  /** (ε | r)* = (r* | r)* = (r r*)* = r*, and (r* s*)* = (r | s)*. */
  override star(body: Expression): Expression {
    const bare = (node: Expression): readonly Expression[] => {
      const plain = this.starOfPlus(node);
      if (plain.kind === "repeat") return bare(plain.body);
      const opens = plain.kind === "union" || (plain.kind === "concat" && plain.nullable);
      return opens ? plain.parts.flatMap(bare) : [plain];
    };
    return super.star(this.union(bare(body)));
  }

  /** Appends `factor`; or, if it merges with the last one, pops that and returns the merged factor. */
  private append(factors: Expression[], factor: Expression): Expression | undefined {
    const before = factors.at(-1);
    const merged = before && this.merged(before, factor);
    if (merged) factors.pop();
    else factors.push(factor);
    return merged;
  }

  private merged(left: Expression, right: Expression): Expression | undefined {
    // r* (ε | r) = r* r* = r*
    if (isStar(left) && right.nullable && this.covers(left, right)) return left;
    if (isStar(right) && left.nullable && this.covers(right, left)) return right;
    if (!isStar(left) || !isStar(right)) return undefined;
    // r* (s r*)* = (r* s)* r* = (r | s)*
    const [inLeft, inRight] = [factorsOf(left.body), factorsOf(right.body)];
    if (inRight.at(-1) === left) {
      return this.star(this.union([left.body, this.concat(inRight.slice(0, -1))]));
    }
    if (inLeft[0] === right)
      return this.star(this.union([right.body, this.concat(inLeft.slice(1))]));
    return undefined;
  }

  /** r* for r r* or r* r, and anything else as it is. */
  private starOfPlus(node: Expression): Expression {
    const factors = factorsOf(node);
    const isPlus = (star: Expression | undefined, offset: number): boolean => {
      if (star === undefined || !isStar(star)) return false;
      const body = factorsOf(star.body);
      return body.length === factors.length - 1 && body.every((f, i) => f === factors[i + offset]);
    };
    if (isPlus(factors[0], 1)) return factors[0];
    return isPlus(factors.at(-1), 0) ? factors[factors.length - 1] : node;
  }

  /** A sufficient test that `large` matches every word of `small`. It recognises only simple cases. */
  private covers(large: Expression, small: Expression): boolean {
    if (large === small) return true;
    if (small === EMPTY_WORD) return large.nullable;
    if (large.kind === "concat") {
      const needed = large.parts.filter((part) => !part.nullable);
      return needed.length === 1 && needed[0] === small;
    }
    if (!isStar(large)) return false;
    if (large.body === small || alternativesOf(large.body).includes(small)) return true;
    if (small.kind === "symbols") return false;
    const parts = small.kind === "repeat" ? [small.body] : small.parts;
    return parts.every((part) => this.covers(large, part));
  }

  /** r s | r t = r (s | t), or the same at the other end, if the result is shorter. */
  private factored(parts: readonly Expression[], end: End): Expression[] | undefined {
    const factorAt = (part: Expression, index: number): Expression | undefined =>
      factorsOf(part).at(end === "first" ? index : -1 - index);
    for (const shared of new Set(parts.map((part) => factorAt(part, 0)))) {
      const group = parts.filter((part) => factorAt(part, 0) === shared);
      if (shared === undefined || group.length < 2) continue;
      let length = 1;
      while (group.every((part) => factorAt(part, length) === factorAt(group[0], length))) length++;
      const cut = (part: Expression): [Expression[], Expression[]] => {
        const factors = factorsOf(part);
        if (end === "first") return [factors.slice(0, length), factors.slice(length)];
        return [factors.slice(-length), factors.slice(0, -length)];
      };
      const [common] = cut(group[0]);
      const rest = this.union(group.map((part) => this.concat(cut(part)[1])));
      const joined = this.concat(end === "first" ? [...common, rest] : [rest, ...common]);
      if (joined.size < group.reduce((sum, part) => sum + part.size, group.length - 1)) {
        return [...parts.filter((part) => !group.includes(part)), joined];
      }
    }
    return undefined;
  }
}
