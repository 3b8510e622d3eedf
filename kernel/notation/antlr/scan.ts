import { Cursor } from "../core/cursor";
import type { Source } from "../core/source";

export const NAME = /[\p{L}_][\p{L}\p{N}\p{M}_·]*/uy;

/** What matters in the code of any target: brackets, and the comments and literals that may hide them. */
const IN_CODE =
  /[{}[\]]|\\[^]|\/\*|\/\/.*|"(?:\\.|[^"\\\r\n]){0,2000}"|'(?:\\.|[^'\\\r\n]){0,2000}'/g;

/** Walks through an ANTLR file, and passes over space and comments after each step. */
export class Scanner {
  private readonly cursor: Cursor;
  private end = 0;

  constructor(source: Source) {
    this.cursor = new Cursor(source);
    this.passBlanks();
  }

  get offset(): number {
    return this.cursor.offset;
  }

  get isAtEnd(): boolean {
    return this.offset >= this.cursor.source.text.length;
  }

  sees(pattern: RegExp): boolean {
    return this.cursor.sees(pattern);
  }

  take(pattern: RegExp): Source | undefined {
    const from = this.offset;
    if (!this.cursor.take(pattern)) return undefined;
    this.passBlanks();
    return this.since(from);
  }

  /** A keyword is one only before what belongs to it, so that a rule may have its name. */
  takeBefore(keyword: RegExp, follower: RegExp): Source | undefined {
    const { offset, end } = this;
    const taken = this.take(keyword);
    if (taken && this.sees(follower)) return taken;
    [this.cursor.offset, this.end] = [offset, end];
    return undefined;
  }

  expect(pattern: RegExp, reason: string, fix: string): Source {
    return this.take(pattern) ?? this.fail(reason, fix);
  }

  /** Marks the word or the sign that comes next, or else the end of the last one. */
  fail(reason: string, fix: string): never {
    const next = this.take(NAME) ?? this.take(/[^]/uy) ?? this.since(this.end);
    throw next.error(reason, fix);
  }

  /** What was taken since an offset, without the blanks after it. */
  since(offset: number): Source {
    return this.cursor.source.slice(offset, Math.max(offset, this.end));
  }

  /** Passes over `{…}` or `[…]` with the target's code in it, if that comes next. */
  takeCode(opener: "{" | "["): Source | undefined {
    const { cursor, offset } = this;
    if (cursor.source.text[offset] !== opener) return undefined;
    const closer = opener === "{" ? "}" : "]";
    for (let match, depth = 0; (match = cursor.take(IN_CODE));) {
      if (match[0] === "/*" && !cursor.takeThrough("*/")) break;
      if (match[0] === opener) depth++;
      if (match[0] === closer && --depth === 0) {
        this.passBlanks();
        return this.since(offset);
      }
    }
    throw cursor.source
      .slice(offset, offset + 1)
      .error("This block of code is not closed.", `End it with ${closer}.`);
  }

  private passBlanks(): void {
    const { cursor } = this;
    this.end = cursor.offset;
    for (let blank; (blank = cursor.take(/\s+|\/\/[^\r\n]*|\/\*/y));) {
      if (blank[0] === "/*" && !cursor.takeThrough("*/"))
        throw cursor
          .since(cursor.offset - 2)
          .error("This comment is not closed.", "End it with */.");
    }
  }
}
