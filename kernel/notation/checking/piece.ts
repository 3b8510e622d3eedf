import { NotationError } from "../../theory/core/errors";
import { quotedAt } from "../core/quoted";

/** A trimmed stretch of a student's text, which knows its place. */
export class Piece {
  readonly text: string;
  private readonly from: number;

  constructor(
    private readonly source: string,
    from: number = 0,
    to: number = source.length,
  ) {
    const whole = source.slice(from, to);
    this.text = whole.trim();
    this.from = from + (this.text === "" ? 0 : whole.length - whole.trimStart().length);
  }

  slice(from: number, to: number = this.text.length): Piece {
    return new Piece(this.source, this.from + from, this.from + to);
  }

  /** The groups of a match of the whole text. The pattern needs the flag `d`. */
  match(pattern: RegExp): (Piece | undefined)[] | undefined {
    const ranges = pattern.exec(this.text)?.indices?.slice(1);
    return ranges?.map((range: [number, number] | undefined) => range && this.slice(...range));
  }

  /** Cuts at each match of a sticky pattern that is not inside a quoted symbol. */
  split(separator: RegExp): Piece[] {
    const pieces: Piece[] = [];
    let start = 0;
    for (let at = 0; at < this.text.length;) {
      separator.lastIndex = at;
      if (separator.test(this.text)) {
        pieces.push(this.slice(start, at));
        start = at = separator.lastIndex;
      } else {
        // After a name, an apostrophe is a prime.
        const opens = at === start || /[\s,{([]/.test(this.text[at - 1]);
        at = (opens && quotedAt(this.text, at)?.to) || at + 1;
      }
    }
    return [...pieces, this.slice(start)];
  }

  /** The lines that are neither blank nor comments. */
  lines(): Piece[] {
    return [...this.text.matchAll(/.+/g)]
      .map(({ 0: line, index }) => this.slice(index, index + line.length))
      .filter(({ text }) => text !== "" && !text.startsWith("//"));
  }

  /** The name in it, without its quotes if it has any. */
  get unquoted(): string {
    const quoted = quotedAt(this.text, 0);
    return quoted?.to === this.text.length ? quoted.name : this.text;
  }

  error(reason: string, fix: string): NotationError {
    const range = { from: this.from, to: this.from + this.text.length };
    return new NotationError(this.source, range, reason, fix);
  }
}
