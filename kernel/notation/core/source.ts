import { NotationError, type TextRange } from "../../theory/core/errors";

/** A line of the source, or a part of one. It can be tidied and still knows where its text stood. */
export class Line {
  constructor(
    private readonly source: string,
    /** Counted from 1. */
    readonly number: number,
    readonly text: string,
    /** The offset of the text in the source; once it is tidied, that of each code unit and the end. */
    private readonly offsets: number | readonly number[],
  ) {}

  offset(index: number): number {
    const { offsets } = this;
    return typeof offsets === "number"
      ? offsets + index
      : offsets[Math.min(index, this.text.length)];
  }

  range(from: number, to: number): TextRange {
    return { from: this.offset(from), to: this.offset(to) };
  }

  slice(from: number, to: number = this.text.length): Line {
    const { offsets } = this;
    const part = typeof offsets === "number" ? offsets + from : offsets.slice(from, to + 1);
    return new Line(this.source, this.number, this.text.slice(from, to), part);
  }

  trim(): Line {
    const from = this.text.length - this.text.trimStart().length;
    return this.slice(from, from + this.text.trim().length);
  }

  /** `pattern` must be global. */
  replace(pattern: RegExp, replacement: (match: RegExpExecArray) => string): Line {
    const matches = [...this.text.matchAll(pattern)];
    if (matches.length === 0) return this;
    const offsets: number[] = [];
    let text = "";
    let next = 0;
    for (const match of matches) {
      const inserted = replacement(match);
      text += this.text.slice(next, match.index) + inserted;
      while (next < match.index) offsets.push(this.offset(next++));
      while (offsets.length < text.length) offsets.push(this.offset(match.index));
      next += match[0].length;
    }
    text += this.text.slice(next);
    while (next <= this.text.length) offsets.push(this.offset(next++));
    return new Line(this.source, this.number, text, offsets);
  }

  error(reason: string, fix: string, from: number = 0, to: number = this.text.length): Error {
    return new NotationError(this.source, this.range(from, to), reason, fix);
  }
}

export function linesOf(source: string): Line[] {
  let from = 0;
  return source.split(/\r\n|\r|\n/).map((text, index) => {
    const line = new Line(source, index + 1, text, from);
    from += text.length + (source.startsWith("\r\n", from + text.length) ? 2 : 1);
    return line;
  });
}

/** Zero-width spaces, soft hyphens and direction marks, which come along with pasted text. */
export const INVISIBLE: RegExp = /[\u00AD\u200B\u200E\u200F\u2060\uFEFF]/g;

/** A name, and where it was typed. */
export interface Typed {
  readonly name: string;
  readonly place: Line;
}
