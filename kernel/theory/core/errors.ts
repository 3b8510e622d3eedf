/** The base of every error that Nerode raises on purpose. It is shown without a stack trace. */
export class NerodeError extends Error {
  override name = "NerodeError";
}

/** A stretch of source text, as UTF-16 offsets. */
export interface TextRange {
  readonly from: number;
  readonly to: number;
}

const CONTEXT_CHARACTERS = 60;

/** Text that cannot be read. The message shows the line, a caret, the cause and the likely fix. */
export class NotationError extends NerodeError {
  override name = "NotationError";
  /** The line of the fault, counted from 1. */
  readonly line: number;
  /** The column of the fault, in characters and counted from 1. */
  readonly column: number;

  constructor(
    /** The text that was being read. */
    readonly source: string,
    /** Where in that text the fault lies. */
    readonly range: TextRange,
    /** What is wrong, as a sentence. */
    readonly reason: string,
    /** How to mend it, as a sentence. */
    readonly fix: string,
  ) {
    super();
    const lines = source.slice(0, range.from).split(/\r\n|\r|\n/);
    this.line = lines.length;
    this.column = [...lines[lines.length - 1]].length + 1;
    this.message = this.describe();
  }

  /** @internal The message, for text that starts further into a cell or stands in a file. */
  describe(place: { line?: number; column?: number; file?: string } = {}): string {
    const { line = this.line, column = this.column, file } = place;
    const before = [...this.source.slice(0, this.range.from).split(/\r\n|\r|\n/)[this.line - 1]];
    const after = [...this.source.slice(this.range.from).split(/\r\n|\r|\n/, 1)[0]];
    const lead =
      (before.length > CONTEXT_CHARACTERS ? "…" : "") + before.slice(-CONTEXT_CHARACTERS).join("");
    const tail =
      after.slice(0, CONTEXT_CHARACTERS).join("") + (after.length > CONTEXT_CHARACTERS ? "…" : "");
    const marked = [...tail.slice(0, this.range.to - this.range.from)].length;
    return [
      `${file === undefined ? "" : `${file}, `}line ${line}, column ${column}: ${this.reason}`,
      `  ${(lead + tail).replaceAll("\t", " ")}`,
      `  ${" ".repeat([...lead].length)}${"^".repeat(Math.max(1, marked))}`,
      this.fix,
    ].join("\n");
  }
}
