import { quotedAt, quotedNonterminalAt, type Quoting } from "./quoted";
import type { Source } from "./source";
import { QUOTES } from "./spelling";

/** Walks through a source from left to right. Its patterns are sticky, and see only that source. */
export class Cursor {
  /** The offset in `source.text` of what comes next. */
  offset = 0;

  constructor(readonly source: Source) {}

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    return pattern.test(this.source.text);
  }

  /** Passes over a pattern, if it comes next. A global pattern is sought further on too. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.source.text) ?? undefined;
    if (match) this.offset = pattern.lastIndex;
    return match;
  }

  /** Passes over everything up to and including `end`, if that comes at all. */
  takeThrough(end: string): boolean {
    const found = this.source.text.indexOf(end, this.offset);
    if (found >= 0) this.offset = found + end.length;
    return found >= 0;
  }

  /** Passes over a quoted name, if one opens here. */
  takeQuoted(quoting?: Quoting): string | undefined {
    const { source, offset } = this;
    const mark = source.text[offset];
    if (!QUOTES.has(mark)) return undefined;
    const quoted = quotedAt(source.text, offset, quoting);
    if (quoted === undefined) {
      const fix = `Close it on the same line. For the quote itself as a symbol, write ${mark === '"' ? `'"'` : `"${mark}"`}.`;
      throw source.slice(offset, offset + 1).error("This quote is not closed.", fix);
    }
    this.offset = quoted.to;
    return quoted.name;
  }

  /** Passes over `<"any name">`, if it comes next. */
  takeQuotedNonterminal(): string | undefined {
    const quoted = quotedNonterminalAt(this.source.text, this.offset);
    if (quoted) this.offset = quoted.to;
    return quoted?.name;
  }

  /** What was passed over since an offset. */
  since(offset: number): Source {
    return this.source.slice(offset, this.offset);
  }
}
